"""lyndon-runs --align, --align-file and --max-chance. Expected rows are worked out by hand."""
from pathlib import Path

import pytest
from harness import bases, fasta, out, refused, run, table

# No flank matches the unit next to it, so each repeat is just its copies, and scores 2 a base.
TEXT = "TT" + "CAG" * 10 + "TTTTTGGGGG" + "CCCTAA" * 5 + "GGGGGAAAAA" + "GCT" * 9 + "AA"
RECORD = fasta([("s", TEXT)])
ROWS = [("s", 2, 32, 3), ("s", 42, 72, 6), ("s", 82, 109, 3)]
UNITS = ">triplet of Huntington's\nCAG\n>telo;mere\ntta\nggg\n>absent\nACGGT\n"
ALIGN = "lyndon-runs --align CAG,TTAGGG"


def bed6(triplet, telomere):
    return table([("s", 2, 32, triplet, 1000, "+"), ("s", 42, 72, telomere, 1000, "-"),
                  ("s", 82, 109, triplet, 1000, "-")])


def test_iupac_codes_match_each_of_their_bases():
    record = ">r\nTCTAAGGGAAAGGAAGGGAAAGGAAGGGAAAGGTCC\n"
    assert out("lyndon-runs --align AARGG -f bed6", record) == "r\t3\t33\tAARGG\t1000\t+\n"


def test_the_other_strand_of_rna_with_a_mismatch():
    record = ">t\nGGCCCUAACCCUAACCCGAACCCUAACCCUAACCCUAAGG\n"
    assert out("lyndon-runs --align TTAGGG -f bed6", record) == "t\t2\t38\tTTAGGG\t972\t-\n"


def test_a_read_that_is_shorter_than_the_unit():
    read = "ACGTTGCAAGGCTTAGCATCGATCGGATTA"
    options = f"--align TTTT{read}GGGGGG --min-copies 0.5"
    Path("read.fa").write_text(fasta([("r", read)]))
    assert out(f"lyndon-runs {options} read.fa") == "r\t0\t30\t40\n"
    assert out(f"lyndon-runs {options} -f copies read.fa").splitlines()[1:] == [f"r\t0\t30\t1\t0\t{read}"]
    assert out(f"lyndon-runs {options} -f hard read.fa") == fasta([("r", "N" * 30)])
    for name in ("bed6", "gff3", "summary", "motifs", "svg"):
        assert out(f"lyndon-runs {options} -f {name} read.fa")
    assert out(f"lyndon-runs {options} -f tsv read.fa | lyndon-verify --what runs {options} read.fa").startswith("ok")


def test_formats_of_typed_units():
    align = "lyndon-runs --align 'cag, GGTTAG' -f"
    assert out(f"{align} bed", RECORD) == table(ROWS)
    assert out(f"{align} bed6", RECORD) == bed6("cag", "GGTTAG")
    assert out(f"{align} motifs", RECORD * 2) == "#motif\tperiod\tcount\tbases\ncag\t3\t4\t114\nGGTTAG\t6\t2\t60\n"
    assert out(f"{align} tsv", RECORD).splitlines()[2] == "s\t42\t72\t6\t30\t5.000\tCCCTAA\tAACCCT\tAACCCT\t60\t1.000"
    assert out(f"{align} gff3", RECORD).splitlines()[3] == (
        "s\tlyndon-runs\ttandem_repeat\t83\t109\t54\t.\t.\tperiod=3;copies=9.000;unit=GCT;identity=1.000"
    )
    assert out(f"{align} summary", RECORD).splitlines()[1] == "s\t111\t3\t87"
    hard = "TT" + "N" * 30 + "TTTTTGGGGG" + "N" * 30 + "GGGGGAAAAA" + "N" * 27 + "AA"
    assert out(f"{align} hard", RECORD) == fasta([("s", hard)])
    soft = "".join(base.lower() if mask == "N" else base for base, mask in zip(TEXT, hard))
    assert out(f"{align} soft", RECORD) == fasta([("s", soft)])
    assert out(f"{align} svg", RECORD) != out("lyndon-runs --align ACGGT -f svg", RECORD)


