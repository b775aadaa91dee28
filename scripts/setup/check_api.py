"""Checks the names that the shipped code uses against the oldest and newest libraries we claim.

    the installed QGIS    which is 3.22 on Debian 12
    QGIS 4.2              as qgis-stubs describes it; mypy checks the signatures
    GDAL 3.2, numpy 1.20  as recorded in oldest_api.json, keywords included
    Python 3.8            what vermin overlooks: types that are evaluated, and methods of strings

A method is looked for in every class, since the type of its object is not known here. A name is
excused if its file probes for it with `hasattr` or `getattr`, or if `GUARDED` lists it.
"""

from __future__ import annotations

import ast
import importlib
import inspect
import json
import pyexpat
import re
import sys
import sysconfig
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any

RECORD = Path(__file__).with_name("oldest_api.json")
STUBS = Path(sysconfig.get_path("purelib")) / "qgis-stubs"
#: Names that some version lacks, and that are reached only after a test of the version.
GUARDED = {
    "modelUpdated",  # QGIS 4.4
    # GDAL 3.6
    "GetLeftMappingTableFields",
    "GetLeftTableFields",
    "GetLeftTableName",
    "GetMappingTableName",
    "GetRelationship",
    "GetRightMappingTableFields",
    "GetRightTableFields",
    "GetRightTableName",
    # GDAL 3.8
    "ArrowArray",
    "ArrowSchema",
    "GetArrowStream",
    "GetDomainName",
    "GetNextRecordBatch",
    "GetSchema",
    "WriteArrowBatch",
    "_getPtr",
    "config_options",
}
_RECORDED = {"gdal": "osgeo.gdal", "ogr": "osgeo.ogr", "osr": "osgeo.osr", "np": "numpy"}
_QGIS = ("qgis.core", "qgis.gui")
_QT = tuple(f"qgis.PyQt.{name}" for name in ("QtCore", "QtGui", "QtWidgets", "QtXml"))
_EXPAT = {*dir(pyexpat), *dir(pyexpat.ParserCreate())}
# Our own methods are in lower case, unless they override one of QGIS's.
_MIXED_CASE = re.compile("[a-z][A-Z]|^[A-Z]+[a-z]")


def findings(code: str, own: frozenset[str] = frozenset()) -> Iterator[str]:
    """What a file uses that some version lacks. `own` holds the names that we define."""
    nodes = list(ast.walk(ast.parse(code)))
    yield from _after_python38(nodes)
    excused = GUARDED | own | set(_probed(nodes))
    imported = {}
    for node in nodes:
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis."):
            module = __import__(node.module, fromlist=[alias.name for alias in node.names])
            for alias in node.names:
                if hasattr(module, alias.name):
                    imported[alias.asname or alias.name] = getattr(module, alias.name)
                else:
                    yield f"{node.lineno}: {alias.name} is not in the installed QGIS"
    for node in nodes:
        if isinstance(node, ast.Attribute) and node.attr not in excused:
            if version := _lacking(node, imported):
                yield f"{node.lineno}: {node.attr} is not in {version}"
        elif isinstance(node, ast.Call):
            yield from _unknown_keywords(node)
            if getattr(node.func, "id", "") == "_since":  # compat.py spells names as text
                missing = set(re.findall(r"\b[A-Z][a-z]\w+", ast.unparse(node.args[1]))) - _qgis4()
                yield from (f"{node.lineno}: {name} is not in QGIS 4.2" for name in missing)


def _lacking(node: ast.Attribute, imported: dict[str, Any]) -> str | None:
    name, owner = node.attr, getattr(node.value, "id", "")
    if owner in _RECORDED:
        return None if name in _oldest()[owner] else _version_of(owner)
    if owner in imported and not hasattr(imported[owner], name):
        return "the installed QGIS"
    if owner in ("processing", "sip") or name in _EXPAT:
        return None
    if not _MIXED_CASE.search(name) or name in _names(*_QT) or name in _oldest()["methods"]:
        return None
    if name in _names(*_QGIS):
        return None if name in _qgis4() else "QGIS 4.2"
    if owner in sys.stdlib_module_names or getattr(node.value, "attr", "") in _oldest()["np"]:
        return None
    return f"the installed QGIS, nor in {_version_of('gdal')}"


def _unknown_keywords(call: ast.Call) -> Iterator[str]:
    owner = getattr(getattr(call.func, "value", None), "id", "")
    if owner in _RECORDED:
        known = _oldest()["keywords"].get(f"{owner}.{call.func.attr}")
        for keyword in call.keywords:
            if known and keyword.arg and keyword.arg not in known:
                yield f"{call.lineno}: {keyword.arg}= is not in {_version_of(owner)}"


