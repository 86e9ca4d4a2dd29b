"""The compact array."""
from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NoReturn, Union, overload

import numpy as np
from numpy.typing import NDArray

from ._native import Compact
from ._texts import Integers, Order, Text

One = Union[int, np.integer[Any]]
Many = Union[Sequence[int], NDArray[np.integer[Any]]]


class CompactArray:
    """The Lyndon array in 2.3 bits a symbol. It does not keep the text, and cannot be pickled.

    Each query takes one position and gives an int, or an array of them and gives an array of int64 of that shape. A
    position outside range(len(self)) raises IndexError. So does -1, which pss gives for none.

    >>> compact = CompactArray("abaababaab")
    >>> len(compact), compact.length(2), compact.nss(2), compact.pss(5)
    (10, 5, 7, 2)
    >>> compact.pss([0, 1, 9]).tolist()
    [-1, 0, 8]
    """

    def __init__(self, text: Text, *, order: Order = None, threads: int = 1) -> None:
        self._compact = Compact(text, order, threads)

    def __len__(self) -> int:
        return self._compact.size()

    def __repr__(self) -> str:
        return f"<lyndon.CompactArray of {len(self)} symbols in {self.nbytes} bytes>"

    def __reduce__(self) -> NoReturn:
        raise TypeError("a CompactArray cannot be pickled; make it again from the text, or share it through fork")

    @property
    def nbytes(self) -> int:
        """The memory that it holds."""
        return self._compact.bytes()

    @overload
    def length(self, i: One) -> int:
        ...

    @overload
    def length(self, i: Many) -> Integers:
        ...

    def length(self, i: One | Many) -> int | Integers:
        """The length of the longest Lyndon word that starts at i."""
        return self._ask(0, i)

    @overload
    def nss(self, i: One) -> int:
        ...

    @overload
    def nss(self, i: Many) -> Integers:
        ...

    def nss(self, i: One | Many) -> int | Integers:
        """Where the next smaller suffix starts, or len(self)."""
        return self._ask(1, i)

    @overload
    def pss(self, i: One) -> int:
        ...

    @overload
    def pss(self, i: Many) -> Integers:
        ...

    def pss(self, i: One | Many) -> int | Integers:
        """Where the previous smaller suffix starts, or -1."""
        return self._ask(2, i)

    def _ask(self, query: int, i: One | Many) -> int | Integers:
        if not hasattr(i, "__len__"):
            return self._compact.ask_one(query, i)
        given = np.asarray(i)
        # Integers that are huge, of mixed types or Sage's become objects or floats in numpy.
        if given.dtype.kind in "Of":
            each = np.array(i, object).flat
            return np.array([self._compact.ask_one(query, one) for one in each], np.int64).reshape(given.shape)
        if given.dtype.kind not in "iu":
            raise TypeError(f"positions are integers, not {given.dtype}")
        cells = given.astype(np.int64, order="C")
        self._compact.ask_each(query, cells)
        return cells
