"""Reads, runs and writes the rows in commands/. README.md describes their format."""
import hashlib
import os
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
TRANSCRIPTS = sorted((HERE / "commands").glob("*.txt"))
NO_NEWLINE = "\\ no newline"


@dataclass
class Row:
    line: int
    command: str
    result: list[str]  # as the transcript has it, and empty until it is recorded


def lines_of(path: Path) -> list[str]:
    return path.read_bytes().decode().removesuffix("\n").split("\n")


def rows_of(path: Path) -> list[Row]:
    rows: list[Row] = []
    for number, line in enumerate(lines_of(path), 1):
        if line.startswith("$ "):
            rows.append(Row(number, line[2:], []))
        elif line.startswith(("|", "\\", "?")) and rows:
            rows[-1].result.append(line)
        elif line and not line.startswith("#"):
            raise ValueError(f"{path}:{number}: neither a command, nor its result, nor a comment")
    return rows


def write_long_inputs(folder: Path) -> None:
    """Texts of several blocks of 65,536 symbols. SHAKE gives the same bytes in every version of Python."""
    noise = hashlib.shake_128(b"lyndon").digest(140_000)
    bases = bytearray(noise.translate(b"ACGT" * 64))
    bases[65_000:66_320] = bases[:33] * 40
    bases[100_000:100_300] = b"N" * 300
    bases[131_000:131_150] = b"cag" * 50
    shorter, fibonacci = b"a", b"ab"
    while len(fibonacci) < 70_000:
        shorter, fibonacci = fibonacci, fibonacci + shorter
    wrapped = b"\n".join(bases[i : i + 60] for i in range(0, len(bases), 60))
    reads = (b"@r%d\n%s\n+\n%s\n" % (i, bases[i : i + 100], b"I" * 100) for i in range(0, len(bases), 100))
    (folder / "bytes.bin").write_bytes(noise)
    (folder / "genome.fa").write_bytes(b">long\n" + wrapped + b"\n>short\nGATTACA\n")
    (folder / "reads.fq").write_bytes(b"".join(reads))
    (folder / "periodic.txt").write_bytes(fibonacci + b"\n" + b"a" * 70_000 + b"b\n")
    (folder / "numbers.txt").write_text(" ".join(str((byte % 5 - 2) * 10**12) for byte in noise[:70_000]) + "\n")


def result_of(command: str, build: Path, long_inputs: Path, scratch: Path) -> tuple[list[str], str]:
    """What the transcript would say of a command run in the empty folder `scratch`, and its standard error."""
    shutil.copytree(HERE / "inputs", scratch, dirs_exist_ok=True)
    (scratch / "stored").symlink_to(HERE / "stored")
    (scratch / "long").symlink_to(long_inputs)
    done = subprocess.run(
        ["bash", "-o", "pipefail", "-c", command],
        cwd=scratch,
        env={**os.environ, "PATH": f"{build / 'bin'}:{os.environ['PATH']}", "LC_ALL": "C"},
        input=b"",
        capture_output=True,
        timeout=120,
    )
    *lines, rest = done.stdout.decode(errors="surrogateescape").split("\n")
    result = [f"| {line}" if line else "|" for line in lines]
    if rest:
        result += [f"| {rest}", NO_NEWLINE]
    return result + [f"? {done.returncode}"], done.stderr.decode(errors="replace")
