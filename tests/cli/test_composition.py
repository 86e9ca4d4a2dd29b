"""Every format of every tool, piped into every tool: the right result, or a message that says what to do."""
import re
from pathlib import Path

import pytest
from harness import TOOLS, factors_of, fasta, out, run, runs_of, table, values_of

SEQUENCES = ["GATTACACACAGT", "TTGCA" * 6 + "A"]
TEXTS = {"lines": "".join(f"{text}\n" for text in SEQUENCES), "fasta": fasta(zip("xy", SEQUENCES))}
NAMES = {"lines": "12", "fasta": "xy"}
TRF = "lyndon-trf - 2 7 7 80 10 20 500 -ngs"


def formats_of(tool):
    return re.split(", | or ", re.search("takes (.*), not", run(f"{tool} -f '?'").err).group(1))


WRITERS = [
    *TOOLS,
    *(f"lyndon-array {'-a npnsv ' * (name in ('steps', 'counts'))}-f {name}" for name in formats_of("lyndon-array")),
    *(f"lyndon-array --values {name}" for name in ("end", "nss", "pss", "inverse", "sa", "isa")),
    *(f"lyndon-factor {'--rotate ' * (name in ('record', 'offset'))}-f {name}" for name in formats_of("lyndon-factor")),
    "lyndon-factor --rotate",
    *(f"lyndon-runs -f {name}" for name in formats_of("lyndon-runs")),
    "lyndon-bwt --extended",
    TRF,
    "lyndon-gen all -n 1..3",
]
WRITERS.remove("lyndon-verify")  # it writes a sentence
TEXT_WRITERS = ("-f fasta", "-f record", "--rotate", "-f soft", "-f hard", "lyndon-bwt", "--extended", "1..3")
BARE_ARRAYS = ("lyndon-array", "-f row", "-f column")

# What lyndon-verify has to accept, by the end of the writer's command.
VERIFIED = {
    "lyndon-verify text": (*BARE_ARRAYS, "array -f tsv", "-f bp"),
    "lyndon-verify --what factors text": ("lyndon-factor", "-f words", "factor -f bed", "-f lengths"),
    "lyndon-verify --what runs text": ("lyndon-runs", "runs -f bed"),
}


def bwt_of(text):
    words = [text[start:end] for start, end in factors_of(text)]
    turns = [word[k:] + word[:k] for word in words for k in range(len(word))]
    return "".join(turn[-1] for turn in sorted(turns, key=lambda turn: turn * len(text)))


def expected(reader, records):
    """The lines of the reader's output that are no header, from the definitions."""
    if reader == "lyndon-array -f row":
        return "".join(" ".join(map(str, values_of(text))) + "\n" for _, text in records)
    if reader == "lyndon-factor -f bed":
        return table((name, *factor) for name, text in records for factor in factors_of(text))
    if reader == "lyndon-runs":
        return table((name, *found) for name, text in records for found in runs_of(text))
    return "".join(bwt_of(text) + "\n" for _, text in records)


def records_in(text):
    if text.startswith(">"):
        return [(name, body.replace("\n", "").upper()) for name, body in re.findall(r">(\S+).*\n([^>]*)", text)]
    return list(enumerate(text.splitlines(), 1))


def gives_advice(done):
    return (
        re.search(r"--\w|'\w+ [-\w]|pipe -f tsv|give the text|would start with|FASTA is wanted", done.err) is not None
    )


@pytest.mark.parametrize("kind", TEXTS)
@pytest.mark.parametrize("writer", WRITERS)
def test_pipe(writer, kind):
    Path("text").write_text(TEXTS[kind])
    written = run(f"{writer} < text")
    if writer == TRF and kind == "lines":
        assert written.returncode == 2
        return
    assert (written.returncode, written.err) == (0, "")
    is_stream = writer == "lyndon-array -f tsv"
    is_text = writer.endswith(TEXT_WRITERS)
    records = records_in(written.out) if is_text else list(zip(NAMES[kind], SEQUENCES))

    for reader in ("lyndon-array -f row", "lyndon-factor -f bed", "lyndon-runs", "lyndon-bwt"):
        done = run(reader, written.stdout)
        if is_text or is_stream or (writer.endswith(BARE_ARRAYS) and "factor" in reader):
            assert (done.returncode, done.err) == (0, ""), reader
            assert re.sub(r"(?m)^>.*\n", "", done.out) == expected(reader, records), reader
        else:
            assert gives_advice(done), (reader, done.err)

    done = run(TRF, written.stdout)
    if is_text and written.out.startswith(">"):
        assert (done.returncode, done.out, done.err) == (0, out(TRF, fasta(records)), "")
    else:
        assert gives_advice(done) or (writer == TRF and "FASTQ is cut short" in done.err), done.err

    for reader, accepted in VERIFIED.items():
        done = run(reader, written.stdout)
        assert (done.returncode == 0) == writer.endswith(accepted), (reader, done.out, done.err)
        assert done.returncode != 2 or gives_advice(done), (reader, done.err)

    done = run("lyndon-verify", written.stdout)
    if is_text or is_stream or writer.endswith((*BARE_ARRAYS, "-f bp")):
        assert (done.returncode, done.err) == (0, "")
    else:
        assert gives_advice(done) or "say --" in done.out, (done.out, done.err)
