#!/usr/bin/env bash
# Usage: install-packages.sh GROUP...
# Installs whichever Debian packages of those groups in packages.txt are missing.
set -euo pipefail

missing=()
while read -r group package; do
    [[ " $* " == *" $group "* ]] || continue
    dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q ' installed$' || missing+=("$package")
done <"$(dirname "$0")/packages.txt"
((${#missing[@]} > 0)) || exit 0

if ! command -v apt-get >/dev/null; then
    echo "This is not a Debian system. Install the equivalents of these, then run CMake: ${missing[*]}" >&2
    exit 1
fi
as_root=()
if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
        echo "Packages are missing, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
        exit 1
    fi
    as_root=(sudo)
fi
echo "Installing: ${missing[*]}" >&2
"${as_root[@]}" apt-get update -qq >&2
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
