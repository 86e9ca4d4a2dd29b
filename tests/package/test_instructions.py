"""The machine code has no instruction that some common processor runs very slowly."""
import platform
import re

import pytest
from harness import BUILD, OTHER_TOOLS, TOOLS, out


@pytest.mark.skipif(platform.machine() != "x86_64", reason="these are x86 instructions")
@pytest.mark.parametrize("path", ["lib/liblyndon.so", *(f"bin/{tool}" for tool in TOOLS + OTHER_TOOLS)])
def test_no_pext_or_pdep_below_avx512(path):
    """AMD's Zen 1 and 2 take up to hundreds of cycles for each. No processor with AVX-512 does."""
    lines = out(f"objdump -dC --no-show-raw-insn '{BUILD / path}' | grep -E '>:$|\\s(pext|pdep)\\s'")
    assert "lyndon::" in lines
    users = re.findall(r"<(.*)>:\n.*\s(?:pext|pdep)\s", lines)
    assert [name for name in users if "N_AVX3" not in name] == []
