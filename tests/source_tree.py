"""Copies of the source, and ZIPs built from them, for the installation and packaging tests."""

import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def copy_source(folder):
    """Copy the checkout into `folder` as a download would give it: no git, nothing built."""
    lines = (ROOT / ".gitignore").read_text().splitlines()
    ignore = shutil.ignore_patterns(".git", *(line.rstrip("/") for line in lines))
    return shutil.copytree(ROOT, folder / "wide strip 1.0", ignore=ignore)


def runtime_files():
    """Every file that the plugin may read when it runs, of whatever type."""
    patterns = ["*.py", "metadata.txt", "i18n/*.qm"]
    patterns += [
        f"{folder}/**/*" for folder in ("core", "algorithms", "icons", "models", "samples")
    ]
    paths = (path for pattern in patterns for path in ROOT.glob(pattern) if path.is_file())
    return {
        path.relative_to(ROOT).as_posix()
        for path in paths
        if path.suffix != ".pyc" and not path.name.startswith(".")
    }


def run_packager(*options, source=ROOT):
    """Run scripts/package.py with the standard library alone."""
    command = [sys.executable, "-I", "-S", source / "scripts" / "package.py", *options]
    return subprocess.run(command, capture_output=True, text=True)


def build_zip(folder, *options, source=ROOT):
    result = run_packager("--output", folder, *options, source=source)
    assert result.returncode == 0, result.stderr
    return Path(result.stdout.strip())
