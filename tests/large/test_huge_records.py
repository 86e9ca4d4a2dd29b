"""One record of more than 2^32 symbols, through a pipe, with results known by construction."""
import subprocess
import threading

import numpy as np
from harness import table, values_of

UNIT = "ABCDEFGHIJKLMNOPQRSTUVWXY0123456789$%&()*+,-./:<=?"
UNIT = min(UNIT[i:] + UNIT[:i] for i in range(len(UNIT)))  # a Lyndon word of distinct symbols
COPIES_A_BLOCK = 20_000
BLOCKS = 2**32 // (len(UNIT) * COPIES_A_BLOCK) + 2
BODY = len(UNIT) * COPIES_A_BLOCK * BLOCKS


def start(command, head, tail):
    """Feeds the command a FASTA record of `head`, BODY symbols of UNIT repeated, and `tail`."""
    tool = subprocess.Popen(command.split(), stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE)

    def feed():
        block = (UNIT + "\n").encode() * COPIES_A_BLOCK
        with tool.stdin:
            tool.stdin.write(f">huge\n{head}\n".encode())
            for _ in range(BLOCKS):
                tool.stdin.write(block)
            tool.stdin.write(tail.encode())

    threading.Thread(target=feed).start()
    return tool


def result_of(command, head, tail):
    tool = start(command, head, tail)
    return tool.stdout.read().decode(), tool.stderr.read().decode(), tool.wait()


def test_every_value_of_the_array():
    # The text ends in a greater symbol, so the word at each copy of UNIT runs to the end.
    tail = UNIT + "Z"
    tool = start("lyndon-array -f u64", "", tail)
    expected = np.tile(np.array(values_of(UNIT), dtype=np.uint64), COPIES_A_BLOCK)
    starts = np.arange(0, expected.size, len(UNIT), dtype=np.uint64)
    for block in range(BLOCKS):
        expected[:: len(UNIT)] = np.uint64(BODY + len(tail) - block * expected.size) - starts
        assert tool.stdout.read(expected.nbytes) == expected.tobytes(), block
    assert list(np.frombuffer(tool.stdout.read(), dtype=np.uint64)) == values_of(tail)
    assert tool.wait() == 0


def test_a_value_too_large_for_u32():
    stdout, stderr, status = result_of("lyndon-array -f u32", "", "Z")
    assert (status, stdout) == (2, "")
    assert f"record 'huge': the value {BODY + 1} does not fit u32; use --format u64" in stderr


def test_factors():
    end = BODY + 2
    rows = [("huge", 0, 1), ("huge", 1, end), ("huge", end, end + 2)]
    assert result_of("lyndon-factor", "Z", 'Z"Z') == (table(rows), "", 0)


def test_runs():
    word = UNIT[::-1][1:41]
    end = BODY + 1
    rows = [("huge", 1, end, len(UNIT)), ("huge", end, end + 3, 1), ("huge", end + 3, end + 83, 40)]
    assert result_of("lyndon-runs", "Z", "ZZZ" + 2 * word) == (table(rows), "", 0)
