"""Factors, rotations, Lyndon words and the transform."""
from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any, Literal

import numpy as np

from . import _native
from ._texts import Integers, Order, SomeText, Text, like

Kind = Literal["cfl", "icfl", "cfl-icfl"]


def factor_bounds(
    text: Text, kind: Kind = "cfl", *, split: int = 30, both_strands: bool = False, order: Order = None
) -> Integers:
    """The start and the end of each of `factors`, as a k x 2 array of int64.

    >>> factor_bounds("banana").tolist()
    [[0, 1], [1, 3], [3, 5], [5, 6]]
    """
    return np.frombuffer(_native.factor_bounds(text, kind, split, bool(both_strands), order), np.int64).reshape(-1, 2)


def factors(
    text: SomeText, kind: Kind = "cfl", *, split: int = 30, both_strands: bool = False, order: Order = None
) -> list[SomeText]:
    """The factors, as slices of `text`.

    "cfl" cuts into Lyndon words that never increase, and "icfl" is the canonical inverse Lyndon factorization.
    "cfl-icfl" is the first, with each factor longer than `split` cut by the second. `both_strands` also cuts where the
    reverse complement is cut.

    >>> factors("banana")
    ['b', 'an', 'an', 'a']
    >>> factors("dabdadacddbdc", "icfl")
    ['dab', 'dadac', 'ddbdc']
    """
    whole: Any = getattr(text, "iloc", text)  # pandas would slice by label
    bounds: Any = factor_bounds(text, kind, split=split, both_strands=both_strands, order=order).tolist()
    return [whole[start:end] for start, end in bounds]


def least_rotation(text: Text, *, order: Order = None) -> int:
    """The first position at which the least rotation starts; 0 for the empty text.

    >>> least_rotation("GATTACA")
    4
    """
    return _native.least_rotation(text, order)


def is_lyndon(text: Text, *, order: Order = None) -> bool:
    """Whether the text is smaller than all its proper suffixes, and not empty.

    >>> is_lyndon("aabab"), is_lyndon("abab")
    (True, False)
    """
    return _native.is_lyndon(text, order)


def lyndon_words(length: int, alphabet: Iterable[Any] = "ab") -> Iterator[Any]:
    """Each Lyndon word of this length, in order, made as it is asked for. `alphabet` lists the symbols in their order.

    A str gives words of str, bytes give bytes, and any other alphabet tuples.

    >>> list(lyndon_words(4, "ab"))
    ['aaab', 'aabb', 'abbb']
    >>> next(lyndon_words(3, [9, 2]))
    (9, 9, 2)
    """
    symbols = list(alphabet)
    if len(set(symbols)) < len(symbols):
        raise ValueError("the alphabet lists a symbol twice")
    join: Any = "".join if isinstance(alphabet, str) else bytes if isinstance(alphabet, (bytes, bytearray)) else tuple
    words = iter(_native.LyndonWords(length, len(symbols)).next, None)
    return (join([symbols[number] for number in word]) for word in words)


def transform(text: SomeText, inverse: bool, order: Order) -> SomeText:
    result: SomeText = like(text, np.frombuffer(*_native.transform(text, inverse, order)))
    return result


def bwt(text: SomeText, *, order: Order = None) -> SomeText:
    """The bijective Burrows-Wheeler transform, as a text of the same type.

    A type that cannot be made from symbols, such as a range, an mmap or a Series, gives an array, and a Seq bytes.

    >>> bwt("banana")
    'annbaa'
    """
    return transform(text, False, order)


def inverse_bwt(text: SomeText, *, order: Order = None) -> SomeText:
    """The one text that has this transform.

    >>> inverse_bwt(b"ipssmpissii")
    b'mississippi'
    """
    return transform(text, True, order)
