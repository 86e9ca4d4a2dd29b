"""lyndon-trf: its command line, its files, and its fields from their definitions."""
import gzip
import math
import os
import random
from pathlib import Path

import pytest
from harness import BUILD, bases, fasta, out, refused, run

NUMBERS = "2 7 7 80 10 50 500"
SUFFIX = ".2.7.7.80.10.50.500"
RECORD = ">l one\nggtcat" + "ac" * 15 + "NNNNtt\n"
ROW = "7 36 2 15.0 2 100 0 60 50 50 0 0 1.00 AC " + "AC" * 15
NGS = f"@l one\n{ROW} GGTCAT NNNNTT\n"


def ngs_rows(stdin, numbers=NUMBERS):
    return [line.split() for line in out(f"lyndon-trf - {numbers} -ngs", stdin).splitlines() if line[0] != "@"]


def test_dat_and_mask_are_written_here_under_the_name_of_the_input():
    Path("in").mkdir()
    Path("in/a.fa").write_text(RECORD + ">empty\n>full\n" + bases(120) + "\n")
    assert out(f"lyndon-trf in/a.fa {NUMBERS} -d -m -h") == ""
    assert sorted(os.listdir()) == [f"a.fa{SUFFIX}.dat", f"a.fa{SUFFIX}.mask", "in"]
    lines = Path(f"a.fa{SUFFIX}.dat").read_text().splitlines(keepends=True)
    assert "lyndon-trf" in lines[0] and lines[1] == "\n" and lines[5].startswith("Version ")
    opening = f"\n\nSequence: {{}}\n\n\n\nParameters: {NUMBERS}\n\n\n".format
    assert "".join(lines[6:]) == opening("l one") + ROW + "\n" + opening("empty") + opening("full")
    mask = f">l one\nGGTCAT{'N' * 34}TT\n\n>empty\n\n>full\n{bases(120)[:60]}\n{bases(120)[60:]}\n\n"
    assert Path(f"a.fa{SUFFIX}.mask").read_text() == mask


@pytest.mark.parametrize(
    "options, files, printed, warns",
    [
        ("-h", ["dat"], "", False),
        ("-d", ["dat"], "", True),
        ("-m", ["mask"], "", True),
        ("-DHM", ["dat", "mask"], "", False),
        ("-ngs", [], NGS, False),
        ("-d -h -NGS -m", ["mask"], NGS, False),
        ("-l 6 -h -l=3 -l2 -f -r -t 2", ["dat"], "", False),
        ("--dat -mask --Html-off --flank --redund-off --maxlength 2.5 -maxlength=3 -l 2.5", ["dat", "mask"], "", False),
    ],
)
def test_options_choose_the_results(options, files, printed, warns):
    Path("a").write_text(RECORD)
    done = run(f"lyndon-trf a 02 +7 7 80 10 50.0 500 {options}")
    assert (done.returncode, done.out, done.err.count("\n"), "web pages" in done.err) == (0, printed, warns, warns)
    assert sorted(os.listdir()) == ["a", *(f"a{SUFFIX}.{kind}" for kind in files)]


def test_it_works_through_a_link_and_on_compressed_reads():
    Path("trf").symlink_to(BUILD / "bin/lyndon-trf")
    read = RECORD.replace(">", "@") + "+\n" + "I" * 42 + "\n"
    assert out(f"./trf - {NUMBERS} -h -ngs", gzip.compress(f"@none\nACGT\n+\nIIII\n{read}".encode())) == NGS
    assert out("./trf -v") == out("./trf --version") + "A stand-in for Tandem Repeats Finder, Version 4.09\n"
    assert out("./trf --help").startswith("Usage: lyndon-trf FILE")


def test_only_letters_count_and_only_bases_match():
    pasted = ">l one\n 1 ggtcat-acac*\n11 " + "ac" * 13 + "\n37 NNNNtt\n"
    assert out(f"lyndon-trf - {NUMBERS} -ngs", pasted) == NGS
    assert ngs_rows(fasta([("r", "R" * 60 + "G" + "U" * 60 + "G" + "N" * 60)])) == []


