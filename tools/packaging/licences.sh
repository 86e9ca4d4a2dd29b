#!/bin/sh
# Usage: licences.sh FOLDER FILE...
# Copies to FOLDER the copyright notice of the Debian package that holds each FILE, and each licence
# that those notices refer to. FOLDER/README lists the packages and their versions.
set -eu

folder=$1
shift
rm -rf "$folder"
mkdir -p "$folder"
echo "Code from these Debian packages is included. Debian keeps the source of each version." >"$folder/README"
for file in "$@"; do
  if ! owner=$(dpkg-query --search "$(realpath "$file")"); then
    echo "No Debian package holds $file: add its licence before you pass this on." | tee -a "$folder/README" >&2
    continue
  fi
  package=${owner%%:*}
  cp "/usr/share/doc/$package/copyright" "$folder/$package"
  dpkg-query --show "${owner%%: *}" >>"$folder/README"
done
grep -oh '/usr/share/common-licenses/[A-Za-z0-9.-]*[A-Za-z0-9]' "$folder"/* | sort -u | while read -r text; do
  if [ -f "$text" ]; then cp "$text" "$folder"; fi
done
