#!/usr/bin/env python3
"""Bring i18n/*.ts up to date with the source, compile them, and list what is left to translate."""

from __future__ import annotations

import argparse
import ast
import shutil
import subprocess
import sys
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "i18n"
CONTEXT = "WideStrip"


def tr_calls(tree: ast.AST) -> list[ast.Call]:
    calls = (node for node in ast.walk(tree) if isinstance(node, ast.Call))
    found = (call for call in calls if isinstance(call.func, ast.Name) and call.func.id == "tr")
    return sorted(found, key=lambda call: (call.lineno, call.col_offset))


def source_files() -> list[Path]:
    return sorted([*ROOT.glob("*.py"), *ROOT.glob("algorithms/**/*.py")])


def source_texts() -> dict[str, str]:
    """Every literal in a `tr(...)`, with the first file that holds it."""
    texts: dict[str, str] = {}
    for path in source_files():
        name = path.relative_to(ROOT).as_posix()
        for call in tr_calls(ast.parse(path.read_text(encoding="utf-8"))):
            if not isinstance(call.args[0], ast.Constant):
                raise ValueError(f"{name}:{call.lineno}: give tr a literal, and format afterwards")
            texts.setdefault(call.args[0].value, name)
    return texts


def placeholders(text: str) -> set[tuple[str, str, str | None]]:
    """Names and formats. A translation may drop the thousands comma, a decimal mark elsewhere."""
    fields = (field[1:] for field in Formatter().parse(text) if field[1] is not None)
    return {(name, spec.replace(",", ""), conversion) for name, spec, conversion in fields}


def read(catalogue: Path) -> dict[str, str]:
    """The translations in a .ts file; empty where there is none yet."""
    messages = ElementTree.parse(catalogue).iter("message")
    return {message.findtext("source"): message.findtext("translation") for message in messages}


def write(catalogue: Path, translations: dict[str, str]) -> None:
    """List the source's texts in the source's order, and no others."""
    root = ElementTree.Element(
        "TS", version="2.1", language=catalogue.stem.partition("_")[2], sourcelanguage="en"
    )
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, file in source_texts().items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{file}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translations.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode", short_empty_elements=False)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>'
    catalogue.write_text(f"{head}\n{body}\n", encoding="utf-8")


def faults(catalogue: Path) -> list[str]:
    translations, found = read(catalogue), []
    for text in source_texts():
        if not translations.get(text):
            found.append(f"No translation: {text!r}")
        elif placeholders(translations[text]) != placeholders(text):
            found.append(f"Other placeholders: {text!r}")
    return found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--add", metavar="LANGUAGE", help="start a translation, such as fr")
    language = parser.parse_args().add
    # On Debian the lrelease on PATH is a chooser, which not every installation has.
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or shutil.which("lrelease")
    if lrelease is None:
        parser.exit(1, "Qt's lrelease is missing. On Debian, install qttools5-dev-tools.\n")
    catalogues = set(FOLDER.glob("*.ts"))
    if language:
        catalogues.add(FOLDER / f"widestrip_{language}.ts")

    status = 0
    for catalogue in sorted(catalogues):
        before = read(catalogue) if catalogue.exists() else {}
        write(catalogue, before)
        subprocess.run([lrelease, "-silent", catalogue], check=True)
        after, problems = read(catalogue), faults(catalogue)
        print(f"{catalogue.relative_to(ROOT)}: {len(after)} texts, {len(problems)} to mend")
        # A reworded text can often reuse most of its old translation.
        dropped = [f"Dropped: {old!r}" for text, old in before.items() if old and text not in after]
        for line in dropped + problems:
            print(f"  {line}")
        status |= bool(problems)
    return status


if __name__ == "__main__":
    sys.exit(main())
