"""lyndon-verify --align: it accepts true rows, and says what is wrong with false ones."""
import random
from pathlib import Path

import pytest
from harness import bases, fasta, out, refused, run, table

CAG = "CAG" * 20


def verdict(options, text, rows):
    Path("text.fa").write_text(fasta([("s", text)]))
    done = run(f"lyndon-verify --what runs {options} text.fa", table(("s", *row) for row in rows))
    assert (done.returncode, done.err) == (0 if done.out.startswith("ok: ") else 1, "")
    return done.out


def tsv(unit, score, end=60):
    return (0, end, len(unit), end, ".", unit, ".", ".", score, ".")


@pytest.mark.parametrize("options, text, rows", [
    ("--align AAT,AGC", CAG, [(0, 30, 3), (30, 60, 3)]),
    ("--align ctg", CAG, [tsv("CAG", 120)]),
    ("--align CAGCAG", CAG, [tsv("CAGCAG", 120)]),
    ("--align YTG", "CAGCAA" * 10, [tsv("CAR", 120)]),
    ("--align TTAGGG", "CCCUAA" * 10, [tsv("CCCTAA", 120)]),
    ("--align UUAGGG", "CCCTAA" * 10, [tsv("CCCUAA", 120)]),
    ("--align QN", "QN" * 30, [tsv("QN", 120)]),
    ("--align CAG", CAG[:30] + "T" + CAG[:30], [tsv("CAG", 113, 61)]),
    ("--align CAG --circular", CAG, [(10, 40, 3), (40, 70, 3)]),
    ("--align CAG,AAT --motif CTG", CAG, [(0, 60, 3)]),
    ("--align-file <(printf '>u\\ncag\\n')", CAG, [(0, 60, 3)]),
])
def test_true_rows(options, text, rows):
    assert "each is true, and none overlap" in verdict(options, text, rows)


@pytest.mark.parametrize("options, text, rows, cause", [
    ("--align CAG", CAG, [(0, 24, 3)], "the given units with a score of 48, not 50"),
    ("--align CAG", CAG, [tsv("CAG", 121)], "its unit with a score of 120, not 121"),
    ("--align CAG", CAG, [tsv("CAG", 49)], "its score is below 50"),
    ("--align CAG", CAG, [tsv("CTG", 120)], "its unit with a score of -"),
    ("--align CAA", CAG, [(0, 60, 3)], "the given units with a score of -"),
    ("--align CAY", CAG, [(0, 60, 3)], "the given units with a score of -"),
    ("--align CAR", CAG, [tsv("CAG", 120)], "its unit is none of the given units"),
    ("--align CAG", CAG, [(0, 60, 6)], "no given unit has this period"),
    ("--align CAR", CAG[:30] + "CAR" + CAG[:27], [tsv("CAR", 120)], "a score of 111, not 120"),
    ("--align N", "N" * 60, [(0, 60, 1)], "a score of -420"),
    ("--align CAG --keep-case", CAG.lower(), [(0, 60, 3)], "a score of -420"),
    ("--align CTG", CAG + "E", [(0, 60, 3)], "the given units with a score of -"),  # a protein has one strand
    ("--align CAG --exclude G", CAG, [(0, 60, 3)], "a score of -60"),
    ("--align CAG --scores 1,7,7", CAG, [(0, 49, 3)], "a score of 49"),
    ("--align CAG", CAG, [(0, 63, 3)], "it is no stretch of the text"),
    ("--align CAG --circular", CAG, [(0, 63, 3)], "it is no stretch of the text"),
    ("--align CAG", CAG, [(0, 60, 0)], "no repeat there can have this period"),
    *((f"--align CAG {bound}", CAG, [(0, 60, 3)], "it does not pass the filters")
      for bound in ("--min-period 4", "--max-period 2", "--min-length 61", "--min-copies 21", "--min-copies 2:2")),
    ("--align CAG,AAT --motif ACC", CAG, [(0, 60, 3)], "its unit is none of the motifs"),
    ("--align CAG,AAT --motif AAT", CAG, [(0, 60, 3)], "the given units with a score of -"),
    ("--align CAG", CAG, [(0, 31, 3), (30, 60, 3)], "it overlaps the row before"),
    ("--align CAG", CAG, [(0, 60, 3), (0, 60, 3)], "it overlaps the row before"),
    ("--align CAG --circular", CAG, [(10, 40, 3), (40, 71, 3)], "it overlaps the first row, across the origin"),
    ("--align CAG", CAG, [(30, 60, 3), (0, 30, 3)], "not in the order"),
])
def test_false_rows(options, text, rows, cause):
    said = verdict(options, text, rows)
    assert said.startswith(f"wrong: stdin:{len(rows)}: ") and cause in said


