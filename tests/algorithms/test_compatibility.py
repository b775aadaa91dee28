"""Scripts, models and layers of each release still work. `scripts/pin_release` recorded them."""

import json
import shutil

import interface
import numpy as np
import pytest
from layers import DATA, layer, run
from pyproj import Geod
from qgis.core import QgsProcessingModelAlgorithm

WAY_BACK = {"project": "unproject", "pseudoproject": "pseudoproject", "sphere": "sphere"}
# Calls give a choice by its number, so its words may change as long as its meaning stays.
RELABELLED = {
    "Keep the strip's values": "Those of the grid CRS, or else Gauss-Krüger",
    "Point": "Point (3.500 is 3½)",
    "Comma": "Comma (3.500 is 3500)",
}
RELEASES = sorted((DATA / "releases").iterdir())


def _version(folder):
    return folder.name


@pytest.fixture(params=RELEASES, ids=_version)
def release(request, tmp_path):
    # A copy, since QGIS writes to a GeoPackage that it opens.
    return shutil.copytree(request.param, tmp_path / "release")


since_1_1 = pytest.mark.parametrize("release", RELEASES[1:], ids=_version, indirect=True)


def then_and_now(release, part):
    then = json.loads((release / "interface.json").read_text(encoding="utf-8"))[part.__name__]
    now = json.loads(json.dumps(part()))
    assert then
    assert set(then) <= set(now)
    return [(name, then[name], now[name]) for name in then]


def test_the_core_keeps_its_exports_and_their_arguments(release):
    for name, then, now in then_and_now(release, interface.core):
        if then is not None:
            assert now[: len(then)] == then, name
            added = [entry for entry in now[len(then) :] if isinstance(entry, list)]
            assert all(default is not None for _, _, default in added), name


def test_algorithms_keep_their_parameters_defaults_choices_and_outputs(release):
    for name, then, now in then_and_now(release, interface.algorithms):
        assert then["outputs"].items() <= now["outputs"].items(), name
        for key, old in then["parameters"].items():
            new = now["parameters"].pop(key)
            assert (new["type"], new["default"]) == (old["type"], old["default"]), (name, key)
            kept = [RELABELLED.get(choice, choice) for choice in old["choices"]]
            assert new["choices"][: len(kept)] == kept, (name, key)
            assert new["optional"] >= old["optional"], (name, key)
        for key, added in now["parameters"].items():
            assert added["optional"] or added["default"] is not None, (name, key)


def test_old_calls_write_the_same_fields(release):
    for call, then, now in then_and_now(release, interface.fields):
        assert now[: len(then)] == then, call


def test_expression_functions_keep_their_arguments(release):
    for name, then, now in then_and_now(release, interface.functions):
        assert now[: len(then)] == then, name
        assert all(optional for _, optional in now[len(then) :]), name


@since_1_1
def test_expression_functions_keep_their_values(release):
    for call, then, now in then_and_now(release, interface.expression_values):
        assert now == pytest.approx(then, rel=1e-11), call


@since_1_1
def test_dialogs_keep_their_defaults(release, qgis_project):
    for name, then, now in then_and_now(release, interface.dialog_defaults):
        assert now == then, name


def test_the_example_model_runs(release):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(release / "fit_project_reduce.model3"))
    parameters = {
        "INPUT": layer(["LineString(10 47, 10.1 47.1)"]),
        "HEIGHT": 1500,
        "fitstrip:Report": str(release / "report.html"),
        "reduce:Reduced": "memory:",
    }
    (line,) = processing.run(model, parameters)["reduce:Reduced"].getFeatures()

    geodesic = Geod(ellps="WGS84").line_length([10, 10.1], [47, 47.1])
    assert line["ell_len"] == pytest.approx(geodesic, abs=1e-6)
    assert line["grid_len"] == pytest.approx(line["ground_len"], rel=1e-6)


@pytest.mark.parametrize("source", ["layers.gpkg|layername={}", "{}.shp"])
@pytest.mark.parametrize("name", interface.STORED)
def test_stored_layers_come_back_to_where_they_started(release, name, source):
    algorithm = WAY_BACK[interface.STORED[name][0]]
    back = run(algorithm, str(release / source.format(name)), INVERSE=True)
    assert np.abs(back.xy - interface.LINE).max() < 1e-9


@since_1_1
@pytest.mark.parametrize(("source", "degrees"), [("{}.gpkg", 1e-11), ("{}.shp", 1e-8)])
@pytest.mark.parametrize("name", interface.SITE_GRIDS)
def test_layers_on_site_grids_come_back(release, name, source, degrees):
    # A shapefile states only the nearest plain projection, good to a millimetre here.
    back = run("unproject", str(release / source.format(name)))
    assert np.abs(back.xy - interface.SITE_LINE).max() < degrees


@since_1_1
def test_a_project_keeps_its_live_fields(release, qgis_project):
    assert qgis_project.read(str(release / "live_fields.qgz"))
    (stored,) = qgis_project.mapLayers().values()
    (feature,) = stored.getFeatures()
    then = json.loads((release / "live_fields.json").read_text(encoding="utf-8"))
    assert len(then) == 7
    assert {name: feature[name] for name in then} == pytest.approx(then, rel=1e-9, abs=1e-5)
