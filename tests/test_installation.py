"""Each way to install gives a working product, outside the checkout.

Expected coordinates come from GeographicLib's exact TransverseMercatorProj.
"""

import json
import math
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from figures import maps
from qgis.PyQt.QtGui import QImage
from setup.qgis_profile import Profile
from source_tree import ROOT, copy_source, runtime_files

LONGITUDE, LATITUDE, MERIDIAN = 103, 2, 15
MICROMETRE = 1e-6
METRES_PER_DEGREE = 111_320


def output_of(*command, **options):
    result = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


@pytest.fixture(scope="module")
def exact():
    """Easting and northing of the point on WGS 84, at scale 1."""
    command = ["TransverseMercatorProj", "-l", MERIDIAN, "-k", 1, "-p", 9]
    easting, northing, *_ = output_of(*command, input=f"{LATITUDE} {LONGITUDE}").split()
    return float(easting), float(northing)


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The URL of a git repository of the source as it is now, uncommitted changes included."""
    source = copy_source(tmp_path_factory.mktemp("repository"))
    # No GIT_DIR from a hook, and no signing or hooks from the user's settings.
    environment = {"PATH": os.environ["PATH"], "GIT_CONFIG_NOSYSTEM": "1"}
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    for arguments in (["init"], ["add", "."], ["commit", "-m", "Test"]):
        output_of(*git, *arguments, cwd=source, env=environment)
    return source.as_uri()


def only_point(path):
    layer = maps.open_layer(path)
    (feature,) = layer.getFeatures()
    point = feature.geometry().asPoint()
    return point.x(), point.y()


@pytest.mark.parametrize("way", ["zip", "clone"])
def test_a_point_goes_out_and_back_through_qgis_process(way, archive, repository, exact, tmp_path):
    profile = Profile(tmp_path)
    if way == "zip":
        profile.install(archive)
    else:
        output_of("git", "clone", repository, profile.plugins / "wide-strip-main")
        profile.enable("wide-strip-main")
    point, out, back = (tmp_path / name for name in ("point.geojson", "out.gpkg", "back.gpkg"))
    point.write_text(json.dumps({"type": "Point", "coordinates": [LONGITUDE, LATITUDE]}))

    profile.run("widestrip:project", INPUT=point, CENTRAL_MERIDIAN=MERIDIAN, OUTPUT=out)
    profile.run("widestrip:unproject", INPUT=out, OUTPUT=back)

    assert math.dist(only_point(out), exact) < MICROMETRE
    assert math.dist(only_point(back), (LONGITUDE, LATITUDE)) * METRES_PER_DEGREE < MICROMETRE


def test_the_demo_leaves_every_country_and_a_map(tmp_path):
    output_of(
        "env", f"PYTHONPATH={ROOT / 'scripts'}", sys.executable, "-m", "figures.demo", tmp_path
    )

    layer = maps.open_layer(tmp_path / "world.gpkg")
    countries = list(layer.getFeatures())
    assert len(countries) == maps.world_map().featureCount()
    assert all(country.geometry().isGeosValid() for country in countries)
    picture = QImage(str(tmp_path / "world.png"))
    column = picture.width() // 3
    colours = {picture.pixelColor(column, y).name() for y in range(picture.height())}
    assert {maps.LAND, maps.SEA} <= colours


USE_THE_CORE = f"""
import importlib, importlib.util, json, pkgutil
import widestrip.core
from widestrip.core import Ellipsoid, Strip

assert importlib.util.find_spec("qgis") is None
for module in pkgutil.walk_packages(widestrip.core.__path__, "widestrip.core."):
    importlib.import_module(module.name)
strip = Strip(Ellipsoid(6378137.0, 298.257223563), central_meridian={MERIDIAN})
print(json.dumps([float(value) for value in strip.forward({LONGITUDE}, {LATITUDE})]))
"""


@pytest.mark.parametrize("way", ["folder", "git"])
def test_pip_installs_a_core_that_needs_only_numpy(way, repository, exact, tmp_path):
    source = copy_source(tmp_path) if way == "folder" else f"git+{repository}"
    site = tmp_path / "site"
    offline = ["--no-index", "--no-deps", "--no-build-isolation", "--no-cache-dir", "--no-compile"]
    output_of(sys.executable, "-m", "pip", "install", *offline, "--target", site, source)
    package = site / "widestrip"
    installed = {path.relative_to(package) for path in package.rglob("*") if path.is_file()}
    assert {path.as_posix() for path in installed} == runtime_files()

    # -S leaves only the standard library and the working folder to import from.
    (site / "numpy").symlink_to(Path(np.__file__).parent)
    output = output_of(sys.executable, "-S", "-E", "-c", USE_THE_CORE, cwd=site)
    assert math.dist(json.loads(output), exact) < MICROMETRE
