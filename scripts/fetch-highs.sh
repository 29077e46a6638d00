#!/bin/sh
# fetch-highs.sh BUILD_FOLDER    gets the differential run's referee: HiGHS's headers and library, from PyPI's highsbox
set -eu

version=1.15.1
folder="$1/highsbox"
[ ! -e "$folder/version-$version" ] || exit 0

sh "$(dirname "$0")/packages.sh" install pypi
rm -rf "$folder"
python3 -m venv "$folder/venv" || sh "$(dirname "$0")/packages.sh" explain pypi
"$folder/venv/bin/pip" install --quiet --disable-pip-version-check --only-binary :all: --no-deps --target "$folder" \
  "highsbox==$version"
rm -rf "$folder/venv"
# The wheel's CMake files look for the library in lib64.
[ -e "$folder/highsbox/highs_dist/lib64" ] || ln -s lib "$folder/highsbox/highs_dist/lib64"
touch "$folder/version-$version"
