import re
import struct
import itertools
from pathlib import Path

import pytest
from harness import bases, factors_of, fasta, out, refused, run, table, values_of

RECORDS = [("a", "GATTACA"), ("empty", ""), ("b", "AACAAG")]
FORMATS = ["row", "column", "tsv", "u32", "u64", "bp"]


@pytest.fixture(autouse=True)
def text_file(in_scratch_folder):
    Path("t.fa").write_text(fasta(RECORDS))


def ok(command, stdin=b""):
    report = out(command, stdin)
    assert report.startswith("ok") and report.count("\n") == 1, report
    return report


def wrong(command, stdin=b""):
    done = run(command, stdin)
    assert done.returncode == 1 and (not done.err or "--order" in done.err), (stdin, done.out)
    assert done.out.startswith("wrong: ")
    return done.out


def spell(arrays, form):
    """Writes (name, text, values) as lyndon-array would."""
    if form in ("u32", "u64"):
        return b"".join(struct.pack("<I" if form == "u32" else "<Q", v) for _, _, a in arrays for v in a)
    if form == "tsv":
        return "#name\tpos\tsymbol\tlength\n" + "".join(
            f"{name}\t{i + 1}\t{(text + 'A')[i]}\t{v}\n" for name, text, a in arrays for i, v in enumerate(a)
        )
    return "".join(f">{name}\n" + (" " if form == "row" else "\n").join(map(str, a)) + "\n" for name, _, a in arrays)


def right_arrays():
    return [(name, text, values_of(text)) for name, text in RECORDS]


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize(
    "kind, text",
    [("auto", fasta(RECORDS)), ("auto", "a\n\nбаб\nabab\n"), ("raw", "ba\nab"), ("ints", "3 1 2\n10 -4\n")],
)
def test_right_arrays_pass(form, kind, text):
    Path("text").write_text(text)
    for options in ["", "--order reverse"] + ([] if form == "bp" else ["--values pss", "--values nss"]):
        options += f" -i {kind}"
        ok(f"lyndon-array -f {form} {options} text | lyndon-verify -f {form} {options} text")
    if not form.startswith("u"):
        ok(f"lyndon-array -f {form} -i {kind} < text | gzip > result; lyndon-verify -i {kind} text result")


@pytest.mark.parametrize(
    "kind, name", [("inverse", "inverse Lyndon array"), ("sa", "suffix array"), ("isa", "inverse suffix array")]
)
def test_inverse_and_suffix_arrays(kind, name):
    arrays = [(record, text, values_of(text, kind)) for record, text in RECORDS]
    for form in ("row", "u32"):
        assert f": the {name} of the text" in ok(f"lyndon-verify --values {kind} -f {form} t.fa", spell(arrays, form))
    tsv = spell(arrays, "tsv").replace("length", kind)
    assert f": the {name} of the text" in ok("lyndon-verify t.fa", tsv)
    assert f": the {name} of the text that" in ok("lyndon-verify", tsv)
    assert ("dbf" in ok(f"lyndon-verify --values {kind} -a all t.fa")) == (kind == "inverse")
    values = arrays[2][2]
    right = values[2]
    values[2], values[5] = values[5], right
    report = wrong(f"lyndon-verify --values {kind} t.fa", spell(arrays, "column"))
    assert f"record 'b', position 3: found {values[2]}, expected {right}" in report


def test_shape_of_inverse_and_suffix_arrays():
    ok("lyndon-verify --values sa", "3 1 2\n")
    assert "position 3: found 1, expected each of 1 to 3 once" in wrong("lyndon-verify --values isa", "3 1 1\n")
    assert "name TEXT" in refused("lyndon-verify --values inverse", "2 1 1\n")


def test_a_suffix_array_that_starts_like_gzip():
    size = 0x88B1F
    Path("text").write_text("a" * size)
    Path("result").write_bytes(struct.pack(f"<{size}I", *range(size, 0, -1)))
    ok("lyndon-verify --values sa -f u32 text result")
    ok("gzip -1 < result | lyndon-verify --values sa -f u32 text")


