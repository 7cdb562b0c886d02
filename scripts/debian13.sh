#!/usr/bin/env bash
# Run a command on a copy of the project in a Debian 13 tree (QGIS 3.40).
# The tree is made once with debootstrap, from this machine's own apt mirror or $MIRROR.
set -euo pipefail
[ "$(id -u)" = 0 ] || exec sudo --preserve-env=MIRROR,TREE "$0" "$@"

project=$(cd "$(dirname "$0")/.." && pwd)
tree=${TREE:-/var/cache/loess-zoning/debian13}

if [ ! -e "$tree/.complete" ]; then
  "$project/scripts/packages.sh" chroot
  apt-get update -qq || true
  # shellcheck disable=SC2016
  mirror=${MIRROR:-$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)}
  [ -n "$mirror" ] || { echo "apt has no Debian mirror here: set MIRROR to one." >&2; exit 1; }
  mkdir -p "$tree"
  debootstrap --variant=minbase --include=ca-certificates trixie "$tree" "$mirror" >/dev/null
  apt-config dump | { grep -i '^Acquire::.*Proxy' || true; } >"$tree/etc/apt/apt.conf.d/90proxy"
  touch "$tree/.complete"
fi

cp -L /etc/resolv.conf /etc/hosts "$tree/etc/"
copy=$(mktemp -d "$tree/tmp/project.XXXXXX")
trap 'rm -rf "$copy"' EXIT
tar -C "$project" --exclude=.git --exclude=./build --exclude=__pycache__ -cf - . | tar -C "$copy" -xf -

# The mounts live in a private namespace, so they end with the command.
# shellcheck disable=SC2016
unshare --mount bash -c '
  tree=$1 copy=$2; shift 2
  mount -t proc proc "$tree/proc" && mount --rbind /dev "$tree/dev" &&
  exec chroot "$tree" env -u TMPDIR -C "${copy#"$tree"}" HOME=/root LANG=C.UTF-8 \
    PATH=/usr/sbin:/usr/bin bash -c "scripts/packages.sh run test && \"\$@\"" - "$@"
' - "$tree" "$copy" "$@"
