"""The wheel and the source distribution, away from the checkout and its build folder."""
import doctest
import re
import sys
import tarfile
import zipfile
from pathlib import Path

from harness import BUILD, ROOT, out, run
from installing import check_package, make, make_sdist


def test_wheel():
    sources = sorted((ROOT / "lib/python").rglob("*"))
    make(f"wheel PYTHON={sys.executable}")
    assert sorted((ROOT / "lib/python").rglob("*")) == sources
    wheel = max(BUILD.glob("lyndon-*.whl"), key=lambda path: path.stat().st_mtime)
    names = set(zipfile.ZipFile(wheel).namelist())
    assert {"lyndon/py.typed", "lyndon/_native.pyi"} <= names
    assert {f"lyndon/licences/{name}" for name in ("libhwy-dev", "pybind11-dev", "Apache-2.0")} <= names
    check_package(wheel)
    (native,) = out("ls venv/lib/*/site-packages/lyndon/_native*.so").split()
    dynamic = out(f"readelf -d {native}")
    assert "PATH" not in dynamic
    needed = re.findall(r"NEEDED.*\[(.*)\]", dynamic)
    assert needed and all(re.match(r"libc\.|libm\.|libgcc_s\.|ld-linux", name) for name in needed)
    about = out("cat venv/lib/*/site-packages/lyndon-*.dist-info/METADATA")
    assert (ROOT / "lib/python/README.md").read_text().strip() in about and "\nClassifier: " in about
    assert out(f"nm -D --defined-only --format=just-symbols {native}") == "PyInit__native\n"


def test_examples_of_the_description():
    failed, tried = doctest.testfile(str(ROOT / "lib/python/README.md"), module_relative=False)
    assert failed == 0 and tried > 0


def test_sdist_has_every_source():
    """tests/large compiles it too."""
    with tarfile.open(make_sdist()) as archive:
        archive.extractall()
    (top,) = Path().glob("lyndon-*")
    assert {"PKG-INFO", "pyproject.toml", "setup.py", "lyndon"} <= {path.name for path in top.iterdir()}
    assert (top / "source/highway/hwy/highway.h").exists() and (top / "source/highway/licences/README").exists()
    for path in (ROOT / "lib").rglob("*.[ch]*"):
        assert "__pycache__" in path.parts or (top / "source" / path.relative_to(ROOT)).exists()
    options = f"-DLYNDON_TOOLS=OFF -DLYNDON_PYTHON_MODULE=ON -DPython3_EXECUTABLE={sys.executable}"
    done = run(f"cmake -S {top}/source -B b {options}")
    assert done.returncode == 0, done.err
