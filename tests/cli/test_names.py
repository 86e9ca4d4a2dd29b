"""The names of records, and what other programs make of them."""
from pathlib import Path

import pytest
from harness import out, run


@pytest.mark.parametrize(
    "command, result",
    [
        ("lyndon-runs -H a.fa b.fq -", "a.fa:c\t0\t2\t1\nb.fq:c\t1\t3\t1\nstdin:1\t0\t2\t1\n"),
        ("lyndon-array --with-filename -f row a.fa", ">a.fa:c\n3 2 1\n"),
        ("lyndon-factor -H -f lengths b.fq -", "b.fq:c\t1 1 1\nstdin:1\t1 1\n"),
        ("lyndon-factor -H --rotate a.fa", ">a.fa:c\nAAC\n"),
    ],
)
def test_with_filename(command, result):
    Path("a.fa").write_text(">c x\nAAC\n")
    Path("b.fq").write_text("@c y\nTGG\n+c\nIII\n")
    assert out(command, "zz\n") == result


@pytest.mark.parametrize("tool, what", [("array", "array"), ("factor", "factors"), ("runs", "runs")])
def test_verify_takes_names_with_their_file(tool, what):
    Path("a.fa").write_text(">c\n" + "AACGT" * 60_000 + "\n>d\nTT\n")
    assert out(f"lyndon-{tool} -H a.fa | tee got | lyndon-verify -H --what {what} a.fa").startswith("ok: 2 records")
    assert run(f"lyndon-verify --what {what} a.fa got").returncode == 1
