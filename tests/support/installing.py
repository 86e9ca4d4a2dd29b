"""What the tests of installation share."""
import sys

from harness import BUILD, ROOT, out, run


def make(arguments):
    done = run(f"env -u MAKEFLAGS make -C {ROOT} BUILD={BUILD} {arguments}", timeout=600)
    assert done.returncode == 0, done.out + done.err


def make_sdist():
    make(f"sdist PYTHON={sys.executable}")
    return BUILD / f"lyndon-{out('lyndon-array --version').split()[-1]}.tar.gz"


def check_package(source):
    """Has pip install it into ./venv with no index, and uses it there."""
    out(f"{sys.executable} -m venv --system-site-packages --without-pip venv")
    python = "env -u LYNDON_BUILD -u MAKEFLAGS venv/bin/python -I"
    done = run(f"{python} -m pip install --no-index --no-build-isolation '{source}'", timeout=900)
    assert done.returncode == 0, done.out + done.err
    program = """import importlib.metadata as about, lyndon
print("venv" in lyndon.__file__, lyndon.array("aba").tolist(), lyndon.__version__, about.version("lyndon"))"""
    version = out("lyndon-array --version").split()[-1]
    assert out(f"{python} -", program) == f"True [2, 1, 1] {version} {version}\n"
