"""Each function against its definition."""
import array
import doctest
import importlib
import itertools
import random
import runpy
import sys
import warnings

import numpy as np
import pandas
import pytest
from Bio.Seq import MutableSeq, Seq
from harness import ALGORITHMS, ROOT, bases, factors_of, out, runs_of, values_of
from sympy.utilities.iterables import least_rotation, necklaces

import lyndon

SHORT = ["".join(word) for size in range(7) for word in itertools.product("abc", repeat=size)]


def repetitive(seed):
    chance = random.Random(seed)
    text = "a"
    while len(text) < 150:
        text += text[chance.randrange(len(text)) :] * chance.randrange(3) + chance.choice("abc")
    return text[:300]


TEXTS = SHORT + [repetitive(seed) for seed in range(30)]


def from_zero(text, kind):
    return [position - 1 for position in values_of(text, kind)]


def test_arrays():
    for text in TEXTS + [bases(5000)]:
        assert lyndon.array(text).tolist() == values_of(text)
        assert lyndon.inverse_array(text).tolist() == values_of(text, "inverse")
        assert lyndon.nss(text).tolist() == from_zero(text, "nss")
        assert lyndon.pss(text).tolist() == from_zero(text, "pss")
        assert lyndon.suffix_array(text).tolist() == from_zero(text, "sa")
        assert lyndon.inverse_suffix_array(text).tolist() == from_zero(text, "isa")


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_algorithms(algorithm):
    assert lyndon.array(TEXTS[-1], algorithm=algorithm).tolist() == values_of(TEXTS[-1])


def test_a_quadratic_algorithm_warns_and_can_be_stopped():
    with pytest.warns(RuntimeWarning, match="quadratic") as caught:
        assert lyndon.array("N" * 4000 + "T", "maxlyn").tolist() == list(range(4001, 0, -1))
    assert caught[0].filename == __file__
    with warnings.catch_warnings(), pytest.raises(RuntimeWarning):
        warnings.simplefilter("error")
        lyndon.array("N" * 4000 + "T", "maxlyn")


@pytest.mark.parametrize("order, ranks", [("reverse", "cba"), ("ca", "bca"), (b"b", "bac"), ([99], "bca")])
def test_every_function_takes_an_order(order, ranks):
    text = TEXTS[-1]
    renamed = text.translate(str.maketrans("abc", ranks))
    assert lyndon.array(text, order=order).tolist() == values_of(renamed)
    assert lyndon.inverse_array(text, order=order).tolist() == values_of(renamed, "inverse")
    assert lyndon.nss(text, order=order).tolist() == from_zero(renamed, "nss")
    assert lyndon.pss(text, order=order).tolist() == from_zero(renamed, "pss")
    assert lyndon.suffix_array(text, order=order).tolist() == from_zero(renamed, "sa")
    assert lyndon.inverse_suffix_array(text, order=order).tolist() == from_zero(renamed, "isa")
    assert lyndon.CompactArray(text, order=order).length(range(len(text))).tolist() == values_of(renamed)
    assert lyndon.factors(text, order=order) == [text[start:end] for start, end in factors_of(renamed)]
    assert lyndon.least_rotation(text, order=order) == first_least_rotation(renamed)
    assert lyndon.is_lyndon("ba" if ranks == "bac" else "ca", order=order)
    turned = bwt_of(renamed).translate(str.maketrans(ranks, "abc"))
    assert (lyndon.bwt(text, order=order), lyndon.inverse_bwt(turned, order=order)) == (turned, text)


def test_factors():
    for text in TEXTS:
        bounds = lyndon.factor_bounds(text)
        assert bounds.shape[1:] == (2,) and bounds.tolist() == [list(pair) for pair in factors_of(text)]
        assert lyndon.factors(text) == [text[start:end] for start, end in factors_of(text)]
        assert lyndon.is_lyndon(text) is (text != "" and all(text < text[i:] for i in range(1, len(text))))
    assert lyndon.factors("AAABCAABCADCAABCA", kind="icfl") == ["AAA", "B", "CAABCA", "DCAABCA"]
    assert lyndon.factors("bbcaabc", "cfl-icfl", split=3) == ["bbc", "aa", "b", "c"]
    assert lyndon.factors("ATG", both_strands=True) == ["AT", "G"]  # the other strand is C AT