def test_names_stand_for_the_units_of_a_file():
    Path("units.fa").write_text(UNITS)
    align = "lyndon-runs --align-file units.fa -f"
    assert out(f"{align} bed6", RECORD) == bed6("triplet", "telo;mere")
    assert out(f"{align} motifs", RECORD).splitlines()[1:] == ["triplet\t3\t2\t57", "telo;mere\t6\t1\t30"]
    features = [row.split("\t") for row in out(f"{align} gff3", RECORD).splitlines()[1:]]
    assert [(row[6], row[8].split(";")[2]) for row in features] == [
        ("+", "unit=triplet"), ("-", "unit=telo%3Bmere"), ("-", "unit=triplet")
    ]


def test_long_names_are_cut_in_bed6_and_equal_names_stay_apart_in_motifs():
    name = "é" * 300
    Path("units.fa").write_text(fasta([(name, "CAG"), (name, "TTAGGG")]))
    assert out("lyndon-runs --align-file units.fa -f bed6", RECORD) == bed6(name[:255], name[:255])
    rows = out("lyndon-runs --align-file units.fa -f motifs", RECORD).splitlines()[1:]
    assert rows == [f"{name}\t3\t2\t57", f"{name}\t6\t1\t30"]


@pytest.mark.parametrize("command", [
    "gzip units.fa; lyndon-runs --align-file units.fa.gz",
    "cat > in.fa; lyndon-runs --align-file - in.fa < units.fa",
    "lyndon-runs --align-file <(cat units.fa)",
])
def test_ways_to_give_the_file(command):
    Path("units.fa").write_text(UNITS)
    assert out(f"{command} -f bed6", RECORD) == bed6("triplet", "telo;mere")


def test_both_options_give_the_units_of_both():
    Path("units.fa").write_text(">telomere\nTTAGGG\n")
    assert out("lyndon-runs --align-file units.fa --align CAG -f bed6", RECORD) == bed6("CAG", "telomere")


@pytest.mark.parametrize("option", ["--align cag", "--align-file <(printf '>u\\ncag\\n')"])
def test_case_is_folded_as_the_record_is(option):
    text = "cag" * 10 + "CAG" * 12
    assert out(f"lyndon-runs {option}", f">1\n{text}\n") == "1\t0\t66\t3\n"
    assert out(f"lyndon-runs {option} --keep-case", f">1\n{text}\n") == "1\t0\t30\t3\n"
    assert out(f"lyndon-runs {option}", f"{text}\n") == "1\t0\t30\t3\n"
    assert out(f"lyndon-runs {option} --ignore-case", f"{text}\n") == "1\t0\t66\t3\n"


@pytest.mark.parametrize("options, kept", [
    ("--approximate --outermost", [0, 1, 2]),
    ("--min-score 55", [0, 1]),
    ("--scores 3,7,7 --min-score 81", [0, 1, 2]),
    ("--min-period 4", [1]),
    ("--max-period 5", [0, 2]),
    ("--min-length 28", [0, 1]),
    ("--min-copies 9.5", [0]),
    ("--min-copies 6:5", [1]),
    ("--motif CTG", [0, 2]),
    ("--exclude G", [1]),
    ("--min-copies 1 --max-period 20000", [0, 1, 2]),  # in silence, though beyond the approximate search
])
def test_filters(options, kept):
    assert out(f"{ALIGN} {options}", RECORD) == table(ROWS[k] for k in kept)


def test_copies_have_a_default_and_the_period_has_none():
    unit = bases(2500)
    assert out(f"lyndon-runs --align {unit}", f">s\n{unit * 2}\n") == "s\t0\t5000\t2500\n"
    assert out(f"lyndon-runs --align {unit}", f">s\n{(unit * 2)[:4700]}\n") == ""
    assert out(f"lyndon-runs --align {unit} --min-copies 1", f">s\n{(unit * 2)[:4700]}\n") == "s\t0\t4700\t2500\n"


