"""Enum members are written with their enum's name, which PyQt6 requires and PyQt5 does not.

flake8-qgis knows only the enums that Qt renamed. This asks the installed bindings about every name.
"""

import ast
import importlib

from source_tree import ROOT, runtime_files


def unscoped_enums(code):
    nodes = list(ast.walk(ast.parse(code)))
    imported = {
        alias.asname or alias.name: getattr(importlib.import_module(node.module), alias.name, None)
        for node in nodes
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.")
        for alias in node.names
    }
    for node in nodes:
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
            enum = type(getattr(imported.get(node.value.id), node.attr, None))
            if type(enum).__name__ == "enumtype":
                yield f"line {node.lineno}: write {node.value.id}.{enum.__name__}.{node.attr}"


def test_an_unscoped_enum_is_found():
    code = "from qgis.PyQt.QtCore import Qt\nQt.GlobalColor.red\nQt.red"
    assert list(unscoped_enums(code)) == ["line 3: write Qt.GlobalColor.red"]


def test_shipped_code_has_no_unscoped_enum():
    found = [
        f"{name}, {finding}"
        for name in sorted(runtime_files())
        if name.endswith(".py") and name != "algorithms/framework/compat.py"
        for finding in unscoped_enums((ROOT / name).read_text(encoding="utf-8"))
    ]
    assert not found, "\n".join(found)
