#!/usr/bin/env bash
# Install the Debian or Ubuntu packages of the named groups that are missing.
# Usage: packages.sh run|test|lint|bench|chroot ...
set -euo pipefail

declare -A groups=(
  [run]="make qgis python3-qgis qgis-providers python3-numpy python3-scipy python3-pandas
         python3-geopandas python3-shapely python3-rasterio python3-matplotlib python3-openpyxl
         python3-xlrd libopenblas0-pthread fonts-noto-cjk"
  [test]="python3-pytest python3-pytest-xdist python3-lxml python3-ezdxf python3-xlwt python3-pip
          python3-setuptools python3-wheel qttools5-dev-tools poppler-utils xvfb xauth python3-docx
          libreoffice-writer libreoffice-calc"
  [lint]="python3-venv"
  [bench]="python3-venv r-base-core r-cran-gstat r-cran-sp"
  [chroot]="debootstrap debian-archive-keyring"
)

missing=()
for group in "$@"; do
  for package in ${groups[$group]}; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
done
[ ${#missing[@]} -gt 0 ] || exit 0

as_root=()
[ "$(id -u)" = 0 ] || as_root=(sudo)
echo "Installing: ${missing[*]}"
# One unreachable third-party source must not stop the install; a missing package still does.
"${as_root[@]}" apt-get update -qq || true
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
  apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
