import pytest
from harness import bases, fasta, out, refused, runs_of, table

HEADER = "#name\tstart\tend\tperiod\tlength\tcopies\tunit\trotation\tcanonical\n"
TEXT = bases(150) + "NNNNN" + "TTG" * 7 + bases(40, 2) * 3 + "CA" * 6 + "N" + bases(150, 3)


@pytest.mark.parametrize(
    "command, stdin, result",
    [
        ("lyndon-runs", "mississippi\n", "1\t1\t8\t3\n1\t2\t4\t1\n1\t5\t7\t1\n1\t8\t10\t1\n"),
        ("lyndon-array -f tsv | lyndon-runs --min-length 3", ">s\nACACACGGTT\n", "s\t0\t6\t2\n"),
        ("lyndon-runs -f tsv --min-period 2", ">s\nTGTTGTT\n", HEADER + "s\t0\t7\t3\t7\t2.333\tTGT\tGTT\tAAC\n"),
        ("lyndon-runs -f tsv --order reverse", ">s\nAGAGU\n", HEADER + "s\t0\t4\t2\t4\t2.000\tAG\tGA\tUC\n"),
        ("lyndon-runs -f tsv", ">p\nLEGG\n", HEADER + "p\t2\t4\t1\t2\t2.000\tG\tG\t.\n"),
        ("lyndon-runs -i lines -f tsv", "я\tя\t\n", HEADER + "1\t0\t4\t2\t4\t2.000\tя\\t\t\\tя\t.\n"),
        ("lyndon-runs -f tsv -i ints", "7 -1 7 -1\n", HEADER + "1\t0\t4\t2\t4\t2.000\t7 -1\t-1 7\t.\n"),
        (
            "lyndon-runs -f gff3",
            ">a\nC=;=;\n",
            "##gff-version 3\na\tlyndon-runs\ttandem_repeat\t2\t5\t.\t.\t.\t"
            "period=2;copies=2.000;unit=%3D%3B\n",
        ),
        (
            "lyndon-runs -f summary",
            "mississippi\n\nab\n",
            "#name\tlength\truns\tcovered\n1\t11\t4\t9\n2\t0\t0\t0\n3\t2\t0\t0\n",
        ),
        ("lyndon-runs -i raw --exclude '\\xc3\\xa9'", "ééaa", "stdin\t4\t6\t1\n"),
        ("lyndon-runs --exclude n", ">s\nnnAA\n", "s\t2\t4\t1\n"),
        ("lyndon-runs -i ints --exclude 10,11", "10 10 1 1\n", "1\t2\t4\t1\n"),
    ],
)
def test_example(command, stdin, result):
    assert out(command, stdin) == result


@pytest.mark.parametrize(
    "options, keep",
    [
        ("", lambda size, period, text: True),
        ("--min-period 3 --max-period 40", lambda size, period, text: 3 <= period <= 40),
        ("--min-length 12", lambda size, period, text: size >= 12),
        ("--min-copies 2.5", lambda size, period, text: size >= 2.5 * period),
        ("--min-copies 1:5,3:7,40:3", lambda size, period, text: size >= {1: 5, 3: 21, 40: 120}.get(period, 999)),
        ("--exclude NG", lambda size, period, text: "N" not in text and "G" not in text),
    ],
)
def test_filters(options, keep):
    wanted = [("s", a, b, p) for a, b, p in runs_of(TEXT) if keep(b - a, p, TEXT[a:b])]
    assert wanted
    assert out(f"lyndon-runs {options}", fasta([("s", TEXT)])) == table(wanted)


@pytest.mark.parametrize("name, prefix", [("s", ""), ("n" * 55, "LYNDON_FORCE_64BIT=1"), ("n" * 300, "")])
def test_long_record(name, prefix):
    unit = bases(30_000, 2)
    text = bases(50_000) + "N" + unit + unit + "X" + bases(30_000, 3)
    runs = sorted(runs_of(text, 12) + [(50_001, 110_001, 30_000)], key=lambda run: (run[0], run[2]))
    stdin = fasta([(name, text)])
    assert out(f"{prefix} lyndon-runs", stdin) == table((name, *run) for run in runs)
    covered = len({i for start, end, _ in runs for i in range(start, end)})
    assert out(f"{prefix} lyndon-runs -f summary", stdin).endswith(f"\t{len(text)}\t{len(runs)}\t{covered}\n")


def test_bare_array_says_what_to_type():
    assert "lyndon-array -f tsv | lyndon-runs" in refused("lyndon-array | lyndon-runs", ">s\nAC\n")
