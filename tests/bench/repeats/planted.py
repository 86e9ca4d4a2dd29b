"""The share of planted repeats that the search gets right.

Tandem repeats of known unit are planted in random bases. One is right if a row has its period, within 2%, and shares
four fifths of its stretch. Divergence is that of each copy from the unit, so two copies differ by nearly twice as
much; a fifth of the edits are gaps. Only repeats that are due are counted: as planted, they score --min-score more
than one perfect copy. A cell with fewer than ten of them is left empty.
"""
import random
import subprocess
import time
from typing import NamedTuple

# Ranges of periods, and how many repeats of each are planted at each divergence.
PERIODS = {(7, 20): 150, (21, 100): 150, (101, 500): 60, (501, 2000): 30, (2001, 12000): 15}
DIVERGENCES = (5, 10, 15, 20, 25)
FLANK = 400


class Repeat(NamedTuple):
    periods: tuple[int, int]
    divergence: int
    period: int
    record: str
    matches: int
    mismatches: int
    gaps: int


def bases(rng: random.Random, size: int) -> str:
    return "".join(rng.choices("ATCG", [59, 59, 41, 41], k=size))


def plant(rng: random.Random, periods: tuple[int, int], divergence: int) -> Repeat:
    period = round(periods[0] * (periods[1] / periods[0]) ** rng.random())
    copies = min(3 * (40 / 3) ** rng.random(), 60_000 / period)
    unit = ""
    while (unit * 2).find(unit, 1) != period:
        unit = bases(rng, period)
    array, matches, mismatches, gaps = [], 0, 0, 0
    for base in (unit * 41)[: int(copies * period)]:
        draw = rng.random() * 100 / divergence
        if draw >= 1:
            array.append(base)
            matches += 1
        elif draw >= 0.2:
            array.append(rng.choice("ACGT".replace(base, "")))
            mismatches += 1
        else:
            array.append(base + rng.choice("ACGT") if draw >= 0.1 else "")
            matches += draw >= 0.1
            gaps += 1
    return Repeat(
        periods, divergence, period, bases(rng, FLANK) + "".join(array) + bases(rng, FLANK), matches, mismatches, gaps
    )


def planted(seed: int) -> list[Repeat]:
    rng = random.Random(seed)
    return [
        plant(rng, periods, divergence)
        for periods, count in PERIODS.items()
        for divergence in DIVERGENCES
        for _ in range(count)
    ]


def shares(repeats: list[Repeat], options: list[str]) -> tuple[dict[tuple[tuple[int, int], int], float], float]:
    """The share that is right in each cell, and the seconds taken."""
    given = dict(zip(options, options[1:]))
    match, mismatch, gap = map(int, given.get("--scores", "2,7,7").split(","))
    fasta = "".join(f">{k}\n{repeat.record}\n" for k, repeat in enumerate(repeats))
    began = time.perf_counter()
    output = subprocess.run(
        ["lyndon-runs", "--approximate", "-t1", *options], input=fasta, text=True, check=True, stdout=subprocess.PIPE
    ).stdout
    seconds = time.perf_counter() - began
    right = set()
    for k, start, end, period in (map(int, line.split()) for line in output.splitlines()):
        last = len(repeats[k].record) - FLANK
        is_whole = min(end, last) - max(start, FLANK) >= 0.8 * max(end - start, last - FLANK)
        if is_whole and abs(period - repeats[k].period) <= 0.02 * repeats[k].period:
            right.add(k)
    cells: dict[tuple[tuple[int, int], int], list[bool]] = {}
    for k, r in enumerate(repeats):
        if r.matches * match - r.mismatches * mismatch - r.gaps * gap >= r.period * match + int(
            given.get("--min-score", 50)
        ):
            cells.setdefault((r.periods, r.divergence), []).append(k in right)
    return {cell: sum(found) / len(found) for cell, found in cells.items() if len(found) >= 10}, seconds


def report(seed: int, options: list[str]) -> None:
    table, seconds = shares(planted(seed), options)
    print("planted:", *options)
    print("period", *(f"{divergence}%" for divergence in DIVERGENCES), sep="\t")
    for periods in PERIODS:
        cells = (f"{table[periods, d]:.2f}" if (periods, d) in table else "" for d in DIVERGENCES)
        print(f"{periods[0]}+", *cells, sep="\t")
    print(f"mean of the cells {sum(table.values()) / len(table):.3f}, {seconds:.1f} s", flush=True)
