"""Every tool and format on several threads. ThreadSanitizer runs these too."""
import re
from pathlib import Path

import pytest
from harness import bases, fasta, out, run

ARRAY = bases(171, 2) * 500
LONG = bases(90_000) + "N" * 3000 + ARRAY[:40_000] + "T" + ARRAY + "CAG" * 40 + bases(60_000, 3)
SHORT = [(f"r{k}", bases(100 + k * 37 % 700, k) + "TTAGGG" * (k % 9)) for k in range(500)]
INPUT = fasta([*SHORT[:250], ("long", LONG), *SHORT[250:]])


def formats_of(tool):
    """The names that the tool itself lists, so that a new format is not forgotten."""
    names = re.search(r"takes (.*), not", run(f"lyndon-{tool} -f ?").err).group(1)
    return re.split(", | or ", names)


COMMANDS = [
    *(f"array -f {name}" + " --algo rduval" * (name in ("steps", "counts")) for name in formats_of("array")),
    *(f"array --values {values}" for values in ("pss", "inverse", "sa")),
    "array --algo pnsv",
    *(f"factor -f {name}" + " --rotate" * (name in ("record", "offset")) for name in formats_of("factor")),
    *(f"runs --min-length 9 -f {name}" for name in formats_of("runs")),
    *(f"runs --approximate -f {name}" for name in formats_of("runs")),
    *(f"runs --align TTAGGG,CAR --max-chance 100 -f {name}" for name in formats_of("runs")),
    "runs --align-file units.fa --circular --outermost -f motifs",
    "runs --approximate --max-chance 0.01",
    "runs --approximate --motif ACGGT -f summary",
    "runs --circular --outermost",
    "runs --approximate --circular --outermost --motif TTAGGG",
    "bwt",
    "bwt -d",
    "bwt --extended",
    "verify --algo auto",
    "verify --what runs --approximate",
    "verify --what runs --align TTAGGG,CAR",
]


@pytest.mark.parametrize("command", COMMANDS)
def test_threads_change_no_result_and_no_message(command):
    Path("in.fa").write_text(INPUT)
    Path("units.fa").write_text(fasta([("satellite", ARRAY[:171]), ("telomere", "TTAGGG")]))
    if command.startswith("verify --what runs"):
        out(f"lyndon-runs {command.removeprefix('verify --what runs')} --exclude N in.fa -o rows")
        command += " --exclude N in.fa rows"
    else:
        command += " in.fa"
    one, four = (run(f"lyndon-{command} -t{threads}") for threads in (1, 4))
    assert one.returncode == 0 and one.stdout
    assert (four.returncode, four.err, four.stdout == one.stdout) == (0, one.err, True), four.err[:5000]


def test_trf_writes_both_files_in_order_on_any_threads():
    Path("a").write_text(INPUT * 2)
    name = "a.2.7.7.80.10.50.500"
    results = {
        out(f"lyndon-trf a 2 7 7 80 10 50 500 -h -m -t {threads} 2>/dev/null && cat {name}.dat")
        + Path(f"{name}.mask").read_text()
        for threads in (1, 3)
    }
    assert len(results) == 1
    hard = out("lyndon-runs --approximate --exclude N --max-period 500 -f hard a 2>/dev/null")
    assert Path(f"{name}.mask").read_text().replace("\n", "") == hard.replace("\n", "")
