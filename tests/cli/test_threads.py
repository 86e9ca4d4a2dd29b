"""The same bytes for every thread count and instruction set, in little memory."""
import os
import subprocess
import time
from pathlib import Path

import pytest
from harness import FILTERS, bases, fasta, not_sanitized, out, peak_bytes, run

LONG = bases(300_000) + "N" * 150_000 + "T" + bases(171, 2) * 1500 + bases(100_000, 3)
RECORDS = [(f"r{k}", bases(k * 37 % 900, k)) for k in range(1500)]
RECORDS[700:700] = [("long", LONG), ("longer", LONG[::-1] + LONG)]


@pytest.mark.parametrize(
    "tool, options, check",
    [
        ("array", "", ""),
        ("array", "-f tsv --values nss", ""),
        ("array", "-f bp --order reverse", "--order reverse"),
        ("array", "-f summary", None),
        ("factor", "--kind icfl", "--what factors --kind icfl"),
        ("runs", "", "--what runs"),
        ("runs", "-f summary", None),
    ],
)
def test_same_output(tool, options, check):
    Path("in.fa").write_text(fasta(RECORDS))
    out(f"lyndon-{tool} {options} -t1 in.fa -o one")
    if check is not None:
        out(f"lyndon-verify {check} -t3 in.fa one")
    out(f"lyndon-{tool} {options} -t2 in.fa | cmp - one")
    out(f"gzip -1 < in.fa | LYNDON_SIMD=avx2 lyndon-{tool} {options} -t5 | cmp - one")
    out(f"LYNDON_SIMD=portable LC_ALL=C.UTF-8 lyndon-{tool} {options} -t16 in.fa | cmp - one")


@pytest.mark.parametrize("end", ["\n", "\r\n"])
def test_a_long_record_read_on_many_threads(end):
    # With 61 symbols a line, a line end falls on every kind of boundary.
    text = bases(19_000_000)
    lines = [">long"] + [text[i : i + 61] for i in range(0, len(text), 61)] + [">next", "AC"]
    lines[100_000] = lines[100_000].lower()
    lines[200_000] += " "
    lines.insert(260_000, "; a comment")
    Path("in.fa").write_text(end.join(lines), newline="")
    assert out("lyndon-factor -t3 -f words in.fa").replace("\t", "") == text + "\nAC\n"
    out("lyndon-factor -t3 -i raw --rotate in.fa | cmp - <(cat in.fa | lyndon-factor -t1 -i raw --rotate)")
    lines[150_000] += ">"
    Path("in.fa").write_text(end.join(lines), newline="")
    assert "in.fa:150001: '>' inside" in run("lyndon-factor -t3 in.fa").err


@pytest.mark.parametrize("tool", FILTERS)
def test_a_late_fault_loses_no_result(tool):
    Path("in.fa").write_text(fasta(RECORDS))
    done = run(f"{tool} -t6 in.fa - > got", ">bad\nA>\n")
    assert done.returncode == 2 and "stdin:2:" in done.err
    out(f"{tool} -t1 in.fa | cmp - got")


@not_sanitized
@pytest.mark.parametrize("tool", [*FILTERS, "lyndon-array --values pss", "lyndon-array --order TGCA"])
def test_memory_for_a_long_record(tool):
    size = 50_000_000
    Path("in.fa").write_text(fasta([("long", bases(size))]))
    assert peak_bytes(f"cat in.fa | MEASURE {tool} -t2 > /dev/null") < 1.5 * size


@not_sanitized
@pytest.mark.parametrize("tool", FILTERS)
@pytest.mark.parametrize(
    "source",
    [
        "yes ACGTTGCA | head -n 2000000",
        "yes '' | head -n 3000000",
        "yes '' | head -n 100000000; echo '>a'",
        f"seq -f $'>r%.0f\\n{bases(5000)}' 15000 | gzip -1",
    ],
    ids=["lines", "blank", "blank-first", "compressed"],
)
def test_memory_follows_the_record_not_the_file(tool, source):
    assert peak_bytes(f"(set +o pipefail; {source}) | MEASURE {tool} -t2 > /dev/null") < 64_000_000


@not_sanitized
@pytest.mark.parametrize("record, threads", [("A\n", 8), ("\n", 16), (">\n", 8)])
@pytest.mark.parametrize("tool", ["lyndon-factor -f lengths", "lyndon-runs -f soft"])
def test_memory_for_a_file_of_tiny_records(tool, record, threads):
    limit = 12_000_000 * threads if "soft" in tool else 80_000_000  # a mask also keeps each record's spelling
    kind = "fasta" if ">" in record else "lines"
    Path("in").write_text(record * (6_000_000 // len(record)))
    assert peak_bytes(f"MEASURE {tool} -i {kind} -t{threads} in > /dev/null") < limit


@not_sanitized
@pytest.mark.parametrize("tool", ["lyndon-array", "lyndon-factor -f words"])
def test_a_slow_reader_holds_work_back(tool):
    size = 5_000_000
    Path("in.fa").write_text(fasta([("r", bases(size))] * 12))
    with open("in.fa") as stdin, subprocess.Popen(
        [*tool.split(), "-t8"], stdin=stdin, stdout=subprocess.PIPE
    ) as process:
        process.stdout.read(1)
        time.sleep(1)  # time to run ahead, if it could
        assert os.lseek(stdin.fileno(), 0, os.SEEK_CUR) < 2.2 * size
        process.kill()


@not_sanitized
def test_a_huge_zstd_window_is_only_reserved():
    # One frame that declares a window of 2 GiB and holds "ab" in a raw block.
    Path("in.zst").write_bytes(b"\x28\xb5\x2f\xfd\x00\xa8\x11\x00\x00ab")
    assert out("lyndon-array in.zst") == "2 1\n"
    assert peak_bytes("MEASURE lyndon-array in.zst") < 64_000_000
    assert "in.zst:1: out of memory" in run("ulimit -v 500000; lyndon-array in.zst").err
