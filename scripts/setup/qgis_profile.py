"""Runs qgis_process in a new profile, leaving the user's own settings and plugins alone."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import zipfile
from pathlib import Path
from typing import Any


class Profile:
    """A QGIS profile inside `folder`, which also serves as the home and working folder."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.plugins = folder / "profiles" / "default" / "python" / "plugins"
        self.plugins.mkdir(parents=True)

    def install(self, archive: Path) -> None:
        """Unpack the plugin's ZIP and enable it."""
        with zipfile.ZipFile(archive) as contents:
            contents.extractall(self.plugins)
        self.enable("widestrip")

    def enable(self, plugin: str) -> None:
        self.qgis_process("plugins", "enable", plugin)

    def run(self, algorithm: str, **parameters: object) -> dict[str, Any]:
        """Run an algorithm and return its outputs."""
        arguments = [f"{name}={value}" for name, value in parameters.items()]
        output = self.qgis_process("run", algorithm, "--json", "--", *arguments)
        return json.loads(output)["results"]

    def qgis_process(self, *arguments: str) -> str:
        # Debian 12's wrapper passes an option that the program behind it rejects.
        program = shutil.which("qgis_process.bin") or "qgis_process"
        environment = {
            # QGIS takes the first python3 on PATH for its own.
            "PATH": os.defpath,
            "HOME": str(self.folder),
            "LC_ALL": "C.UTF-8",
            "QGIS_CUSTOM_CONFIG_PATH": str(self.folder),
            "QT_QPA_PLATFORM": "offscreen",
        }
        command = [program, *arguments]
        result = subprocess.run(
            command, env=environment, cwd=self.folder, capture_output=True, encoding="utf-8"
        )
        if result.returncode:
            raise RuntimeError(f"{' '.join(command)} failed:\n{result.stdout}{result.stderr}")
        return result.stdout
