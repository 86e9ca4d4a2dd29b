"""The functions that give a number for each position."""
from __future__ import annotations

from typing import Literal, NamedTuple

import numpy as np

from . import _native
from ._texts import Integers, Order, Text

Algorithm = Literal["auto", "maxlyn", "rduval", "nsvisa", "npnsv", "pnsv", "dbf", "pnsv-printed"]

LENGTH, END, NSS, PSS, INVERSE, SA, ISA = range(7)
NARROW, WIDE = np.dtype(np.int32), np.dtype(np.int64)


def values_of(text: Text, values: int, algorithm: str, order: Order, threads: int) -> Integers:
    size = len(text)
    out: Integers = np.empty(size, NARROW if size < 2**31 - 1 else WIDE)
    _native.fill_array(text, out, values, algorithm, order, threads)
    return out


def array(text: Text, algorithm: Algorithm = "auto", *, order: Order = None, threads: int = 1) -> Integers:
    """The Lyndon array: at each position, the length of the longest word that is smaller than its proper suffixes.

    Every algorithm gives the same array; `man 7 lyndon` has their costs. One that turns quadratic on the text says so
    with a RuntimeWarning.

    >>> array("banana")
    array([1, 2, 1, 2, 1, 1], dtype=int32)
    >>> array([3, -8, 7], "pnsv", order="reverse").tolist()
    [2, 1, 1]
    """
    return values_of(text, LENGTH, algorithm, order, threads)


class Counts(NamedTuple):
    """What an algorithm did. A count is None where it has no meaning."""

    letters: int  # pairs of letters, counts or ranks that were compared
    matches: int | None  # pairs of ranges that MATCH compared
    depth: int | None  # the greatest depth of the stack or the recursion


def counts(text: Text, algorithm: Algorithm = "pnsv", *, order: Order = None) -> Counts:
    """The counts of `lyndon-array -f counts`, for any algorithm but "auto".

    >>> counts("aaab", "rduval")
    Counts(letters=6, matches=None, depth=4)
    """
    return Counts(*_native.counts(text, algorithm, order))


def inverse_array(text: Text, algorithm: Algorithm = "auto", *, order: Order = None, threads: int = 1) -> Integers:
    """At each position, the length of the longest word that is greater than its proper suffixes.

    >>> inverse_array("banana").tolist()
    [2, 1, 4, 1, 2, 1]
    """
    return values_of(text, INVERSE, algorithm, order, threads)


def nss(text: Text, algorithm: Algorithm = "auto", *, order: Order = None, threads: int = 1) -> Integers:
    """Where the next smaller suffix of each position starts, or len(text).

    >>> nss("banana").tolist()
    [1, 3, 3, 5, 5, 6]
    """
    return values_of(text, NSS, algorithm, order, threads)


def pss(text: Text, algorithm: Algorithm = "auto", *, order: Order = None, threads: int = 1) -> Integers:
    """Where the previous smaller suffix of each position starts, or -1.

    >>> pss("banana").tolist()
    [-1, -1, 1, -1, 3, -1]
    """
    return values_of(text, PSS, algorithm, order, threads)


def suffix_array(text: Text, *, order: Order = None) -> Integers:
    """Where the smallest suffix starts, then the next, and so on.

    >>> suffix_array("banana").tolist()
    [5, 3, 1, 0, 4, 2]
    """
    return values_of(text, SA, "auto", order, 1)


def inverse_suffix_array(text: Text, *, order: Order = None) -> Integers:
    """The rank of the suffix at each position.

    >>> inverse_suffix_array("banana").tolist()
    [3, 2, 5, 1, 4, 0]
    """
    return values_of(text, ISA, "auto", order, 1)