@pytest.mark.parametrize("options", ["", "--circular", "--scores 2,3,5 --min-score 30 --exclude G", "--motif CTG"])
@pytest.mark.parametrize("form", ["bed", "tsv"])
def test_rows_of_lyndon_runs_are_true(options, form):
    chance = random.Random(5)

    def diverged(unit):
        return "".join(base if chance.random() > 0.06 else chance.choice(["", "N", "A", "CT"]) for base in unit * 25)

    units = ["CAG", "CTG", "CCCUAA", "AAGGG", "AT", bases(40)]
    records = [(k, "".join(diverged(chance.choice(units)) + bases(k % 7, k) for _ in range(6))) for k in range(30)]
    Path("text.fa").write_text(fasta(records))
    options += f" --align CAG,TTAGGG,AARGG,ATAT,{bases(40)}"
    rows = run(f"lyndon-runs {options} -f {form} text.fa").out
    said = out(f"lyndon-verify --what runs {options} text.fa", rows)
    assert said.startswith("ok: 30 records, ") and int(said.split()[3]) > 20


def test_the_verdict_says_that_max_chance_is_not_checked():
    assert verdict("--align CAG --max-chance 1", CAG, [(0, 60, 3)]).endswith("; --max-chance is not checked\n")
    assert "chance" not in verdict("--align CAG", CAG, [(0, 60, 3)])


@pytest.mark.parametrize("options, message", [
    ("--align CAG", "--align cannot go with --what array"),
    ("--what factors --align-file text.fa", "--align-file cannot go with --what factors"),
    ("--word --max-chance 1", "--max-chance cannot go with --word"),
    ("--what runs --approximate --max-chance 0", "--max-chance takes a number above 0"),
    ("--what runs --align-file -", "cannot both be standard input"),
    ("--what runs --align 1 -i ints", "--align works on bytes, not on integers"),
])
def test_refusals(options, message):
    Path("text.fa").write_text("1 1\n")
    assert message in refused(f"lyndon-verify {options} text.fa")


@pytest.mark.parametrize("search", ["--align CAG,AAT", "--approximate", "--approximate --outermost"])
@pytest.mark.parametrize("form", ["bed", "tsv"])
def test_records_that_share_a_name(search, form):
    flank = bases(100)
    texts = [flank, CAG, CAG, CAG * 2, flank + "AAT" * 20, flank * 2 + CAG + flank + CAG]
    records = [("s", text) for text in texts]
    Path("text.fa").write_text(fasta(records[:4] + [("other", "ACGT")] + records[4:]))
    rows = run(f"lyndon-runs {search} -f {form} text.fa").out
    count = sum(not line.startswith("#") for line in rows.splitlines())
    done = run(f"lyndon-verify --what runs {search} text.fa", rows)
    assert count >= 6 and done.out.startswith(f"ok: 7 records, {count} repeats")


def test_a_row_that_fits_no_record_of_its_name():
    Path("text.fa").write_text(fasta([("s", CAG), ("s", CAG * 2), ("s", CAG)]))
    done = run("lyndon-verify --what runs --align CAG text.fa", table([("s", 0, 60, 3), ("s", 0, 180, 3)]))
    assert done.returncode == 1 and done.out.startswith("wrong: stdin:2: ")
    assert done.out.endswith("; nor does it fit a later record of that name\n")


def test_many_records_of_one_name_each_take_one_row():
    Path("text.fa").write_text(fasta([("s", CAG)] * 100))
    command = "lyndon-verify --what runs --align CAG text.fa"
    assert run(command, table([("s", 0, 60, 3)] * 100)).out.startswith("ok: 100 records, 100 repeats")
    assert run(command, table([("s", 0, 60, 3)] * 101)).out.startswith("wrong: stdin:101: ")


@pytest.mark.parametrize("line", [1, 16, 17, 48, 49, 60])
def test_a_false_row_among_many_is_named(line):
    rows = [(60 * k, 60 * k + (12 if k + 1 == line else 60), 3) for k in range(60)]
    assert verdict("--align CAG", CAG * 60, rows).startswith(f"wrong: stdin:{line}: ")
