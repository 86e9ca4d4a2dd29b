"""Programs built against a release run with today's library, and their source still compiles."""
import re
import shutil
import sys
from pathlib import Path

import pytest
from harness import BUILD, ROOT, out, run

RELEASES = sorted((Path(__file__).resolve().parent / "library").iterdir())
LIBRARY = BUILD / "lib/liblyndon.so"
RELEASED_HEADERS = Path(__file__).resolve().parent / "include"
CURRENT_HEADERS = ROOT / "lib/include"
CXX = re.search(r"^CMAKE_CXX_COMPILER:\w+=(.*)", (BUILD / "CMakeCache.txt").read_text(), re.M).group(1)
COMPILERS = {".c": f"'{CXX}' -x c -std=c99", ".cpp": f"'{CXX}' -std=c++20"}

each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)


def output_of(source, headers):
    link = f"-L'{LIBRARY.parent}' -llyndon"
    done = run(f"{COMPILERS[source.suffix]} -pedantic-errors -I'{headers}' '{source}' {link} -o program")
    assert done.returncode == 0, done.err
    done = run(f"LD_LIBRARY_PATH='{LIBRARY.parent}' ./program")
    assert done.returncode == 0, done.err
    return done.out


def test_soname_stays():
    assert "soname: [liblyndon.so.1]" in out(f"LC_ALL=C readelf -d '{LIBRARY}'")


@each_release
def test_no_symbol_is_gone(release):
    exported = out(f"nm -D --defined-only --format=just-symbols '{LIBRARY}'").split()
    gone = set((release / "symbols.txt").read_text().split()) - set(exported)
    assert not gone, out("c++filt", "\n".join(sorted(gone)))


def layout_of(release, headers, copy):
    """The probe also looks at private fields, so it gets a copy of the headers in which there are none."""
    opened = shutil.copytree(headers, Path(copy))
    for header in opened.rglob("*.hpp"):
        header.write_text(header.read_text().replace("private:", "public:"))
    return output_of(release / "layout.cpp", opened).splitlines()


@each_release
def test_layout_stays(release):
    released = layout_of(release, RELEASED_HEADERS, "released")
    assert released and layout_of(release, CURRENT_HEADERS, "current") == released


@each_release
@pytest.mark.parametrize("source", ["user.c", "user.cpp"])
@pytest.mark.parametrize("headers", ["released", "current"])
def test_program_gets_its_results(release, source, headers):
    output_of(release / source, RELEASED_HEADERS if headers == "released" else CURRENT_HEADERS)


@pytest.mark.parametrize("source", [*filter(Path.exists, (release / "user.py" for release in RELEASES))])
def test_python_program_gets_its_results(source):
    out(f"PYTHONPATH='{BUILD}/python' {sys.executable} -B '{source}'")
