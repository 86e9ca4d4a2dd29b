from typing import Any

import numpy as np
from numpy.typing import NDArray

version: str

# Stands for a buffer of int64.
Numbers = Any


class Compact:
    """A query is 0 for length, 1 for nss and 2 for pss."""

    def __init__(self, text: object, order: object, threads: object, /) -> None: ...
    def size(self) -> int: ...
    def bytes(self) -> int: ...
    def ask_one(self, query: int, position: object, /) -> int: ...

    def ask_each(self, query: int, positions: NDArray[np.int64], /) -> None:
        """Replaces each position by its answer."""


class LyndonWords:
    def __init__(self, length: object, symbols: int, /) -> None: ...

    def next(self) -> list[int] | None:
        """As numbers below `symbols`; None after the last."""


def fill_array(text: object, out: NDArray[Any], values: int, algorithm: str, order: object, threads: object, /) -> None:
    """`values` is a lyndon_values of the C interface. `out` has cells of 4 or 8 bytes."""


def counts(text: object, algorithm: str, order: object, /) -> tuple[int, int | None, int | None]: ...


def factor_bounds(text: object, kind: str, split: object, both_strands: bool, order: object, /) -> Numbers:
    """The start and the end of each."""


def repeats(text: object, options: dict[str, object], threads: object, /) -> tuple[Numbers, bytes]:
    """The start, end and period of each. If approximate also its score, matches and columns, and all the units.

    With `align`, each row ends with the index of its unit there, and 1 if it is on the other strand or else 0.
    """


def least_rotation(text: object, order: object, /) -> int: ...
def is_lyndon(text: object, order: object, /) -> bool: ...


def transform(text: object, inverse: bool, order: object, /) -> tuple[bytearray, str]:
    """The symbols, and their type as numpy spells it."""
