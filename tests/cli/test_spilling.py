"""Records that outgrow --buffer-size, and go to a temporary file."""
import os
import re
import signal
import subprocess
import textwrap
import time
from pathlib import Path

import pytest
from harness import TOOLS, bases, fasta, not_sanitized, out, refused, run, values_of

TEXT = bases(150_000) + "ca" * 40 + bases(250_000, 2).lower()
GENOME = fasta([("short", "GATTACA"), ("long", textwrap.fill(TEXT, 60)), ("next", TEXT[::-1]), ("last", "CAT")])
ENDLESS = "(echo '>big'; yes GATTACAGGTCACTTAGC)"


def test_the_array_is_right():
    assert out("lyndon-array -S 1 -T .", TEXT) == " ".join(map(str, values_of(TEXT))) + "\n"
    assert os.listdir() == []


@pytest.mark.parametrize(
    "command",
    [
        *TOOLS,
        "lyndon-array --values pss -f tsv",
        "lyndon-factor --rotate -f record",
        "lyndon-runs --min-length 9 -f soft",
        "lyndon-runs --approximate",
        "lyndon-factor -i raw",
        "lyndon-array -f tsv | lyndon-verify",
        "lyndon-array | lyndon-factor",
        "od -An -tu1 -v | tr -d '\\n' | lyndon-factor -i ints",
    ],
)
def test_the_output_is_the_same(command):
    assert "in 'missing'" in run(f"{command} -S 100K -T missing", GENOME).err  # so a file is used
    assert out(f"{command} -S 100K -T .", GENOME) == out(command, GENOME)


@pytest.mark.parametrize("size", ["5M", "6000", "9000000b"])
def test_a_file_that_threads_read_together(size):
    Path("in.fa").write_text(fasta([("a", "\n".join(bases(1000, k) for k in range(14_000)))]))
    assert out(f"lyndon-array -t3 -S {size} -T . in.fa | cksum") == out("lyndon-array -t1 in.fa | cksum")
    assert "missing" in refused(f"lyndon-array -t3 -S {size} -T missing in.fa")
    assert out("lyndon-factor -t3 -S 14000000b -T missing in.fa") == out("lyndon-factor in.fa")


@not_sanitized
@pytest.mark.parametrize(
    "command", ["lyndon-array -f u32", "lyndon-factor", "lyndon-runs --min-length 30 -f soft -t 64"]
)
def test_under_a_limit_with_no_option(command):
    """Three records, of which the first two fit in memory, but not side by side."""
    sizes = [33_000_000, 33_000_000, 90_000_000]
    Path("in.fa").write_text(fasta((k, bases(size, k).lower() + "A") for k, size in enumerate(sizes)))
    assert out(f"cat in.fa | (ulimit -d 70000; TMPDIR=. {command}) | cksum") == out(f"{command} in.fa | cksum")


@pytest.mark.parametrize(
    "command, cause",
    [
        ("lyndon-factor -S 1 -T missing", "'missing': No such file"),
        ("TMPDIR=/dev/null lyndon-factor -S 1", "'/dev/null': Not a dir"),
        ("ulimit -f 5000; lyndon-factor -S 1 -T .", "'.': File too large"),
        ("lyndon-factor -S 1 -T ''", "'': No such file"),
    ],
)
def test_a_bad_folder_is_named(command, cause):
    message = refused(f"{ENDLESS} 2>/dev/null | ({command} -o result)")
    assert "record 'big': cannot keep it in a temporary file in " + cause in message
    assert os.listdir() == []


@not_sanitized
def test_with_no_option_and_no_folder_memory_is_used_up_first():
    limited = "(ulimit -d 100000; TMPDIR=missing lyndon-factor)"
    assert out(f"head -c 60000000 <({ENDLESS}) | {limited}") == out(f"head -c 60000000 <({ENDLESS}) | lyndon-factor")
    assert "in 'missing': No such file" in refused(f"{ENDLESS} | {limited}")


def test_a_default_folder_in_memory_gets_a_warning():
    if out("stat -f -c %T /dev/shm || true") != "tmpfs\n":
        pytest.skip("/dev/shm is no tmpfs")
    done = run("TMPDIR=/dev/shm lyndon-factor -S 1", GENOME)
    assert (done.returncode, done.out) == (0, out("lyndon-factor -S 1 -T /dev/shm", GENOME))
    assert done.err.count("\n") == 1 and "'/dev/shm', which itself lives in memory" in done.err


def spilling_tool():
    """A tool that waits for more input, and the link in /proc to its temporary file."""
    tool = subprocess.Popen(
        "lyndon-factor -S 1 -T .".split(),
        bufsize=0,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
    )
    tool.stdin.write(b">a\n" + b"ACGT" * 2_500_000)
    for _ in range(6000):
        for link in Path(f"/proc/{tool.pid}/fd").iterdir():
            if os.readlink(link).startswith(os.getcwd()):
                return tool, link
        time.sleep(0.01)
    pytest.fail("no temporary file")


def test_a_kill_leaves_nothing():
    tool, _ = spilling_tool()
    tool.kill()
    assert (tool.communicate()[0], tool.returncode, os.listdir()) == (b"", -signal.SIGKILL, [])


@not_sanitized
def test_a_file_that_fails_is_an_error_and_no_signal():
    tool, link = spilling_tool()
    os.truncate(link, 0)
    result, message = tool.communicate()
    assert (result, tool.returncode) == (b"", 2) and b"the temporary file in '.' failed" in message


@pytest.mark.parametrize("size", ["", "M", "1.5G", "-1", "1MB", "1X", "101%"])
def test_a_bad_size(size):
    assert "--buffer-size takes" in refused(f"lyndon-array -S '{size}'")


@not_sanitized
@pytest.mark.parametrize(
    "command, need",
    [
        ("lyndon-array --values sa", "150 to 240"),
        ("lyndon-array -a maxlyn", "about 120"),
        ("lyndon-bwt", "about 1[5-9]."),
        ("lyndon-bwt --extended", "about 1[5-9]."),
        ("lyndon-factor -f tree", "about 240"),
        ("lyndon-runs --circular", "60 to 150"),
        ("lyndon-verify", "up to 390"),
    ],
)
def test_a_command_says_how_much_memory_it_lacks(command, need):
    Path("in").write_text("A" * 30 + bases(30_000_000 - 30))
    message = run(f"ulimit -d 90000; {command} -i raw < in").err
    assert re.search(f"out of memory: .*30000000 symbols .*needs {need} MB", message)
