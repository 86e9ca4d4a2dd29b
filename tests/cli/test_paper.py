"""The observations, lemmas and theorems of the paper, by brute force. lyndon-paper(7) lists those that fail.

Positions count from 1, as in the paper. A false statement is tested for its least counterexample: the shortest, and
of those the first in lexicographic order.
"""
import functools
import itertools
import math

import pytest
from harness import out

STRINGS = ["".join(word) for size in range(1, 8) for word in itertools.product("abc", repeat=size)]


@functools.cache
def is_lyndon(x):
    """By the paper's definition: primitive, and the least of its rotations."""
    return all(x < x[k:] + x[:k] for k in range(1, len(x)))


def last(x, i):
    """L[i], where the longest Lyndon word at i ends."""
    return max(j for j in range(i, len(x) + 1) if is_lyndon(x[i - 1 : j]))


def positions(x, first=1):
    return range(first, len(x) + 1)


def pi(x, i):
    return max(k for k in range(len(x) - i + 2) if x[:k] == x[i - 1 : i - 1 + k])


def ranges(x):
    starts = [i for i in range(len(x)) if i == 0 or x[i] < x[i - 1]]
    return [x[start:end] for start, end in zip(starts, starts[1:] + [len(x)])]


def isa(x, i):
    return sorted(x[k:] for k in range(len(x))).index(x[i - 1 :]) + 1


def decompositions(x, before=None):
    """Every way to cut x into Lyndon words that never increase."""
    if not x:
        yield []
    for k in positions(x):
        if is_lyndon(x[:k]) and (before is None or before >= x[:k]):
            yield from ([x[:k], *rest] for rest in decompositions(x[k:], x[:k]))


def observation_1(x):
    (words,) = decompositions(x)
    ends = list(itertools.accumulate(map(len, words)))
    return all(last(x, i) <= min(end for end in ends if end >= i) for i in positions(x))


def observation_2(x):
    ends = list(itertools.accumulate(map(len, ranges(x))))
    own = {i: min(end for end in ends if end >= i) for i in positions(x)}
    return all(last(x, i) == i if x[i - 1] == x[end - 1] else last(x, i) in ends for i, end in own.items())


def remark_on_observation_2(x):
    """The rest of a range is a Lyndon word, unless it is all one letter."""
    return all(is_lyndon(one[j:]) for one in ranges(x) for j in range(len(one)) if one[j] < one[-1])


def observation_3(x):
    ends = [0] + [last(x, i) for i in positions(x)]
    return all(ends[i] < j or ends[i] >= ends[j] for i, j in itertools.combinations(positions(x), 2))


def observation_4(both):
    pairs = ((both[:k], both[k:]) for k in range(1, len(both)))
    return all((x < y) == (ranges(x) < ranges(y)) for x, y in pairs if any(map(str.__ne__, ranges(x), ranges(y))))


def observation_5(x):
    return is_lyndon(x) == all((x + "$")[pi(x, i)] < (x + "$")[i - 1 + pi(x, i)] for i in positions(x, 2))


def observation_6(x):
    def meets_both(i):
        return i + pi(x, i) < len(x) + 1 and all(j + pi(x, j) <= i + pi(x, i) for j in range(i + 1, i + pi(x, i)))

    return x[0] != min(x) or is_lyndon(x) == all(map(meets_both, positions(x, 2)))


def lemma_11(x):
    spans = ((i, pi(x, i)) for i in positions(x, 2))
    return not is_lyndon(x) or all(pi(x, j) <= i + k - j for i, k in spans for j in range(i + 1, i + k))


def theorem_12(x, printed=True):
    rank = [0] + [isa(x, i) for i in positions(x)]

    def meets_both(i, j):
        first = rank[j if printed else i]
        return all(first < rank[h] for h in range(i + 1, j + 1)) and (j == len(x) or rank[j + 1] < rank[i])

    return all((last(x, i) == j) == meets_both(i, j) for i in positions(x) for j in positions(x, i))


def theorem_12_mended(x):
    return theorem_12(x, printed=False)


def lemma_13(x, parts="ab", needs_lyndon=False):
    """x is u^r u1 b. For y, each string of up to two letters is tried."""
    for size in range(1, len(x)):
        u, body, b = x[:size], x[:-1], x[-1]
        due = u[len(body) % size]
        if body != (u * len(x))[: len(body)] or b == due or (needs_lyndon and not is_lyndon(u)):
            continue
        if "a" in parts and b < due and any(last(x + y, 1) != size for y in ["", *STRINGS[:12]]):
            return False
        if "b" in parts and b > due and not is_lyndon(x):
            return False
    return True


def lemma_13_a(x):
    return lemma_13(x, "a")


def lemma_13_b(x):
    return lemma_13(x, "b")


def lemma_13_mended(x):
    return lemma_13(x, needs_lyndon=True)


def lemmas_14_and_15(x):
    """Lemma 14 is one direction of lemma 15."""

    def meets_both(i, j):
        return all(x[i - 1 :] < x[k - 1 :] for k in range(i + 1, j + 1)) and (j == len(x) or x[j:] < x[i - 1 :])

    return all((last(x, i) == j) == meets_both(i, j) for i in positions(x) for j in positions(x, i))


@pytest.mark.parametrize(
    "statement, counterexample",
    [
        (observation_1, None),
        (observation_2, None),
        (remark_on_observation_2, None),
        (observation_3, None),
        (observation_4, None),
        (observation_5, None),
        (observation_6, "acab"),
        (lemma_11, None),
        (theorem_12, "ab"),
        (theorem_12_mended, None),
        (lemma_13_a, "baa"),
        (lemma_13_b, "bac"),
        (lemma_13_mended, None),
        (lemmas_14_and_15, None),
    ],
)
def test_statement(statement, counterexample):
    assert next(itertools.filterfalse(statement, STRINGS), None) == counterexample


def counts(algorithm, source, column):
    return [
        int(count)
        for count in out(f"{source} | lyndon-array -a {algorithm} -f counts 2> warnings | cut -f {column}").split()[1:]
    ]


def test_lemma_7():
    """The mean over all binary strings of a length, and over a sample of longer ones."""
    for n, family in [(8, "all"), (16, "all"), (1000, "random --count 50"), (50_000, "random --count 10")]:
        letters = counts("rduval", f"lyndon-gen {family} -n {n}", 4)
        assert sum(letters) / len(letters) < 0.6 * n * math.log(n, 4 / 3)


@pytest.mark.parametrize("height", [1, 2, 5])
def test_lemma_16_is_only_a_bound_on_x_k(height):
    for k in range(9):
        m = 2 ** (k + 1)
        (matches,) = counts("pnsv-printed", f"lyndon-gen worst --height {height} -n {(height + 1) * m}", 5)
        assert matches == m * (math.log2(m) - 2) + 2 < m * (math.log2(m) - 1) + 1


def test_x_k_is_not_the_worst_case():
    """x_0 has two ranges and no match."""
    matches = counts("pnsv-printed", "lyndon-gen all -n 1..7 -A abc", 5)
    assert next(x for x, count in zip(STRINGS, matches, strict=True) if len(ranges(x)) <= 2 and count > 0) == "abab"


def test_lemmas_17_and_18_fail():
    """A count of O(n log n) would about double with n."""
    small, large = counts("pnsv-printed", f"printf '%s\\n' {('ab' * 200 + 'ac') * 2} {('ab' * 400 + 'ac') * 2}", 5)
    assert large > 3.9 * small
    small, large = counts("npnsv", f"printf '%s\\n' {'a' * 1000}b {'a' * 2000}b", 4)
    assert large > 3.9 * small
