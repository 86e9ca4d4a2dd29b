"""The names of records, and what other programs make of them."""
from pathlib import Path

import pytest
from harness import need, not_sanitized, out, peak_bytes, run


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


def warning_of(command, stdin=b""):
    done = run(command, stdin)
    assert done.returncode == 0 and done.out and done.err.count("\n") == 1 and ": warning: " in done.err, done.err
    return done.err


@pytest.mark.parametrize("tool", ["lyndon-runs", "lyndon-runs -f gff3", "lyndon-factor", "lyndon-array -f wig"])
def test_a_name_used_twice(tool):
    Path("a.fa").write_text(">c x\nAA\n>d\nCC\n")
    Path("b.fa").write_text(">e\nGG\n>c y\nTT\n>d\nAA\n")
    warning = warning_of(f"{tool} a.fa b.fa")
    assert "b.fa:3: record 'c'" in warning and "-H" in warning
    assert "stdin:7: record 'c'" in warning_of(f"cat a.fa b.fa | {tool}")
    assert "b.fa:c" in out(f"{tool} -H a.fa b.fa")


@not_sanitized
@pytest.mark.parametrize("last", ["r7", "r2999990"])
def test_a_name_used_twice_among_millions(last):
    out("seq -f '>r%.0f' 3000000 > many.fa")
    assert peak_bytes("MEASURE lyndon-runs -t1 many.fa") < 32_000_000
    assert f"record '{last}'" in warning_of("lyndon-runs many.fa -", f">{last}\nAA\n")


@pytest.mark.parametrize("name", ["#1", "track7", "browser_x", "Track", "!a", "visibility", "chrom"])
def test_a_name_that_bedtools_drops(name):
    need("bedtools")
    stdin = f">{name}\nAA\n>z\nCC\n"
    assert "bedtools" in warning_of("lyndon-runs | tee got.bed", stdin)
    assert Path("got.bed").read_text() == f"{name}\t0\t2\t1\nz\t0\t2\t1\n"
    assert out("bedtools merge -i got.bed") == "z\t0\t2\n"


def test_a_space_in_the_name_of_a_file():
    Path("my file").write_text(">s\nAA\n")
    assert "space" in warning_of("lyndon-runs -i raw 'my file'")
    assert "space" in warning_of("lyndon-factor -H 'my file'")


@pytest.mark.parametrize(
    "command, stdin",
    [
        ("lyndon-runs", ">chromosome1\nAA\n>HG1#1#chr1\nAA\n>\nAA\n"),
        ("lyndon-runs -f gff3", ">gi|1|ref|NC_1.1| a note\nAA\n"),
        ("lyndon-runs", "@pair 1\nAA\n+\nII\n@pair 2\nAA\n+\nII\n"),
        ("lyndon-runs -f tsv", ">#c\nAA\n>#c\nAA\n"),
        ("lyndon-factor --rotate", ">c\nAA\n>c\nAA\n"),
        ("cat > text; lyndon-runs text text", "aa\n"),
    ],
)
def test_no_warning(command, stdin):
    assert out(command, stdin)


@pytest.mark.parametrize(
    "name, encoded, raw",
    [
        ("HG1#1#chr1", "HG1%231%23chr1", "HG1#1#chr1"),
        ("a%\x01é", "a%25%01%C3%A9", "a%%01é"),
        (">b>", "%3Eb%3E", "%3Eb>"),
    ],
)
def test_names_in_gff3(name, encoded, raw):
    stdin = f">{name}\nAA\n"
    assert "--raw-names" in warning_of("lyndon-runs -f gff3 | tee got", stdin)
    assert Path("got").read_text().splitlines()[1].split("\t")[0] == encoded
    assert out("lyndon-runs -f gff3 --raw-names", stdin).splitlines()[1].split("\t")[0] == raw


def test_gff3_attributes_encode_only_what_they_must():
    row = out("lyndon-runs -f gff3 -i lines", "a b/\"é;=&,%\t\x7f" * 2 + "\n")
    assert row.endswith(';unit=a b/"é%3B%3D%26%2C%25%09%7F\n')
