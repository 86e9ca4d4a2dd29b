"""Has CMake build the extension, with the library inside it.

LYNDON_BUILD in the environment names a CMake folder that is already configured for that.
"""
import importlib
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

HERE = Path(__file__).resolve().parent
# A source distribution brings the library's sources and Highway's headers: see tools/packaging/sdist.sh.
IS_SDIST = (HERE / "source").is_dir()
ROOT = HERE / "source" if IS_SDIST else HERE.parents[1]
NEEDS = "g++ make cmake pybind11-dev python3-dev" + ("" if IS_SDIST else " libhwy-dev")


def version() -> str:
    project = ROOT / "CMakeLists.txt"
    found = re.search(r"project\(lyndon VERSION (\S+)", project.read_text()) if project.exists() else None
    if not found:
        sys.exit("lyndon: this folder builds only inside the whole source tree")
    return found.group(1)


def cmake(*arguments: str) -> None:
    if not shutil.which("cmake") or subprocess.run(["cmake", *arguments]).returncode != 0:
        sys.exit(f"lyndon: CMake is missing or has failed. On Debian, the build needs: {NEEDS}")


def configure(folder: str) -> None:
    options = ["-DLYNDON_TOOLS=OFF", "-DLYNDON_PYTHON_MODULE=ON", f"-DPython3_EXECUTABLE={sys.executable}"]
    if IS_SDIST:
        options.append(f"-DLYNDON_HIGHWAY_INCLUDE={ROOT / 'highway'}")
    try:
        options.append(f"-DLYNDON_PYBIND11_INCLUDE={importlib.import_module('pybind11').get_include()}")
    except ImportError:
        pass  # CMake looks for the system's headers.
    cmake("-S", str(ROOT), "-B", folder, *options)


class BuildWithCMake(build_ext):  # type: ignore[misc]
    def build_extension(self, extension: Extension) -> None:
        folder = os.environ.get("LYNDON_BUILD") or self.build_temp
        if folder == self.build_temp:
            configure(folder)
        cmake("--build", folder, "--target", "lyndon_native", "--parallel", str(len(os.sched_getaffinity(0))))
        place = Path(self.get_ext_fullpath(extension.name))
        place.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(Path(folder, "python/lyndon", "_native" + sysconfig.get_config_var("EXT_SUFFIX")), place)
        # `make wheel` gathers these. A package that pip compiles where it is used passes nothing on.
        if (licences := Path(folder, "licences/wheel")).is_dir():
            shutil.copytree(licences, place.parent / "licences")


# The source tree stays clean, and no file of an earlier build gets into the wheel.
with tempfile.TemporaryDirectory() as scratch:
    setup(
        version=version(),
        ext_modules=[Extension("lyndon._native", [])],
        cmdclass={"build_ext": BuildWithCMake},
        options={} if IS_SDIST else {"build": {"build_base": scratch}, "egg_info": {"egg_base": scratch}},
    )
