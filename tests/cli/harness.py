"""What the pipeline tests share: running the tools, and results straight from the definitions."""
import os
import random
import shutil
import subprocess
import sys
from functools import cmp_to_key
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("LYNDON_BUILD", ROOT / "build")).resolve()
SHARED = ROOT.parent / "shared" / "data"
TOOLS = ["lyndon-array", "lyndon-factor", "lyndon-runs", "lyndon-bwt", "lyndon-verify"]
FILTERS = TOOLS[:3]  # those that keep little beside a record
OTHER_TOOLS = ["lyndon-trf", "lyndon-gen"]  # with options of their own
ALGORITHMS = ["auto", "maxlyn", "rduval", "nsvisa", "npnsv", "pnsv", "dbf", "pnsv-printed"]

os.environ["PATH"] = f"{BUILD / 'bin'}:{os.environ['PATH']}"
sys.path.insert(0, str(BUILD / "python"))

# The sanitizers reserve terabytes of address space, and keep freed memory.
not_sanitized = pytest.mark.skipif(
    bool(os.environ.get("LYNDON_SANITIZE")), reason="memory use says nothing under a sanitizer"
)


def need(*programs):
    for program in programs:
        if not shutil.which(program):
            pytest.skip(f"{program} is not installed")


def run(command, stdin=b"", timeout=120):
    """Runs a shell pipeline. Its status is that of the last command that failed."""
    data = stdin.encode() if isinstance(stdin, str) else stdin
    done = subprocess.run(["bash", "-o", "pipefail", "-c", command], input=data, capture_output=True, timeout=timeout)
    done.out = done.stdout.decode(errors="surrogateescape")
    done.err = done.stderr.decode(errors="surrogateescape")
    return done


def out(command, stdin=b"", timeout=120):
    """The output of a pipeline that has to succeed in silence."""
    done = run(command, stdin, timeout)
    assert (done.returncode, done.err) == (0, ""), command
    return done.out


def refused(command, stdin=b""):
    """The message of a pipeline that has to end with status 2 and no output."""
    done = run(command, stdin)
    assert (done.returncode, done.out) == (2, ""), (command, done.err)
    assert done.err.startswith("lyndon-"), done.err
    return done.err


def peak_bytes(command):
    """The peak memory of the command that is marked with MEASURE."""
    out(command.replace("MEASURE", "/usr/bin/time -f %M -o peak.txt"))
    return 1024 * int(Path("peak.txt").read_text())


def bases(size, seed=1):
    return random.Random(seed).randbytes(size).translate(b"ACGT" * 64).decode()


def fasta(records):
    return "".join(f">{name}\n{text}\n" for name, text in records)


def table(rows):
    return "".join("\t".join(map(str, row)) + "\n" for row in rows)


def smaller(text, i, j):
    """Whether the suffix at i is smaller than the one at j."""
    reach = 32
    while text[i : i + reach] == text[j : j + reach]:
        reach *= 4
    return text[i : i + reach] < text[j : j + reach]


def inverse_length(text, i):
    """The distance to the next greater suffix plus their common prefix, or the rest of the text."""
    end = next((j for j in range(i + 1, len(text)) if smaller(text, i, j)), len(text))
    shared = 0
    while end + shared < len(text) and text[i + shared] == text[end + shared]:
        shared += 1
    return end + shared - i


def values_of(text, kind="length"):
    """What `--values KIND` gives."""
    if kind in ("sa", "isa"):
        starts = sorted(range(len(text)), key=cmp_to_key(lambda i, j: -1 if smaller(text, i, j) else 1))
        return [i + 1 for i in (starts if kind == "sa" else sorted(range(len(text)), key=starts.__getitem__))]
    if kind == "inverse":
        return [inverse_length(text, i) for i in range(len(text))]
    after = [len(text)] * len(text)
    before = []
    waiting = []
    for i in range(len(text)):
        while waiting and smaller(text, i, waiting[-1]):
            after[waiting.pop()] = i
        before.append(waiting[-1] + 1 if waiting else 0)
        waiting.append(i)
    lengths = [j - i for i, j in enumerate(after)]
    return {"length": lengths, "end": after, "nss": [j + 1 for j in after], "pss": before}[kind]


def factors_of(text):
    ends = values_of(text, "end")
    start = 0
    while start < len(text):
        yield start, ends[start]
        start = ends[start]


def runs_of(text, longest_period=None):
    found = {}
    for period in range(1, (longest_period or len(text) // 2) + 1):
        start = 0
        while start + 2 * period <= len(text):
            end = start + period
            while end < len(text) and text[end] == text[end - period]:
                end += 1
            if end - start >= 2 * period:
                found.setdefault((start, end), period)
            start = end - period + 1
    return sorted(((*span, period) for span, period in found.items()), key=lambda r: (r[0], r[2]))
