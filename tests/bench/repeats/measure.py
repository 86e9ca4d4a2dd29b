"""Usage: measure.py SEED [CORPUS]

Measures `lyndon-runs --approximate`, from PATH. SEED picks the random inputs and the stretches of genomes. CORPUS is a
folder with chrX.raw and pfal.raw; without it, only planted repeats are measured.
"""
import sys
from pathlib import Path

import beside_trf
import cliffs
import planted

if __name__ == "__main__":
    if len(sys.argv) not in (2, 3) or not sys.argv[1].isdigit():
        sys.exit(__doc__)
    seed = int(sys.argv[1])
    planted.report(seed, ["--max-period", "16000"])
    planted.report(seed, ["--max-period", "16000", "--scores", "2,3,5", "--min-score", "40"])
    planted.report(seed, ["--sensitive", "--scores", "2,3,5"])
    for corpus in map(Path, sys.argv[2:]):
        beside_trf.report(corpus, seed)
        cliffs.report((corpus / "chrX.raw").read_text(), seed)
