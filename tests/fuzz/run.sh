#!/usr/bin/env bash
# Usage: run.sh DIR SECONDS [TARGET]...
# Runs each fuzz target in DIR, or those named, for SECONDS. Corpora and findings stay in DIR.
set -euo pipefail
dictionary=$(realpath "$(dirname "$0")/words.dict")
cd "$1"
seconds=$2
shift 2
[ $# -gt 0 ] || set -- detection fasta fastq integers arrays parallel binary engine approximate align transform trf gen

# Each read allocates large buffers, which the default quarantine makes several times slower.
export ASAN_OPTIONS=quarantine_size_mb=4:allocator_release_to_os_interval_ms=-1

# A zstd or xz header may ask for a window of up to 4 GB, which is reserved and not touched.
for target in "$@"; do
  mkdir -p "corpus/$target"
  if ! "./fuzz-$target" -max_total_time="$seconds" -max_len=512 -timeout=20 -dict="$dictionary" \
    -malloc_limit_mb=5000 -artifact_prefix="$PWD/$target-" "corpus/$target" 2>"$target.log"; then
    tail -n 40 "$target.log"
    exit 1
  fi
  echo "$target: $(tail -n 1 "$target.log")"
done
