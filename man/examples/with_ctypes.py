"""Prints the Lyndon array of its argument, through the C interface."""
import ctypes
import sys

library = ctypes.CDLL("liblyndon.so.1")
library.lyndon_array_u32.argtypes = [
    ctypes.c_char_p, ctypes.c_size_t, ctypes.POINTER(ctypes.c_uint32), ctypes.c_uint]
library.lyndon_strerror.restype = ctypes.c_char_p


def lyndon_array(text: bytes) -> list[int]:
    out = (ctypes.c_uint32 * len(text))()
    status = library.lyndon_array_u32(text, len(text), out, 0)
    if status != 0:
        raise RuntimeError(library.lyndon_strerror(status).decode())
    return list(out)


if __name__ == "__main__":
    print(*lyndon_array(sys.argv[1].encode()))
