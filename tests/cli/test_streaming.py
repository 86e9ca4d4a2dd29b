"""Endless input gets its rows at once, and a damaged array does not pass for lines."""
import pytest
from harness import bases, not_sanitized, out, peak_bytes, run, values_of

ENDLESS = {
    "yes 110 | MEASURE lyndon-runs": "1\t0\t2\t1\n2\t0\t2\t1\n3\t0\t2\t1\n",
    "yes 11 | MEASURE lyndon-factor": "1\t1\n" * 3,
    "seq 1 inf | MEASURE lyndon-factor": "1\n2\n3\n",
    "seq 0 inf | MEASURE lyndon-array": "1\n" * 3,
    "yes ' ' | MEASURE lyndon-array": "1\n" * 3,
}


@pytest.mark.parametrize("command", ENDLESS)
def test_endless_lines(command):
    assert out(f"set +o pipefail; {command.replace('MEASURE', '')} 2>&1 | head -n 3") == ENDLESS[command]


@not_sanitized
@pytest.mark.parametrize("command", ENDLESS)
def test_endless_lines_take_little_memory(command):
    assert (
        peak_bytes(f"set +o pipefail; {command.replace('MEASURE', 'MEASURE -q')} -t2 | head -n 2000000 > /dev/null")
        < 30e6
    )


@pytest.mark.parametrize("pause", ["0", "0.3"])
def test_binary_strings(pause):
    lines = f"for line in 1 10 11 100 1; do echo $line; sleep {pause}; done"
    assert out(f"{lines} | lyndon-factor") == "1\n1\t0\n1\t1\n1\t0\t0\n1\n"


@pytest.mark.parametrize(
    "text", ["banana", "abaababaab", bases(300), "a" * 9000 + "b", "z" * 5000 + bases(99)], ids=lambda text: text[:9]
)
def test_a_damaged_column_does_not_pass_in_silence(text):
    right = values_of(text) if len(text) < 9000 else list(range(len(text), 0, -1))
    places = [0, 1, len(text) // 2, len(text) - 1]
    columns = [right[:k] + [value] + right[k + 1 :] for k in places for value in (0, len(text) + 2, 2 * len(text))]
    for column in [*columns, right[:-1] + ["Killed", 2], [value - 1 for value in right]]:
        done = run("lyndon-factor", "".join(f"{value}\n" for value in column))
        assert "array" in done.err or set("".join(map(str, column))) <= set("01"), column[:9]


def test_the_advice_for_a_bare_array_works():
    for tool in ("lyndon-factor --rotate", "lyndon-runs"):
        assert "--input ints" in run(tool, "3 1 2 1\n").err
    assert out("lyndon-factor --rotate --input ints", "3 1 2 1\n") == "1 2 1 3\n"
