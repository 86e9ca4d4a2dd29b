"""Lyndon arrays, Lyndon factorizations and tandem repeats.

>>> import lyndon
>>> lyndon.array("abaababaab").tolist()
[2, 1, 5, 2, 1, 2, 1, 3, 2, 1]
>>> lyndon.factors(b"banana")
[b'b', b'an', b'an', b'a']

A text is a str (by code point), bytes, a sequence of integers of up to 64 bits, or any one-dimensional buffer of
integers, such as a numpy array or an mmap. A Series of pandas and a Seq of Biopython do too. Case counts. A str or a
contiguous buffer is not copied, and other threads run during a call, so none of them may write to the text meanwhile.

Positions count from 0. Arrays are of int32, or from 2**31 - 1 symbols on of int64.

`order` is "natural", "reverse", or a text of the symbols that come first, such as "TGCA"; the rest follow by value.
`threads` is an upper bound, and 0 means every processor.
"""
from ._arrays import array, counts, inverse_array, inverse_suffix_array, nss, pss, suffix_array
from ._compact import CompactArray
from ._native import version as _version
from ._runs import runs
from ._words import bwt, factor_bounds, factors, inverse_bwt, is_lyndon, least_rotation, lyndon_words

__version__ = _version
__all__ = [
    "CompactArray",
    "array",
    "bwt",
    "counts",
    "factor_bounds",
    "factors",
    "inverse_array",
    "inverse_bwt",
    "inverse_suffix_array",
    "is_lyndon",
    "least_rotation",
    "lyndon_words",
    "nss",
    "pss",
    "runs",
    "suffix_array",
]
