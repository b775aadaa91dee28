#!/usr/bin/env python3
"""Write dist/widestrip-VERSION.zip, for QGIS's "Install from ZIP" and its plugin repository."""

from __future__ import annotations

import argparse
import configparser
import io
import re
import stat
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDER = "widestrip"
REQUIRED = ("metadata.txt", "LICENSE", "__init__.py", "plugin.py")
PATTERNS = (
    "README.md",
    "core/**/*.py",
    "algorithms/**/*.py",
    "icons/**/*.svg",
    "icons/**/*.png",
    "i18n/*.qm",
    "models/*.model3",
)
ADDRESSES = {
    "repository": "the URL of the source code",
    "tracker": "the URL of the bug tracker",
    "homepage": "the URL of the manual",
    "email": "the publisher's e-mail address",
}


def shipped_files() -> list[str]:
    """Paths below the root, without hidden files such as an editor's."""
    found = (path.relative_to(ROOT) for pattern in PATTERNS for path in ROOT.glob(pattern))
    visible = (path for path in found if not any(part.startswith(".") for part in path.parts))
    return sorted([*REQUIRED, *(path.as_posix() for path in visible)])


def read_metadata() -> configparser.ConfigParser:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.optionxform = str  # keeps the capitals in qgisMinimumVersion
    metadata.read_string((ROOT / "metadata.txt").read_text(encoding="utf-8"))
    return metadata


def build(metadata: configparser.ConfigParser) -> bytes:
    """The ZIP. Order, dates and modes are fixed, so the same source gives the same bytes."""
    contents = {name: (ROOT / name).read_bytes() for name in shipped_files()}
    text = io.StringIO()
    metadata.write(text, space_around_delimiters=False)
    contents["metadata.txt"] = text.getvalue().encode()

    result = io.BytesIO()
    with zipfile.ZipFile(result, "w") as archive:
        for name, content in contents.items():
            entry = zipfile.ZipInfo(f"{FOLDER}/{name}", date_time=(1980, 1, 1, 0, 0, 0))
            entry.create_system = 3  # Unix, on any system
            entry.external_attr = (stat.S_IFREG | 0o644) << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED, compresslevel=9)
    return result.getvalue()


def url(text: str) -> str:
    if not re.fullmatch(r"https?://[^\s/]+\S*", text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a URL: begin it with https://")
    return text


def email(text: str) -> str:
    if not re.fullmatch(r"[^\s@]+@[^\s@]+", text):
        raise argparse.ArgumentTypeError(f"{text!r} is not an e-mail address: give name@domain")
    return text


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--output", type=Path, default=ROOT / "dist", metavar="FOLDER", help="instead of dist/"
    )
    publishing = parser.add_argument_group("for the plugin repository")
    for key, meaning in ADDRESSES.items():
        publishing.add_argument(f"--{key}", type=email if key == "email" else url, help=meaning)
    options = vars(parser.parse_args())

    try:
        metadata = read_metadata()
        general = metadata["general"]
        # QGIS reads the file with interpolation, where a lone % is an error.
        general.update({key: options[key].replace("%", "%%") for key in ADDRESSES if options[key]})
        archive = build(metadata)
        path = options["output"] / f"{FOLDER}-{general['version']}.zip"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(archive)
    except OSError as error:
        parser.exit(1, f"Cannot build the ZIP: {error}\n")

    print(path)
    missing = [f"--{key}" for key in ADDRESSES if key not in general]
    if missing:
        parser.exit(0, f"Ready to install. To publish it, also give {', '.join(missing)}.\n")


if __name__ == "__main__":
    main()
