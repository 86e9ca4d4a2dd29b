#!/bin/sh
# Usage: deps.sh [GOAL]...
# Installs the Debian packages that these goals of the Makefile need and that are missing; with no
# goal, those for building and testing. Where it cannot install, it lists them.
set -eu

build="g++ make cmake libboost-program-options-dev libboost-iostreams-dev libhwy-dev
  libisal-dev libzstd-dev liblzma-dev libbz2-dev"
package="dpkg-dev file"
portable="zlib1g-dev"
module="pybind11-dev python3-dev python3-numpy"
wheel="$module python3-pip python3-setuptools python3-wheel"
pytest="python3-pytest python3-sympy python3-venv time"
test="$pytest $package $portable $wheel libgtest-dev libbenchmark-dev python3-biopython python3-pandas bsdutils bzip2 xz-utils zstd tabix
  mandoc man-db pkgconf zsh acl bedtools genometools samtools seqkit parallel"

wanted=$build
[ $# -gt 0 ] || set -- test
for goal in "$@"; do
  case $goal in
  test | test-sanitized) wanted="$wanted $test" ;;
  test-large) wanted="$wanted $test git snakemake" ;; # too heavy for every test run
  package) wanted="$wanted $package" ;;
  portable) wanted="$wanted $portable" ;;
  wheel | sdist) wanted="$wanted $wheel" ;;
  debug) wanted="$wanted $module $pytest libgtest-dev zlib1g-dev libbenchmark-dev" ;;
  bench) wanted="$wanted $module libbenchmark-dev python3-matplotlib time" ;;
  bench-repeats) wanted="$wanted libbenchmark-dev libgtest-dev python3 time trf" ;;
  fuzz) wanted="$wanted clang libclang-rt-dev" ;;
  lint) wanted="$wanted $module libgtest-dev zlib1g-dev libbenchmark-dev clang clang-format clang-tidy
      flake8 mypy shellcheck" ;;
  esac
done

missing=
for name in $wanted; do
  case "$missing " in *" $name "*) continue ;; esac
  dpkg-query -W -f '${db:Status-Status}' "$name" 2>/dev/null | grep -qx installed ||
    missing="$missing $name"
done
[ -n "$missing" ] || exit 0

if ! command -v apt-get >/dev/null; then
  echo "This is not Debian, so nothing is installed. Get your system's versions of:$missing" >&2
  exit 0
fi
as_root=
if [ "$(id -u)" -ne 0 ]; then
  if ! command -v sudo >/dev/null || ! sudo true; then
    echo "Cannot become root. Ask for these packages:$missing" >&2
    exit 1
  fi
  as_root=sudo
fi

# Runs apt-get, and again for as long as another program holds one of its locks, as the automatic
# updates of a newly booted machine do. Apt's own wait covers only one of the locks, and is silent.
patient_apt() {
  waiting=
  until complaint=$($as_root env LC_ALL=C DEBIAN_FRONTEND=noninteractive apt-get -qq "$@" 2>&1 >&3); do
    case $complaint in
    *"Could not get lock"*) ;;
    *) echo "$complaint" >&2 && exit 1 ;;
    esac
    [ -n "$waiting" ] || printf 'Waiting for another program to finish with the packages.\n%s\n' "$complaint" >&2
    waiting=yes
    sleep 2
  done 3>&1
  [ -z "$complaint" ] || echo "$complaint" >&2
}
patient_apt update
# shellcheck disable=SC2086 # one word for each package
patient_apt install --no-install-recommends $missing
