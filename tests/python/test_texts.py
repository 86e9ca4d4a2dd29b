"""What is taken as a text, what is refused, and how a call behaves beside threads and processes."""
import array
import collections
import ctypes
import mmap
import multiprocessing
import os
import pickle
import signal
import sys
import threading

import numpy as np
import pandas
import pytest
from Bio.Seq import Seq
from harness import BUILD, bases, factors_of, not_sanitized, out, runs_of, values_of

import lyndon

TEXT_TAKERS = [name for name in lyndon.__all__ if name != "lyndon_words"]
DIGITS = [1, 0, 3, 0, 3, 0]  # banana
TURNED = [0, 3, 3, 1, 0, 0]


def read_only(symbols):
    symbols.flags.writeable = False
    return symbols


def mapped(symbols):
    memory = mmap.mmap(-1, len(symbols))
    memory.write(bytes(symbols))
    return memory


def letters(alphabet):
    return lambda digits: "".join(alphabet[digit] for digit in digits)


KEEP_THEIR_TYPE = {
    "ascii": letters("abcd"),
    "latin-1": letters("\0b\xe9\xff"),
    "two bytes": letters("a\ud800\udbff\udc00"),
    "four bytes": letters("aя中😀"),
    "bytes": bytes,
    "bytearray": bytearray,
    "memoryview": lambda digits: memoryview(bytes(digits)),
    "list": list,
    "signed list": lambda digits: [(digit - 2) * 2**62 for digit in digits],
    "unsigned list": lambda digits: [digit * 2**62 for digit in digits],
    "tuple": tuple,
    "array": lambda digits: array.array("h", [digit - 1 for digit in digits]),
    **{kind: lambda digits, kind=kind: np.array(digits, kind) - 2 for kind in ("i1", "i2", "i4", "i8")},
    **{f"u{size}": lambda digits, size=size: np.array([d << 8 * size - 2 for d in digits], f"u{size}")
       for size in (1, 2, 4, 8)},
    "big-endian": lambda digits: np.array([255 * digit for digit in digits], ">i4"),
    "strided": lambda digits: np.repeat(np.array(digits, "i2"), 3)[::3],
    "backwards": lambda digits: np.array(digits[::-1], "u1")[::-1],
    "unaligned": lambda digits: np.frombuffer(b"-" + np.array(digits, "i8").tobytes(), "i8", offset=1),
    "read-only": lambda digits: read_only(np.array(digits)),
    "objects": lambda digits: np.array(digits, object),
    "characters": lambda digits: np.array(list(letters("abcd")(digits))),
    "one-byte strings": lambda digits: np.array(list(letters("abcd")(digits)), "S1"),
}
OTHERS = {
    "mmap": mapped,
    "ctypes": lambda digits: (ctypes.c_int * len(digits))(*digits),
    "series": lambda digits: pandas.Series(digits, index=np.arange(len(digits)) + 0.5),
}


@pytest.mark.parametrize("kind", KEEP_THEIR_TYPE | OTHERS)
def test_kind_of_text(kind):
    text = (KEEP_THEIR_TYPE | OTHERS)[kind](DIGITS)
    assert lyndon.array(text).tolist() == values_of("banana")
    assert lyndon.runs(text).tolist() == runs_of("banana")
    symbols = list(text[:])
    assert [list(factor) for factor in lyndon.factors(text)] == [symbols[i:j] for i, j in factors_of("banana")]
    turned = lyndon.bwt(text)
    expected = KEEP_THEIR_TYPE.get(kind, np.array)(TURNED)
    assert type(turned) is type(expected) and list(turned) == list(expected)
    assert not isinstance(text, np.ndarray) or turned.dtype == text.dtype


def test_biopython_and_pandas_keep_their_symbols():
    assert lyndon.factors(Seq("GATT")) == [Seq("G"), Seq("ATT")] and lyndon.bwt(Seq("banana")) == b"annbaa"
    assert lyndon.bwt(pandas.Series([-1, 2], dtype="i2")).tolist() == [2, -1]


