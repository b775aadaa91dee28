#!/usr/bin/env bash
# Runs the tests in a Debian 13 chroot, which it builds first if need be. Needs root.
# Usage, from the checkout's root: debian13.sh CHROOT [PYTEST ARGUMENTS]
set -euo pipefail
# shellcheck source=scripts/setup/install.sh
source scripts/setup/install.sh
chroot=$1
shift

if [[ ! -e $chroot/etc/debian_version || -e $chroot/debootstrap ]]; then
    [[ -z $(ls -A "$chroot" 2>/dev/null) ]] ||
        fail "$chroot is not a finished chroot. Delete it, or set WIDESTRIP_CHROOT to a new folder."
    install_debian_packages debootstrap debian-archive-keyring ca-certificates
    echo "Building a Debian 13 chroot in $chroot (about 2.5 GB with QGIS)"
    mkdir -p "$chroot"
    debootstrap --variant=minbase --include=ca-certificates trixie "$chroot"
fi
grep -q '^13' "$chroot/etc/debian_version" ||
    fail "$chroot is not Debian 13. Set WIDESTRIP_CHROOT to a new folder."

# The chroot reaches the network as the host does.
cp --remove-destination /etc/resolv.conf /etc/hosts "$chroot/etc"
cp "${PIP_CERT:-/etc/ssl/certs/ca-certificates.crt}" "$chroot/etc/ssl/host.crt"

enter() {
    local chroot=$1
    shift
    mount -t proc proc "$chroot/proc"
    mount --rbind /dev "$chroot/dev"
    mount -t tmpfs tmpfs "$chroot/tmp"
    # The tests get a copy, so that root leaves no files in the checkout.
    mkdir "$chroot/tmp/wide-strip"
    tar --create --exclude='./.venv*' --exclude='.*_cache' --exclude=__pycache__ . |
        tar --extract --no-same-owner --directory "$chroot/tmp/wide-strip"
    unset DISPLAY TMPDIR XDG_RUNTIME_DIR
    export PIP_CERT=/etc/ssl/host.crt REQUESTS_CA_BUNDLE=/etc/ssl/host.crt
    chroot "$chroot" env HOME=/root LC_ALL=C.UTF-8 PATH=/usr/sbin:/usr/bin \
        WIDESTRIP_VENV=/opt/venv /tmp/wide-strip/scripts/test --no-lint "$@"
}
export -f enter
# The mounts live in a namespace of their own and end with it.
unshare --mount bash -ec 'enter "$@"' bash "$chroot" "$@"
