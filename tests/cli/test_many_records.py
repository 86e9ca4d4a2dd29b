"""Files of many records, which are parsed in pieces, joined, and checked on several threads."""
import random
from pathlib import Path

import pytest
from harness import bases, factors_of, fasta, need, out, run, runs_of, table, values_of

GENOME = bases(3_000_000)
READS = [(f"r{k}", GENOME[k * 100 : k * 100 + k * 37 % 400 + 1]) for k in range(25_000)]


def fastq(records):
    # A quality line may look like the start of a record.
    return "".join(f"@{name}\n{text}\n+\n{'@+I'[len(text) % 3] * len(text)}\n" for name, text in records)


def wrapped(records):
    return fasta((name, "\n".join(text[i : i + 60] for i in range(0, len(text), 60))) for name, text in records)


@pytest.mark.parametrize("spell", [fastq, wrapped])
@pytest.mark.parametrize("pack", ["cat", "sed 's/$/\\r/'", "bgzip -l1"])
def test_every_record_comes_whole_and_in_order(spell, pack):
    need(pack.split()[0])
    records = [*READS[:15_000], ("long", GENOME), *READS[15_000:]]
    out(f"{pack} > in", spell(records))
    assert out("lyndon-factor -t3 -f words in").replace("\t", "") == "".join(f"{text}\n" for _, text in records)
    assert out("lyndon-factor -t3 in | cut -f1 | uniq").split() == [name for name, _ in records]


@pytest.mark.parametrize("place", [11_000, 17_003, 24_990])
def test_a_fault_in_a_piece_has_its_line_and_loses_nothing(place):
    Path("in").write_text(fastq(READS[:place]) + "@bad\nAC\n+\nIII\n" + fastq(READS[place:]))
    done = run("lyndon-factor -t3 -f words in")
    assert done.returncode == 2 and f"in:{4 * place + 4}: " in done.err
    assert done.out.replace("\t", "").split() == [text for _, text in READS[:place]]


def test_lines_keep_their_numbers():
    Path("in").write_text("".join(f"{text}\n" for _, text in READS))
    assert out("lyndon-factor -t3 -f bed in | cut -f1 | uniq").split() == [str(k + 1) for k in range(len(READS))]


@pytest.mark.parametrize("damage", ["flip", "cut"])
def test_damaged_bgzf_fails_alike_on_any_number_of_threads(damage):
    need("bgzip")
    out("bgzip -l1 > in.gz", fastq(READS))
    packed = bytearray(Path("in.gz").read_bytes())
    late = len(packed) * 3 // 4
    packed[late] ^= 0x10
    Path("in.gz").write_bytes(packed if damage == "flip" else packed[:late])
    for threads in (1, 3):
        done = run(f"lyndon-factor -t{threads} -f words in.gz")
        assert done.returncode == 2 and done.err.startswith("lyndon-factor: in.gz:")
        assert done.out.replace("\t", "").split()[:17_000] == [text for _, text in READS[:17_000]]


@pytest.mark.parametrize("letters", ["ab", "aб", "a\x01\x02", "aб€𝄞"])
def test_joined_records_do_not_reach_into_each_other(letters):
    rng = random.Random(5)
    texts = ["".join(rng.choices(letters, k=rng.choice([1, 2, 3, 3, 40]))) for _ in range(300)]
    texts += [letters[0] * 2] * 50
    Path("in").write_text("".join(f"{text}\n" for text in texts))
    for kind in ("length", "pss"):
        rows = out(f"lyndon-array -i lines --values {kind} in").splitlines()
        assert rows == [" ".join(map(str, values_of(text, kind))) for text in texts]
    assert out("lyndon-runs -i lines in") == table((k + 1, *row) for k, t in enumerate(texts) for row in runs_of(t))
    assert out("lyndon-array -i lines -f tsv in | lyndon-factor -f bed") == table(
        (k + 1, *row) for k, t in enumerate(texts) for row in factors_of(t)
    )


@pytest.mark.parametrize("form", ["row", "u32"])
def test_verify_names_the_first_of_several_wrong_records(form):
    records = [(name, text + "AC") for name, text in READS[:3000]]
    Path("in.fa").write_text(fasta(records))
    check = f"lyndon-array -f {form} | lyndon-verify -t3 -f {form} in.fa"
    assert out(check, fasta(records)).startswith("ok: 3000 records")
    for k in (1200, 1201, 1300, 2999):
        records[k] = (records[k][0], "T" * len(records[k][1]))
    done = run(check, fasta(records))
    assert done.returncode == 1 and done.out.startswith("wrong: record 'r1200', position")
