"""Faults around the tool: pipes, full disks, signals, limits and terminals."""
import fcntl
import os
import pty
import select
import signal
import subprocess
import time
from pathlib import Path

import pytest
from harness import FILTERS, TOOLS, bases, fasta, not_sanitized, out, refused, run

PATIENCE = 60  # seconds; it only bounds a hang
SMALL = ">a\nGATTACA\n"


def start(command, **streams):
    streams = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **streams}
    return subprocess.Popen(command.split(), bufsize=0, **streams)


def read_until(descriptor, wanted):
    seen = b""
    while wanted not in seen:
        assert select.select([descriptor], [], [], PATIENCE)[0], seen
        seen += os.read(descriptor, 1 << 16)
    return seen


@pytest.mark.parametrize("tool", FILTERS)
@pytest.mark.parametrize("trap", ["", "trap '' PIPE;"])
def test_reader_leaves(tool, trap):
    done = run(f"{trap} yes aabb 2>/dev/null | {tool} -t3 | head -n 1; echo ${{PIPESTATUS[1]}}")
    assert (done.out.splitlines()[1], done.err) == ("141", "")


@pytest.mark.parametrize("tool", TOOLS)
@pytest.mark.parametrize("target", ["> /dev/full", "-o /dev/full", "--help > /dev/full"])
def test_full_disk(tool, target):
    assert "write error: No space left on device" in refused(f"{tool} {target}", SMALL)


def test_closed_streams():
    assert "write error" in refused("lyndon-array >&-", SMALL)
    assert "Bad file descriptor" in refused("lyndon-array <&-")


@pytest.mark.parametrize("tool", TOOLS)
def test_output_file_is_whole_or_untouched(tool):
    Path("old").write_text("old")
    Path("old").chmod(0o640)
    Path("link").symlink_to("old")
    refused(f"{tool} -o link", SMALL + ">b\nA>\n")
    assert Path("old").read_text() == "old"
    assert out(f"{tool} -o link", SMALL) == ""
    assert Path("old").read_text() == out(tool, SMALL)
    assert Path("old").stat().st_mode & 0o777 == 0o640 and Path("link").is_symlink()
    assert sorted(os.listdir()) == ["link", "old"]


def test_file_size_limit():
    assert "File too large" in refused("ulimit -f 8; lyndon-array -o new", bases(20_000))
    assert os.listdir() == []


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_signal_while_writing(number):
    Path("old").write_text("old")
    with start("env --default-signal lyndon-array -o old") as tool:
        tool.stdin.write(b"banana\n" * 300_000)  # more than a pipe holds, so it is at work
        tool.send_signal(number)
        assert tool.wait(PATIENCE) == -number
    assert os.listdir() == ["old"] and Path("old").read_text() == "old"


def test_fifo_is_written_in_place():
    assert out("mkfifo fifo; cat fifo < /dev/null & lyndon-array -o fifo; wait; test -p fifo", "ab\n") == "2 1\n"


@pytest.mark.parametrize("command", ["in -o in", "in -o ./alias", "-o in < in", "in >> in"])
def test_output_may_not_be_an_input(command):
    Path("in").write_text(SMALL)
    os.link("in", "alias")
    assert "the input is also the output" in refused(f"lyndon-array {command}")
    assert Path("in").read_text() == SMALL


@pytest.mark.parametrize(
    "command, result",
    [("lyndon-array", b"1 3 1 1\n"), ("lyndon-factor", b"b\tabb\n"), ("lyndon-runs -i lines", b"\t2\t4\t1\n")],
)
@pytest.mark.parametrize("end", [b"\n", b"\r"])
def test_a_finished_line_is_answered_before_more_input(command, result, end):
    with start(command) as tool:
        for _ in range(3):
            tool.stdin.write(b"babb" + end)
            assert read_until(tool.stdout.fileno(), result).endswith(result)


