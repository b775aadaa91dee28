"""Datum shifts. The oracle is "Reproject layer" in the same run, since PROJ's choices change."""

import re

import numpy as np
import pytest
from epsg_grids import compare_with_reproject_layer, projected_codes
from layers import crs, points, run
from oracles import exact_forward
from pyproj import Geod
from qgis.core import QgsCoordinateTransformContext, QgsDatumTransform, QgsProcessingContext

from widestrip.algorithms.crs import proj_steps
from widestrip.algorithms.crs.datum_shift import DatumShift
from widestrip.algorithms.crs.reference_system import read_crs
from widestrip.core import Ellipsoid, Strip
from widestrip.core.geometry.coordinate_systems import unchanged

MODIS = "PROJ:+proj=sinu +R=6371007.181 +nadgrids=@null +wktext"
CASES = [
    ("EPSG:24375", (2778163, 646572), "EPSG:32646"),
    ("EPSG:32040", (1934725, 505966), "EPSG:32614"),
    ("EPSG:3844", (500000, 500000), "EPSG:25835"),
    ("EPSG:2172", (4601256, 5796911), "EPSG:25834"),
    ("EPSG:5513", (1050000, 740000), "EPSG:28403"),
    ("EPSG:27572", (600000, 2400000), "EPSG:23031"),
    ("EPSG:5555", (500000, 5500000), "EPSG:31467"),
    (MODIS, (800000, 5300000), "EPSG:32632"),
]


def by_qgis(source, target):
    return run("native:reprojectlayer", source, TARGET_CRS=crs(target)).xy


def close(expected, metres=1e-4):
    return pytest.approx(expected, abs=metres, rel=0)


@pytest.mark.parametrize(("system", "place", "strip"), CASES)
def test_both_ways_are_those_of_reproject_layer(system, place, strip):
    source = points([place], system)
    out = run("project", source, STRIP=strip)
    assert out.xy == close(by_qgis(source, strip))
    back = run("unproject", out.output, TARGET_CRS=crs(system))
    assert back.xy == close(by_qgis(out.output, system))


@pytest.mark.parametrize(("system", "place", "strip"), CASES)
def test_a_changed_copy_keeps_the_shift_of_its_grid(system, place, strip):
    source = points([place], system)
    plain = run("project", source, STRIP=strip)
    moved = run("project", source, STRIP=strip, FALSE_NORTHING=1)
    assert moved.xy - [0, 1] == close(plain.xy)
    assert moved.xy == close(by_qgis(source, moved.output.crs()))
    back = run("unproject", moved.output, TARGET_CRS=crs(system))
    assert back.xy == close(by_qgis(plain.output, system))


def test_a_seeded_sample_of_all_projected_crss():
    """`scripts/check_epsg` runs them all."""
    codes = np.random.default_rng(13).choice(projected_codes(), 40, replace=False)
    errors = {code: compare_with_reproject_layer(code) for code in codes}
    compared = {code: error for code, error in errors.items() if error}
    assert len(compared) > 35
    assert {code: error for code, error in compared.items() if not max(error) < 1e-3} == {}


def test_the_sphere_of_modis_keeps_its_axes():
    source = points([(800000, 5300000)], MODIS)
    out = run("pseudoproject", source, INVERSE=True)
    assert by_qgis(out.output, "EPSG:4326") == close(by_qgis(source, "EPSG:4326"), 1e-9)


def test_a_shift_is_exact_where_projs_projection_is_not():
    """PROJ shifts the longitude and latitude; GeographicLib projects them."""
    source = points([(84, 1), (130, -20)], "EPSG:4322")
    shifted = by_qgis(source, "EPSG:4326")
    exact = exact_forward(Strip(Ellipsoid(6378137, 298.257223563), 3, 0.9996, 0, 5e5), *shifted.T)
    out = run("project", source, STRIP="EPSG:32631")
    assert out.xy == close(np.column_stack([exact.easting, exact.northing]), 1e-6)


def test_a_null_shift_costs_nothing():
    ends = [read_crs(crs(code)) for code in ("EPSG:4326", "EPSG:25832")]
    assert DatumShift(*ends, QgsCoordinateTransformContext()).transformation.shift is unchanged


def test_the_log_names_the_operation_and_its_accuracy():
    pair = crs("EPSG:31467"), crs("EPSG:25832")
    source = points([(3_500_000, 5_500_000)], pair[0])
    default = run("project", source, STRIP=pair[1])
    assert re.search(r": DHDN to ETRS89 \(\d\), [\d.]+ m\b", " ".join(default.log.infos))
    assert not default.log.warnings

    chosen, context = QgsCoordinateTransformContext(), QgsProcessingContext()
    (second,) = (o for o in QgsDatumTransform.operations(*pair) if "ETRS89 (2)" in o.name)
    chosen.addCoordinateOperation(*pair, second.proj)
    context.setTransformContext(chosen)
    out = run("project", source, context, STRIP=pair[1])
    assert "DHDN to ETRS89 (2), 3 m" in " ".join(out.log.infos)
    assert not out.log.warnings
    assert run("project", source, context, STRIP="EPSG:25833").warned("for that pair alone")