@pytest.mark.parametrize("form", FORMATS[:-1])
def test_each_changed_value_is_named(form):
    for k, (name, text) in enumerate(RECORDS):
        for i in range(len(text)):
            for step in (1, -1):
                arrays = right_arrays()
                right = arrays[k][2][i]
                arrays[k][2][i] += step
                report = wrong(f"lyndon-verify -f {form} t.fa", spell(arrays, form))
                assert f"record '{name}', position {i + 1}: found {right + step}, expected {right}" in report


@pytest.mark.parametrize("form", FORMATS[:-1])
def test_missing_and_extra_values(form):
    command = f"lyndon-verify -f {form} t.fa"
    first, empty, (name, text, array) = right_arrays()
    assert "'b', position 6: found no value, expected 1" in wrong(
        command, spell([first, empty, (name, text, array[:-1])], form)
    )
    assert "'b', position 7: found 1, expected no more" in wrong(
        command, spell([first, empty, (name, text, array + [1])], form)
    )
    assert "'b', position 1: found 2, expected 6" in wrong(
        command, spell([first, empty, (name, text, array[1:])], form)
    )
    assert "'b', position 1" in wrong(command, spell([first, empty], form))
    assert "'a', position 1" in wrong(command, b"")


@pytest.mark.parametrize("form", ["row", "column", "tsv", "bp"])
def test_records_dropped_renamed_or_added(form):
    def check(records):
        return wrong(f"lyndon-array -f {form} | lyndon-verify t.fa", fasta(records))

    assert "expected record 'a'" in check(RECORDS[1:])
    assert "found record 'c', expected record 'b'" in check(RECORDS[:2] + [("c", "AACAAG")])
    assert "found record 'z', expected no more records" in check(RECORDS + [("z", "A")])
    assert "record 'a', position 2: found 6, expected 3" in check([("a", "GATTCCC")] + RECORDS[1:])
    assert "record 'a', position 7: found no value" in check([("a", "GATTAC")] + RECORDS[1:])
    assert "record 'a', position 8: found 1, expected no more" in check([("a", "GATTACAA")] + RECORDS[1:])


def test_tsv_rows_and_symbols():
    assert "record 'a', position 3: found the row of position 4" in wrong(
        "lyndon-array -f tsv t.fa | sed 4d | lyndon-verify t.fa"
    )
    assert "position 4: found the row of position 3" in wrong("lyndon-array -f tsv t.fa | sed 4p | lyndon-verify")
    assert "found the symbol 'C', expected 'G'" in wrong("lyndon-array -f tsv t.fa | sed 2s/G/C/ | lyndon-verify t.fa")


def test_unreadable_results_name_their_line():
    assert "stdin:3: 'x' is not an array value" in refused("lyndon-verify t.fa", ">a\n1\nx\n")
    assert "stdin:2: a '(' is never closed" in refused("lyndon-verify t.fa", ">a\n(()\n")
    assert "stdin:2: 'x' is not a number" in refused("lyndon-verify t.fa", "#name\tpos\tsymbol\tlength\na\t1\tG\tx\n")
    assert "ends inside value 2" in refused("lyndon-verify -f u32 t.fa", b"\1\0\0\0\3")
    assert "--format u32" in refused("lyndon-verify t.fa", b"\1\0\0\0\3\0\0\0")
    assert "stdin:1: 'x' is not a number" in refused("lyndon-verify --what factors t.fa", "a\t0\tx\n")
    assert "stdin:1: a row of runs has 4 fields" in refused("lyndon-verify --what runs t.fa", "a\t0\t1\n")


def test_one_input():
    assert "text that it carries" in ok("lyndon-array -f tsv --values end t.fa | lyndon-verify")
    assert "position 1: found 2, expected 1" in wrong(
        "lyndon-verify", "#name\tpos\tsymbol\tlength\na\t1\tG\t2\na\t2\tA\t1\n"
    )
    for form, options in [("column", ""), ("row", "--values pss"), ("bp", "-f bp"), ("u32", "-f u32")]:
        writing = options if "values" in options else ""
        assert "no text was compared" in ok(f"lyndon-array -f {form} {writing} t.fa | lyndon-verify {options}")
    assert "position 2: found 2" in wrong("lyndon-verify", "2 2 1\n")
    assert "position 3: found 2" in wrong("lyndon-verify", "2 1 2\n")
    assert "position 4" in wrong("lyndon-verify --values pss", "0\n0 0 2 9\n")
    assert "stdin:1: '-1' is not an array value" in refused("lyndon-verify", "2 -1 1\n")
    assert "right by auto" in ok("cat t.fa | lyndon-verify")
    assert "auto, maxlyn, rduval, nsvisa, npnsv, pnsv and dbf" in ok(
        "lyndon-verify --algo all", fasta([("s", bases(3000))])
    )
    assert "pnsv and dbf" in ok("lyndon-verify --algo pnsv,dbf t.fa")
    assert "right by auto" in ok("script -qec 'lyndon-verify t.fa' /dev/null")


