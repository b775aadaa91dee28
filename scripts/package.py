#!/usr/bin/env python3
"""Write dist/widestrip-VERSION.zip, for QGIS's "Install from ZIP" and its plugin repository."""

from __future__ import annotations

import argparse
import configparser
import io
import re
import stat
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# An isolated Python leaves the script's folder off the path.
sys.path.insert(0, str(ROOT / "scripts"))

from manual.builder import ManualError, NoBuilderError, build_site  # noqa: E402

FOLDER = "widestrip"
REQUIRED = ("metadata.txt", "LICENSE", "__init__.py", "plugin.py")
PATTERNS = (
    "core/**/*.py",
    "algorithms/**/*.py",
    "icons/**/*.svg",
    "icons/**/*.png",
    "i18n/*.qm",
    "models/*.model3",
    "samples/*.*",
    "samples/*/*",
)
ADDRESSES = {
    "repository": "the URL of the source code",
    "tracker": "the URL of the bug tracker",
    "homepage": "the URL of the manual",
    "email": "the publisher's e-mail address",
}


def read_files(*patterns: str) -> dict[str, bytes]:
    """The contents by path below the root, without hidden files such as an editor's."""
    found = (path.relative_to(ROOT) for pattern in patterns for path in ROOT.glob(pattern))
    visible = (path for path in found if not any(part.startswith(".") for part in path.parts))
    return {path.as_posix(): (ROOT / path).read_bytes() for path in visible}


def manual_files(for_publishing: bool) -> dict[str, bytes]:
    """The site in docs/, and a README that links to it."""
    try:
        site = build_site()
    except NoBuilderError as error:
        problem = f"{error}\nCannot install MkDocs, which needs the network and Python's venv."
        if for_publishing:
            raise ManualError(problem) from error
        print(problem, "The ZIP gets the manual in a plainer form.", file=sys.stderr)
        return read_files("README.md", "docs/*.md", "docs/images/*")
    readme = re.sub(rb"(\]\(docs/[\w-]+)\.md", rb"\1.html", (ROOT / "README.md").read_bytes())
    return {"README.md": readme, **{f"docs/{name}": content for name, content in site.items()}}


def read_metadata() -> configparser.ConfigParser:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.optionxform = str  # keeps the capitals in qgisMinimumVersion
    metadata.read_string((ROOT / "metadata.txt").read_text(encoding="utf-8"))
    return metadata


def build(metadata: configparser.ConfigParser) -> bytes:
    """The ZIP. Order, dates and modes are fixed, so the same source gives the same bytes."""
    contents = {name: (ROOT / name).read_bytes() for name in REQUIRED}
    contents.update(read_files(*PATTERNS))
    contents.update(manual_files(any(key in metadata["general"] for key in ADDRESSES)))
    text = io.StringIO()
    metadata.write(text, space_around_delimiters=False)
    contents["metadata.txt"] = text.getvalue().encode()

    result = io.BytesIO()
    with zipfile.ZipFile(result, "w") as archive:
        for name, content in sorted(contents.items()):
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
    except (OSError, ManualError) as error:
        parser.exit(1, f"Cannot build the ZIP: {error}\n")

    print(path)
    missing = [f"--{key}" for key in ADDRESSES if key not in general]
    if missing:
        parser.exit(0, f"Ready to install. To publish it, also give {', '.join(missing)}.\n")


if __name__ == "__main__":
    main()
