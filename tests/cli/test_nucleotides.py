"""The warning of a record, or a unit to align to, that narrowly fails to count as nucleotides."""
import pytest
from harness import bases, fasta, out, run

REPEAT = "CTG" * 20


def warning(options, records):
    done = run(f"lyndon-runs {options}", fasta(records))
    assert done.returncode == 0 and done.err.count("IUPAC") == 1, done.err
    return done.err


@pytest.mark.parametrize(
    "options", ["--align CAG", "--approximate", "--motif CAG", "-f bed6", "-f tsv", "-f motifs", "-f svg"]
)
@pytest.mark.parametrize("threads", [1, 3])
def test_the_first_record_with_a_foreign_symbol_is_named(options, threads):
    records = [("clean", REPEAT), ("masked", "ACXX" + REPEAT), ("starred", REPEAT + "*")]
    assert "record 'masked': warning: symbol 3 is 'X'" in warning(f"-t{threads} {options}", records)


def test_a_long_mask_does_not_hide_the_bases_of_a_long_record():
    assert "symbol 1 is 'X'" in warning("-t2 --align CAG", [("s", "X" * 1000 + bases(3_000_000))])


@pytest.mark.parametrize("units, cause", [
    ("units.fa", "in unit 1 to align to, symbol 3 is 'I'"),
    ("'CAG,(CAG)n'", "in unit 2 to align to, symbol 1 is '('"),
    ("'CAG\\x01'", "in unit 1 to align to, symbol 4 is byte 1"),
])
def test_a_foreign_unit_is_named(units, cause):
    assert cause in warning(f"--align {units}", [("s", REPEAT)])


@pytest.mark.parametrize("options, text", [
    ("", "X" + REPEAT),
    ("-f hard", "X" + REPEAT),
    ("--align CAG", "N" + REPEAT),
    ("--align CAG", bases(256) + "X" + REPEAT),
    ("--align PQ", "MEEPQSDPSVEPPLSQETFSDLWKLL" + "PQ" * 20),
    ("--align AZ", "AB" * 30),
    ("-f tsv", "A" * 60 + "Z"),
])
def test_no_warning_where_nothing_is_lost(options, text):
    out(f"lyndon-runs {options}", fasta([("s", text)]))
