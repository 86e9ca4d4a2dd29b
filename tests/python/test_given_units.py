"""The keywords align and max_chance of lyndon.runs. Expected rows are worked out by hand."""
import warnings

import numpy as np
import pandas
import pytest
from Bio.Seq import Seq
from harness import bases

import lyndon

TEXT = "TT" + "CAG" * 10 + "TTTTTGGGGG" + "CCCTAA" * 5 + "GG"
FIELDS = ["start", "end", "period", "score", "identity", "unit", "unit_index", "strand"]


def test_rows_tell_their_unit_and_strand():
    found = lyndon.runs(TEXT, align=["TTAGGG", "ARC"])
    assert found.tolist() == [(2, 32, 3, 60, 1.0, "CAR", 1, "+"), (42, 72, 6, 60, 1.0, "CCCTAA", 0, "-")]
    assert list(pandas.DataFrame(found)) == list(pandas.DataFrame(lyndon.runs("", align="A"))) == FIELDS
    assert list(lyndon.runs(TEXT, approximate=True).dtype.names) == FIELDS[:6]


@pytest.mark.parametrize(
    "units", ["CTG", b"CTG", Seq("CTG"), list(b"CTG"), np.array(list(b"CTG")), ("CTG",), {"CTG"}, iter(["CTG"])]
)
def test_one_text_is_one_unit(units):
    assert lyndon.runs(TEXT.encode(), align=units).tolist() == [(2, 32, 3, 60, 1.0, b"CAG", 0, "-")]


def test_signed_bytes():
    assert lyndon.runs(np.array([-1, 5] * 20, np.int8), align=[5, -1])[["end", "score"]].tolist() == [(40, 80)]


def test_scores_and_filters_apply():
    units = ["CAG", "TTAGGG"]
    assert lyndon.runs(TEXT, align=units, scores=(3, 7, 7), max_period=5)["score"].tolist() == [90]
    assert len(lyndon.runs(TEXT, align=units, min_score=61)) == 0


def test_no_default_max_period_and_no_warning():
    unit = bases(2500)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert lyndon.runs(unit * 2, align=unit, min_copies=1)[["end", "period"]].tolist() == [(5000, 2500)]


@pytest.mark.parametrize("search", [{"approximate": True}, {"align": "CAG"}])
def test_max_chance_keeps_a_strong_repeat(search):
    assert lyndon.runs(bases(500) + "CAG" * 100 + bases(500, 2), max_chance=1e-3, **search)["period"].tolist() == [3]


@pytest.mark.parametrize("text, options, error, message", [
    (TEXT, {"align": ""}, ValueError, "align has no unit"),
    (TEXT, {"align": []}, ValueError, "align has no unit"),
    (TEXT, {"align": ["CAG", ""]}, ValueError, "one or more bytes"),
    (TEXT, {"align": "αβ"}, ValueError, "one or more bytes"),
    (TEXT, {"align": 3}, TypeError, "int"),
    ("αα", {"align": "A"}, ValueError, "text of bytes"),
    (TEXT, {"max_chance": 1}, ValueError, "max_chance needs"),
    (TEXT, {"align": "A", "max_chance": "1"}, TypeError, "str"),
    *((TEXT, {"approximate": True, "max_chance": bad}, ValueError, "above 0") for bad in (0, -1, float("nan"))),
])
def test_refusals(text, options, error, message):
    with pytest.raises(error, match=message):
        lyndon.runs(text, **options)


@pytest.mark.parametrize("text, keywords, cause", [
    ("X" + TEXT, {"align": "CTG"}, "symbol 1 is 'X'"),
    ("X" + TEXT, {"motifs": "CTG"}, "symbol 1 is 'X'"),
    (TEXT, {"align": ["CTG", "(CTG)n"]}, "in unit 2 to align to"),
])
def test_what_narrowly_fails_to_be_nucleotides_warns(text, keywords, cause):
    with pytest.warns(UserWarning, match=cause) as caught:
        lyndon.runs(text, **keywords)
    assert [one.filename for one in caught] == [__file__]


def test_a_motif_may_be_a_power_as_a_given_unit_may():
    assert lyndon.runs(TEXT, align=["CAGCAG", "TTAGGG"], motifs="CAGCAG").tolist() == [
        (2, 32, 6, 60, 1.0, "CAGCAG", 0, "+")
    ]


def test_sensitive_has_mild_scores_and_given_options_win():
    text = bases(300) + "CAGCAGCAT" * 30 + bases(300, 2)
    assert (
        lyndon.runs(text, sensitive=True).tolist()
        == lyndon.runs(text, approximate=True, scores=(2, 3, 5), max_chance=0.15, max_period=50_000).tolist()
    )
    assert lyndon.runs(text, sensitive=True, max_period=3)["period"].tolist() == [3]
    assert lyndon.runs(text, sensitive=True, min_score=600).size == 0
