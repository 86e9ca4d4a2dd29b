"""lyndon-verify --explain."""
from pathlib import Path

import pytest
from harness import out, run, values_of


def explained(options, text, result):
    Path("text").write_text(text)
    plain, done = (run(f"lyndon-verify {options} {more} text", result) for more in ("", "--explain"))
    assert done.returncode == 1 and done.out.startswith(plain.out)
    return done.out[len(plain.out) :].splitlines()


@pytest.mark.parametrize(
    "options, text, result, marks, why",
    [
        ("", "banana", "1 2 1 3 1 1", ["claimed     [-]", "right       []"], "suffix at position 6 is smaller"),
        ("", "aabab", "3 2 1 2 1", ["claimed  [-]", "right    [---]"], "longer"),
        ("", "ab", "9 1", ["claimed  [>", "right    []"], "past the end"),
        ("", "ab", "0 1", ["claimed  (nothing)", "right    []"], "empty"),
        ("", "ab", "2", ["missing   ^"], "no values"),
        ("", "ab", "2 1 1", [], "more values"),
        ("--values nss --zero-based", "aba", "3 2 3", ["claimed  [-]", "right    []"], "position 2 is smaller"),
        ("--values end", "aba", "1 2 3", ["claimed  ^", "right    []"], "longer"),
        ("--values inverse", "bac", "3 1 1", ["claimed  [-]", "right    []"], "not greater"),
        ("--values pss", "acb", "0 1 2", ["suffix     ^", "claimed   []", "right    [-]"], "not smaller"),
        ("--values sa", "ba", "1 2", ["right     ^", "claimed  []"], "smallest"),
        ("--values isa", "ba", "1 2", ["suffix   []"], "smaller suffixes is 1"),
        ("--what factors", "banana", "b\tanan\ta", ["claimed   [--]", "right     []"], "factors before"),
        ("--what runs", "banana", "1\t1\t5\t2", ["claimed   [--]", "right     [---]"], "goes on to the right"),
        ("--what runs", "banana", "1\t2\t6\t2", ["claimed    [--]", "right     [---]"], "goes on to the left"),
        ("--what runs", "banana", "1\t0\t6\t2", ["claimed  [----]", "right     [---]"], "does not have its period"),
        ("--what runs", "aaaa", "1\t0\t4\t2", ["claimed  [--]", "right    [--]"], "shorter period 1"),
        ("--what runs", "aabb", "1\t2\t4\t1", ["claimed    []", "right    []"], "--unordered"),
        ("--what runs", "aabb", "1\t0\t2\t1", ["right      []"], "no row"),
        ("--what runs --approximate", "ACGTTGCA", "1\t0\t8\t4", ["claimed  [------]"], "."),
        ("--word", "abaab", "", ["suffix     [-]"], "greater than this one"),
        ("-i ints", "10 -3 5", "2 2 1", ["claimed  [---]", "right    ^^"], "no Lyndon word"),
        ("", "語a語", "2 2 1", ["claimed  [-]", "right    ^^"], "no Lyndon word"),
    ],
)
def test_marks_and_sentence(options, text, result, marks, why):
    *lines, sentence = explained(options, text, result)
    assert lines == [f"text     {text}", *marks] and why in sentence


def test_a_long_text_is_cut_around_the_place():
    text = "b" * 100 + "a" * 100 + "b"
    array = values_of(text)
    array[100] = 3
    assert explained("", text, " ".join(map(str, array)))[:3] == [
        "text     ..." + text[90:150] + "...",
        "claimed     " + " " * 10 + "[-]",
        "right       " + " " * 10 + "[" + "-" * 48 + ">",
    ]


def test_a_right_result_needs_no_explanation():
    assert out("lyndon-verify --explain <(echo ab)", "2 1") == out("lyndon-verify <(echo ab)", "2 1")
