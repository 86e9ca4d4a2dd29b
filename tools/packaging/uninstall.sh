#!/bin/sh
# Usage: uninstall.sh BUILD PREFIX
# Removes from PREFIX what an installation puts there. The list comes from a trial installation, so
# it is right for any prefix, whichever was installed to last.
set -eu
trial=$(mktemp -d)
trap 'rm -rf "$trial"' EXIT
DESTDIR='' cmake --install "$1" --prefix "$trial" >/dev/null
find "$trial" ! -type d -printf '%P\n' | while read -r file; do rm -fv "$2/$file"; done
find "$trial" -mindepth 1 -depth -type d -path "$trial/*lyndon*" -printf '%P\n' | while read -r folder; do
  [ ! -d "$2/$folder" ] || rmdir --ignore-fail-on-non-empty "$2/$folder"
done
