import re

import pytest
from harness import ROOT, TOOLS, need, out

FOLDER = ROOT / "tools/packaging"


def bash_offers(*words):
    script = (
        f"source {FOLDER}/completion.bash; COMP_WORDS=({' '.join(map(repr, words))}); COMP_CWORD={len(words) - 1};"
        f"_lyndon {words[0]}; echo ${{COMPREPLY[*]}}"
    )
    return out(script).split()


def test_bash_offers_options_and_values():
    assert bash_offers("lyndon-runs", "--min") == ["--min-score", "--min-period", "--min-length", "--min-copies"]
    assert bash_offers("lyndon-array", "-a", "n") == ["nsvisa", "npnsv"]
    assert bash_offers("lyndon-factor", "--format", "=", "") == "words bed lengths fasta tree record offset".split()
    assert bash_offers("lyndon-verify", "genome") == []


@pytest.mark.parametrize("tool", TOOLS)
def test_zsh_knows_every_option_and_value(tool):
    need("zsh")
    specs = out(
        f"zsh -fc '_arguments() {{ print -rl -- $@ }}; service={tool}; f() {{ source {FOLDER}/completion.zsh }}; f'"
    )
    options = bash_offers(tool, "--")
    assert sorted(options) == sorted(re.findall(r"(?m)^(?:\(.*?\))?(--[a-z-]+)", specs))
    for option in options:
        spec = re.search(f"(?m){option}=?\\[.*", specs).group()
        assert set(bash_offers(tool, option, "")) <= set(re.findall(r"[\w-]+", spec)), option
