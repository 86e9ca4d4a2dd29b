"""lyndon-factor --rotate and lyndon-bwt, against the definitions."""
import functools
import itertools
import random
from pathlib import Path

import pytest
from harness import bases, factors_of, fasta, not_sanitized, out, peak_bytes, refused, run, table


def complement(text):
    rna = "u" in text.lower() and "t" not in text.lower()
    pairs = ("AU" if rna else "AT") + "CGRYKMBVDH"
    pairs += pairs.lower()
    return text[::-1].translate({ord(pairs[k]): pairs[k ^ 1] for k in range(len(pairs))})


def least(text, both, key):
    """Strand and offset; the first of equals."""
    strands = {"+": text.upper(), "-": complement(text.upper())}
    turns = [(strand, i) for strand in "+-"[: 1 + both] for i in range(len(text))]
    return min(turns, key=lambda t: key(strands[t[0]][t[1] :] + strands[t[0]][: t[1]]), default=("+", 0))


def turned(text, offset):
    return text[offset:] + text[:offset]


RNG = random.Random(1)
CIRCLES = ["".join(word) for size in range(6) for word in itertools.product("ACGT", repeat=size)]
CIRCLES += ["".join(RNG.choices(s, k=k % 9 + 1)) * (k % 3 + 1) for k in range(99) for s in ("AaCgTtRYN", "AcGUu")]
ORDERS = {
    "natural": list,
    "reverse": lambda text: [-ord(c) for c in text],
    "TGCA": lambda text: [("TGCA" + c).index(c) * 999 + ord(c) for c in text],
}


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("both", [False, True])
def test_rotation_in_every_format(order, both):
    rotate = f"lyndon-factor --rotate --order {order} {'--both-strands' * both}"
    rows, plain, whole, reads, turned_reads = [], [], [], "", ""
    for k, text in enumerate(CIRCLES):
        strand, offset = least(text, both, ORDERS[order])
        quality = "".join(chr(48 + i) for i in range(len(text)))
        own, own_quality = (text, quality) if strand == "+" else (complement(text), quality[::-1])
        rows.append((f"c{k}", len(text), offset, strand, (text * 2).upper().find(text.upper(), 1) if text else 0))
        plain.append((f"c{k}", turned(own, offset).upper()))
        whole.append(f">c{k} x=1\n" + (turned(own, offset) + "\n") * bool(text))
        reads += f"@c{k} y\n{text}\n+\n{quality}\n"
        turned_reads += f"@c{k} y\n{turned(own, offset)}\n+\n{turned(own_quality, offset)}\n"
    records = fasta((f"c{k} x=1", text) for k, text in enumerate(CIRCLES))
    assert out(f"{rotate} -f offset", records) == "#name\tlength\toffset\tstrand\tperiod\n" + table(rows)
    assert out(rotate, records) == out(rotate, reads) == fasta(plain)
    assert out(f"{rotate} -f record", records) == "".join(whole)
    assert out(f"{rotate} -f record", reads) == turned_reads
    lines = "".join(f"{text}\n" for text in CIRCLES)
    assert out(f"{rotate} -i lines --ignore-case", lines).splitlines() == [text for _, text in plain]


@pytest.mark.parametrize(
    "options, stdin, result",
    [
        ("", ">p a b\nGATt\nacC\n", ">p a b\nacCG\nATt\n"),
        ("--ignore-case", "бBa\n", "aбB\n"),
        ("-i ints", "3 -1 2\n", "-1 2 3\n"),
        ("-i raw", "b\na", "\nab"),
    ],
)
def test_a_turned_record_keeps_its_form(options, stdin, result):
    assert out(f"lyndon-factor --rotate -f record {options}", stdin) == result


def test_rotation_refusals():
    assert "needs --rotate" in refused("lyndon-factor -f offset", "ab\n")
    assert "one strand" in refused("lyndon-factor --rotate --both-strands -i ints", "1 2\n")
    assert "two strands" in refused("lyndon-factor --rotate --both-strands", "аб\n")


def extended(words):
    def compare(a, b):
        return (a + b > b + a) - (a + b < b + a)

    turns = [word[i:] + word[:i] for word in words for i in range(len(word))]
    return [turn[-1] for turn in sorted(turns, key=functools.cmp_to_key(compare))]


def bijective(text):
    return extended([text[start:end] for start, end in factors_of(text)])


