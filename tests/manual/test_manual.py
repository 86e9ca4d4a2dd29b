"""The manual against the product: its examples are run, and its options counted."""
import os
import re
import shutil
import sys
from pathlib import Path

import pytest
from harness import BUILD, ROOT, TOOLS, need, out, run

PAGES = sorted(ROOT.glob("man/*.[0-9]"))
README = ROOT / "README.md"
OTHER_PROGRAMS = ["samtools", "seqkit", "bedtools", "tabix", "gt", "parallel", "snakemake", "pkg-config"]


def blocks_of(path):
    text = path.read_text()
    if path.suffix == ".md":
        return re.findall(r"(?ms)^```console\n(.*?)^```", text)
    return [block.replace("\\e", "\\") for block in re.findall(r"(?ms)^\.Bd -literal\n(.*?)^\.Ed", text)]


def steps_of(block):
    """Each command, which goes on after a backslash or a bar, and what it should print."""
    return re.findall(r"(?m)^\$ ((?:.*[\\|]\n)*.*)\n((?:(?!\$ ).*\n)*)", block)


def needs_installing(path, block):
    """The README's examples run straight after `make demo`, except those of the Python package."""
    return path != README or "import lyndon" in block


EXAMPLES = [
    pytest.param(block, id=f"{path.name}-{k + 1}")
    for path in [*PAGES, README]
    for k, block in enumerate(blocks_of(path))
    if needs_installing(path, block)
]


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    folder = tmp_path_factory.mktemp("prefix")
    out(f"cmake --install {BUILD} --prefix {folder}")
    return folder


@pytest.mark.parametrize("block", EXAMPLES)
def test_example(block, prefix, monkeypatch):
    need(*(program for program in OTHER_PROGRAMS if re.search(rf"\b{program} ", block)))
    shutil.copytree(prefix / "share/doc/lyndon/examples", ".", dirs_exist_ok=True)
    monkeypatch.setenv("PATH", f"{prefix}/bin:{os.path.dirname(sys.executable)}", prepend=":")
    monkeypatch.setenv("PKG_CONFIG_PATH", f"{prefix}/lib/pkgconfig")
    monkeypatch.setenv("PYTHONPATH", f"{BUILD}/python")
    monkeypatch.setenv("HOME", os.getcwd())
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    steps = steps_of(block)
    assert steps
    for command, printed in steps:
        done = run(f"set +o pipefail; {command}")
        assert (done.returncode, done.out.rstrip("\n"), done.err) == (0, printed.rstrip("\n"), ""), command


def test_readme_can_be_pasted_into_one_shell(monkeypatch):
    """From the top of a built source tree, with no tool in PATH until the README puts it there."""
    shutil.copytree(ROOT / "man", "man")
    Path("build").mkdir()
    Path("build/bin").symlink_to(BUILD / "bin")
    monkeypatch.setenv("PATH", os.defpath)
    steps = [step for block in blocks_of(README) if not needs_installing(README, block) for step in steps_of(block)]
    assert steps
    script = "".join(f"{command}\nprintf '\\0%s\\0' $?\n" for command, _ in steps)
    results = re.findall(r"([^\0]*)\0(\d+)\0", out(f"set +o pipefail\n{script}"))
    for (command, printed), (output, status) in zip(steps, results, strict=True):
        assert (status, output.rstrip("\n")) == ("0", printed.rstrip("\n")), command
    assert sorted(os.listdir("man/examples")) == sorted(os.listdir(ROOT / "man/examples"))


def test_readme_has_no_example_that_is_not_run():
    blocks = re.findall(r"(?ms)^```(\w*)\n(.*?)^```", README.read_text())
    others = [line.split("#")[0].strip() for kind, block in blocks if kind != "console" for line in block.splitlines()]
    assert others == ["make deps demo", "make deps test"]


def test_demo_runs():
    printed = out(f"env -u MAKEFLAGS make -C {ROOT} BUILD={BUILD} --assume-old=all demo")
    assert "ok: 1 record" in printed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_page_is_clean(page):
    need("mandoc")
    # From their folder, mandoc also finds the pages that this one refers to.
    assert out(f"cd {page.parent} && mandoc -Tlint {page.name}") == ""


@pytest.mark.parametrize("tool", TOOLS)
def test_page_has_every_option_and_value(tool):
    page = (ROOT / f"man/{tool}.1").read_text()
    options = re.findall(r"(?m)^  (?:-(\w) \[ )?--([a-z-]+)", out(f"{tool} --help"))
    assert all(f"-{name}" in page.split() for _, name in options)
    # The options of every tool are named there, and described once.
    page += re.search(r"(?s)\.Sh OPTIONS OF EVERY TOOL.*?\.Sh", (ROOT / "man/lyndon.7").read_text()).group()
    items = " ".join(line for line in page.splitlines() if line.startswith(".It Fl")).split()
    assert len(options) > 10
    for letter, name in options:
        assert f"-{name}" in items and (not letter or letter in items), name
        # lyndon-verify leaves the values of these two to the other pages.
        if name in ("format", "input", "values", "what") or (name in ("algo", "kind") and tool != "lyndon-verify"):
            values = re.search("takes (.*), not", run(f"{tool} --{name} '?'").err).group(1)
            assert set(re.split(", | or ", values)) <= set(page.split()), name


def test_page_of_lyndon_gen_has_every_option_and_family():
    page = (ROOT / "man/lyndon-gen.1").read_text().split()
    options = re.findall(r"(?m)^  (?:-\w \[ )?-(-[a-z-]+)", out("lyndon-gen --help"))
    families = re.split(", | or ", re.search("FAMILY: (.*)", run("lyndon-gen").err).group(1))
    assert len(options) > 5 and set(options + families) <= set(page)


def test_library_page_has_every_c_function():
    functions = re.findall(r"LYNDON_API [^(]*?(\w+)\(", (ROOT / "lib/include/lyndon/lyndon.h").read_text())
    page = (ROOT / "man/liblyndon.3").read_text()
    assert functions and all(f".Fn {name} " in page for name in functions)