@pytest.mark.parametrize(
    "text, numbers, fields",
    [
        # One mismatch in an inner copy spoils two of 27 pairs.
        ("CAG" * 4 + "CAA" + "CAG" * 5, NUMBERS, "1 30 3 10.0 3 92 0 51"),
        # An insertion in an inner copy is a gap against both neighbours: 2 of 35.
        ("CAG" * 6 + "CTAG" + "CAG" * 5, NUMBERS, "1 37 3 12.0 3 94 5 65"),
        # So is a deletion, which still counts among the copies: 2 of 40.
        ("GATC" * 5 + "GTC" + "GATC" * 5, NUMBERS, "1 43 4 11.0 4 95 5 79"),
        # The period is the commonest distance between copies, and not the unit's length.
        ("GCATGTGAGCTTGTTATGGCATGTGGGCATGTTGATGG", NUMBERS, "1 38 18 2.1 19 85 5 51"),
        # An insertion just after the first copy is met once.
        ("AAT" + "G" + "AAT" * 4, "2 5 5 80 10 20 500", "1 16 3 5.0 3 92 7 25"),
    ],
)
def test_figures_between_adjacent_copies(text, numbers, fields):
    assert fields in [" ".join(row[:8]) for row in ngs_rows(fasta([("s", text)]), numbers)]


def test_an_array_is_not_listed_again_with_a_unit_that_lacks_a_base():
    rows = ngs_rows(fasta([("s", "CCATTCT" * 60)]), "1 1 2 80 5 200 2000")
    assert [row[13] for row in rows] == ["CCATTCT"]


def test_a_plant_telomere_has_no_period_of_six():
    assert ngs_rows(fasta([("s", "TTTAGGG" * 30)]), "2 7 7 80 10 50 6") == []


def test_every_part_of_a_compound_repeat_is_masked():
    Path("a").write_text(fasta([("s", ("CCTGAAC" * 4 + "CTGAAC") * 8 + "TGAAC" * 12)]))
    assert out(f"lyndon-trf a {NUMBERS} -h -m") == ""
    assert set("".join(Path(f"a{SUFFIX}.mask").read_text().split()[1:])) == {"N"}


def test_x_is_as_n():
    repeat = "CAAACACACAAACACACATCCACACACACACA"
    with_x, with_n = (ngs_rows(fasta([("s", mask * 5 + repeat)]), "2 3 5 80 10 33 7") for mask in "XN")
    assert [row[:15] for row in with_x] == [row[:15] for row in with_n] and with_x[0][:3] == ["6", "37", "2"]


@pytest.mark.parametrize(
    "penalties, rows",
    [("1000000 1000000", ["1 300", "302 600", "601 899"]), ("7 101", ["1 600", "601 899"]), ("101 7", ["1 899"])],
)
def test_a_penalty_above_100_forbids_that_edit(penalties, rows):
    text = fasta([("s", "CAG" * 100 + "TAG" + "CAG" * 99 + "AG" + "CAG" * 99)])
    found = ngs_rows(text, f"2 {penalties} 80 10 50 10")
    assert [" ".join(row[:2]) for row in found] == rows


def test_weak_rows_need_five_matches_in_a_row_one_period_apart():
    assert ngs_rows(fasta([("s", "GCAAAAATC")]), "2 5 5 80 10 10 500") == []
    assert [row[:3] for row in ngs_rows(fasta([("s", "GCAAAAAATC")]), "2 5 5 80 10 10 500")] == [["3", "8", "1"]]


def test_the_mask_holds_every_run_of_compound_repeats():
    rng = random.Random(9)
    text, unit = "", ""
    while len(text) < 20_000:
        place = rng.randrange(len(unit) + 1)
        unit = rng.choice([bases(rng.randint(1, 8), len(text)), unit[:place] + "A" + unit[place:], unit[1:] or "C"])
        text += unit * rng.randint(2, 14)
    Path("a").write_text(fasta([("s", text)]))
    assert out(f"lyndon-trf a {NUMBERS} -h -m") == ""
    mask = "".join(Path(f"a{SUFFIX}.mask").read_text().split()[1:])
    runs = [line.split() for line in out("lyndon-runs --min-length 25 --max-period 500 a").splitlines()]
    assert len(runs) > 200 and all(set(mask[int(start) : int(end)]) == {"N"} for _, start, end, _ in runs)


