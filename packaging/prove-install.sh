#!/usr/bin/env bash
# Usage: sudo packaging/prove-install.sh [package] [source]
# Proves the ways into Wilco, each on a fresh Debian 12 made with debootstrap: the package from build/, and
# the README's commands on a clone of HEAD. Each must run the demonstration. It needs the package mirror, and
# "source" takes a whole cold build.
set -euo pipefail
cd "$(dirname "$0")/.."
if ((EUID != 0)); then
    echo "debootstrap and chroot need root." >&2
    exit 1
fi
ways=("$@")
((${#ways[@]} > 0)) || ways=(package source)

packaging/install-packages.sh proof
work=$(mktemp -d)
trap 'rm -rf --one-file-system "$work"' EXIT
# shellcheck disable=SC2016 # apt expands these itself.
mirror=${MIRROR:-$(apt-get indextargets --format '$(REPO_URI)' 'Release: bookworm' | head -n 1)}
debootstrap --variant=minbase bookworm "$work/base" "$mirror" >"$work/debootstrap.log" || {
    tail "$work/debootstrap.log" >&2
    exit 1
}
# The new system reaches the mirror the way this one does.
apt-config dump | grep -i '^Acquire::https\?::' >"$work/base/etc/apt/apt.conf.d/50host" || true
cp -L /etc/hosts "$work/base/etc/"

# inside ROOT SCRIPT: the mounts live in a namespace of their own, and go with it.
inside() {
    # shellcheck disable=SC2016 # The inner shell expands these.
    unshare --mount sh -ec 'mount -t proc proc "$1/proc"; mount --rbind /dev "$1/dev"
        exec chroot "$1" env -i PATH=/usr/sbin:/usr/bin HOME=/root DEBIAN_FRONTEND=noninteractive bash -ec "$2"' sh "$@"
}

for way in "${ways[@]}"; do
    root=$work/$way
    cp -a "$work/base" "$root"
    case $way in
    package)
        cp "$(packaging/quickstart.sh package | tail -n 1)" "$root/tmp/wilco.deb"
        # The window must still be running when its time is up, which timeout reports as 124.
        # shellcheck disable=SC2016
        inside "$root" 'apt-get update -qq; apt-get install -y -qq --no-install-recommends /tmp/wilco.deb >/dev/null
            wilco-cli demo
            apt-get install -y -qq --no-install-recommends xvfb xauth >/dev/null
            status=0; xvfb-run -a timeout 8 wilco --demo || status=$?; test "$status" = 124'
        ;;
    source)
        git -c safe.directory="$PWD" bundle create -q "$root/tmp/wilco.bundle" HEAD
        inside "$root" 'apt-get update -qq; apt-get install -y -qq --no-install-recommends git >/dev/null
            git clone -q /tmp/wilco.bundle wilco; cd wilco; packaging/quickstart.sh; packaging/quickstart.sh test'
        ;;
    *)
        echo "There is no way \"$way\": choose package or source." >&2
        exit 2
        ;;
    esac
    echo "Proved: $way"
done
