#!/bin/sh
# Usage: relink.sh [OPTION OF THE LINKER]...
# Links the tools of the portable archive again, into the current folder, with the C and C++
# libraries of this machine's compiler. That has to be at least as new as the one in licences/README.
set -eu

here=$(dirname "$0")
for tool in "$here"/lyndon-*; do
  "${CXX:-g++}" -static -pthread -o "$(basename "$tool")" "$tool"/*.o "$here"/*.o \
    -Wl,--start-group "$here"/*.a -Wl,--end-group "$@"
done
