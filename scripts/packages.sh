#!/bin/sh
# The system packages that Cleave needs, under Debian's names.
#   packages.sh install GROUP    on Debian, install the missing ones; elsewhere, do nothing
#   packages.sh explain GROUP    say what to install, and fail
set -eu

case "${2:-}" in
  build)
    packages="g++ make ca-certificates cmake ninja-build pkg-config
      coinor-libcbc-dev coinor-libcgl-dev coinor-libclp-dev coinor-libosi-dev coinor-libcoinutils-dev
      libblas-dev liblapack-dev libbz2-dev zlib1g-dev libtbb-dev libsuitesparse-dev libmetis-dev
      libfmt-dev nlohmann-json3-dev libcli11-dev libcereal-dev libgtest-dev"
    ;;
  browser) packages="chromium" ;;
  fuzz) packages="clang-16 libclang-rt-16-dev llvm-16" ;;
  lint) packages="clang-format clang-16 clang-tidy-16 libbenchmark-dev python3 python3-venv ca-certificates" ;;
  pypi | experiments) packages="python3 python3-venv ca-certificates" ;;
  python) packages="python3 python3-dev python3-venv ca-certificates" ;;
  *)
    echo "usage: $0 install|explain browser|build|fuzz|lint|pypi|python" >&2
    exit 2
    ;;
esac

explain() {
  echo "Cleave needs these packages, or your system's equivalents:" $packages >&2
  exit 1
}

[ "$1" = install ] || explain
grep -qsx 'ID=debian' /etc/os-release || exit 0

missing=""
for package in $packages; do
  dpkg-query --show --showformat='${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
    missing="$missing $package"
done
[ -n "$missing" ] || exit 0

packages=$missing
as_root=""
[ "$(id -u)" -eq 0 ] || as_root=sudo
echo "Installing$missing"
$as_root apt-get update -qq || explain
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes --no-install-recommends $missing || explain
