"""The reference inputs, where they and their digests are at hand."""
import os
from pathlib import Path

import pytest
from harness import SHARED, out

CORPUS = os.environ.get("LYNDON_CORPUS")
if not CORPUS or not (SHARED / "digests.tsv").exists():
    pytest.skip("needs CORPUS=DIR and the digests beside the checkout", allow_module_level=True)

ROWS = [line.split("\t") for path in sorted(SHARED.glob("*digests.tsv")) for line in path.read_text().splitlines()[1:]]
PIPELINES = {
    "array": "lyndon-array -f u32 {}",
    "factors": "lyndon-factor {} | cut -f2,3",
    "bwt": "lyndon-bwt {}",
    "runs": "lyndon-runs {} | cut -f2-4",
}


@pytest.mark.parametrize("name, what, digest", [(name, what, digest) for name, what, _, digest in ROWS])
def test_digest(name, what, digest):
    arguments = f"{'-i raw' if name.endswith('.raw') else ''} {Path(CORPUS) / name}"
    assert out(PIPELINES[what].format(arguments) + " | sha256sum").split()[0] == digest
