#!/usr/bin/env bash
# Usage: sudo packaging/prove-install.sh [package] [source]
# Proves the ways into Wilco, each on a fresh Debian 12 made with debootstrap: the package from build/, and
# the README's commands on a clone of HEAD. Each must run the demonstration, and the package must read every
# kind of page and follow the five-minute path of docs/integrating.md. It needs the package mirror, and "source" takes a whole cold build.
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
        exec chroot "$1" env -i PATH=/usr/sbin:/usr/bin HOME=/root DEBIAN_FRONTEND=noninteractive bash -o pipefail -ec "$2"' sh "$@"
}

# Pages that need what the package loads at run time: fonts, character maps, an image plugin and a decoder.
make_pages() {
    mkdir "$1"
    pbmtext Wilco | pamenlarge 4 | pamdepth -quiet 255 | pnmtopng -force >"$1/picture.png"
    cwebp -quiet "$1/picture.png" -o "$1/picture.webp"
    heif-enc "$1/picture.png" -o "$1/picture.heic" >/dev/null
    echo '<svg xmlns="http://www.w3.org/2000/svg" width="90mm" height="20mm"><text y="40">Wilco</text></svg>' >"$1/drawing.svg"
    make_pdf "/Subtype/Type1/BaseFont/ZapfDingbats" 34 >"$1/tick.pdf"
    make_pdf "/Subtype/Type0/BaseFont/HeiseiMin-W3/Encoding/UniJIS-UCS2-H/DescendantFonts[<</Type/Font
        /Subtype/CIDFontType0/BaseFont/HeiseiMin-W3/CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)/Supplement 2>>
        /FontDescriptor<</FontName/HeiseiMin-W3/Flags 6>>>>]" 54088A08 >"$1/japanese.pdf"
}

# make_pdf FONT HEX: one line of text, in a font that the file does not hold.
make_pdf() {
    local text="BT /F 20 Tf 50 40 Td <$2> Tj ET" file=$'%PDF-1.4\n' table=$'xref\n0 5\n0000000000 65535 f \n' number=0 object
    for object in "<</Type/Catalog/Pages 2 0 R>>" "<</Type/Pages/Kids[3 0 R]/Count 1>>" \
        "<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 100]/Contents 4 0 R/Resources<</Font<</F<</Type/Font$1>>>>>>>>" \
        "<</Length ${#text}>>"$'\nstream\n'"$text"$'\nendstream'; do
        table+=$(printf '%010d 00000 n ' "${#file}")$'\n'
        file+="$((++number)) 0 obj $object endobj"$'\n'
    done
    printf '%s%strailer <</Root 1 0 R/Size 5>>\nstartxref\n%d\n%%%%EOF\n' "$file" "$table" "${#file}"
}

for way in "${ways[@]}"; do
    root=$work/$way
    cp -a "$work/base" "$root"
    case $way in
    package)
        cp "$(packaging/quickstart.sh package | tail -n 1)" "$root/tmp/wilco.deb"
        make_pages "$root/tmp/pages"
        # The window must still be running when its time is up, which timeout reports as 124.
        # shellcheck disable=SC2016
        inside "$root" 'apt-get update -qq; apt-get install -y -qq --no-install-recommends /tmp/wilco.deb >/dev/null
            wilco-cli demo
            wilco-cli fax encode /tmp/pages/* -o /tmp/pages.bits 2>/tmp/notes || { cat /tmp/notes; exit 1; }
            if grep -e "all white" -e flaw /tmp/notes; then exit 1; fi
            wilco-cli --station /tmp/trial init --name BRAVO --urn 2
            wilco-cli --station /tmp/trial link add net --protocol udp --bind 127.0.0.2
            exec 3< <(exec wilco-cli --station /tmp/trial run); peer=$!; trap "kill $peer" EXIT; grep -qm 1 ready <&3
            wilco-cli conform --target 127.0.0.2 --target-urn 2 --bind 127.0.0.9 --urn 9 --revision D1 --unattended -o /tmp/report.html | tail -n 1
            grep -q "</html>" /tmp/report.html; test -s /usr/share/wilco/mil47001.lua
            wilco-cli exercise run first-watch --speed 100 2>/dev/null | tail -n 1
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
