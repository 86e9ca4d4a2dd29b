import re

import pytest
from harness import ROOT, TOOLS, need, out, run

FOLDER = ROOT / "tools/packaging"


def bash_offers(*words):
    script = (
        f"source {FOLDER}/completion.bash; COMP_WORDS=({' '.join(map(repr, words))}); COMP_CWORD={len(words) - 1};"
        f"$(complete -p {words[0]} | cut -d' ' -f5) {words[0]}; echo ${{COMPREPLY[*]}}"
    )
    return out(script).split()


def zsh_specs(tool):
    return out(
        f"zsh -fc '_arguments() {{ shift; print -rl -- $@ }}; service={tool};"
        f" f() {{ source {FOLDER}/completion.zsh }}; f'"
    )


def test_bash_offers_options_and_values():
    assert bash_offers("lyndon-runs", "--min") == ["--min-score", "--min-period", "--min-length", "--min-copies"]
    assert bash_offers("lyndon-array", "-a", "n") == ["nsvisa", "npnsv"]
    assert bash_offers("lyndon-factor", "--format", "=", "") == "words bed lengths fasta tree record offset".split()
    assert bash_offers("lyndon-verify", "genome") == []
    assert bash_offers("lyndon-gen", "r") == ["random", "run-rich"]


@pytest.mark.parametrize("tool", [*TOOLS, "lyndon-gen"])
def test_zsh_knows_every_option_and_value(tool):
    need("zsh")
    specs = zsh_specs(tool)
    options = bash_offers(tool, "--")
    assert sorted(options) == sorted(re.findall(r"(?m)^(?:\(.*?\))?(--[a-z-]+)", specs))
    for option in options:
        spec = re.search(f"(?m){option}=?\\[.*", specs).group()
        assert set(bash_offers(tool, option, "")) <= set(re.findall(r"[\w-]+", spec)), option


def test_both_shells_know_the_arguments_of_lyndon_trf():
    need("zsh")
    call = ["lyndon-trf", "a.fa", "2", "7", "7", "80", "10", "50", "500"]
    assert [bash_offers(*call[:k], "") for k in range(1, 9)] == [[], *([word] for word in call[2:])]
    options = re.search("the options are (.*)", run(" ".join(call) + " -x").err).group(1).split()
    assert bash_offers(*call, "-") == options
    assert re.findall(r"(?m)^(-\w+)", zsh_specs("lyndon-trf")) == options