def first_least_rotation(text):
    return min(range(len(text)), key=lambda i: text[i:] + text[:i], default=0)


def test_least_rotation_agrees_with_sympy():
    for text in TEXTS:
        ours, theirs = lyndon.least_rotation(text), least_rotation(text)
        assert ours == first_least_rotation(text)
        assert text[ours:] + text[:ours] == text[theirs:] + text[:theirs]


def bwt_of(text):
    words = [text[start:end] for start, end in factors_of(text)]
    rotations = [word[i:] + word[:i] for word in words for i in range(len(word))]
    return "".join(word[-1] for word in sorted(rotations, key=lambda word: (word * 2 * len(text))[: 2 * len(text)]))


def test_transform():
    for text in TEXTS:
        turned = bwt_of(text)
        assert (lyndon.bwt(text), lyndon.inverse_bwt(turned)) == (turned, text)


def test_runs():
    for text in TEXTS:
        assert lyndon.runs(text).tolist() == runs_of(text)


@pytest.mark.parametrize(
    "options, keeps",
    [
        ({"min_period": 3}, lambda size, period, unit: period >= 3),
        ({"max_period": 2}, lambda size, period, unit: period <= 2),
        ({"min_length": 6}, lambda size, period, unit: size >= 6),
        ({"min_copies": 2.5}, lambda size, period, unit: size >= 2.5 * period),
        ({"min_copies": {1: 4, 3: 2}}, lambda size, period, unit: period == 3 or (period == 1 and size >= 4)),
        ({"min_copies": pandas.Series({1: 4})}, lambda size, period, unit: period == 1 and size >= 4),
        ({"exclude": "AC"}, lambda size, period, unit: not set(unit) & set("AC")),
        ({"motifs": ["CA", b"C"]}, lambda size, period, unit: unit in ("CA", "AC", "TG", "GT", "C", "G")),
        ({"motifs": bytearray(b"AG")}, lambda size, period, unit: unit in ("AG", "GA", "CT", "TC")),
    ],
)
def test_filters_of_runs(options, keeps):
    text = bases(600)
    kept = [(i, j, period) for i, j, period in runs_of(text) if keeps(j - i, period, text[i : i + period])]
    assert kept and lyndon.runs(text, **options).tolist() == kept


@pytest.mark.parametrize(
    "spell",
    [str, Seq, MutableSeq, str.encode]
    + [
        lambda text, make=make: make(text.encode())
        for make in (list, tuple, memoryview, lambda data: array.array("B", data), lambda data: np.array(list(data)))
    ]
    + [lambda text: pandas.Series(list(text.encode()))],
)
def test_one_text_is_one_motif_and_one_set_of_symbols(spell):
    text = Seq("CAG" * 30 + "AAAA")
    assert lyndon.runs(text, motifs=spell("CAG")).tolist() == [(0, 90, 3)]
    assert lyndon.runs(text, motifs=[spell("CAG"), spell("A")]).tolist() == [(0, 90, 3), (90, 94, 1)]
    assert lyndon.runs(text, exclude=spell("TG")).tolist() == [(90, 94, 1)]
    assert lyndon.array("GCA", order=spell("GC")).tolist() == [3, 2, 1]


@pytest.mark.parametrize("collect", [iter, set, np.array, pandas.Series])
def test_any_collection_of_texts_is_several_motifs(collect):
    assert len(lyndon.runs("CAG" * 30 + "AAAA", motifs=collect(["CAG", "A"]))) == 2


@pytest.mark.parametrize("options, words", [({"max_period": 60_000}, "50,000"), ({"min_copies": 1.2}, "1.5 copies")])
def test_options_beyond_the_approximate_search_warn(options, words):
    with pytest.warns(UserWarning, match=words):
        assert len(lyndon.runs("CAG" * 30, approximate=True, **options)) == 1


def test_outermost_and_circular_runs():
    assert lyndon.runs("mississippi", outermost=True).tolist() == [(1, 8, 3), (8, 10, 1)]
    assert lyndon.runs("CAGCAGTTGACCTCAGCAG", circular=True, min_copies={3: 4}).tolist() == [(13, 25, 3)]


