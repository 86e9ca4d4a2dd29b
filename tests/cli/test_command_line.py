"""Options, and faults in the input, in every tool."""
import gzip
import os
from pathlib import Path

import pytest
from harness import FILTERS, TOOLS, need, out, refused, run

CLEAN = ">a\nGATTACA\n>b\nAACC\n"


@pytest.mark.parametrize("tool", [*TOOLS, "lyndon-gen"])
def test_help_and_version(tool):
    lines = out(f"{tool} --help").splitlines()
    assert len(lines) < 80 and max(map(len, lines)) <= 80
    assert "Examples:" in lines[-5:] and tool in lines[-1]
    assert out(f"{tool} --version").startswith(f"{tool} 1.")


@pytest.mark.parametrize("tool", TOOLS)
@pytest.mark.parametrize(
    "options, words",
    [
        ("--colour", "--threads"),
        ("--thread 1", "unknown option"),
        ("-i nonsense", "not 'nonsense'"),
        ("-i genbank", "fasta, fastq, lines, raw, ints"),
        ("-t -1", "whole number"),
        ("-t 99999999999999999999", "whole number"),
        ("-t 2x", "whole number"),
        ("-t", "missing"),
        ("--order ACA", "twice"),
        ("--order aA", "twice once its case is folded"),
        ("--order ''", "at least one symbol"),
        ("-i ints --order abc", "integers"),
        ("--keep-case --ignore-case", "cannot go with"),
        ("--progress --no-progress", "cannot go with"),
        ("missing.fa", "missing.fa: No such file"),
        (".", ".: Is a directory"),
        ("-o missing/out", "missing/out: cannot write"),
    ],
)
def test_refused_in_every_tool(tool, options, words):
    assert words in refused(f"{tool} {options}", CLEAN)


@pytest.mark.parametrize("tool", [*FILTERS, "lyndon-verify"])
def test_unknown_format(tool):
    assert "not 'nonsense'" in refused(f"{tool} -f nonsense", CLEAN)


@pytest.mark.parametrize(
    "command, words",
    [
        ("lyndon-array -a fast", "auto, maxlyn, rduval, nsvisa, npnsv, pnsv, dbf or pnsv-printed"),
        ("lyndon-array -f bp --values end", "holds only lengths"),
        ("lyndon-array -i array", "--input ints"),
        ("lyndon-factor --rotate --kind icfl", "cannot go with"),
        ("lyndon-factor --rotate -f bed", "--rotate"),
        ("lyndon-factor -f tree --kind icfl", "--kind cfl"),
        ("lyndon-runs --min-period 5 --max-period 4", "less than"),
        ("lyndon-runs --min-copies -2", "--min-copies takes"),
        ("lyndon-runs --min-copies nan", "--min-copies takes"),
        ("lyndon-runs --min-copies 1:5,3", "PERIOD:COPIES"),
        ("lyndon-runs --min-copies 1:5,1:6", "twice"),
        ("lyndon-verify --word --what runs", "cannot go with"),
        ("lyndon-verify --kind icfl", "cannot go with"),
        ("lyndon-verify --what runs", "name TEXT"),
        ("lyndon-verify -a pnsv x y", "cannot go with"),
        ("lyndon-verify - -", "both be standard input"),
        ("lyndon-verify x y z", "more files"),
    ],
)
def test_refused_in_one_tool(command, words):
    assert words in refused(command, CLEAN)


def test_unreadable_file():
    Path("secret").touch(0)
    as_user = "setpriv --bounding-set=-dac_override,-dac_read_search --inh-caps=-all" if os.geteuid() == 0 else ""
    if run(f"{as_user} test ! -r secret").returncode != 0:
        pytest.skip("root cannot give up reading everything here")
    assert "secret: Permission denied" in refused(f"{as_user} lyndon-array secret")


@pytest.mark.parametrize("tool", TOOLS + ["lyndon-array -f tsv", "lyndon-runs -f gff3"])
def test_empty_input(tool):
    assert out(tool) == ""
    assert out(tool, gzip.compress(b"")) == ""


@pytest.mark.parametrize("tool", TOOLS)
@pytest.mark.parametrize(
    "packer",
    [
        "cat",
        "gzip",
        "bzip2",
        "xz",
        "xz --lzma2=dict=256MiB,mf=hc3",
        "zstd --long=30",
        "bgzip",
        "iconv -t UTF-16",
        "tr '\\n' '\\r'",
        "dd bs=1 status=none",
    ],
)
def test_same_result_as_the_clean_file(tool, packer):
    need(packer.split()[0])
    assert out(f"{packer} | {tool}", CLEAN) == out(tool, CLEAN)


@pytest.mark.parametrize("tool", FILTERS)
def test_files_fifos_and_substitutions(tool):
    Path("plain.gz").write_text(CLEAN)
    command = f"mkfifo fifo; gzip < plain.gz > fifo & {tool} plain.gz fifo <(cat plain.gz) -"
    done = run(command, CLEAN)
    assert (done.returncode, done.out) == (0, 4 * out(tool, CLEAN))


@pytest.mark.parametrize("tool", TOOLS)
@pytest.mark.parametrize(
    "broken, message",
    [
        (CLEAN.encode() + b">c\nAA>d\n", "stdin:6: '>' inside a sequence line"),
        (CLEAN.encode() + b">c\nAA\x1b[2J\n", "stdin:6: control byte '\\x1b'"),
        (
            CLEAN.encode() + b">" + b"x" * 2**20 + b"\nAA\n",
            "stdin:5: a header line is longer than the limit of 1 MiB",
        ),
        (gzip.compress(CLEAN.encode() + b">c\nAAAA")[:-3], "stdin:6: the gzip stream is cut short"),
        (b"@a\nGATTACA\n+\nIIIIIII\n@b\nAACC\n+\nIIII\n@c\nAA\n+\nI", "stdin:12: FASTQ is cut short"),
    ],
    ids=["joined", "control", "header", "gzip", "fastq"],
)
def test_records_before_a_fault_are_written(tool, broken, message):
    Path("broken").write_bytes(broken)
    done = run(f"{tool} < broken")
    assert done.returncode == 2 and done.err.startswith(f"{tool}: {message}")
    assert done.out == ("" if tool == "lyndon-verify" else out(tool, CLEAN))


@pytest.mark.parametrize("tool", TOOLS)
def test_warnings_leave_the_result_alone(tool):
    need("bgzip")
    for command, words in [
        ("(echo My genes; cat)", "stdin:1: warning: skipped line 1"),
        ("bgzip | head -c -28", "BGZF end block"),
    ]:
        done = run(f"{command} | {tool}", CLEAN)
        assert (done.returncode, done.out) == (0, out(tool, CLEAN))
        assert words in done.err
