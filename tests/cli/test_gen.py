"""lyndon-gen against the definitions, the formulas of Witt and Moreau, and sympy."""
import itertools

import pytest
from harness import not_sanitized, out, peak_bytes, refused, run, values_of
from sympy import divisors, totient
from sympy.ntheory import mobius
from sympy.utilities.iterables import necklaces


def words(options):
    return out(f"lyndon-gen {options}").splitlines()


@pytest.mark.parametrize("alphabet", ["a", "ab", "ба€", "TGCA"])
def test_words_in_order(alphabet):
    def spelled(numbers):
        return ["".join(alphabet[k] for k in word) for word in numbers]

    lengths, size = range(1, 7), len(alphabet)
    circles = [word for n in lengths for word in necklaces(n, size)]
    every = [word for n in lengths for word in itertools.product(range(size), repeat=n)]
    assert words(f"all -n 1..6 -A {alphabet}") == spelled(every)
    assert words(f"necklaces -n 1..6 -A {alphabet}") == spelled(circles)
    assert words(f"lyndon -n 1..6 -A {alphabet}") == spelled(
        word for word in circles if values_of(word)[0] == len(word)
    )


@pytest.mark.parametrize("size, length", [(2, 20), (2, 19), (3, 12), (6, 6), (26, 4)])
def test_counts(size, length):
    witt = sum(mobius(d) * size ** (length // d) for d in divisors(length)) // length
    moreau = sum(totient(d) * size ** (length // d) for d in divisors(length)) // length
    options = f"-n {length} -A {'abcdefghijklmnopqrstuvwxyz'[:size]} | wc -l"
    assert [int(words(f"{family} {options}")[0]) for family in ("lyndon", "necklaces", "all")] == [
        witt,
        moreau,
        size**length,
    ]


def is_de_bruijn(circle, order):
    return len({(circle * (order + 1))[i : i + order] for i in range(len(circle))}) == len(circle)


def test_de_bruijn():
    for order, circle in enumerate(words("de-bruijn -n 1..7 -A abc"), 1):
        assert len(circle) == 3 ** order and is_de_bruijn(circle, order)
    for alphabet, order in [("ab", 4), ("abc", 2), ("a", 3)]:
        every = map("".join, itertools.product(alphabet, repeat=len(alphabet) ** order))
        assert words(f"de-bruijn -n {order} -A {alphabet}") == [next(one for one in every if is_de_bruijn(one, order))]


def test_random():
    # The C++ standard gives 9981545732273789042 as the 10,000th number from the seed 5489.
    assert words("random -n 10000 --seed 5489 -A 0123456789")[0][-1] == "2"
    assert words("random -n 10000 --seed 5489 -A 0123456")[0][-1] == str(9981545732273789042 % 7)
    strings = words("random -n 40..41 --count 3")
    assert [len(one) for one in strings] == [40] * 3 + [41] * 3 and len(set(strings)) == 6
    assert strings == words("random -n 40..41 --count 3 --seed 1") != words("random -n 40..41 --count 3 --seed 2")


def replaced(pieces, join=str.__add__):
    word = "a"
    while len(word) < 600:
        word, parts = "", [pieces["ab".index(letter)] for letter in word]
        for part in parts:
            word = join(word, part) if word else part
    return word


def doubled(height):
    word = "a" * height + "b" + "a" * height + "c"
    while len(word) < 600:
        word += word[:-1] + chr(ord(word[-1]) + 1)
    return word


@pytest.mark.parametrize(
    "family, word",
    [
        ("fibonacci", replaced(["ab", "a"])),
        ("thue-morse", replaced(["ab", "ba"])),
        ("run-rich", replaced(["abaaba", "babbab"], lambda x, y: (x if x[-1] == y[0] else x[:-1]) + y[1:])),
        ("worst", doubled(1)),
        ("worst --height 4", doubled(4)),
    ],
    ids=lambda value: value[:16],
)
def test_infinite_words(family, word):
    assert words(f"{family} -n 1..500") == [word[:n] for n in range(1, 501)]
    for n in (1, 2, 6, 27):
        assert words(f"{family} -n {n}") == [word[:n]]


def test_other_symbols_and_the_density_of_runs():
    assert words("fibonacci -n 5 -A 10") + words("worst -n 4 -A 'x\\ty'") == ["10110", "x\txy"]
    assert run("lyndon-gen all -n 1 -A '\\xff\\x80'").stdout == b"\xff\n\x80\n"
    assert round(int(out("lyndon-gen run-rich -n 1000000 | lyndon-runs | wc -l")), -3) == 927_000


def test_output_file_and_closed_pipe():
    assert out("lyndon-gen all -n 2 -o words.gz && zcat words.gz") == "aa\nab\nba\nbb\n"
    done = run("lyndon-gen all -n 60 | head -n 1")
    assert (done.returncode, done.out, done.err) == (141, "a" * 60 + "\n", "")
    assert "No space left" in refused("lyndon-gen all -n 60 > /dev/full")


@not_sanitized
@pytest.mark.parametrize("family", ["all", "lyndon", "de-bruijn"])
def test_memory(family):
    assert peak_bytes(f"MEASURE lyndon-gen {family} -n {22 if family == 'all' else 26} > /dev/null") < 10e6


@pytest.mark.parametrize(
    "options, cause",
    [
        ("-n 3", "name one FAMILY: all, lyndon"),
        ("every -n 3", "name one FAMILY"),
        ("all lyndon -n 3", "name one FAMILY"),
        ("all", "give a length"),
        *(
            (f"all -n '{length}'", "--length takes")
            for length in ["0", "-1", "x", "3..2", "..3", "3..", "1...3", "1e3", 2**41]
        ),
        ("all -n 3 -A ''", "at least one symbol"),
        ("all -n 3 -A aba", "lists 'a' twice"),
        ("all -n 3 -A 'a\\n'", "that a line can hold"),
        ("all -n 3 -A 'a\\q'", "escapes"),
        ("fibonacci -n 3 -A abc", "takes 2 symbols"),
        ("worst -n 8 -A abc", "takes 4 symbols"),
        ("worst -n 8 --height 0", "--height takes"),
        ("all -n 3 --seed 2", "cannot go with all"),
        ("random -n 3 --height 2", "cannot go with random"),
    ],
)
def test_refused(options, cause):
    assert cause in refused(f"lyndon-gen {options}")


def test_one_symbol_has_one_lyndon_word_at_any_length():
    assert out(f"lyndon-gen lyndon -A x -n 1..{2**40}") == "x\n"
    assert out(f"lyndon-gen de-bruijn -A x -n {2**40 - 1}..{2**40}") == "x\nx\n"