@pytest.mark.parametrize("before, after", [(4 << 10, 256 << 10), (1 << 20, 1 << 20)])
def test_pipes_grow_and_never_shrink(before, after):
    (source, feed), (drain, sink) = os.pipe(), os.pipe()
    for end in (source, sink):
        fcntl.fcntl(end, fcntl.F_SETPIPE_SZ, before)
    os.write(feed, b"ab\n")
    os.close(feed)
    subprocess.run("lyndon-array", stdin=source, stdout=sink, check=True, timeout=PATIENCE)
    assert [fcntl.fcntl(end, fcntl.F_GETPIPE_SZ) for end in (source, sink)] == [after, after]
    for end in (source, drain, sink):
        os.close(end)


def test_also_once_threads_are_at_work():
    with start("lyndon-factor -t4 -f lengths") as tool, start("yes a", stdout=subprocess.PIPE) as lines:
        subprocess.Popen(["head", "-n", "200000"], stdin=lines.stdout, stdout=tool.stdin)
        read_until(tool.stdout.fileno(), b"200000\t1\n")
        for number in range(200_001, 200_050):
            tool.stdin.write(b"ab\n")
            assert read_until(tool.stdout.fileno(), b"\n") == b"%d\t2\n" % number


@not_sanitized
@pytest.mark.parametrize("tool", TOOLS)
def test_memory_runs_out(tool):
    done = run(f"(echo '{SMALL}>big'; yes ACGT) | (ulimit -v 150000; {tool})")
    assert done.returncode == 2 and "record 'big': out of memory" in done.err
    assert done.out == ("" if tool == "lyndon-verify" else out(tool, SMALL))


@not_sanitized
@pytest.mark.parametrize("tool", FILTERS)
def test_no_limit_on_memory_or_threads_makes_it_abort(tool):
    Path("in.fa").write_text(fasta([("long", bases(3_000_000))]))
    right = out(f"{tool} -t1 in.fa | cksum")
    # With a huge stack size, the system refuses threads; with little data, their first allocations.
    limits = [f"-v {size}" for size in range(20_000, 700_000, 90_000)] + ["-v 4000000 -s 1500000"]
    for limit in limits + [f"-d {size}" for size in range(5_000, 300_000, 29_000)]:
        done = run(f"(ulimit {limit}; {tool} -t 32 in.fa) | cksum")
        assert (done.returncode, done.out) == (0, right) or (done.returncode == 2 and "out of memory" in done.err)


def test_terminal_gets_no_binary_and_a_hint():
    done = run("script -qec 'echo ab | lyndon-array -f u32' /dev/null")
    assert done.returncode == 2 and "not written to a terminal" in done.out
    keyboard, terminal = pty.openpty()
    with start("lyndon-array", stdin=terminal) as tool:
        os.write(keyboard, b"ab\n")
        assert read_until(tool.stdout.fileno(), b"\n") == b"2 1\n"
        os.write(keyboard, b"\x04")
        assert tool.wait(PATIENCE) == 0
        assert tool.stderr.read().count(b"reading from the terminal") == 1


def test_progress_shows_only_on_a_terminal_and_goes():
    screen, terminal = pty.openpty()
    silent_screen, silent_terminal = pty.openpty()
    with start("lyndon-array") as piped, start("lyndon-array --no-progress", stderr=silent_terminal) as silent:
        time.sleep(0.3)  # these two would show theirs first
        with start("lyndon-array", stderr=terminal) as shown:
            for tool in (piped, silent, shown):
                tool.stdin.write(SMALL.encode() * 2)
            assert b"read 22 B at " in read_until(screen, b"/s, 1 records")
            results = [tool.communicate(timeout=PATIENCE) for tool in (piped, silent, shown)]
    assert [stdout.decode() for stdout, _ in results] == [out("lyndon-array", SMALL * 2)] * 3
    assert read_until(screen, b"\r\x1b[K").endswith(b"\r\x1b[K")
    assert results[0][1] == b"" and not select.select([silent_screen], [], [], 0)[0]


def test_progress_on_request_goes_to_a_log_as_plain_lines():
    with start("lyndon-runs --progress") as tool:
        assert read_until(tool.stderr.fileno(), b"\n").startswith(b"lyndon-runs: read 0 B at ")
