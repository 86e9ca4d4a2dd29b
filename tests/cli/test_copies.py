"""lyndon-runs -f copies, against the rows of the other formats and the edit distance."""
import random
from itertools import groupby

import pytest
from harness import bases, fasta, not_sanitized, out, peak_bytes, runs_of, table

HEADER = "#name\tstart\tend\trepeat\tedits\tcopy\n"


def rows_of(text):
    return [line.split("\t") for line in text.splitlines() if not line.startswith("#")]


def distance(a, b):
    row = list(range(len(b) + 1))
    for i, x in enumerate(a, 1):
        diagonal, row[0] = row[0], i
        for j, y in enumerate(b, 1):
            diagonal, row[j] = row[j], min(diagonal + (x != y), row[j] + 1, row[j - 1] + 1)
    return row[-1]


def damaged(rng, text, rate):
    return "".join(rng.choice(["", x + x, *"ACGT"]) if rng.random() < rate else x for x in text)


def test_an_interruption_is_a_copy_of_its_own():
    printed = out("lyndon-runs --align CAG -f copies", ">h\nGG" + "CAG" * 6 + "CAA" + "CAG" * 7 + "TT\n")
    whole = [("h", 2 + 3 * k, 5 + 3 * k, 1, int(k == 6), "CAA" if k == 6 else "CAG") for k in range(14)]
    assert printed == HEADER + table([("h", 1, 2, 1, 0, "G"), *whole])


def test_copies_begin_as_the_other_strand_of_the_typed_unit_does():
    printed = out("lyndon-runs --align TTAGGG -f copies", ">t\nAA" + "CCCTAA" * 3 + "G" + "CCCTAA" * 3 + "CC\n")
    expected = ["0AA", *["0CCCTAA"] * 2, "1CCCTAAG", *["0CCCTAA"] * 3, "0CC"]
    assert [row[4] + row[5] for row in rows_of(printed)] == expected


def test_exact_runs_are_cut_at_each_period():
    records = [("a", bases(300)), ("none", "ACG"), ("b", bases(200, 2))]
    wanted = [
        (name, at, min(at + period, end), number, 0, text[at : min(at + period, end)])
        for name, text in records
        for number, (start, end, period) in enumerate(runs_of(text), 1)
        for at in range(start, end, period)
    ]
    assert out("lyndon-runs -f copies", fasta(records)) == HEADER + table(wanted)
    assert out("lyndon-runs -f copies -i ints", "7 -1 7 -1\n") == HEADER + "1\t0\t2\t1\t0\t7 -1\n1\t2\t4\t1\t0\t7 -1\n"


@pytest.mark.parametrize("options", ["--approximate", "--approximate --circular --outermost", "--align ACGTTAC,CAG"])
def test_copies_tile_their_repeat_and_edits_add_up(options):
    rng = random.Random(5)
    units = ["CAG", "ACGTTAC", "AT", bases(19), bases(45)]
    arrays = [damaged(rng, unit * rng.randrange(8, 30), 0.06) for unit in units * 6]
    # Long enough to be split into parts, across which the repeats are counted.
    text = arrays[0] + "".join(array + bases(6000, k) for k, array in enumerate(arrays)) + arrays[0]
    repeats = rows_of(out(f"lyndon-runs {options} -f tsv", fasta([("s", text)])))
    printed = rows_of(out(f"lyndon-runs {options} -t2 -f copies", fasta([("s", text)])))
    groups = [(int(number), list(copies)) for number, copies in groupby(printed, lambda row: row[3])]
    assert [number for number, _ in groups] == list(range(1, len(repeats) + 1)) and len(repeats) > 10
    for repeat, (_, copies) in zip(repeats, groups):
        assert [repeat[1]] + [copy[2] for copy in copies] == [copy[1] for copy in copies] + [repeat[2]]
        assert all(copy[5] == (text * 2)[int(copy[1]) : int(copy[2])] != "" for copy in copies)
        # A match gains 2 and each edit costs 7.
        edits = sum(int(copy[4]) for copy in copies)
        matches = (int(repeat[9]) + 7 * edits) / 2
        assert matches.is_integer() and abs(matches / (matches + edits) - float(repeat[10])) < 0.00051
        strands = [*units[:2], "CTG", "GTAACGT"] if "align" in options else [repeat[6]]
        unit = next(unit for unit in strands if len(unit) == len(repeat[6]) and repeat[6] in unit * 2)
        assert all(distance(copy[5], unit) <= int(copy[4]) for copy in copies[1:-1])


@not_sanitized
@pytest.mark.parametrize("search", ["--approximate", "--align {}"])
def test_memory_does_not_follow_length_times_period(search):
    unit = bases(40)
    with open("satellite.fa", "w") as file:
        file.write(fasta([("s", damaged(random.Random(6), unit * 2500, 0.05) * 10)]))
    command = f"MEASURE lyndon-runs {search.format(unit)} -t1 satellite.fa -o /dev/null -f"
    assert peak_bytes(f"{command} copies") < peak_bytes(f"{command} bed") + 4_000_000
