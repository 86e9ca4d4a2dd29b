"""Many threads at once. With a free-threaded Python, nothing makes them take turns."""
import itertools
import sys
import sysconfig
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from harness import BUILD, bases, factors_of, out, runs_of, values_of

import lyndon

THREADS = 8


def on_all_threads(work):
    with ThreadPoolExecutor(THREADS) as pool:
        return list(pool.map(work, range(THREADS)))


@pytest.mark.skipif(not sysconfig.get_config_var("Py_GIL_DISABLED"), reason="this Python always has a GIL")
def test_importing_leaves_the_gil_off():
    """In a process of its own, since the modules of other tests may turn the GIL on."""
    program = "import lyndon, sys; print(sys._is_gil_enabled())"
    assert out(f"PYTHONPATH={BUILD}/python {sys.executable} -B -", program) == "False\n"


def test_threads_share_texts_and_a_compact_array():
    text = bases(120) + "CAG" * 12 + bases(60, 2)
    numbers = list(text.encode())
    lengths, factors, runs = values_of(text), [text[a:b] for a, b in factors_of(text)], runs_of(text)
    compact = lyndon.CompactArray(text)

    def work(_):
        for _ in range(300):
            assert lyndon.array(text).tolist() == lyndon.array(numbers, algorithm="pnsv").tolist() == lengths
            assert compact.length(np.arange(len(text))).tolist() == lengths
            assert lyndon.factors(text) == factors and lyndon.runs(numbers).tolist() == runs
            assert lyndon.inverse_bwt(lyndon.bwt(text)) == text
            assert lyndon.runs(text, approximate=True)["period"].tolist() == [3]

    on_all_threads(work)


def test_threads_that_share_the_words_get_each_once():
    words = lyndon._native.LyndonWords(16, 2)
    taken = on_all_threads(lambda _: [tuple(word) for word in iter(words.next, None)])
    wanted = [word for word in itertools.product((0, 1), repeat=16) if all(word < word[k:] for k in range(1, 16))]
    assert sorted(itertools.chain(*taken)) == wanted
