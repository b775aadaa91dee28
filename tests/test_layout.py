"""The layout of docs/architecture.md: who may import whom, and what things are called."""

import ast
import re
import sys
from collections import Counter
from pathlib import PurePosixPath

import pytest
from graphlib import TopologicalSorter
from source_tree import ROOT, runtime_files

# Each may import from those after it.
ORDER = [
    "algorithms.desktop",
    "algorithms.expressions",
    "algorithms.tools",
    "algorithms.pipeline",
    "algorithms.layers",
    "algorithms.crs",
    "algorithms.reports",
    "algorithms.framework",
    "core",
]
FILES = {
    name[: -len(".py")].replace("/", "."): PurePosixPath(name)
    for name in runtime_files()
    if name.endswith(".py")
}


def imports(module):
    """Our modules and the foreign packages that a module imports, in functions too."""
    ours, foreign = set(), set()
    for node in ast.walk(ast.parse((ROOT / FILES[module]).read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            foreign.update(alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            foreign.add(node.module.partition(".")[0])
        elif isinstance(node, ast.ImportFrom):
            base = [*module.split(".")[: -node.level], *filter(None, [node.module])]
            for alias in node.names:
                tails = [alias.name], [alias.name, "__init__"], [], ["__init__"]
                ours.add(next(filter(FILES.get, (".".join(base + tail) for tail in tails))))
    return ours, foreign


def rank(module):
    return next((i for i, package in enumerate(ORDER) if module.startswith(f"{package}.")), -1)


def test_imports_run_one_way():
    upward = [(a, b) for a in FILES for b in imports(a)[0] if rank(b) < rank(a)]
    assert upward == []


def test_no_imports_form_a_circle():
    # A circle raises an error that lists it.
    order = TopologicalSorter({module: imports(module)[0] for module in FILES}).static_order()
    assert set(order) == set(FILES)


@pytest.mark.parametrize(
    ("package", "allowed"), [("core.", {"numpy"}), ("", {"numpy", "qgis", "osgeo", "processing"})]
)
def test_the_code_needs_only_what_qgis_ships(package, allowed):
    foreign = {name for m in FILES if m.startswith(package) for name in imports(m)[1]}
    assert foreign - sys.stdlib_module_names <= allowed


def test_folders_are_named_for_their_job():
    names = {part for path in FILES.values() for part in path.parent.parts}
    assert not names & {"shared", "common", "utils", "helpers"}


def modules_with(pattern):
    texts = {module: (ROOT / path).read_text(encoding="utf-8") for module, path in FILES.items()}
    return {module for module, text in texts.items() if re.search(pattern, text)}


def test_only_tools_read_parameters():
    readers = modules_with(r"parameterAs(?!Sink)|\brun\.parameters|: Run\b")
    assert {rank(module) for module in readers} <= {0, ORDER.index("algorithms.tools")}


def test_one_module_reaches_into_gdals_memory():
    assert modules_with("_getPtr|import ctypes") == {"algorithms.layers.arrow.c_data"}


def test_no_two_public_classes_share_a_name():
    trees = (ast.parse((ROOT / path).read_text(encoding="utf-8")) for path in FILES.values())
    names = Counter(
        node.name for tree in trees for node in tree.body if isinstance(node, ast.ClassDef)
    )
    assert [name for name, count in names.items() if count > 1 and name[0] != "_"] == []
