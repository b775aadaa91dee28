# shellcheck shell=bash
# The static checks. Sourced from the checkout's root, after install.sh.

SHIPPED_CODE=(*.py core algorithms)

tool() {
    "$VENV/bin/python" -m "$@"
}

check_style() {
    local scripts status=0
    # Ruff finds only files that end in .py by itself.
    mapfile -t scripts < <(grep -rlE --exclude='*.py' '^#!/.*python' scripts .ci)
    tool ruff check . "${scripts[@]}" || status=1
    tool ruff format --check . "${scripts[@]}" || status=1
    return $status
}

# mypy names a package after its folder, so it gets a link with the right name.
check_types() (
    local checkout=$PWD folder=$VENV/mypy
    mkdir -p "$folder" && cd "$folder" || exit
    [[ widestrip -ef $checkout ]] || ln -sfn "$checkout" widestrip
    MYPYPATH=$checkout/scripts/setup/stubs \
        tool mypy --config-file widestrip/pyproject.toml "${SHIPPED_CODE[@]/#/widestrip/}" |
        sed 's|^widestrip/||'
)

# Knows when each name of the standard library came. Annotations are never evaluated.
check_oldest_python() {
    local report
    report=$("$VENV/bin/python" -c "import vermin; vermin.main()" \
        --target=3.8- --violations --no-tips "${SHIPPED_CODE[@]}") ||
        { echo "$report" && return 1; }
}

check_library_versions() {
    "$VENV/bin/python" scripts/setup/check_api.py "${SHIPPED_CODE[@]}"
}

# QGS105 forbids the argument that QGIS passes to classFactory.
# QGS2xx are experimental: they match method names without knowing the class.
check_qgis() {
    tool flake8 --isolated --select QGS --extend-ignore QGS105,QGS2 "${SHIPPED_CODE[@]}"
}

check_security() {
    tool bandit --quiet --recursive --ignore-nosec "${SHIPPED_CODE[@]}"
}

# The plugin repository blocks a ZIP in which this scanner finds anything, true or not.
check_secrets() {
    local shipped
    mapfile -t shipped < <(find "${SHIPPED_CODE[@]}" docs i18n icons models samples README.md \
        metadata.txt -type f ! -name '*.pyc')
    tool detect_secrets.pre_commit_hook --no-verify "${shipped[@]}"
}

# Runs every check, so that one pass shows all there is to mend.
lint() {
    local check status=0
    for check in style types oldest_python library_versions qgis security secrets; do
        echo "Checking ${check//_/ }"
        "check_$check" || status=1
    done
    return $status
}