def test_approximate_repeats():
    repeat = "CAG" * 6 + "CAA" + "CAG" * 7
    text = f"TT{repeat}TT" + "N" * 60 + "ACGTTGC" * 9
    rows = [(2, 44, 3, 2 * 41 - 7, 41 / 42, "CAG"), (106, 169, 7, 126, 1.0, "ACGTTGC")]
    assert lyndon.runs(text, approximate=True, exclude="N").tolist() == rows
    assert lyndon.runs(repeat.encode(), approximate=True, scores=(3, 5, 5))[0].tolist()[3::2] == (3 * 41 - 5, b"CAG")
    assert lyndon.runs(list(repeat.encode()), approximate=True)["unit"].tolist() == [list(b"CAG")]
    assert len(lyndon.runs(repeat, approximate=True, min_score=100)) == 0


@pytest.mark.parametrize("text", ["", "CAG" * 20])
@pytest.mark.parametrize("approximate", [False, True])
def test_pandas_takes_runs(text, approximate):
    frame = pandas.DataFrame(lyndon.runs(text, approximate=approximate))
    assert frame[["start", "end", "period"]].values.tolist() == ([[0, 60, 3]] if text else [])


def test_compact_array():
    for text in TEXTS[-40:] + ["", bases(140_000)]:
        compact = lyndon.CompactArray(text, threads=2)
        every = np.arange(len(text))
        assert len(compact) == len(text)
        assert compact.length(every).tolist() == values_of(text)
        assert compact.nss(every).tolist() == from_zero(text, "nss")
        assert compact.pss(every).tolist() == from_zero(text, "pss")
        assert every.tolist() == list(range(len(text)))
    assert 2 * len(text) < 8 * compact.nbytes < 2.6 * len(text)


def test_compact_array_takes_positions_in_any_shape():
    compact = lyndon.CompactArray("abaababaab")
    assert [(type(answer), answer) for answer in (compact.length(2), compact.pss(np.uint8(0)))] == [(int, 5), (int, -1)]
    assert compact.length(np.array([[0, 2], [7, 9]], np.uint16).T).tolist() == [[2, 3], [5, 1]]
    assert compact.nss(np.array([2], object)).tolist() == [7]
    assert compact.nss([np.uint64(2), 0]).tolist() == [7, 2]
    assert compact.nss([]).shape == (0,)


@pytest.mark.parametrize("name", ["", "._arrays", "._compact", "._runs", "._words"])
def test_docstrings(name):
    failed, tried = doctest.testmod(importlib.import_module(f"lyndon{name}"))
    assert failed == 0 and tried > 0


def test_every_name_has_an_example_and_a_line_in_the_manual():
    page = (ROOT / "man/lyndon-python.3").read_text().split()
    assert [name for name in lyndon.__all__ if ">>>" not in getattr(lyndon, name).__doc__ or name not in page] == []


@pytest.mark.skipif(sys.version_info < (3, 11), reason="the program needs typing.assert_type")
def test_the_program_that_mypy_checks_runs():
    assert runpy.run_path(str(ROOT / "tests/python/typed_user.py"))["lyndon"] is lyndon


@pytest.mark.parametrize("algorithm", ALGORITHMS[1:])
def test_counts_are_those_of_the_tool(algorithm):
    text = repetitive(1)
    row = out(f"lyndon-array -a {algorithm} --order reverse -f counts", text).split()[-3:]
    assert lyndon.counts(text, algorithm, order="reverse") == tuple(None if word == "." else int(word) for word in row)


def test_the_papers_spellings_and_no_counts_of_auto():
    assert lyndon.counts("aaab", "MaxLyn") == (6, None, None)
    with pytest.raises(ValueError, match="no algorithm of the paper"):
        lyndon.counts("a", "auto")


@pytest.mark.parametrize("alphabet, join", [("a", "".join), ("bжa", "".join), (b"10", bytes), (range(4), tuple)])
def test_lyndon_words(alphabet, join):
    assert list(lyndon.lyndon_words(0, alphabet)) == []
    for length in range(1, 7):
        words = [word for word in necklaces(length, len(alphabet)) if values_of(word)[0] == length]
        assert list(lyndon.lyndon_words(length, alphabet)) == [join(alphabet[k] for k in word) for word in words]


def test_lyndon_words_are_lazy_and_their_errors_are_not():
    assert next(lyndon.lyndon_words(1000)) == "a" * 999 + "b"
    for length, alphabet in [(-1, "ab"), (2, ""), (2, "aba")]:
        with pytest.raises(ValueError):
            lyndon.lyndon_words(length, alphabet)
