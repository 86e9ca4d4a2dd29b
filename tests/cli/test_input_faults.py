"""Damaged and mistaken input, as real programs make it."""
import gzip
import textwrap
from pathlib import Path

import pytest
from harness import FILTERS, TOOLS, bases, fasta, need, out, refused, run

SAM = "@HD\tVN:1.6\n@SQ\tSN:c\tLN:99\nr\t0\tc\t1\t60\t8M\t*\t0\t0\tGACACACT\tIIIIIIII\n"


def warning(command, stdin, kind):
    """The one warning of a command whose output is that of the given kind of input."""
    done = run(command, stdin)
    assert (done.returncode, done.out) == (0, out(f"{command} --input {kind}", stdin))
    assert done.err.count("\n") == 1 and "warning: " in done.err
    return done.err


@pytest.mark.parametrize("packer, place", [("gzip", -8), ("bzip2", -2), ("xz", -12), ("zstd", -1)])
def test_results_come_before_a_bad_checksum(packer, place):
    need(packer)
    records = [(f"r{k}", bases(30, k)) for k in range(5000)]
    stream = bytearray(run(packer, fasta(records)).stdout)
    stream[place] ^= 1
    done = run("lyndon-runs", bytes(stream))
    assert (done.returncode, done.out) == (2, out("lyndon-runs", fasta(records[:-1])))
    assert done.err.startswith(f"lyndon-runs: stdin:10001: the {packer} stream is corrupt")


@pytest.mark.parametrize("tool", FILTERS)
def test_first_header_coloured_by_grep(tool):
    Path("a.fa").write_text(">a\nGACACACT\n>b\nGATTACA\n")
    message = refused(f"grep --color=always -e '>a' -e '$' a.fa | {tool}")
    assert "stdin:1: the first FASTA header has colour codes" in message
    coloured = run("grep --color=always -A1 '>' a.fa").stdout
    assert "colour codes" in warning(tool, coloured, "lines")
    assert "colour codes" in refused(f"{tool} --input fasta", coloured)


def test_first_header_missing():
    def headless(size):
        return textwrap.fill(bases(size), 60) + "\n>b\nGATTACA\n"

    assert "stdin:1: sequence comes before" in refused("lyndon-runs", headless(600))
    assert "stdin:1: sequence comes before" in refused("lyndon-runs --input fasta", headless(60_000))
    assert "sequence comes before" in warning("lyndon-runs", headless(601), "lines")
    assert "sequence comes before" in warning("lyndon-runs", headless(60_000), "lines")


def test_the_remedy_for_position_numbers_works():
    pasted = ">g1\n        1 gacacacac\n       10 acacacg\n"
    done = run("lyndon-runs", gzip.compress(pasted.encode()))
    assert (done.returncode, done.out) == (0, out("lyndon-runs", ">g1\n1gacacacac10acacacg\n"))
    assert done.err.startswith("lyndon-runs: stdin:2: warning: record 'g1' has position numbers")
    remedy = done.err.split("remove them with ")[1].strip()
    assert out(f"{remedy} | lyndon-runs", pasted) == "g1\t1\t15\t2\n"


def test_sam_from_samtools():
    need("samtools")
    assert "this is SAM" in refused("samtools view -h | lyndon-runs", SAM)
    assert "samtools fasta" in warning("lyndon-runs", out("samtools view", SAM), "lines")


@pytest.mark.parametrize("suffix, name", [("gz", "gzip"), ("bz2", "bzip2"), ("xz", "xz"), ("zst", "zstd")])
def test_raw_input_stays_compressed_with_a_warning(suffix, name):
    out(f"lyndon-bwt -i raw -o turned.{suffix}", "banana")
    done = run(f"lyndon-bwt -d -i raw turned.{suffix}")
    assert (done.returncode, sorted(done.stdout)) == (0, sorted(Path(f"turned.{suffix}").read_bytes()))
    assert done.err.count("\n") == 1 and f"turned.{suffix}: warning: this looks like {name} data" in done.err


