"""Starts QGIS's window on a virtual screen, with the ZIP installed in a new profile."""

import json
import os
import shutil
import subprocess
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
# No news, no look for updates, no download of fonts, and so no network.
SETTINGS = """
[PythonPlugins]
widestrip=true
processing=true
db_manager=false
MetaSearch=false
grassprovider=false
otbprovider=false
sagaprovider=false

[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
httpsfeedqgisorg\\disabled=true

[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
plugin_installer\\checkOnStart=false

[fonts]
downloadMissingFonts=false

[plugin-manager]
automatically-check-for-updates=false

[qgis]
checkVersion=false
allowVersionCheck=false
askToSaveProjectChanges=false

[migration]
firstRunVersionFlag=99999
"""


def play(archive, folder, only="", language="en"):
    """What the scenes, or `only` those named, have seen. Their screenshots are in `folder`."""
    profile = folder / "profiles" / "default"
    with zipfile.ZipFile(archive) as contents:
        contents.extractall(profile / "python" / "plugins")
    (profile / "QGIS").mkdir()
    (profile / "QGIS" / "QGIS3.ini").write_text(SETTINGS)
    start, names = folder / "start.py", only.split()
    start.write_text(
        f"import sys\nsys.path.insert(0, {str(HERE)!r})\nimport driver, scenes\n"
        f"driver.play([s for s in scenes.SCENES if s.__name__ in {names} or not {names}])\n"
    )
    environment = {
        "PATH": os.defpath,
        "HOME": str(folder),
        "LC_ALL": "C.UTF-8",
        "XDG_RUNTIME_DIR": str(folder),
        "WIDESTRIP_WINDOW_FOLDER": str(folder),
    }
    program = shutil.which("qgis.bin") or "qgis"
    command = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1400x900x24", program]
    command += ["--nologo", "--noversioncheck", "--profiles-path", folder, "--code", start]
    command += ["--lang", language]
    result = subprocess.run(
        command, env=environment, cwd=folder, capture_output=True, text=True, timeout=900
    )
    assert (folder / "seen.json").exists(), result.stdout + result.stderr
    return json.loads((folder / "seen.json").read_text())