def best_score(text, unit):
    """Of all of the text against a prefix of the unit repeated."""
    repeated = unit * (2 * len(text) // len(unit) + 1)
    row = [-7 * j for j in range(len(repeated) + 1)]
    for base in text:
        diagonal, row[0] = row[0], row[0] - 7
        for j, other in enumerate(repeated, 1):
            gain = 2 if base == other != "N" else -7
            diagonal, row[j] = row[j], max(diagonal + gain, row[j] - 7, row[j - 1] - 7)
    return max(row)


def test_rows_are_those_of_lyndon_runs_with_the_best_score():
    rng = random.Random(8)
    text = ""
    for k in range(40):
        array = bases(1 + k % 20, k) * (120 // (1 + k % 20))
        text += "".join(rng.choice(["", x + x, *"ACGTN"]) if rng.random() < 0.07 else x for x in array) + bases(30, -k)
    rows = ngs_rows(fasta([("s", text)]))
    wanted = out("lyndon-runs --approximate --exclude N --max-period 500 -f tsv", fasta([("s", text)])).splitlines()[1:]
    assert len(rows) == len(wanted) > 30
    for row, (_, start, end, period, _, _, unit, *_) in zip(rows, map(str.split, wanted)):
        start, end = int(start), int(end)
        stretch = text[start:end]
        shares = [stretch.count(base) / len(stretch) for base in "ACGT"]
        assert [*row[:2], row[4], row[7]] == [str(start + 1), str(end), period, str(best_score(stretch, unit))]
        assert row[8:12] == [str(100 * stretch.count(base) // len(stretch)) for base in "ACGT"]
        assert row[12] == f"{sum(share * math.log2(1 / share) for share in shares if share):.2f}"
        assert row[13:] == [unit, stretch, text[max(start - 50, 0) : start] or ".", text[end : end + 50] or "."]


@pytest.mark.parametrize(
    "arguments, words",
    [
        ("", "seven numbers"),
        ("a 2 7 7 80 10 50", "seven numbers"),
        (f"-h a {NUMBERS}", "seven numbers"),
        (f"a {NUMBERS}", "web pages"),
        (f"a {NUMBERS} -f -r", "web pages"),
        (f"a {NUMBERS} -h -x", "'-x'"),
        (f"a {NUMBERS} -h b", "'b'"),
        (f"a {NUMBERS} -h -l", "-l takes"),
        (f"a {NUMBERS} -h -t many", "-t takes"),
        ("a 2 -7 7 80 10 50 500 -h", "MISMATCH takes"),
        ("a 101 7 7 80 10 50 500 -h", "MATCH takes"),
        (f"a {NUMBERS} -h --maxlength", "-l takes"),
        ("a 2 7 7 .8 10 50 500 -h", "PM takes"),
        ("a 2 7 7 80 10 50 0 -h", "MAXPERIOD takes"),
        (f"lost {NUMBERS} -h -m", "lost: "),
        (f"/dev/null {NUMBERS} -h -m", "no record"),
        (f"<(echo ACACAC) {NUMBERS} -h -m", "no record"),
        (f"<(cat a; printf '>b\\nAC\\1\\n') {NUMBERS} -h -m", ":4: "),
    ],
)
def test_trouble_is_named_and_leaves_no_file(arguments, words):
    Path("a").write_text(RECORD)
    assert words in refused(f"lyndon-trf {arguments}")
    assert os.listdir() == ["a"]


def test_a_folder_that_takes_no_file_is_named_and_an_old_result_stays():
    Path("a").write_text(RECORD)
    assert f"a{SUFFIX}.mask: cannot write" in refused(f"cd /proc && lyndon-trf $OLDPWD/a {NUMBERS} -h -m")
    Path(f"b{SUFFIX}.dat").write_text("old")
    refused(f"lyndon-trf b {NUMBERS} -h")
    assert Path(f"b{SUFFIX}.dat").read_text() == "old"
