# shellcheck shell=bash
# Functions that install what is missing on Debian or Ubuntu. Sourced from the checkout's root.

# Debian builds QGIS for this interpreter, which need not be the first python3 on PATH.
SYSTEM_PYTHON=/usr/bin/python3
QGIS_PACKAGES=(qgis python3-qgis qgis-providers python3-numpy fonts-dejavu-core)
CHROOT_PACKAGES=(debootstrap debian-archive-keyring ca-certificates)
VENV=${WIDESTRIP_VENV:-$PWD/.venv}

fail() {
    echo "$*" >&2
    exit 1
}

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo --preserve-env=WIDESTRIP_CHROOTS,WIDESTRIP_MIRROR "$@"
    else
        fail "This step needs root, and sudo is not installed. Run as root: $*"
    fi
}

is_installed() {
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null) == installed ]]
}

install_debian_packages() {
    command -v apt-get >/dev/null ||
        fail "This script needs Debian or Ubuntu. For other systems, see docs/development.md."
    local package missing=()
    for package; do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing with apt-get: ${missing[*]}"
    # One unreachable source fails the update, though the others may hold all we need.
    as_root apt-get update -qq || echo "Some package lists could not be updated; going on." >&2
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
        -o DPkg::Lock::Timeout=600 "${missing[@]}"
}

# The tests start a server of their own. Debian would also create and start one for the system.
install_postgis() {
    local packages=(postgresql postgresql-postgis postgresql-postgis-scripts) status=0
    local setting=/etc/postgresql-common/createcluster.d/widestrip.conf
    if is_installed postgresql; then
        install_debian_packages "${packages[@]}"
        return
    fi
    echo "create_main_cluster = false" | as_root install -D --mode 644 /dev/stdin "$setting"
    install_debian_packages "${packages[@]}" || status=$?
    as_root rm "$setting"
    return $status
}

# Installs a requirements file into $VENV, which sees its interpreter's packages, such as QGIS.
install_python_packages() {
    local requirements=$1 python=${2:-$SYSTEM_PYTHON} record
    record=$VENV/$(basename "$requirements")
    if ! "$VENV/bin/python" -c "import pip" 2>/dev/null; then
        echo "Creating the virtual environment $VENV"
        "$python" -m venv --system-site-packages "$VENV"
        rm -f "$VENV"/requirements-*.txt
    fi
    cmp -s "$requirements" "$record" && return 0
    echo "Installing with pip into $VENV: $(grep -v '^#' "$requirements" | xargs)"
    "$VENV/bin/python" -m pip install --quiet --requirement "$requirements"
    cp "$requirements" "$record"
}