@pytest.mark.parametrize("options", ["", "-z", "-J", "--format=pax", "--format=ustar"])
def test_a_tar_archive_is_named_and_the_remedy_works(options):
    Path("a.fa").write_text(">a\nGACACACT\n")
    out(f"tar {options} -cf archive a.fa")
    assert "this is a tar archive; pipe it through 'tar -xO'" in refused("lyndon-runs archive")
    assert out("tar -xOf archive | lyndon-runs") == "a\t1\t7\t2\n"


@pytest.mark.parametrize("command", ["lyndon-trf in 2 7 7 80 10 50 500 -ngs", "lyndon-runs --align-file in /dev/null"])
@pytest.mark.parametrize(
    "content",
    [
        b"\0\1",
        b"PK\3\4",
        b"BZ",
        b"@r\nA\n",
        b"##fileformat=VCFv4\n",
        b"3 1 2\n",
        b"2\n1\nx\n",
        b"1\n2\n1\n",
        b"# by x\n@r\nACGT\n+\nIIII\n",
    ],
)
def test_no_advice_of_an_option_that_is_not_there(command, content):
    Path("in").write_bytes(content)
    assert "--input" not in refused(command)


@pytest.mark.parametrize("tool", TOOLS)
def test_a_text_in_place_of_a_file(tool):
    message = refused(f"{tool} banana")
    assert "banana: No such file or directory; to give a text" in message
    given = out(message.split("a file: ")[1], "1 2 1 2 1 1")
    assert given.startswith("ok: ") if tool == "lyndon-verify" else given == out(tool, "banana\n")
    assert refused(f"{tool} genome.fa").endswith("genome.fa: No such file or directory\n")


@pytest.mark.parametrize("tool", ["lyndon-array", "lyndon-factor", "lyndon-runs", "lyndon-bwt"])
@pytest.mark.parametrize(
    "numbers",
    ["3 8 7 10 2 1 4 9 6 5\n", "-1\t+4\t7", "3,8,7\n", "[3, 8, 7]\n", "-77 " * 3000],
    ids=lambda numbers: numbers[:9],
)
def test_integers_read_as_characters(tool, numbers):
    assert "--input ints" in warning(tool, numbers, "lines")


def test_integers_from_another_tool():
    assert "--input ints" in warning("lyndon-array", out("lyndon-array --values isa", "a\nbanana\n"), "lines")
    done = run("lyndon-verify --word", "1 2 2\n")
    assert done.returncode == 1 and "--input ints" in done.err
    assert out("lyndon-verify --word --input ints", "1 2 2\n").startswith("ok")


@pytest.mark.parametrize(
    "text", ["banana\n", "aab\nbanana\n", "жаба\n", "b" + "a" * 3000 + "c"], ids=lambda text: text[:9]
)
def test_factors_read_as_a_word(text):
    done = run("lyndon-factor | lyndon-verify --word", text)
    assert done.returncode == 1 and "it looks like factors" in done.err
    remedy = done.err.split("line with ")[1].split(",")[0]
    assert out(f"lyndon-factor | {remedy} | lyndon-verify --word", text).startswith("ok")


@pytest.mark.parametrize("tool", TOOLS)
@pytest.mark.parametrize("word, text", [("rev", "banana\n"), ("desc", ">a\nGATTACA\n"), ("rev", "жаба\n")])
def test_a_word_in_place_of_an_order(tool, word, text):
    done = run(f"{tool} --order {word}", text)
    assert done.returncode == 0 and done.err.count("\n") == 1 and "'reverse'" in done.err


def test_a_true_list_gets_no_warning():
    assert out("lyndon-array --order TGCA", "NN\nAA\n" * 30_000 + "GT\n").endswith("1 1\n1 1\n")
    assert out("lyndon-array --order zyxnba", "ba\n") == "2 1\n"
