#!/bin/sh
# Usage: sdist.sh BUILD PYTHON
# Makes the Python package's source distribution in BUILD, a configured CMake folder. The package is
# at its top. In source/ is what CMake needs for the extension, with the headers of Highway, which a
# user without root cannot install.
set -eu

build=$(realpath "$1")
python=$2
cd "$(dirname "$0")/../.."
highway=$(sed -n 's/^LYNDON_HIGHWAY_INCLUDE:PATH=//p' "$build/CMakeCache.txt")
stage=$build/sdist

rm -rf "$stage"
mkdir -p "$stage/source/highway"
cp -R lib/python/README.md lib/python/pyproject.toml lib/python/setup.py lib/python/lyndon "$stage"
cp -R --parents CMakeLists.txt lib tools/packaging/install.cmake tools/packaging/lyndon.pc.in "$stage/source"
cp -R "$highway/hwy" "$stage/source/highway"
tools/packaging/licences.sh "$stage/source/highway/licences" "$highway/hwy/highway.h"
printf '%s\n' 'graft source' 'prune source/highway/hwy/contrib' 'global-exclude *.pyc' >"$stage/MANIFEST.in"

cd "$stage"
"$python" -c 'import sys; from setuptools import build_meta; build_meta.build_sdist(sys.argv[1])' "$build" >../sdist.log
echo "$build/lyndon-$(sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' "$build/CMakeCache.txt").tar.gz"