def test_word():
    ok("lyndon-verify --word", "aabab\nz\n")
    ok("lyndon-verify --word --order reverse", "ba\n")
    assert "stdin:2: record '2' is not a Lyndon word: its suffix at position 3" in wrong(
        "lyndon-verify --word", "ab\nabab\n"
    )
    assert "empty" in wrong("lyndon-verify --word", "a\n\n")


def test_quiet():
    assert out("lyndon-verify -q --word", "ab\n") == ""
    done = run("lyndon-verify -q --word", "ba\n")
    assert (done.returncode, done.out, done.err) == (1, "", "")


@pytest.mark.parametrize(
    "tool, what, options",
    [
        ("factor", "factors", ""),
        ("factor", "factors", "--kind icfl --order reverse"),
        ("factor", "factors", "--kind cfl-icfl --split 3 --both-strands"),
        ("runs", "runs", ""),
        ("runs", "runs", "--min-copies 1:3,2:2,3:2 --exclude G"),
    ],
)
def test_each_changed_row_is_named(tool, what, options):
    Path("t.fa").write_text(fasta([("a", "TTTGAAACACACGG"), ("empty", ""), ("b", "CCCATATCAACAACG")]))
    command = f"lyndon-verify --what {what} {options} t.fa"
    rows = out(f"lyndon-{tool} {options} t.fa").splitlines(keepends=True)
    ok(command, "".join(rows))
    ok(f"LYNDON_FORCE_64BIT=1 {command}", "".join(rows))
    assert "end of the result" in wrong(command)
    assert "expected no more rows" in wrong(command, "".join(rows + rows[-1:]))
    for k, row in enumerate(rows):
        name, start, end, *period = row.split()
        place = f"expected '{name}' {start}-{end}"
        assert place in wrong(command, "".join(rows[:k] + rows[k + 1 :]))
        for changed in (["x", start, end], [name, start, str(int(end) + 1)]):
            report = wrong(command, "".join(rows[:k] + ["\t".join(changed + period) + "\n"] + rows[k + 1 :]))
            assert f"stdin:{k + 1}: found" in report and place in report


@pytest.mark.parametrize("form", ["words", "lengths", "bed"])
def test_factors_in_each_format(form):
    """Factors of digits look like the other formats, and blank records like no line at all."""
    digits = ["".join(word) for size in (1, 2, 3) for word in itertools.product("012", repeat=size)]
    for text in [*digits, "banana", "\nb\\a\ta", " \nba", "\n", " ", "жаба", bases(9000), "z" * 5000]:
        Path("text").write_text(text + "\nba\n" * (len(text) % 2))
        factors = sum(len(list(factors_of(line))) for line in Path("text").read_text().split("\n"))
        verdict = out(f"lyndon-factor -i lines -f {form} text | lyndon-verify -i lines --what factors text")
        assert verdict.startswith("ok: ") and f" {factors} factor" in verdict, text
    numbers = "-i ints <(echo 3 -1 20 -1 20 5)"
    assert " 2 factors" in out(f"lyndon-factor -f {form} {numbers} | lyndon-verify --what factors {numbers}")


