"""Compressed -o, and how lyndon-verify reads it back."""
import random
import struct
import zlib
from pathlib import Path

import pytest
from harness import TOOLS, bases, fasta, need, out, refused, run, runs_of, table

DECODERS = {"gz": "gzip", "bgz": "gzip", "bz2": "bzip2", "xz": "xz", "zst": "zstd"}
each_suffix = pytest.mark.parametrize("suffix", DECODERS)
each_width = pytest.mark.parametrize("form", ["u32", "u64"])


def decode(suffix, name):
    need(DECODERS[suffix])
    return run(f"{DECODERS[suffix]} -dc < {name}")


def packed(form, values):
    return struct.pack(f"<{len(values)}{'I' if form == 'u32' else 'Q'}", *values)


@each_suffix
@pytest.mark.parametrize("text", ["", ">a\nGATTACA\n"])
def test_every_tool_compresses_as_the_name_says(suffix, text):
    for tool in TOOLS:
        out(f"{tool} -o x.{suffix}", text)
        done = decode(suffix, f"x.{suffix}")
        assert (done.returncode, done.out, done.err) == (0, out(tool, text), "")


@each_suffix
def test_long_output_does_not_depend_on_threads(suffix):
    Path("in.fa").write_text(fasta((k, bases(100_000, k)) for k in range(11)))
    out(f"lyndon-factor -t1 in.fa -o x.{suffix}; lyndon-factor -t3 in.fa -o y.{suffix}; cmp x.* y.*")
    assert decode(suffix, f"x.{suffix}").out == out("lyndon-factor in.fa")


@pytest.mark.parametrize("size", [0xFF00 - 1, 0xFF00, 0xFF00 + 1, 3 * 0xFF00])
def test_bgzf_blocks_at_their_edges(size):
    need("bgzip")
    # The least symbol comes first, so that this is its own least rotation.
    line = b"!" + bytes(random.Random(size).choices([*range(34, 92), *range(93, 127)], k=size - 2)) + b"\n"
    out("lyndon-factor --rotate -i lines -o x.gz", line)
    assert out("bgzip -t x.gz && bgzip -dc x.gz") == line.decode()
    assert Path("x.gz").read_bytes().endswith(run("bgzip").stdout)


@pytest.mark.parametrize("suffix", ["gz", "bgz"])
def test_tabix_indexes_it(suffix):
    need("tabix")
    text = bases(60_000)
    out(f"lyndon-runs --max-period 3 -o x.{suffix} && tabix -p bed x.{suffix}", fasta([("a", text), ("b", text)]))
    rows = [("b", *row) for row in runs_of(text, 3) if row[1] > 50_000 and row[0] < 50_100]
    assert rows and out(f"tabix x.{suffix} b:50001-50100") == table(rows)


@each_suffix
@pytest.mark.parametrize("size", [7, 400_000])
def test_a_failed_run_leaves_no_whole_stream(suffix, size):
    text = fasta([("a", bases(size)), ("b", "A>")])
    refused(f"lyndon-array -o x.{suffix}", text)
    assert not Path(f"x.{suffix}").exists()
    refused(f"ln -s /dev/stdout x.{suffix}; lyndon-array -o x.{suffix} > cut", text)
    assert decode(suffix, "cut").returncode != 0


@each_suffix
@pytest.mark.parametrize("form", ["row", "tsv", "bp", "u32", "u64"])
def test_verify_reads_it_back(suffix, form):
    for text, seen in [(fasta([("a", bases(70_000)), ("b", "CAT")]), "2 records, 70003 values"), ("", "0 records")]:
        Path("in.fa").write_text(text)
        out(f"lyndon-array -f {form} in.fa -o x.{suffix}")
        assert out(f"lyndon-verify -f {form} in.fa x.{suffix}").startswith(f"ok: {seen}")
        assert out(f"cat x.{suffix} | lyndon-verify -f {form} in.fa").startswith(f"ok: {seen}")


@pytest.mark.parametrize("program", ["gzip", "bgzip", "bzip2", "xz", "zstd"])
@each_width
def test_verify_reads_what_other_programs_compressed(program, form):
    need(program)
    Path("in").write_text("banana\n")
    assert out(f"{program} | lyndon-verify -f {form} in", packed(form, [1, 2, 1, 2, 1, 1])).startswith("ok: ")
    done = run(f"{program} | lyndon-verify -f {form} in", packed(form, [1, 2, 1, 2, 2, 1]))
    assert done.returncode == 1 and "position 5: found 2, expected 1" in done.out


@each_suffix
def test_verify_names_the_damage(suffix):
    Path("in").write_text(bases(20_000))
    out(f"lyndon-array -f u32 in -o x.{suffix}")
    whole = Path(f"x.{suffix}").read_bytes()
    assert "stream is cut short" in refused("lyndon-verify -f u32 in", whole[:-3])
    assert "stream is corrupt" in refused("lyndon-verify -f u32 in", whole + b"something else")


@pytest.mark.parametrize("first", [0x8B1F, 0x088B1F])
@each_width
@pytest.mark.parametrize("values", ["length", "end", "nss"])
def test_an_array_that_starts_like_gzip(first, form, values):
    size = first - (values == "nss")
    Path("in").write_text("a" + "b" * (size - 1))
    rest = {"length": [1] * (size - 1), "end": range(2, size + 1), "nss": range(3, size + 2)}[values]
    plain = packed(form, [first, *rest])
    Path("plain.gz").write_bytes(plain)
    options = f"-f {form} --values {values} in"
    out(f"lyndon-array {options} -o x.gz")
    for result in ("plain.gz", "-", "x.gz"):
        assert out(f"lyndon-verify {options} {result}", plain).startswith(f"ok: 1 record, {size} values")
    done = run(f"lyndon-verify {options}", packed(form, [first, 0, *rest[1:]]))
    assert done.returncode == 1 and "position 2: found 0" in done.out


def test_an_array_that_even_inflates():
    size = 0x088B1F
    # These four are a gzip header and the start of a stored block, and the other two start more.
    array = [size, size - 1, 1, 0x06FFF9] + [1] * (size - 4)
    array[15940], array[32324] = 0x04FFFB, 0xFFFF
    plain = packed("u32", array)
    assert len(zlib.decompressobj(31).decompress(plain[:190_000])) > 189_000
    assert out("lyndon-verify -f u32", plain).startswith(f"ok: {size} values")
