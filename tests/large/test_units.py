"""Places in the reference genomes whose unit is known, and hard to get right."""
import os
from pathlib import Path

import pytest
from harness import out

CORPUS = os.environ.get("LYNDON_CORPUS", "")
if not CORPUS or not Path(CORPUS, "chrX.fa").exists():
    pytest.skip("needs CORPUS=DIR", allow_module_level=True)


def rows_of(file, region, options=""):
    """Start, end, period and score."""
    cut = f"samtools faidx --fai-idx index.fai {options} {CORPUS}/{file} '{region}'"
    lines = out(f"{cut} | lyndon-runs --approximate -f tsv | cut -f 2-4,10").splitlines()[1:]
    return [tuple(map(int, line.split())) for line in lines]


@pytest.mark.parametrize("strand", ["", "-i"])
def test_alpha_satellite(strand):
    _, _, period, score = max(rows_of("chrX.fa", "X:58506001-58537000", strand), key=lambda row: row[3])
    assert 170 <= period <= 172 and score > 29_000


def test_the_telomere_of_plasmodium_has_seven_bases():
    periods = [row[2] for row in rows_of("pfal.fa", "MAL3:1059880-1060087")]
    assert 7 in periods and 6 not in periods


def test_the_array_of_21_bases_beside_it_is_one_row():
    name = out(f"head -n 1 {CORPUS}/pfal.fa").split()[0][1:]
    rows = [row for row in rows_of("pfal.fa", f"{name}:1-30000") if row[2] == 21 and 11_000 < row[0] < 23_000]
    assert [(abs(start - 11_530) < 50, abs(end - 24_650) < 150) for start, end, _, _ in rows] == [(True, True)]


def test_fewer_than_three_damaged_copies_in_escherichia():
    name = out(f"head -n 1 {CORPUS}/ecoli.fa").split()[0][1:]
    assert any(abs(row[2] - 121) <= 2 and row[3] >= 471 for row in rows_of("ecoli.fa", f"{name}:4904000-4905000"))