def test_a_ballpark_shift_between_the_real_crss_is_announced():
    source = points([(25, 46)], "EPSG:4179")
    out = run("project", source, STRIP="EPSG:25835")
    assert out.xy == close(by_qgis(source, "EPSG:25835"))
    unshifted = out.xy == close(by_qgis(points([(25, 46)], "EPSG:4258"), "EPSG:25835"))
    assert len(out.warned("ballpark")) == unshifted


def test_an_operation_outside_its_area_is_announced():
    """QGIS takes the Polish operation for a Polish grid, wherever the data lie."""
    (warning,) = run("project", points([(25, 45)], "EPSG:4179"), STRIP="EPSG:2180").warned("ballp")
    assert 400 < float(re.search(r"(\d+) km outside", warning)[1]) < 500


def test_a_local_datum_far_from_home_is_announced_but_a_wide_strip_is_not():
    source = points([(-1, 52), (21, 52)])
    (warning,) = run("project", source, STRIP="EPSG:27700").log.warnings
    assert "set DATUM to EPSG:4326" in warning
    moved = Geod(ellps="WGS84").inv(21, 52, *by_qgis(source, "EPSG:4277")[1])[2]
    assert float(re.search(r"moves them by (\d+) m", warning)[1]) == pytest.approx(moved, rel=0.02)
    assert not run("project", source, STRIP="EPSG:27700", DATUM="EPSG:4326").log.warnings
    assert not run("project", points([(55, 25)]), STRIP="EPSG:25832").log.warnings


def test_a_copy_for_another_region_leaves_the_area_of_its_grid_behind():
    """Zone 32 with the meridian of zone 54 is zone 54."""
    source = points([(139.7, 35.7)], "EPSG:4301")
    out = run("project", source, STRIP="EPSG:32632", CENTRAL_MERIDIAN=141)
    assert out.xy == close(by_qgis(source, "EPSG:32654"))
    assert not out.log.warnings


def dated(code, epoch):
    system = crs(code)
    system.setCoordinateEpoch(epoch)
    return system


def test_the_coordinate_epoch_is_kept(tmp_path):
    source = points([(135, -25)], dated("EPSG:9000", 2024.5))
    for parameters in ({}, {"DATUM": "EPSG:9000"}, {"OUTPUT": str(tmp_path / "out.gpkg")}):
        out = run("project", source, **parameters)
        assert out.output.crs().coordinateEpoch() == 2024.5
        assert not out.log.warnings
    assert run("unproject", out.output).output.crs().coordinateEpoch() == 2024.5
    assert run("pseudoproject", source).output.crs().coordinateEpoch() == 2024.5


def test_the_coordinate_epoch_enters_the_shift():
    """Australia moves 7 cm a year."""
    layers = [points([(135, -25)], dated("EPSG:9000", epoch)) for epoch in (2020, 2030)]
    early, late = (run("project", each, STRIP="EPSG:7853").xy for each in layers)
    assert 0.6 < np.hypot(*(late - early)[0]) < 0.8
    assert late == close(by_qgis(layers[1], "EPSG:7853"))
    strip = run("project", layers[1]).output
    assert run("unproject", strip, TARGET_CRS="EPSG:7853").xy == close(late)


def test_pipelines_keep_shared_words_and_quoted_paths():
    steps = proj_steps.parse(
        "+proj=pipeline +ellps=intl +step +inv +proj=utm +zone=3 +ellps=GRS80 +step +proj=noop2 "
        '+grids="a b.tif" +omit_inv'
    )
    assert proj_steps.inverse(steps) == [
        ("ellps=intl", 'grids="a b.tif"', "inv", "omit_fwd", "proj=noop2"),
        ("ellps=GRS80", "proj=utm", "zone=3"),
    ]
    assert proj_steps.shortened(steps + proj_steps.inverse(steps)) == []


def test_the_two_swiss_datums_differ_though_their_names_nearly_agree():
    """LV03 and LV95 share an ellipsoid, and lie over a metre apart in Ticino."""
    pipeline = (
        "+proj=pipeline +step +inv {0} +x_0=600000 +y_0=200000 +step +proj=hgridshift "
        "+grids=CHENYX06a.gsb +step {0} +x_0=2600000 +y_0=1200000"
    ).format("+proj=somerc +lat_0=46.9524055555556 +lon_0=7.43958333333333 +k_0=1 +ellps=bessel")
    chosen, context = QgsCoordinateTransformContext(), QgsProcessingContext()
    chosen.addCoordinateOperation(crs("EPSG:21781"), crs("EPSG:2056"), pipeline)
    context.setTransformContext(chosen)
    source = points([(722_000, 96_000)], "EPSG:21781")
    expected = run("native:reprojectlayer", source, context, TARGET_CRS=crs("EPSG:2056")).xy
    assert np.hypot(*(expected[0] - (2_722_000, 1_096_000))) > 1
    assert run("project", source, context, STRIP="EPSG:2056").xy == close(expected)
