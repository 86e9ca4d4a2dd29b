"""Usage: report.py BENCH.json

Rewrites the tables of README.md, and paper.svg, from the results of `make bench`. One with no results stays.
"""
import json
import re
import sys
from pathlib import Path
from typing import Any, Callable

from matplotlib import rc_context
from matplotlib.figure import Figure

HERE = Path(__file__).parent
Row = dict[str, Any]
Results = dict[tuple[str, ...], Row]


def load(path: Path) -> Results:
    rows = json.loads(path.read_text())["benchmarks"]
    return {tuple(row["name"].split("/iterations")[0].split("/")): row for row in rows}


def under(results: Results, *prefix: str) -> Results:
    return {key[len(prefix) :]: row for key, row in results.items() if key[: len(prefix)] == prefix}


def figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.1f}" if value >= 3 else f"{value:.2f}"


def table(corner: str, cells: dict[tuple[str, str], str]) -> str:
    if not cells:
        return ""
    rows = list(dict.fromkeys(row for row, _ in cells))
    columns = list(dict.fromkeys(column for _, column in cells))
    lines = [[corner, *columns], ["---"] + ["--:"] * len(columns)]
    lines += [[row] + [cells.get((row, column), "") for column in columns] for row in rows]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def grid(corner: str, results: Results, cell: Callable[[Row], str]) -> str:
    return table(corner, {(key[0], key[1]): cell(row) for key, row in results.items()})


def transposed(results: Results) -> Results:
    return {key[::-1]: row for key, row in results.items()}


def processes(results: Results, threads: str) -> Results:
    return {(key[1], key[0]): row for key, row in under(results, "process").items() if key[2] == threads}


def tables(results: Results) -> dict[str, str]:
    def speed(row: Row) -> str:
        return f"{figure(row['baselines'])} ({figure(row['MB/s'])})"

    def with_peak(row: Row) -> str:
        return f"{figure(row['real_time'] / 1000)} ({row['peak MB']:.0f})"

    paper = transposed(under(results, "paper", "long"))
    binary = transposed(under(results, "paper", "binary"))
    paper = {(f"all binary, {key[0]}", key[1]): row for key, row in binary.items() if key[0] in ("11", "22")} | paper
    return {
        "library": grid("Input, by threads", under(results, "library"), speed),
        "other": table("Work", {(key[0], "Speed"): speed(row) for key, row in under(results, "other").items()}),
        "one thread": grid("Input", processes(results, "1"), with_peak),
        "two threads": grid("Input", processes(results, "2"), with_peak),
        "pipe": grid("Seconds", under(results, "pipe"), lambda row: figure(row["real_time"] / 1000)),
        "paper": grid("Strings", paper, lambda row: figure(row["ns/symbol"])),
    }


def plot(results: Results, path: Path) -> None:
    picture = Figure(figsize=(10, 3.8), layout="constrained")
    short, long = picture.subplots(1, 2)
    for name in dict.fromkeys(key[0] for key in under(results, "paper", "long")):
        rows = under(results, "paper", "binary", name)
        short.plot([int(key[0]) for key in rows], [row["ns/symbol"] for row in rows.values()], ".-", label=name)
        rows = under(results, "paper", "long", name)
        long.plot([re.sub("[ -]", "\n", key[0]) for key in rows], [row["ns/symbol"] for row in rows.values()], "o")
    short.set(title="All binary strings", xlabel="length", ylabel="ns a symbol", yscale="log")
    long.set(title="Strings of 4 M symbols", ylabel="ns a symbol", yscale="log")
    short.legend(ncols=4, loc="center", fontsize="small")
    with rc_context({"svg.fonttype": "none", "svg.hashsalt": "lyndon"}):
        picture.savefig(path, metadata={"Date": None})


def main(path: Path) -> None:
    results = load(path)
    readme = HERE / "README.md"
    text = readme.read_text()
    for name, rows in tables(results).items():
        if not rows:
            continue
        text, found = re.subn(rf"(<!-- {name} -->\n)(\|.*\n)*", rf"\g<1>{rows}", text)
        if found != 1:
            sys.exit(f"README.md has no place for the table '{name}'")
    readme.write_text(text)
    if under(results, "paper", "long"):
        plot(results, HERE / "paper.svg")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
