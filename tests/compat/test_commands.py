"""Each command in commands/ still gives the output and the status that a release gave."""
import pytest
from harness import BUILD
from transcript import TRANSCRIPTS, result_of, rows_of, write_long_inputs

ROWS = {f"{path.name}:{row.line}": row for path in TRANSCRIPTS for row in rows_of(path)}


@pytest.fixture(scope="module")
def long_inputs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("long")
    write_long_inputs(folder)
    return folder


@pytest.mark.parametrize("row", ROWS.values(), ids=ROWS.keys())
def test_command(row, long_inputs, tmp_path):
    assert row.result, f"no result is recorded for: {row.command}"
    result, errors = result_of(row.command, BUILD, long_inputs, tmp_path)
    assert result == row.result, f"$ {row.command}\n{errors}"