@pytest.mark.parametrize("empty", ["", b"", [], range(0), np.zeros(0, "i4"), np.zeros(0, ">u2")[::2]], ids=repr)
def test_empty_text(empty):
    for function in (lyndon.array, lyndon.inverse_array, lyndon.pss, lyndon.suffix_array, lyndon.runs, lyndon.bwt):
        assert len(function(empty)) == 0
    assert (lyndon.factors(empty), lyndon.least_rotation(empty), lyndon.is_lyndon(empty)) == ([], 0, False)


@pytest.mark.parametrize(
    "text, error",
    [
        (np.zeros(3), TypeError),
        (np.zeros(3, complex), TypeError),
        (np.array(["ab", "c"]), TypeError),
        (array.array("f", [1]), TypeError),
        ([1, 2.0], TypeError),
        (["a", "b"], TypeError),
        ([[1], [2]], TypeError),
        ({1, 2}, TypeError),
        (collections.UserDict({1: 2}), TypeError),
        (pandas.DataFrame([[3, 1], [2, 2]]), ValueError),
        (None, TypeError),
        (7, TypeError),
        (np.zeros((2, 2), int), ValueError),
        ([2**64], OverflowError),
        ([-(2**63) - 1], OverflowError),
        ([2**63, -1], OverflowError),
    ],
    ids=lambda value: type(value).__name__,
)
def test_refused_text(text, error):
    for name in TEXT_TAKERS:
        with pytest.raises(error):
            getattr(lyndon, name)(text)


@pytest.mark.parametrize(
    "function, options, message",
    [
        (lyndon.array, {"algorithm": "best"}, "algorithm is one of auto, maxlyn, .*; not 'best'"),
        (lyndon.array, {"threads": -1}, "threads cannot be negative"),
        (lyndon.array, {"order": "aba"}, "twice"),
        (lyndon.factors, {"kind": "duval"}, "kind is one of cfl, icfl, cfl-icfl"),
        (lyndon.factors, {"both_strands": True}, "bytes"),
        (lyndon.runs, {"approximate": True}, "bytes"),
        (lyndon.runs, {"approximate": True, "scores": (2, 7, 101)}, "score"),
        (lyndon.runs, {"approximate": True, "scores": (2, 7)}, "three"),
        (lyndon.runs, {"motifs": ["CAGCAG"]}, "repeats a shorter word"),
        (lyndon.runs, {"motifs": [""]}, "empty"),
        (lyndon.runs, {"min_score": 9}, "approximate=True"),
        (lyndon.runs, {"min_period": 3, "max_period": 2}, "more than max_period"),
        (lyndon.runs, {"min_copies": float("nan")}, "min_copies"),
        (lyndon.runs, {"min_copies": {}}, "no period"),
    ],
)
def test_refused_option(function, options, message):
    with pytest.raises(ValueError, match=message):
        function("баба", **options)


@pytest.mark.parametrize("query", ["length", "nss", "pss"])
def test_refused_position(query):
    ask = getattr(lyndon.CompactArray("abc"), query)
    for position in (3, -1, 2**70, [0, 3], [2**70], [2**63, 1], np.array([2**63], np.uint64)):
        with pytest.raises(IndexError):
            ask(position)
    for position in (1.0, [0.5], "1", None, [True]):
        with pytest.raises(TypeError):
            ask(position)


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_a_compact_array_refuses_to_be_pickled(protocol):
    with pytest.raises(TypeError, match="cannot be pickled"):
        pickle.dumps(lyndon.CompactArray("ab"), protocol)


def test_a_buffer_is_let_go_even_after_an_error():
    text = bytearray(b"ab")
    compact = lyndon.CompactArray(text)
    with pytest.raises(ValueError):
        lyndon.array(text, "best")
    text.clear()
    assert compact.length(0) == 2


