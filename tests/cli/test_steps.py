"""lyndon-array -f steps and -f counts. Each step has to be true of the text, and the counts have to be theirs."""
import itertools
import re

import pytest
from harness import ALGORITHMS, bases, not_sanitized, out, refused, run, smaller, values_of

PAPER = ALGORITHMS[1:]
TEXTS = ["".join(word) for size in range(6) for word in itertools.product("abc", repeat=size)]
TEXTS += ["aaabaabaabaabab", "ababababababb" * 2, bases(70)]


def watched(algorithm):
    """For each of TEXTS: the text, its lines of steps by their kind, and its counts."""
    lines = "".join(f"{text}\n" for text in TEXTS)
    records = out(f"lyndon-array -a {algorithm} -f steps", lines).split("#name")[1:]
    header, *rows = (row.split("\t") for row in out(f"lyndon-array -a {algorithm} -f counts", lines).splitlines())
    assert header == "#name algorithm length letters matches depth".split()
    for number, (text, record, row) in enumerate(zip(TEXTS, records, rows, strict=True), 1):
        steps = {"compare": [], "set": [], "level": []}
        for kind, *fields in (line.split("\t") for line in record.splitlines()[1:]):
            steps.setdefault(kind, []).append(fields)
        assert row[:3] == [str(number), algorithm, str(len(text))] and kind == "length"
        yield text, steps, row[3:]


def named(fields):
    return dict(field.split("=", 1) for field in fields if re.match(r"\w+=", field))


def sign(a, b):
    return (a > b) - (a < b)


def rest_of_range(text, position):
    end = position
    while end < len(text) and text[end] >= text[end - 1]:
        end += 1
    return text[position - 1 : end]


@pytest.mark.parametrize("algorithm", PAPER)
def test_each_length_is_set_once(algorithm):
    for text, steps, _ in watched(algorithm):
        right = values_of(text)
        assert steps["length"] == [[str(length) for length in right]] and steps["symbol"] == [list(text)]
        assigned = [fields[0] for fields in steps["set"] if fields[0].startswith("lambda")]
        assert sorted(assigned) == sorted(f"lambda[{i}]={length}" for i, length in enumerate(right, 1))


def test_maxlyn():
    for text, steps, counts in watched("maxlyn"):
        ended, letters = text + "$", 0
        for fields in steps["compare"]:
            j, i, k = (int(named(fields)[name]) for name in "jik")
            assert ended[j - 1 : j + k - 1] == ended[i - 1 : i + k - 1]
            assert fields[3] == f"x'[{j + k}] {'=><'[sign(ended[j + k - 1], ended[i + k - 1])]} x'[{i + k}]"
            letters += k + 1
        assert counts == [str(letters), ".", "."]


def test_rduval():
    for text, steps, counts in watched("rduval"):
        ends = values_of(text, "end")
        levels = {}
        for i, end in enumerate(ends):
            level = sum(other > i for other in ends[:i])
            levels.setdefault(level, [str(level)]).append(f"{i + 1}-{end}")
        assert steps["level"] == list(levels.values()) and counts[1:] == [".", str(len(levels))]
    assert out("lyndon-array -a rduval -f counts | cut -f 4", "a" * 9 + "b").split()[1] == str(sum(range(10)))


@pytest.mark.parametrize("algorithm", ["npnsv", "pnsv-printed"])
def test_nsv_star(algorithm):
    for text, steps, counts in watched(algorithm):
        matches = depth = 0
        for step in map(named, steps["compare"]):
            i, j, active = int(step["i"]), int(step["j"]), [int(word) for word in step["ACTIVE"].split()]
            assert active[-1] == j and int(step["COMP"]) == sign(rest_of_range(text, j), rest_of_range(text, i))
            depth, offset, delta = max(depth, len(active)), 0, 0
            while step["COMP"] == "0" and j + offset < i and delta == 0:
                delta = sign(rest_of_range(text, j + offset), rest_of_range(text, i + offset))
                offset += len(rest_of_range(text, j + offset))
                matches += 1
            assert step["MATCH"] == (str(delta) if step["COMP"] == "0" else ".")
        assert counts[1:] == [str(matches), str(depth)]


@pytest.mark.parametrize("algorithm, stack", [("nsvisa", "stack"), ("pnsv", "ACTIVE")])
def test_the_stack_holds_rising_suffixes(algorithm, stack):
    for text, steps, counts in watched(algorithm):
        before = values_of(text, "pss")

        def chain(position):
            return chain(before[position - 1]) + [position] if position else []

        for fields in steps["compare"]:
            i, j = int(named(fields)["i"]), int(named(fields)["j"])
            assert named(fields)[stack].split() == [str(position) for position in chain(j)]
            assert ("MATCH=1" in fields or ">" in fields[2]) == smaller(text, i - 1, j - 1)
        assert int(counts[2]) == max((len(chain(i + 1)) for i in range(len(text))), default=0)
        assert algorithm == "pnsv" or int(counts[0]) == len(steps["compare"])


def test_dbf():
    for text, steps, _ in watched("dbf"):
        levels = [name for name in steps if re.fullmatch(r"D\d+", name)]
        for t, name in enumerate(levels):
            factors = [text[i : i + 2**t] for i in range(len(text))]
            assert steps[name] == [[str(sorted(set(factors)).index(factor) + 1) for factor in factors]]
            assert (len(set(factors)) == len(text)) == (name == levels[-1])
        for fields in steps["compare"]:
            assert ("<" in fields[2]) == smaller(text, int(named(fields)["j"]) - 1, int(named(fields)["i"]) - 1)


def test_any_order_and_symbols():
    assert out("lyndon-array -i ints --order reverse -a dbf -f steps | grep -E '^(symbol|D0|length)'", "7 -2 7") == (
        "symbol\t7\t-2\t7\nD0\t1\t2\t1\nlength\t2\t1\t1\n"
    )
    assert out("lyndon-array -a maxlyn -f counts | cut -f 3", bases(140_000)) == "length\n140000\n"


@pytest.mark.parametrize("form", ["steps", "counts"])
def test_refused(form):
    assert ", ".join(PAPER[:-1]) in refused(f"lyndon-array -f {form}")
    assert "only lengths" in refused(f"lyndon-array -a dbf -f {form} --values end")


def test_the_papers_spellings():
    for spelled, own in zip(
        "MaxLyn RDuval NSVISA NPNSV* NSV* PNSV*".split(), "maxlyn rduval nsvisa npnsv npnsv pnsv".split()
    ):
        assert out(f"lyndon-array -a '{spelled}' -f counts | cut -f 2", "ab").split()[1] == own
    assert out("lyndon-verify -a 'MaxLyn,PNSV*'", "ab").endswith("maxlyn and pnsv\n")
    assert out("lyndon-verify -a all", "ab").endswith("pnsv and dbf\n")
    assert out("lyndon-verify -a all,pnsv-printed", "ab").endswith("dbf and pnsv-printed\n")


def test_the_printed_pnsv_says_when_it_is_quadratic():
    text = ("ab" * 3000 + "ac") * 2
    done = run("lyndon-array -a pnsv-printed", text)
    assert done.out == out("lyndon-array -a pnsv", text) and "pnsv-printed takes quadratic time" in done.err


@not_sanitized
def test_the_printed_pnsv_says_how_much_memory_it_lacks():
    message = refused("ulimit -v 900000; seq -s ' ' 50000 -1 1 | lyndon-array -i ints -a pnsv-printed")
    assert "pnsv-printed needs 10001 MB for 50000 ranges over 50000 letters" in message
