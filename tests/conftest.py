"""Loads the checkout as the package `widestrip`, whatever its folder is called."""

import importlib.util
import sys
from pathlib import Path

import pytest
from source_tree import build_zip

ROOT = Path(__file__).resolve().parent.parent

_spec = importlib.util.spec_from_file_location("widestrip", ROOT / "__init__.py")
sys.modules["widestrip"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["widestrip"])


@pytest.fixture(scope="session")
def archive(tmp_path_factory):
    """The plugin's ZIP."""
    return build_zip(tmp_path_factory.mktemp("dist"))


def pytest_report_header():
    """Every log says which versions it is about."""
    import numpy

    versions = [f"numpy {numpy.__version__}"]
    if importlib.util.find_spec("qgis"):
        from osgeo import gdal
        from qgis.core import Qgis, QgsProjUtils

        proj = f"{QgsProjUtils.projVersionMajor()}.{QgsProjUtils.projVersionMinor()}"
        versions += [f"QGIS {Qgis.version()}", f"GDAL {gdal.__version__}", f"PROJ {proj}"]
    return ", ".join(versions)
