"""Tandem repeats."""
from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._native import repeats
from ._texts import Text, like

EXACT: list[tuple[str, Any]] = [("start", np.int64), ("end", np.int64), ("period", np.int64)]
APPROXIMATE = [*EXACT, ("score", np.int64), ("identity", np.float64), ("unit", object)]
ALIGNED = [*APPROXIMATE, ("unit_index", np.int64), ("strand", "U1")]


def runs(
    text: Text,
    min_period: int = 1,
    max_period: int | None = None,
    *,
    min_length: int = 0,
    min_copies: float | Mapping[int, float] | None = None,
    exclude: Text = "",
    motifs: Text | Iterable[Text] = (),
    outermost: bool = False,
    approximate: bool = False,
    sensitive: bool = False,
    align: Text | Iterable[Text] | None = None,
    scores: tuple[int, int, int] | None = None,
    min_score: int | None = None,
    max_chance: float | None = None,
    circular: bool = False,
    threads: int = 1,
) -> NDArray[np.void]:
    """The tandem repeats, by start and then period: a structured array, which pandas.DataFrame takes as it is.

    Its fields are `start`, `end` and `period`. With no options they are the runs: the stretches of two or more periods
    that extend neither way. The options are those of `man lyndon-runs`:

    min_period, max_period, min_length, min_copies
        Inclusive bounds. A dict of copies by period, such as {1: 10, 2: 6}, keeps only those periods.
    exclude
        Symbols that match nothing, such as "N".
    motifs
        Keeps those whose unit is a rotation of one of these or, in nucleotides, of its reverse complement.
        Whatever would be one text as `text` is one motif.
    outermost
        Drops each that lies inside another.
    approximate
        Allows mismatches and gaps, by a heuristic, in a text of bytes. It adds the fields `score`, `identity` and
        `unit`, the consensus, which is an object of the text's type. min_copies is then 1.9 and max_period 2000 unless
        given.
    sensitive
        `approximate`, for more diverged repeats and longer periods: scores (2, 3, 5), max_chance 0.15 and
        max_period 50000. Each of those may be given beside it.
    align
        The repeats of these units, however far they have diverged: the best local alignment to any of them, then the
        best in what is left, and so on. One text is one unit. In nucleotides the reverse complement counts too, an
        IUPAC code in a unit matches each of its bases, and T matches U. It implies `approximate`, but no max_period,
        and adds the fields `unit_index`, which counts these units from 0, and `strand`, "+" or "-". `unit` is then the
        given unit or its reverse complement, turned to start where the repeat does.
    scores, min_score
        For approximate repeats: match, mismatch and gap, by default (2, 7, 7), and the least score, 50.
    max_chance
        Keeps only approximate repeats so strong that random symbols, with the composition of the text around the
        repeat, would give at most about this many in a million. Above 0.
    circular
        The text is a circle, so an end may exceed its length.

    >>> runs("mississippi").tolist()
    [(1, 8, 3), (2, 4, 1), (5, 7, 1), (8, 10, 1)]
    >>> found = runs("GG" + "CAG" * 6 + "CAA" + "CAG" * 7 + "TT", approximate=True)
    >>> found[["start", "end", "unit", "score"]].tolist()
    [(1, 44, 'GCA', 77)]
    >>> found = runs("GG" + "CCCTAA" * 5 + "GG", align=["CAG", "TTAGGG"])
    >>> found[["start", "end", "unit_index", "strand"]].tolist()
    [(2, 32, 1, '-')]
    """
    approximate = approximate or sensitive or align is not None
    if not approximate and (scores is not None or min_score is not None):
        raise ValueError("scores and min_score need approximate=True or align")
    if not approximate and max_chance is not None:
        raise ValueError("max_chance needs approximate=True or align")
    if scores is not None and len(scores) != 3:
        raise ValueError("scores are three numbers: match, mismatch and gap")
    options: dict[str, object] = {
        "min_period": min_period,
        "max_period": max_period,
        "min_length": min_length,
        "min_copies": min_copies,
        "exclude": exclude,
        "motifs": motifs,
        "outermost": outermost,
        "circular": circular,
        "align": align,
        "max_chance": max_chance,
        "approximate": approximate,
        "sensitive": sensitive,
        "scores": None if scores is None else tuple(scores),
        "min_score": min_score,
    }
    numbers, units = repeats(text, options, threads)
    if not approximate:
        return np.frombuffer(numbers, np.dtype(EXACT))
    table = np.frombuffer(numbers, np.int64).reshape(-1, 6 if align is None else 8).T
    start, end, period, score, matches, columns = table[:6]
    rows: NDArray[np.void] = np.empty(len(start), np.dtype(APPROXIMATE if align is None else ALIGNED))
    rows["start"], rows["end"], rows["period"] = start, end, period
    rows["score"], rows["identity"] = score, matches / columns
    if align is not None:
        rows["unit_index"], rows["strand"] = table[6], np.where(table[7], "-", "+")
    symbols = np.frombuffer(units, np.uint8)
    for k, (size, after) in enumerate(zip(period, period.cumsum())):
        rows["unit"][k] = like(text, symbols[after - size : after])
    return rows
