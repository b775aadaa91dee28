#!/usr/bin/env bash
# Runs a command on a copy of the checkout in another Debian, which it builds first if need be.
# Usage, as root in the checkout's root: chroot.sh SUITE COMMAND [ARGUMENTS]
# SUITE is bullseye, trixie, forky, or trixie-backports, which is trixie with the newer QGIS.
set -euo pipefail
# shellcheck source=scripts/setup/install.sh
source scripts/setup/install.sh
suite=$1
shift
release=${suite%-backports}
root=${WIDESTRIP_CHROOTS:-/var/cache/widestrip}/$suite

build() {
    if [[ ! -e $root/etc/debian_version || -e $root/debootstrap ]]; then
        [[ -z $(ls -A "$root") ]] || fail "$root is not a finished chroot. Delete it and run again."
        install_debian_packages "${CHROOT_PACKAGES[@]}"
        echo "Building Debian's $suite in $root"
        # An older debootstrap has no script of a newer release's name, but they are all sid's.
        local script=/usr/share/debootstrap/scripts/$release
        [[ -e $script ]] || script=${script%/*}/sid
        debootstrap --variant=minbase --include=ca-certificates "$release" "$root" \
            "${WIDESTRIP_MIRROR-}" "$script" >"$root.log" 2>&1 ||
            fail "$(tail "$root.log")
Could not build $root. WIDESTRIP_MIRROR can name a mirror that has $release."
    fi
    # A chroot starts no service, and need not survive a power cut.
    printf '#!/bin/sh\nexit 101\n' | install /dev/stdin "$root/usr/sbin/policy-rc.d"
    echo force-unsafe-io >"$root/etc/dpkg/dpkg.cfg.d/widestrip"
    [[ $suite == "$release" ]] || take_qgis_from_backports
    # It reaches the network as the host does.
    cp --remove-destination /etc/resolv.conf /etc/hosts "$root/etc"
    cp "${PIP_CERT:-/etc/ssl/certs/ca-certificates.crt}" "$root/etc/ssl/host.crt"
}

# The release's own QGIS is barred, so that apt cannot fall back on it.
take_qgis_from_backports() {
    sed "s/ $release / $suite /" "$root/etc/apt/sources.list" \
        >"$root/etc/apt/sources.list.d/backports.list"
    printf 'Package: src:qgis\nPin: release n=%s\nPin-Priority: %s\n\n' \
        "$suite" 990 "$release" -1 >"$root/etc/apt/preferences.d/qgis"
}

mount_system_folders() {
    mount -t proc proc "$root/proc"
    mount --rbind /dev "$root/dev"
    mount -t tmpfs tmpfs "$root/tmp"
}

# The command gets a copy, so that root leaves no files in the checkout.
enter() {
    copy=$(mktemp --directory "$root/tmp/wide-strip.XXXXXX")
    trap 'rm -rf "$copy"' EXIT
    chmod 755 "$copy"
    tar --create --exclude='.venv*' --exclude='.*_cache' --exclude=.hypothesis \
        --exclude=__pycache__ -- * .[!.]* | tar --extract --no-same-owner --directory "$copy"
    unset DISPLAY TMPDIR XDG_RUNTIME_DIR
    chroot "$root" env --chdir "${copy#"$root"}" HOME=/root LC_ALL=C.UTF-8 PATH=/usr/sbin:/usr/bin \
        PIP_CERT=/etc/ssl/host.crt REQUESTS_CA_BUNDLE=/etc/ssl/host.crt WIDESTRIP_VENV=/opt/venv "$@"
}

mkdir -p "$root"
(
    flock 9
    build
) 9>"$root.lock"

if unshare --mount mount -t proc proc "$root/proc" 2>/dev/null; then
    export root
    export -f mount_system_folders enter
    # The mounts live in a namespace of their own and end with it.
    unshare --mount bash -euo pipefail -c 'mount_system_folders; enter "$@"' bash "$@"
else
    echo "Mounting is not allowed here, so $suite runs without /proc."
    enter "$@"
fi
