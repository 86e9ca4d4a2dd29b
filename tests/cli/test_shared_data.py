"""Biopython's test files, where a copy of them lies beside the checkout."""
import gzip
import io
import re

import pytest
from harness import SHARED, TOOLS, out, run, table, values_of

if not SHARED.is_dir():
    pytest.skip(f"{SHARED} is absent", allow_module_level=True)
SeqIO = pytest.importorskip("Bio.SeqIO")

FILES = sorted(SHARED.glob("fast[aq]/*"))


@pytest.mark.parametrize("path", [p for p in FILES if not p.name.startswith("error_")], ids=lambda p: p.name)
def test_read_as_biopython_reads_it(path):
    data = path.read_bytes()
    text = (gzip.decompress(data) if data.startswith(b"\x1f\x8b") else data).decode()
    kind = path.parent.name
    if kind == "fasta":
        text = re.sub(r"(?m)^[;#!].*\n?", "", text[re.search("(?m)^>", text).start() :])
    records = [(entry.id, str(entry.seq).upper()) for entry in SeqIO.parse(io.StringIO(text), kind)]
    assert records
    rows = [(name, i + 1, text[i], value) for name, text in records for i, value in enumerate(values_of(text))]
    assert out(f"lyndon-array -f tsv {path} 2>/dev/null | tail -n +2") == table(rows)
    sizes = table((name, len(text)) for name, text in records)
    assert out(f"lyndon-runs -f summary {path} 2>/dev/null | tail -n +2 | cut -f1,2") == sizes


@pytest.mark.parametrize("tool", TOOLS)
@pytest.mark.parametrize(
    "name, line, cause",
    [
        ("diff_ids", 11, "the '+' line names"),
        ("double_qual", 13, "another length than its sequence"),
        ("long_qual", 16, "25 bases but 26 quality"),
        ("no_qual", 4, "25 bases but 0 quality"),
        ("short_qual", 12, "25 bases but 24 quality"),
        ("trunc_at_plus", 19, "cut short"),
        ("trunc_in_qual", 20, "cut short"),
        ("trunc_in_title", 17, "cut short"),
    ],
)
def test_broken_file_is_refused(tool, name, line, cause):
    done = run(f"{tool} < {SHARED}/fastq/error_{name}.fastq")
    assert done.returncode == 2
    assert done.err.startswith(f"{tool}: stdin:{line}: ") and cause in done.err


def test_gzip_block_that_ends_with_the_output_buffer():
    path = SHARED / "block-edge.gz"
    values = values_of(gzip.decompress(path.read_bytes()).decode())
    assert out(f"lyndon-array {path}").split() == list(map(str, values))


def test_a_false_row_hides_no_stretch_however_long():
    assert out(f"lyndon-runs --approximate --max-period 7 {SHARED}/cases/lost.fa") == "s\t10\t647\t1\ns\t678\t962\t7\n"


@pytest.mark.parametrize("name, period, least", [("hsat1a", "42", 290_000), ("cen180", "178", 120_000)])
def test_a_satellite_has_its_published_monomer(name, period, least):
    rows = map(str.split, out(f"lyndon-runs --approximate {SHARED}/satellites/{name}.fa.gz").splitlines())
    assert [row[3] for row in rows if int(row[2]) - int(row[1]) >= least][:1] == [period]
