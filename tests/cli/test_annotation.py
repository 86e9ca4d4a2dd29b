"""lyndon-runs for annotators: approximate repeats, motifs, circles, masks, tables and pictures."""
import collections
import random
from pathlib import Path
from xml.etree import ElementTree

import pytest
from harness import bases, fasta, need, not_sanitized, out, peak_bytes, refused, run, runs_of, table

HUNTINGTIN = ">h\nGGCAGCAGCAGCAGCAGCAGCAACAGCAGCAGCAGCAGCAGCAGTT\n"
TELOMERES = ">c\nCCCTAACCCTAACCCTAAGATCGTTAGGGTTAGGGTTAGGG\n"
CIRCLE = ">c\nCAGCAGTTGACCTCAGCAG\n"
SVG = "{http://www.w3.org/2000/svg}"


def mutated(text, seed):
    rng = random.Random(seed)
    return "".join(base if rng.random() > 0.04 else rng.choice(["", "A", "C", "G", "T", base + "T"]) for base in text)


def genome(size, seed):
    """Random bases, some in lower case, and imperfect repeats."""
    rng = random.Random(seed)
    text = ""
    while len(text) < size:
        unit = bases(rng.choice([1, 2, 3, 6, 11, 40, 171]), rng.random())
        text += mutated(unit * (4 + 60 // len(unit)), rng.random()) + bases(rng.randrange(900), rng.random())
        text += bases(rng.randrange(90), rng.random()).lower()
    return text[:size]


def wrapped(records, width):
    return "".join(
        f">{name}\n" + "".join(text[i : i + width] + "\n" for i in range(0, len(text), width)) for name, text in records
    )


def least_rotation(unit):
    return min(unit[i:] + unit[:i] for i in range(len(unit)))


def canonical(unit):
    return min(least_rotation(unit), least_rotation(unit[::-1].translate(str.maketrans("ACGT", "TGCA"))))


RECORDS = [("long", genome(200_000, 1)), ("short", genome(900, 2)), ("ring", "CAG" * 9 + bases(99) + "CAG" * 9)]


@pytest.mark.parametrize(
    "options, stdin, result",
    [
        ("--motif TTAGGG -f bed6", TELOMERES, "c\t0\t18\tTTAGGG\t1000\t-\nc\t22\t41\tTTAGGG\t1000\t+\n"),
        ("--motif ggg,tagggt -f bed6 2>/dev/null | cut -f4,6", TELOMERES, "tagggt\t-\ntagggt\t+\n"),
        ("--min-period 6 -f bed6 | cut -f4,6", TELOMERES, "AACCCT\t+\nAACCCT\t-\n"),
        ("-f bed6", ">p\nLELEL\n", "p\t0\t5\tEL\t1000\t+\n"),
        ("-i ints --motif '7 -1,3' -f bed6", "-1 7 -1 7 3 3 4 4\n", "1\t0\t4\t7 -1\t1000\t+\n1\t4\t6\t3\t1000\t+\n"),
        ("--approximate -f bed6", HUNTINGTIN, "h\t1\t44\tAGC\t977\t+\n"),
        ("--approximate", HUNTINGTIN, "h\t1\t44\t3\n"),
        ("--approximate --min-score 87", HUNTINGTIN, ""),
        ("--approximate --scores 3,4,5 -f tsv | cut -f10", HUNTINGTIN, "score\n122\n"),
        (
            "--approximate -f tsv",
            HUNTINGTIN,
            "#name\tstart\tend\tperiod\tlength\tcopies\tunit\trotation\tcanonical\tscore\tidentity\n"
            "h\t1\t44\t3\t43\t14.333\tGCA\tAGC\tAGC\t77\t0.977\n",
        ),
        (
            "--approximate -f gff3 | tail -n 1",
            HUNTINGTIN,
            "h\tlyndon-runs\ttandem_repeat\t2\t44\t77\t.\t.\tperiod=3;copies=14.333;unit=GCA;identity=0.977\n",
        ),
        ("--approximate -f summary | tail -n 1", HUNTINGTIN, "h\t46\t1\t43\n"),
        ("--approximate -f motifs", HUNTINGTIN, "#motif\tperiod\tcount\tbases\nAGC\t3\t1\t43\n"),
        ("--outermost", "mississippi\n", "1\t1\t8\t3\n1\t8\t10\t1\n"),
        ("--circular --min-copies 3:4 2>/dev/null", CIRCLE, "c\t13\t25\t3\n"),
        ("--circular --min-copies 3:4 -f hard", CIRCLE, ">c\nNNNNNNTTGACCTNNNNNN\n"),
        ("--circular --min-copies 3:4 -f summary | tail -n 1", CIRCLE, "c\t19\t1\t12\n"),
        ("--circular -f tsv | tail -n 1 | cut -f2-4,7", "бвабв\nвабваб\n", "0\t6\t3\tваб\n"),
        ("--min-length 6 -f soft", ">s one\nggTCACACACAGT\n", ">s one\nggTcacacacaGT\n"),
        ("--min-length 4 -f hard", ">s\tx\r\nggTC\r\nACAg\r\nt\n>\n>t\nAC", ">s\tx\nggTN\nNNNg\nt\n>\n>t\nAC\n"),
        ("-f soft", "@r 1\naCC\nG\n+r 1\n@I\n#I\n@e\n\n+\n\n", "@r 1\naccG\n+r 1\n@I#I\n@e\n\n+\n\n"),
        ("-H -f hard", ">s one\nAAc\n", ">stdin:s one\nNNc\n"),
        ("-f soft --ignore-case", "aAB\n\nяbBXXz\n", "aaB\n\nяbbxxz\n"),
        ("--min-length 10 -f hard", ">p\nMKVLQQQQQQQQQQQQWERT\n", ">p\nMKVLXXXXXXXXXXXXWERT\n"),
        ("-f hard", ">d\nAXCCR\n", ">d\nAXNNR\n"),
        ("--keep-case -f hard", "@p\nmkqql\n+\nIIIII\n", "@p\nmkXXl\n+\nIIIII\n"),
        ("-f hard -i raw", "a\n\nb", "aNNb"),
    ],
)
def test_example(options, stdin, result):
    assert out(f"lyndon-runs {options}", stdin) == result


@pytest.mark.parametrize(
    "options, stdin, words",
    [
        ("--scores 2,7,7", "", "add --approximate"),
        ("--approximate --scores 2,7", "", "three whole numbers"),
        ("--approximate --scores 2,7,101", "", "from 1 to 100"),
        ("--approximate --min-score 0", "", "from 1"),
        ("--approximate --min-period 3000", "", "--max-period is 2000"),
        ("--motif A,", "", "at least one symbol"),
        ("--approximate -i ints", "1 2\n", "stdin:1: record '1': --approximate works on bytes"),
        ("--approximate", "я\n", "--input raw"),
        ("-f soft -i ints", "1 1\n", "integers have no case"),
    ],
)
def test_refused(options, stdin, words):
    assert words in refused(f"lyndon-runs {options}", stdin)


GAP = ">g\nACGT" + "N" * 40 + "CA\n"


@pytest.mark.parametrize(
    "options, stdin, row, words",
    [
        ("--circular --min-length 6", ">p\nCACAGTTGACGTCACA\n", "p\t12\t20\t2\n", ["stdin:1: ", "-f soft", "gff3"]),
        ("--circular --min-length 6 -f bed6", ">p\nCACAGTTGACGTCACA\n", "p\t12\t20\tAC\t1000\t+\n", ["gff3"]),
        ("--approximate", GAP, "g\t4\t44\t1\n", ["stdin:1: record 'g'", "--exclude N"]),
        ("--approximate --keep-case", GAP.lower(), "g\t4\t44\t1\n", ["--exclude N"]),
        ("--approximate --max-period 60000", HUNTINGTIN, "h\t1\t44\t3\n", ["50,000"]),
        ("--approximate --min-copies 1.2", ">h\n" + "CAG" * 9 + "\n", "h\t0\t27\t3\n", ["1.5 copies"]),
        ("--approximate --min-copies 3:1.2,60000:2 --max-period 60000", HUNTINGTIN, "h\t1\t44\t3\n", ["1.5", "50,000"]),
    ],
)
def test_a_warning_comes_once_and_changes_nothing(options, stdin, row, words):
    done = run(f"lyndon-runs {options}", stdin + stdin[0] + "2" + stdin[1:])
    assert (done.returncode, done.out) == (0, row + "2" + row)
    assert done.err.count("warning") == 1 and all(word in done.err for word in words)


@pytest.mark.parametrize(
    "options, stdin",
    [
        ("--circular -f gff3", CIRCLE),
        ("--circular", ">c\nAACG\n"),
        ("--approximate --exclude N", GAP),
        ("--approximate", ">protein\nMQL" + "N" * 40 + "\n"),
        ("--approximate --max-period 50000 --min-copies 1.5", HUNTINGTIN),
        ("--max-period 60000 --min-copies 1.2", HUNTINGTIN),
    ],
)
def test_no_warning_without_cause(options, stdin):
    done = run(f"lyndon-runs {options}", stdin)
    assert (done.returncode, done.err) == (0, "")


def test_a_motif_that_no_unit_can_be():
    assert "repeats 'AT'" in run("lyndon-runs --motif ATAT", ">s\nATATATAT\n").err


def test_a_long_motif_is_cut():
    unit = bases(300)
    assert out("lyndon-runs --min-period 300 -f bed6 | cut -f4", unit * 2) == canonical(unit)[:255] + "\n"
    assert out(f"lyndon-runs --motif {unit} -f bed6 | cut -f4", unit * 2) == unit[:255] + "\n"


@pytest.mark.parametrize(
    "kind, symbols, written, fit",
    [
        ("ints", [f"{k} " for k in range(1000, 1100)], [f"{k} " for k in range(1000, 1100)], 51),
        ("lines", ["\x01"] + ["\x02"] * 99, ["\\x01"] + ["\\x02"] * 99, 63),
        ("lines", ["б"] + ["я"] * 299, ["б"] + ["я"] * 299, 255),
    ],
    ids=["integers", "escapes", "characters"],
)
def test_a_motif_is_cut_by_characters_written(kind, symbols, written, fit):
    for typed in ("", f"--motif '{''.join(written)}'"):
        command = f"lyndon-runs -i {kind} --min-period 100 {typed} -f bed6 | cut -f4"
        assert out(command, "".join(symbols * 2) + "\n") == "".join(written[:fit]).strip() + "\n"


def test_a_long_name_is_cut_between_characters():
    name = "я" * 30 + "a" + "я" * 30
    assert name[:40] + "..." in words_in(picture("", f">{name}\nAA\n"))
    assert f"read '{name[:40]}...'" in refused("lyndon-runs", f"@{name}\nAA\n")


@pytest.mark.parametrize("form, flag", [("soft", "-soft"), ("hard", "")])
@pytest.mark.parametrize("options", ["--min-length 9", "--approximate"])
def test_masks_are_those_of_bedtools(form, flag, options):
    need("bedtools")
    Path("in.fa").write_text(wrapped([(f"{name} a note", text) for name, text in RECORDS], 61))
    out(f"lyndon-runs {options} in.fa -o runs.bed; bedtools maskfasta {flag} -fi in.fa -bed runs.bed -fo theirs.fa")
    theirs = out("sed '/>/s/$/ a note/' theirs.fa")
    assert theirs != Path("in.fa").read_text()
    assert out(f"lyndon-runs {options} -t3 -f {form} in.fa") == theirs


def test_table_of_motifs():
    records = [("a", bases(140_000))] + [(f"r{k}", bases(300, k)) for k in range(400)]
    counts, sums = collections.Counter(), collections.Counter()
    for _, text in records:
        for start, end, period in runs_of(text, 5):
            counts[canonical(text[start : start + period])] += 1
            sums[canonical(text[start : start + period])] += end - start
    rows = [(motif, len(motif), counts[motif], sums[motif]) for motif in sorted(sums, key=lambda m: (-sums[m], m))]
    result = out("lyndon-runs --max-period 5 -t3 -f motifs", fasta(records))
    assert result == "#motif\tperiod\tcount\tbases\n" + table(rows)


def test_a_circle_is_valid_gff3():
    need("gt")
    assert "valid GFF3" in out("lyndon-runs --circular -f gff3 | tee got | gt gff3validator 2>/dev/null", CIRCLE)
    assert "\tregion\t1\t19\t.\t.\t.\tIs_circular=true\n" in Path("got").read_text()


def picture(options, stdin):
    return ElementTree.fromstring(out(f"lyndon-runs -f svg {options}", stdin))


def words_in(svg):
    return [text.text for text in svg.iter(f"{SVG}text")]


def test_picture_shows_a_repeat_where_it_is():
    svg = picture("--min-length 100", fasta([("s", "N" * 4000 + bases(26_000) + bases(171, 2) * 60)]))
    strokes = {path.get("stroke"): path.get("d") for path in svg.iter(f"{SVG}path")}
    # Of 400 columns, the gap takes 40 and the satellite the last 102, on the 15th level.
    assert strokes["#050a24"] == "M0 1h40M0 3h40M298 29h102" and strokes["#f6e7c8"].endswith("h40")
    assert {"s", "period", "position", "100", "gap (N)", "60%", "length 40,260"} <= set(words_in(svg))


def labels_in(svg):
    return {text.text: text for text in svg.iter(f"{SVG}text") if text.get("class") == "label"}


def test_picture_names_satellites_and_telomeres():
    inner = "CAG" * 300 + bases(3000, 4) + "TTAGGG" * 160 + "AT" * 99 + bases(9000, 5) + "N" * 20_000
    text = "CCCTAA" * 10 + bases(9000) + bases(159, 2) * 50 + bases(178, 3) * 100 + inner + "TTTAGGG" * 5
    labels = labels_in(picture("--min-length 30", fasta([("s", text)])))
    telomeres = {"6-mer TTAGGG, telomere", "7-mer TTTAGGG, telomere"}
    assert set(labels) == telomeres | {"159-mer", "178-mer", "3-mer AGC", "6-mer AACCCT"}
    start = len(text) - 35
    title = labels["7-mer TTTAGGG, telomere"].findtext(f"{SVG}title")
    assert title == f"{start:,} to {len(text):,}: 5.000 copies, identity 1.000"
    damaged = picture("--approximate", fasta([("s", "CAG" * 10 + "CAA" + "CAG" * 9)]))
    assert labels_in(damaged)["3-mer AGC"].findtext(f"{SVG}title") == "0 to 60: 20.000 copies, identity 0.983"


def test_picture_names_a_telomere_in_rna():
    rna = (bases(9000) + "TTAGGG" * 10).replace("T", "U")
    assert set(labels_in(picture("--min-length 30", fasta([("s", rna)])))) == {"6-mer TTAGGG, telomere"}


def test_no_label_hides_another_or_leaves_the_picture():
    crowd = "".join(bases(period, period) * (600 // period) for period in range(5, 25))
    svg = picture("--min-length 100", fasta([("s", bases(500_000) + crowd)]))
    # A monospace letter is six tenths of the font's size wide.
    spans = sorted((int(text.get("x")), 0.3 * 11 * len(words)) for words, text in labels_in(svg).items())
    edges = [0, *(x + side * half for x, half in spans for side in (-1, 1)), int(svg.get("width"))]
    assert len(spans) == 7 and edges == sorted(edges)


def test_picture_is_bounded_and_counts_what_it_leaves_out():
    records = [(f"r{k}", bases(400 + k * 37 % 1000, k)) for k in range(1000)]
    drawn = out("lyndon-runs -t3 -f svg", fasta(records))
    words = words_in(ElementTree.fromstring(drawn))
    assert [word for word in words if word.startswith("r")] == [name for name, text in records if len(text) >= 1375]
    left_out = sum(len(text) for _, text in records if len(text) < 1375)
    assert f"The longest 25 of 1,000 records; 975 left out, of total length {left_out:,}" in words
    assert len(drawn) < 500_000 and drawn == out("lyndon-runs -t1 -f svg", fasta(records))


def test_names_in_the_picture_stay_text():
    svg = picture("", b"><script>&'\"]]>\x01\xff\xef\xbf\xbe\nAA\n>" + b"x" * 5000 + b"\nA\n>empty\n")
    assert {"<script>&'\"]]>\\x01\\xff?", "x" * 80 + "..."} <= set(words_in(svg))


@pytest.mark.parametrize(
    "options",
    ["--circular", "--outermost --min-length 8", "--motif CAG,A --circular --outermost"]
    + [f"--approximate {more}" for more in ("", "--circular --outermost", "--motif CTG", "--scores 2,3,5 --exclude G")],
)
def test_verify_takes_the_same_options(options):
    Path("in.fa").write_text(fasta([(name, text[:70_000]) for name, text in RECORDS]))
    report = out(f"lyndon-runs {options} -t3 in.fa 2>err | tee got | lyndon-verify --what runs {options} in.fa")
    assert ("crosses the origin" in Path("err").read_text()) == ("--circular" in options)
    assert report.startswith("ok: 3 records") and ("cannot be checked" in report) == ("--approximate" in options)
    assert out(f"LYNDON_SIMD=sse4 lyndon-runs {options} -t1 in.fa 2>err") == Path("got").read_text()
    if "--approximate" in options:
        assert out(f"lyndon-runs {options} -f tsv in.fa | lyndon-verify --what runs {options} in.fa") == report
    else:
        assert run("lyndon-verify --what runs in.fa got").returncode == 1


def tsv_row(start=1, end=44, period=3, unit="GCA", score=77):
    return table([("h", start, end, period, end - start, "1.0", unit, ".", ".", score, "0.977")])


@pytest.mark.parametrize(
    "rows, options, words",
    [
        (tsv_row(score=78), "", "a score of 77, not 78"),
        (tsv_row(end=45), "", "a score of 70, not 77"),
        (tsv_row(unit="GCT"), "", "not 77"),
        (tsv_row(score=49), "", "below 50"),
        (tsv_row(period=6, unit="GCAGCA"), "", "a power"),
        (tsv_row(period=4), "", "has 3 symbols"),
        (tsv_row(end=47), "", "no stretch of the text"),
        (tsv_row(), "--min-length 44", "filters"),
        (tsv_row(), "--motif AAG", "none of the motifs"),
        (tsv_row() + tsv_row(start=4, score=71), "--outermost", "4-44 with period 3, but it lies inside"),
        ("h\t1\t44\t4\n", "", "no unit was found"),
        ("h\t1\t44\t0\n", "", "this period"),
        ("x\t1\t44\t3\n", "", "of no record"),
    ],
)
def test_verify_finds_an_untrue_row(rows, options, words):
    Path("h.fa").write_text(HUNTINGTIN)
    done = run(f"lyndon-verify --what runs --approximate {options} h.fa", rows)
    assert done.returncode == 1 and words in done.out


@pytest.mark.parametrize("rows", ["", "h\t3\t41\t3\n", tsv_row(unit="CAG", score=60)])
def test_verify_accepts_true_rows_from_elsewhere(rows):
    Path("h.fa").write_text(HUNTINGTIN)
    assert out("lyndon-verify --what runs --approximate h.fa", rows).startswith("ok")


@not_sanitized
def test_memory_for_a_chromosome():
    size = 50_000_000
    Path("in.fa").write_text(fasta([("long", (genome(200_000, 3) + bases(1_800_000)) * (size // 2_000_000))]))
    assert peak_bytes("MEASURE lyndon-runs --approximate -t2 in.fa > /dev/null") < 2.5 * size


def test_unmask():
    lower = ">a x\ngcacacatNN\n"
    done = run("lyndon-runs --min-length 6 -f soft", lower)
    assert (done.returncode, done.out) == (0, lower) and done.err.count("\n") == 1 and "--unmask" in done.err
    assert out("lyndon-runs --min-length 6 -f soft", lower + ">b\nGat\n") == lower + ">b\nGat\n"
    assert out("lyndon-runs --min-length 6 -f soft --unmask", lower) == ">a x\nGcacacaTNN\n"
    assert out("lyndon-runs --min-length 6 -f hard --unmask", lower) == ">a x\nGNNNNNNTNN\n"
    assert out("lyndon-runs -f soft --unmask", "bAnana\n") == "Banana\n"
    assert "soft and hard" in refused("lyndon-runs --unmask", lower)
    assert "--keep-case" in refused("lyndon-runs -f soft --unmask --keep-case", lower)
