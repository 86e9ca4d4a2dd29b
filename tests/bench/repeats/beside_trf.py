"""The search beside Tandem Repeats Finder (TRF) and the brute force of loci.cpp.

It is also run on shifted and mirrored copies of a genome, under filters, on random bases and on interrupted arrays.
The first run of a seed takes a few minutes; the peers' results are then kept beside the genomes.
"""
import bisect
import hashlib
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

DEFAULT = "2 7 7 80 10 50 2000"
SETTINGS = [DEFAULT, "2 5 7 80 10 50 2000", "2 7 7 80 10 24 6", "2 3 5 75 20 33 7", "2 3 5 80 10 40 2000"]


class Row(NamedTuple):
    start: int
    end: int
    period: int
    score: int


def timed(command: str, text: str) -> tuple[list[list[str]], float]:
    """Runs `command` with {} standing for a file that holds `text`."""
    with tempfile.NamedTemporaryFile("w") as file:
        file.write(text)
        file.flush()
        began = time.perf_counter()
        done = subprocess.run(command.format(file.name), shell=True, stdout=subprocess.PIPE, text=True)
        seconds = time.perf_counter() - began
    if done.returncode != 0 and not (command.startswith("trf") and done.returncode != 127):  # TRF's status varies
        sys.exit(f"judge: failed: {command}")
    return [line.split() for line in done.stdout.splitlines() if line[0] not in "#@"], seconds


def ours(bases: str, setting: str = DEFAULT, rounds: int = 1) -> tuple[list[Row], float]:
    match, mismatch, gap, _, _, score, period = setting.split()
    options = f"--scores {match},{mismatch},{gap} --min-score {score} --max-period {period}"
    runs = [
        timed(f"lyndon-runs --approximate --exclude N -t1 -f tsv {options} {{}}", f">s\n{bases}\n")
        for _ in range(rounds)
    ]
    return [Row(int(r[1]), int(r[2]), int(r[3]), int(r[9])) for r in runs[0][0]], min(seconds for _, seconds in runs)


class Peers:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        folder.mkdir(parents=True, exist_ok=True)

    def kept(self, command: str, text: str) -> tuple[list[list[str]], float]:
        file = self.folder / hashlib.sha256((command + text).encode()).hexdigest()[:16]
        if not file.exists():
            rows, seconds = timed(command, text)
            file.write_text("\n".join([str(seconds), *(" ".join(row[:8]) for row in rows)]))
        first, *rest = file.read_text().splitlines()
        return [line.split() for line in rest], float(first)

    def trf(self, bases: str, setting: str = DEFAULT, copies: float = 0) -> tuple[list[Row], float]:
        rows, seconds = self.kept(f"trf {{}} {setting} -ngs -h", f">s\n{bases}\n")
        return [Row(int(r[0]) - 1, int(r[1]), int(r[4]), int(r[7])) for r in rows if float(r[3]) >= copies], seconds

    def loci(self, bases: str, setting: str) -> list[Row]:
        match, mismatch, gap, _, _, score, _ = setting.split()
        rows, _ = self.kept(f"lyndon-loci {match} {mismatch} {gap} {score} 6 < {{}}", bases)
        return [Row(int(r[0]), int(r[1]), len(r[3]), int(r[2])) for r in rows]


def covered(rows: list[Row]) -> set[int]:
    return {position for row in rows for position in range(row.start, row.end)}


def shared(a: Row, b: Row) -> float:
    return (min(a.end, b.end) - max(a.start, b.start)) / max(a.end - a.start, b.end - b.start)


def completeness(loci: list[Row], rows: list[Row]) -> float:
    """The share of the loci that overlap a row with nine tenths of their score."""
    ends = [locus.end for locus in loci]
    found = set()
    for row in rows:
        k = bisect.bisect_right(ends, row.start)
        while k < len(loci) and loci[k].start < row.end:
            if row.score >= 0.9 * loci[k].score:
                found.add(k)
            k += 1
    return len(found) / len(loci) if loci else 1


def beside_peers(peers: Peers, bases: str, setting: str) -> dict[str, float]:
    rows, seconds = ours(bases, setting, rounds=3)
    theirs, their_seconds = peers.trf(bases, setting)
    wanted = covered(peers.trf(bases, setting, copies=2)[0])
    loci = peers.loci(bases, setting)
    unfiltered = rows if setting.endswith(" 2000") else ours(bases, setting.rpartition(" ")[0] + " 2000")[0]
    return {
        "complete": completeness(loci, unfiltered),
        "TRF's": completeness(loci, theirs),
        "recall": len(wanted & covered(rows)) / len(wanted),
        "bases": len(covered(rows)) / len(covered(theirs)),
        "rows": len(rows) / len(theirs),
        "speed": their_seconds / seconds,
    }