@pytest.mark.parametrize("text", ["b'a' * SIZE", "'я' * SIZE", "numpy.ones(SIZE, 'u1')"])
def test_a_contiguous_text_is_not_copied(text):
    program = f"""import lyndon, numpy, resource
SIZE = 40_000_000
text = {text}
before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
lyndon.CompactArray(text)
print(1024 * (resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before) / SIZE)"""
    assert float(out(f"PYTHONPATH={BUILD}/python {sys.executable} -B -", program)) < 0.6


@pytest.mark.parametrize("name", TEXT_TAKERS)
def test_other_threads_run_during_a_call(name):
    """No thread is ever made to give up the GIL here, so the other one runs only if a call lets it."""
    text = bases(300_000)
    asked, answered = threading.Lock(), []
    asked.acquire()
    other = threading.Thread(target=lambda: answered.append(asked.acquire()))
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        other.start()
        asked.release()
        for _ in range(5000):
            getattr(lyndon, name)(text)
            if answered:
                break
        assert answered
    finally:
        sys.setswitchinterval(interval)
        other.join()


def in_another_python(program):
    return out(f"PYTHONPATH={BUILD}/python {sys.executable} -B -", program)


@pytest.mark.parametrize("call", ["array(text)", "array(text[:3000] + b'b', 'maxlyn')"])
def test_a_daemon_thread_in_a_call_lets_the_program_end(call):
    program = f"""import lyndon, threading, time, warnings
warnings.simplefilter("ignore")
def work(text=b"a" * 100_000):
    while True:
        lyndon.{call}
threading.Thread(target=work, daemon=True).start()
time.sleep(0.05)
print("done")"""
    assert in_another_python(program) == "done\n"


def on_two_threads(text):
    return lyndon.array(text, threads=2).tolist()


@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_a_fork_while_other_threads_are_in_calls():
    text = bases(200_000)
    expected = lyndon.array(text).tolist()
    assert expected == values_of(text)
    stop = threading.Event()

    def loop():
        while not stop.is_set():
            lyndon.array(text, threads=4)

    busy = [threading.Thread(target=loop) for _ in range(3)]
    for thread in busy:
        thread.start()
    try:
        for _ in range(100):
            child = os.fork()
            if child == 0:
                signal.alarm(60)
                os._exit(lyndon.array(text, threads=2).tolist() != expected)
            assert os.waitpid(child, 0)[1] == 0
    finally:
        stop.set()
        for thread in busy:
            thread.join()


def test_threads_before_and_after_fork():
    text = bases(300_000)
    expected = values_of(text)
    assert on_two_threads(text) == expected
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map_async(on_two_threads, [text] * 4).get(timeout=100) == [expected] * 4


@not_sanitized
@pytest.mark.parametrize("name", ["bwt", "inverse_bwt", "array", "suffix_array", "factors", "CompactArray"])
def test_lack_of_memory_is_a_memory_error(name):
    assert in_another_python(f"""
import lyndon, resource
text = b"aab" * 40_000_000
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + 10_000_000, -1))
try:
    lyndon.{name}(text)
except MemoryError:
    print("MemoryError")
""") == "MemoryError\n"


@pytest.mark.parametrize("algorithm", ["maxlyn", "rduval", "npnsv", "pnsv-printed"])
@pytest.mark.parametrize("function", ["array", "counts"])
def test_a_quadratic_algorithm_can_be_interrupted(algorithm, function):
    """Uninterrupted, the call would take hours."""
    assert in_another_python(f"""
import lyndon, os, signal, threading, warnings
warnings.simplefilter("ignore")
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
try:
    lyndon.{function}(("ab" * 2_000_000 + "ac") * 2, "{algorithm}")
except KeyboardInterrupt:
    print("interrupted")
""") == "interrupted\n"


@pytest.mark.parametrize("name", ["array", "factors", "least_rotation", "is_lyndon", "bwt", "CompactArray"])
def test_a_word_in_place_of_an_order(name, recwarn):
    getattr(lyndon, name)("banana", order="zyxwnba")
    assert not recwarn
    with pytest.warns(UserWarning, match="'reverse'"):
        getattr(lyndon, name)("banana", order="desc")
