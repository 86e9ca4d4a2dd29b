#!/usr/bin/python3 -B
"""Usage: record.py BUILD

Gives each command in commands/ that has no result the one from BUILD, a build of a release.
A result that is there already is a promise, and stays.
"""
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from transcript import TRANSCRIPTS, lines_of, result_of, rows_of, write_long_inputs


def record(path: Path, build: Path, long_inputs: Path) -> None:
    lines = lines_of(path)
    new = [row for row in rows_of(path) if not row.result]
    for row in new:
        with TemporaryDirectory() as scratch:
            result, errors = result_of(row.command, build, long_inputs, Path(scratch))
        if result[-1] not in ("? 0", "? 1", "? 2"):
            sys.exit(f"{path}:{row.line}: no tool ends with status {result[-1][2:]}\n{errors}")
        if not "".join(result).replace("\t", "").isprintable():
            sys.exit(f"{path}:{row.line}: the output is not text; pipe it to od or sha256sum")
        # A typing error also gives status 2, so show what each refusal is for.
        if errors:
            print(f"$ {row.command}\n{errors}", end="")
        lines[row.line - 1] += "\n" + "\n".join(result)
    if new:
        path.write_bytes(("\n".join(lines) + "\n").encode())
        print(f"{path.name}: {len(new)} recorded")


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    build = Path(sys.argv[1]).resolve()
    if not (build / "bin/lyndon-array").exists():
        sys.exit(f"{build} has no bin/lyndon-array")
    with TemporaryDirectory() as long_inputs:
        write_long_inputs(Path(long_inputs))
        for path in TRANSCRIPTS:
            record(path, build, Path(long_inputs))


if __name__ == "__main__":
    main()