def steadiness(bases: str) -> dict[str, float]:
    """The share of rows that stay the same with bases put in front, and that have a like row on the other strand."""
    rows = ours(bases)[0]
    shifted = [
        {Row(r.start - k, r.end - k, r.period, r.score) for r in ours("N" * k + bases)[0]} for k in (1, 4, 30_003)
    ]
    size = len(bases)
    mirror = [
        Row(size - r.end, size - r.start, r.period, r.score)
        for r in ours(bases[::-1].translate(str.maketrans("ACGT", "TGCA")))[0]
    ]
    return {
        "shifted": min(len(others.intersection(rows)) for others in shifted) / len(rows),
        "mirrored": sum(any(r.period == m.period and shared(r, m) >= 0.9 for m in mirror) for r in rows) / len(rows),
    }


def under_filters(bases: str) -> dict[str, float]:
    """The share of the rows under a filter that are rows without it, or exact."""

    def rows(options: str) -> list[list[str]]:
        return timed(f"lyndon-runs --approximate --exclude N -f tsv {options} {{}}", f">s\n{bases}\n")[0]

    unfiltered = {tuple(row) for row in rows("")}
    shares = {}
    for options in ("--max-period 6", "--max-period 40", "--min-copies 2:6,3:4,7:3", "--motif AT,AAAT,TTAGGG"):
        stay = [tuple(row) in unfiltered or float(row[10]) == 1 for row in rows(options)]
        shares[options] = sum(stay) / max(len(stay), 1)
    return shares


def by_chance(peers: Peers, rng: random.Random, weak: int, size: int) -> dict[str, float]:
    """Rows in random bases of which `weak` percent are A or T."""
    bases = "".join(rng.choices("ATCG", [weak, weak, 100 - weak, 100 - weak], k=size))
    return {"ours": len(ours(bases)[0]), "TRF's": len(peers.trf(bases)[0])}


def interrupted(peers: Peers, rng: random.Random) -> dict[str, float]:
    """Of arrays with 3% substitutions and three insertions, the share that one row spans."""
    text, planted = "", []
    for period, copies in ((3, 400), (6, 200), (20, 60), (60, 40), (171, 20)):
        for size in (6, 10, 15, 20, 30, 50) * 2:
            unit = ""
            while (unit * 2).find(unit, 1) != period:
                unit = "".join(rng.choices("ACGT", k=period))
            array = "".join(base if rng.random() > 0.04 else rng.choice("ACGT") for base in unit * copies)
            for k in (3, 2, 1):
                place = k * period * copies // 4 + rng.randrange(period)
                array = array[:place] + "".join(rng.choices("ACGT", k=size)) + array[place:]
            text += "".join(rng.choices("ACGT", k=2500))
            planted.append(Row(len(text), len(text) + len(array), period, 0))
            text += array
    return {
        name: sum(any(row.period == p.period and shared(row, p) >= 0.9 for row in rows) for p in planted) / len(planted)
        for name, rows in (("ours", ours(text)[0]), ("TRF's", peers.trf(text)[0]))
    }


def show(name: str, figures: dict[str, float]) -> None:
    print(f"{name:32}", *(f"{key} {value:.4g}" for key, value in figures.items()), sep="  ", flush=True)


def report(corpus: Path, seed: int) -> None:
    rng = random.Random(seed)
    peers = Peers(corpus / "judge")
    for name, size, low, high in (("chrX", 1_000_000, 5_000_000, 50_000_000), ("pfal", 100_000, 0, 23_000_000)):
        start = rng.randrange(low, high)
        bases = (corpus / f"{name}.raw").read_text()[start : start + size]
        for setting in SETTINGS:
            show(f"{name} {setting}", beside_peers(peers, bases, setting))
        show(name, steadiness(bases))
        show(f"{name}, rows that stay", under_filters(bases))
    for weak, size in ((50, 2_000_000), (34, 2_000_000), (80, 1_000_000), (90, 100_000)):
        show(f"random, {weak}% A or T", by_chance(peers, rng, weak, size))
    show("interrupted arrays", interrupted(peers, rng))