def test_a_repeat_across_the_origin():
    record = fasta([("c", "CAG" * 5 + "T" * 20 + "CAG" * 5)])
    assert out("lyndon-runs --align CAG -f tsv", record).count("\n") == 1
    assert out("lyndon-runs --align CAG --circular -f tsv | cut -f 1-4 | tail -n 1", record) == "c\t35\t65\t3\n"


def test_the_unit_n_matches_any_base_and_no_gap():
    assert out("lyndon-runs --align N", f">s\n{'N' * 40}{bases(30)}\n") == "s\t40\t70\t1\n"


def test_any_bytes_can_be_units():
    assert out(r"lyndon-runs -i raw --align 'a\x2c\xff' -f bed6", b"a,\xff" * 9) == (
        "stdin\t0\t27\ta\\x2c\\xff\t1000\t+\n"
    )


def test_a_long_record_has_its_units_in_every_part():
    record = fasta([("s", ("A" * 100_000 + "CTG" * 10 + "A" * 100_000 + "CCG" * 11) * 2)])
    rows = out("lyndon-runs --align CAG,CCG -t 2 -f motifs", record).splitlines()[1:]
    assert rows == ["CCG\t3\t2\t66", "CAG\t3\t2\t60"]


@pytest.mark.parametrize("chance", ["1000", "0.05", "1e-3"])
@pytest.mark.parametrize("search", ["--approximate", "--align CAG"])
def test_max_chance_takes_numbers(search, chance):
    record = fasta([("s", bases(500) + "CAG" * 100 + bases(500, 2))])
    assert out(f"lyndon-runs {search} --max-chance {chance} | cut -f 4", record) == "3\n"


@pytest.mark.parametrize("options, text, message", [
    ("--align ''", RECORD, "--align takes at least one symbol"),
    ("--align CAG,", RECORD, "--align takes at least one symbol"),
    (r"--align 'A\q'", RECORD, "as escapes"),
    ("--align é", RECORD, "--align takes units in ASCII"),
    (r"--align '\u0085'", RECORD, "--align takes units in ASCII"),
    ("--align 1 -i ints", "1 1 1\n", "stdin:1: record '1': --align works on bytes, not on integers"),
    ("--align a", "aaé\n", "stdin:1: record '1': --align works on bytes, and this has characters beyond ASCII"),
    ("--align-file missing.fa", RECORD, "missing.fa: No such file"),
    ("--align-file ''", RECORD, "--align-file takes the name of a FASTA file"),
    ("--align-file -", RECORD, "cannot both be standard input"),
    ("--align-file /dev/stdin", RECORD, "cannot both be standard input"),
    ("--max-chance 1", RECORD, "--max-chance cannot go with exact runs"),
    *((f"--approximate --max-chance='{bad}'", RECORD, "--max-chance takes a number above 0")
      for bad in ("0", "-1", "nan", "inf", "1e999", "1x", "0,5")),
])
def test_refusals(options, text, message):
    assert message in refused(f"lyndon-runs {options}", text)


@pytest.mark.parametrize("content, message", [
    ("", "units.fa: the --align-file has no units"),
    ("CAG\nTTAGGG\n", "units.fa:1: --align-file takes FASTA"),
    ("@read\nCAG\n+\nIII\n", "units.fa:1: --align-file takes FASTA"),
    (">a\nCAG\n>b\n>c\nAC\n", "units.fa:3: record 'b': the unit is empty"),
    (">a\nCAG\n>b\nCAé\n", "units.fa:4: non-ASCII byte"),
])
def test_bad_files(content, message):
    Path("units.fa").write_text(content)
    assert message in refused("lyndon-runs --align A --align-file units.fa", RECORD)


def test_the_file_of_units_is_not_overwritten():
    Path("units.fa").write_text(UNITS)
    done = run("lyndon-runs --align-file units.fa -o ./units.fa", RECORD)
    assert (done.returncode, done.err) == (2, "lyndon-runs: units.fa: the input is also the output\n")
    assert Path("units.fa").read_text() == UNITS