@pytest.mark.parametrize(
    "result, verdict",
    [
        ("b\tanan\ta\nab\n", "stdin:1: found '1' 1-5, expected '1' 1-3"),
        ("b\tan\tan\ta\nac\n", "stdin:2: the factors do not spell record '2' at position 2"),
        ("b\tan\tan\ta\nabb\n", "stdin:2: the factors do not spell record '2' at position 3"),
        ("b\tan\tan\ta\n", "found the end of the result, expected '2' 0-2"),
        ("b\tan\tan\ta\nab\nc\n", "stdin:3: found a line, expected no more rows"),
        ("1\t1 2 2\n2\t2\n", "stdin:1: found no more rows, expected '1' 5-6"),
        ("1\t1 2 2 1\n3\t2\n", "stdin:2: found record '3', expected record '2'"),
    ],
)
def test_wrong_words_and_lengths(result, verdict):
    done = run("lyndon-verify --what factors <(printf 'banana\\nab\\n')", result)
    assert (done.returncode, done.out) == (1, f"wrong: {verdict}\n")


@pytest.mark.parametrize("text", ["banana", "aaa", "abc", ">s\nAAA", ">s\nCAT"])
def test_a_column_for_one_record(text):
    Path("text").write_text(text)
    right = values_of(text.split("\n")[-1])
    assert out("lyndon-verify text", "".join(f"{value}\n" for value in right)).startswith("ok: 1 record")
    for wrong in (right[:-1], [*right, 1], [*right[:-1], 2], [right[0], "1 1"]):
        assert run("lyndon-verify text", "".join(f"{value}\n" for value in wrong)).returncode == 1, wrong


@pytest.mark.parametrize("order, hint", [("reverse", "right for --order reverse"), ("nab", "written with --order")])
@pytest.mark.parametrize("values", ["length", "end", "nss"])
def test_a_stream_of_another_order(order, hint, values):
    array = f"echo bananaab | lyndon-array --values {values} -f tsv"
    done = run(f"{array} --order {order} | lyndon-verify")
    assert done.returncode == 1 and hint in done.err
    done = run(f"{array} --order {order} | lyndon-factor -f lengths")
    assert (done.returncode, done.out) == (0, "1\t1 2 2 3\n")
    assert done.err.count("\n") == 1 and "give --order" in done.err
    assert out(f"{array} | lyndon-factor -f lengths") == done.out
    assert out(f"{array} --order {order} | lyndon-factor --order {order} -f lengths") != done.out


@pytest.mark.parametrize("values", ["length", "end", "nss", "pss", "inverse", "sa", "isa"])
def test_zero_based(values):
    texts = ["a", "banana", "abaab" * 40]
    Path("text").write_text("".join(f"{text}\n" for text in texts))
    arrays = [[value - (values not in ("length", "inverse")) for value in values_of(text, values)] for text in texts]
    rows = "".join(" ".join(map(str, array)) + "\n" for array in arrays)
    stream = f"#name\tpos\tsymbol\t{values}\n" + table(
        (k + 1, i, symbol, value)
        for k, text in enumerate(texts)
        for i, (symbol, value) in enumerate(zip(text, arrays[k]))
    )
    flat = sum(arrays, [])
    results = {
        "text": rows,
        "": stream,
        "-f u32 text": struct.pack("207i", *flat),
        "-f u64 text": struct.pack("207q", *flat),
    }
    if values != "inverse":
        results["-i array"] = rows
    for options, result in results.items():
        assert out(f"lyndon-verify --zero-based --values {values} {options}", result).startswith(
            "ok: 3 records"
        ), options
    done = run(f"lyndon-verify --zero-based --values {values} text", rows.replace("\n", "\n7", 1).replace("7-1", "71"))
    assert re.fullmatch(f"wrong: record '2', position 0: found 7., expected {arrays[1][0]}\n", done.out)


@pytest.mark.parametrize("options", ["", "--approximate --min-score 8"])
def test_unordered(options):
    Path("text").write_text(">a\nACACACGGGGGTTATTATT\n>b\nCCCCCAGAGAG\n")
    rows = out(f"lyndon-runs {options} text | sort -k1,1 -k2,2nr")
    check = f"lyndon-verify --what runs {options} text"
    assert run(check, rows).returncode == 1 and out(f"{check} --unordered", rows).startswith("ok")
    first, second, *rest = rows.splitlines(keepends=True)
    assert run(f"{check} --unordered", "".join(["a\t0\t19\t7\n", second, *rest])).returncode == 1
    if not options:
        assert "a second time" in run(f"{check} --unordered", "".join([first, first, *rest])).out
        assert "expected 'a' 17-19" in run(f"{check} --unordered", "".join([second, *rest])).out
