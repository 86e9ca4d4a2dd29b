"""What counts as a text, and how a result takes the type of one."""
from __future__ import annotations

import array
import mmap
from collections.abc import Sequence
from typing import Any, SupportsIndex, TypeVar, Union

import numpy as np
from numpy.typing import NDArray

# Python 3.9 cannot evaluate `a | b` of types, so the aliases of the package use Union.
Text = Union[str, bytes, bytearray, memoryview, mmap.mmap, Sequence[SupportsIndex], NDArray[Any]]
Order = Union[Text, None]
Integers = NDArray[np.signedinteger[Any]]
SomeText = TypeVar("SomeText", bound=Text)


def like(text: Text, symbols: NDArray[Any]) -> Any:
    """`symbols`, which have the width of those of `text`, in its type. A type that cannot be made gives an array."""
    if isinstance(text, str):
        if symbols.itemsize == 1:
            return symbols.tobytes().decode("latin-1")
        return symbols.astype("<u4").tobytes().decode("utf-32-le", "surrogatepass")
    if hasattr(text, "__array__") and not isinstance(text, bytes):
        kind = np.asarray(text).dtype
        same_bits = symbols if kind.hasobject else symbols.view(kind.newbyteorder("="))
        return same_bits.astype(kind, copy=False)
    if isinstance(text, bytearray):
        return bytearray(symbols.data)
    if isinstance(text, bytes) or hasattr(text, "__bytes__"):  # bytes has that method only from Python 3.11
        return symbols.tobytes()
    if isinstance(text, (list, tuple)):
        return symbols.tolist() if isinstance(text, list) else tuple(symbols.tolist())
    if isinstance(text, array.array):
        return array.array(text.typecode, symbols.tobytes())
    return symbols.data if isinstance(text, memoryview) else symbols
