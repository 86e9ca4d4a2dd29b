"""The units that lyndon-runs names, with --sensitive too, and --align on many reads."""
import random

from harness import bases, fasta, out, run


def damaged(text, share, seed):
    rng = random.Random(seed)
    return "".join(rng.choice("ACGT".replace(base, "")) if rng.random() < share else base for base in text)


def test_a_plant_telomere_is_not_named_as_a_human_one():
    record = fasta([("p", "TTTAGGG" * 30)])
    done = run("lyndon-runs --approximate --motif TTAGGG", record)
    assert (done.out, "--align" in done.err) == ("", True)
    assert out("lyndon-runs --align TTAGGG,TTTAGGG --min-length 100 -f bed6 | cut -f 4", record) == "TTTAGGG\n"


def test_sensitive_finds_an_old_array_and_options_beside_it_win():
    record = fasta([("s", damaged(bases(3000) * 6, 0.22, 1))])
    assert out("lyndon-runs --approximate --max-period 50000", record) == ""
    ((start, end, period),) = (
        map(int, line.split()[1:]) for line in out("lyndon-runs --sensitive", record).splitlines()
    )
    assert start < 100 and end > 17_900 and abs(period - 3000) < 30
    assert out("lyndon-runs --sensitive --max-period 2000", record) == ""
    assert out("lyndon-runs --sensitive --scores 2,7,7", record) == ""


def test_a_label_takes_the_best_of_rows_with_like_periods():
    record = fasta([("s", "N" * 300 + damaged("TTTAGGG" * 60, 0.05, 2) + "N" * 300)])
    search = "lyndon-runs --approximate --exclude N --scores 2,1,2"
    assert sorted(out(f"{search} | cut -f 4", record).split()) == ["6", "7"]
    picture = out(f"{search} -f svg", record)
    assert "7-mer" in picture and "6-mer" not in picture


def test_reads_have_the_rows_that_each_has_alone():
    rng = random.Random(3)
    reads = [bases(150, k) for k in range(60)]
    for k in range(0, 60, 7):
        # Two halves that reach the least score only together, and arrays at both ends of a read.
        size = rng.choice([15, 40])
        reads[k] = reads[k][:-size] + ("TTAGGG" * 9)[:size]
        reads[k + 1] = ("TTAGGG" * 19)[size + 1 : 2 * size + 1] + reads[k + 1][size:]
    records = [(f"r{k}", read) for k, read in enumerate(reads)]
    for options in ("", "-f summary | tail -n +2"):
        alone = "".join(out(f"lyndon-runs --align TTAGGG {options}", fasta([record])) for record in records)
        assert alone != "" and out(f"lyndon-runs --align TTAGGG {options}", fasta(records)) == alone
