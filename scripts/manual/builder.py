"""Runs MkDocs, after installing it beside the checkout if this Python lacks it."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
REQUIREMENTS = ROOT / "scripts" / "setup" / "requirements-manual.txt"
ENVIRONMENT = ROOT / ".venv-manual"
_HAS_PINS = """import sys, importlib.metadata as m
sys.exit(any(m.version(name) != version for name, version in (a.split("==") for a in sys.argv[1:])))
"""


class NoBuilderError(Exception):
    """MkDocs is missing and cannot be installed."""


class ManualError(Exception):
    """MkDocs found a fault in the pages."""


def build_site() -> dict[str, bytes]:
    """The files of the site, by their paths inside it."""
    python, settings = _python_with_mkdocs(), Path(__file__).with_name("mkdocs.yml")
    with tempfile.TemporaryDirectory() as site:
        result = _run(python, "-B", "-m", "mkdocs", "build", "-f", settings, "-d", site)
        if result.returncode:
            faults = [line for line in result.stdout.splitlines() if not line.startswith("INFO")]
            raise ManualError("\n".join(faults))
        files = (path for path in Path(site).rglob("*") if path.is_file())
        return {path.relative_to(site).as_posix(): path.read_bytes() for path in files}


def _python_with_mkdocs() -> str | Path:
    own = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    lines = REQUIREMENTS.read_text(encoding="utf-8").splitlines()
    pins = [line for line in lines if not line.startswith("#")]
    for python in (sys.executable, own):
        if os.path.exists(python) and not _run(python, "-c", _HAS_PINS, *pins).returncode:
            return python
    print(f"Installing with pip into {ENVIRONMENT}:", *pins, file=sys.stderr)
    for step in (
        (sys.executable, "-m", "venv", "--clear", ENVIRONMENT),
        (own, "-m", "pip", "install", "--quiet", "--retries=1", "--requirement", REQUIREMENTS),
    ):
        if (result := _run(*step)).returncode:
            raise NoBuilderError(result.stdout.strip())
    return own


def _run(*command: str | Path) -> subprocess.CompletedProcess:
    return subprocess.run(
        list(map(str, command)),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        errors="replace",
    )