def _after_python38(nodes: list[ast.AST]) -> Iterator[str]:
    generics, never_run = {"tuple", "list", "dict", "set", "frozenset", "type"}, set()
    for node in nodes:
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("collections"):
            generics.update(alias.name for alias in node.names)
        parts = [getattr(node, "annotation", None), getattr(node, "returns", None)]
        if isinstance(node, ast.If) and getattr(node.test, "id", "") == "TYPE_CHECKING":
            parts += node.body
        never_run.update(inner for part in parts if part for inner in ast.walk(part))
    for node in (node for node in nodes if node not in never_run):
        if (
            (isinstance(node, ast.Subscript) and getattr(node.value, "id", "") in generics)
            or (isinstance(node, ast.BinOp) and getattr(node.right, "value", 0) is None)
            or getattr(node, "attr", "") in ("removeprefix", "removesuffix", "is_relative_to")
        ):
            yield f"{node.lineno}: {ast.unparse(node)} is not in Python 3.8"


def _version_of(alias: str) -> str:
    return "numpy 1.20" if alias == "np" else "GDAL 3.2"


def _probed(nodes: list[ast.AST]) -> Iterator[str]:
    for node in nodes:
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("hasattr", "getattr"):
            yield getattr(node.args[1], "value", "")


@lru_cache(maxsize=None)
def _names(*modules: str) -> set[str]:
    """What the modules hold, and what their classes and nested classes do."""
    names, pending = set(), [(importlib.import_module(name), 0) for name in modules]
    while pending:
        holder, depth = pending.pop()
        members = dict(vars(holder))
        names.update(members)
        if depth < 2:
            pending += [(m, depth + 1) for m in members.values() if isinstance(m, type)]
    return names


@lru_cache(maxsize=None)
def _qgis4() -> set[str]:
    files = [*STUBS.glob("_*.pyi"), *STUBS.glob("*/__init__.py")]
    text = "\n".join(path.read_text(encoding="utf-8") for path in files)
    return set(re.findall(r"(?:def |class |^ *|\.)(\w+)(?=[(:]| =)", text, re.MULTILINE))


@lru_cache(maxsize=None)
def _oldest() -> dict[str, Any]:
    record = json.loads(RECORD.read_text(encoding="utf-8"))
    keywords = {name: text.split() for name, text in record.pop("keywords").items()}
    return {"keywords": keywords, **{key: set(text.split()) for key, text in record.items()}}


def print_record() -> None:
    """Print oldest_api.json for this interpreter's GDAL and numpy."""
    record, keywords = {}, {}
    for alias, path in _RECORDED.items():
        members = {k: v for k, v in vars(importlib.import_module(path)).items() if k[0] != "_"}
        record[alias] = " ".join(sorted([*members, "__version__"]))
        for name, member in sorted(members.items()):
            # gdal.Warp hands its keywords to gdal.WarpOptions, and so on.
            member = inspect.unwrap(members.get(f"{name}Options", member))
            if inspect.isfunction(member):
                spec = inspect.getfullargspec(member)
                if spec.args and not spec.varkw:
                    keywords[f"{alias}.{name}"] = " ".join(spec.args + spec.kwonlyargs)
    gdal = [path for path in _RECORDED.values() if path != "numpy"]
    classes = (m for path in gdal for m in vars(sys.modules[path]).values() if isinstance(m, type))
    methods = {name for kind in classes for name in vars(kind) if _MIXED_CASE.search(name)}
    record["methods"] = " ".join(sorted(methods))
    print(json.dumps({**record, "keywords": keywords}, indent=0))


def main(paths: list[Path]) -> int:
    files = [file for path in paths for file in (path.rglob("*.py") if path.is_dir() else [path])]
    codes = {file: file.read_text(encoding="utf-8") for file in sorted(files)}
    definitions = re.findall(r"(?:class|def) (\w+)|\n(\w+) =", "\n".join(codes.values()))
    own = frozenset(map("".join, definitions))
    found = [f"{file}:{line}" for file, code in codes.items() for line in findings(code, own)]
    if found:
        print(*found, sep="\n")
        print("Use an older name, probe for it with hasattr, or see GUARDED in", __file__)
    return bool(found)


if __name__ == "__main__":
    if sys.argv[1:] == ["--record"]:
        print_record()
    else:
        sys.exit(main([Path(argument) for argument in sys.argv[1:]]))