@pytest.mark.parametrize("letters", ["ab", "abc", "aб€𝄞"])
def test_lines_there_and_back(letters):
    texts = ["".join(RNG.choices(letters, k=k % 23)) * (k % 3 + 1) for k in range(200)]
    lines = "".join(f"{text}\n" for text in texts)
    assert out("lyndon-bwt", lines) == "".join("".join(bijective(text)) + "\n" for text in texts)
    assert out("lyndon-bwt --order ba | lyndon-bwt -d --order ba", lines) == lines
    assert out("lyndon-bwt --extended", lines) == "".join(extended(texts)) + "\n"
    roots = [(text[: (text * 2).find(text, 1)], text) for text in texts if text]
    circles = [min(turned(r, i) for i in range(len(r))) for r, text in roots for _ in range(len(text) // len(r))]
    assert out("lyndon-bwt --extended | lyndon-bwt --extended -d", lines).split() == sorted(circles, reverse=True)


def test_integers():
    rows = [[RNG.choice([-(2**63), -1, 0, 7, 2**40]) for _ in range(k)] for k in range(12)] + [[1, 2, 1]]
    lines = "".join(" ".join(map(str, row)) + "\n" for row in rows)
    assert out("lyndon-bwt -i ints", lines).splitlines() == [" ".join(map(str, bijective(row))) for row in rows]
    assert out("lyndon-bwt -i ints | lyndon-bwt -d -i ints", lines) == lines
    assert out("lyndon-bwt -i ints --extended", lines).split() == list(map(str, extended(rows)))


def test_fasta_fastq_and_tsv_give_fasta():
    result = "".join(bijective("GATTACA"))
    assert out("lyndon-bwt", ">a b\nGATt\naca\n>c\n") == f">a b\n{result}\n>c\n\n"
    assert out("lyndon-bwt", "@a b\nGATTACA\n+\nIIIIIII\n") == f">a b\n{result}\n"
    assert out("lyndon-array -f tsv | lyndon-bwt", ">a\nGATTACA\n") == f">a\n{result}\n"
    assert out("lyndon-bwt --order reverse", "banana\n") == "".join(bijective("yzmzmz")).translate(
        str.maketrans("yzm", "ban")
    ) + "\n"


@pytest.mark.parametrize(
    "source", ["seq 100000 | gzip | tail -c +11", "head -c 70000 /dev/zero", "printf 'a\\r\\n'", "true"]
)
def test_any_file_there_and_back(source):
    out(f"{source} > file; lyndon-bwt -i raw file -o turned; lyndon-bwt -d -i raw turned | cmp - file")
    assert sorted(Path("turned").read_bytes()) == sorted(Path("file").read_bytes())
    out("lyndon-bwt -d -i raw file | LYNDON_FORCE_64BIT=1 lyndon-bwt -i raw | cmp - file")


def test_results_that_would_not_read_back_are_refused():
    done = run("lyndon-bwt", "ab\na\ufeff\n")
    assert (done.returncode, done.out) == (2, "ba\n") and "stdin:2: record '2': a line cannot hold" in done.err
    assert "a line cannot hold" in refused("lyndon-bwt", b"\xb1\xd0\n")
    assert "stdin:2: record '2': --extended needs one kind" in refused("lyndon-bwt --extended", b"\xff\n\xd0\xb1\n")


def test_many_records_on_several_threads():
    genome = bases(600_000)
    records = [(f"r{k}", genome[k * 100 : k * 100 + k % 300]) for k in range(5000)] + [("long", genome)]
    Path("in.fa").write_text(fasta(records))
    out("lyndon-bwt -t3 in.fa | lyndon-bwt -t3 -d | cmp - in.fa")
    circles = out("lyndon-bwt -t3 --extended in.fa | lyndon-bwt --extended -d").split()
    assert sum(map(len, circles)) == sum(len(text) for _, text in records)
    assert len(max(circles, key=len)) == len(genome) and max(circles, key=len) in genome * 2


@not_sanitized
def test_a_long_record_takes_little_memory_or_gives_a_clear_error():
    size = 20_000_000
    Path("in").write_text(bases(size))
    assert peak_bytes("MEASURE lyndon-bwt -t1 -i raw in -o turned") < 7 * size
    assert peak_bytes("MEASURE lyndon-bwt -t1 -d -i raw turned -o back") < 7 * size
    out("cmp in back")
    done = run("ulimit -d 70000; lyndon-bwt -t1 -i raw in")
    assert done.returncode == 2 and "out of memory: the transform of 20000000 symbols needs about" in done.err
