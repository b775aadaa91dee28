"""`sitegrid`. Its CRSs are applied by QGIS's own "Reproject layer"."""

import re

import numpy as np
import pytest
from layers import crs, layer, points, run
from pyproj import Geod
from qgis.core import QgsProcessingException, QgsUnitTypes
from sites import AROUND, MINE, by_prj, control, handed_on, reproject, site_grid, turned

FOOT, US_FOOT = 0.3048, 1200 / 3937
GRID, SITE = MINE[:, 2:], MINE[:, :2]


def residuals(result):
    return np.array([(feature["res_east"], feature["res_north"]) for feature in result.features])


def test_the_published_mine_grid(tmp_path):
    result = site_grid(PRJ=str(tmp_path / "mine.prj"), NAME="Mine")
    assert result["SCALE"] == pytest.approx(1.00041468, abs=5e-9)
    assert result["ROTATION"] == pytest.approx(18.39841, abs=5e-6)
    assert result["RMS"] == pytest.approx(0.08945, abs=5e-6)
    assert result.log.warnings == []
    assert result["CRS_WKT"].startswith('DERIVEDPROJCRS["Mine"')
    assert result.xy.tolist() == GRID.tolist()

    computed = SITE - residuals(result)
    for found in handed_on(result["CRS_WKT"], GRID, "EPSG:28350", tmp_path):
        np.testing.assert_allclose(found, computed, rtol=0, atol=1e-6)
    (statement,) = [text for text in result.log.infos if "oblique Mercator" in text]
    stated = float(re.search(r"([\d.]+) mm", statement)[1]) / 1000
    assert np.hypot(*(by_prj(result["PRJ"], GRID, "EPSG:28350") - computed).T).max() < stated < 1e-3


@pytest.mark.parametrize(
    ("system", "middle", "grid_unit", "rotation", "unit"),
    [
        ("EPSG:32632", (820_000, 1_500_000), 1, 135, None),  # the edge of a zone
        ("EPSG:32719", (200_000, 7_400_000), 1, -100, 1),
        ("EPSG:32631", (300_000, 100), 1, 180, None),  # the equator
        ("EPSG:6428", (2_814_946, 1_359_674), US_FOOT, 90, None),  # Lambert in feet
        ("EPSG:2222", (473_169, 437_264), FOOT, -31, 0),
        ("EPSG:3112", (900_000, -3_900_000), 1, -170, 2),  # Lambert in the south
        ("EPSG:31467", (3_580_000, 5_500_000), 1, 12, None),  # northing first
        ("EPSG:27572", (700_000, 2_300_000), 1, 200, None),  # grads from Paris
        ("EPSG:6428", (2_814_946, 1_359_674), US_FOOT, 52, 0),
        ("EPSG:3112", (900_000, -3_900_000), 1, 35, 1),  # its meridian moves past 180°
        ("EPSG:27572", (700_000, 2_300_000), 1, -20, None),
        ("EPSG:28992", (230_000, 580_000), 1, 45, None),  # stereographic
        ("EPSG:2056", (2_720_000, 1_090_000), 1, -7, None),
        ("EPSG:5514", (-740_000, -1_045_000), 1, 77, None),  # Krovak
        ("EPSG:3375", (400_000, 350_000), 1, 100, None),  # oblique Mercator
    ],
)
def test_any_rotation_on_any_grid_in_any_unit(system, middle, grid_unit, rotation, unit, tmp_path):
    metres = grid_unit if unit is None else (1, FOOT, US_FOOT)[unit]
    grid = middle + AROUND / grid_unit
    site = (1000, 5000) + 1.0002 * turned(AROUND, rotation) / metres
    result = site_grid(control(grid, site, system), UNIT=unit, PRJ=str(tmp_path / "site.prj"))
    # QGIS does not know the datum of Paris again in a .prj.
    assert result.log.warnings == (result.warned("datum shift") if system == "EPSG:27572" else [])
    assert result["SCALE"] == pytest.approx(1.0002, abs=1e-11)
    assert (result["ROTATION"] - rotation + 180) % 360 == pytest.approx(180, abs=1e-9)
    is_cone = system in ("EPSG:6428", "EPSG:3112", "EPSG:27572")
    is_plain = system == "EPSG:3375" or (is_cone and abs(rotation) < 60)
    assert result["CRS_WKT"].startswith("PROJCRS" if is_plain else "DERIVEDPROJCRS")
    to_metres = QgsUnitTypes.fromUnitToUnitFactor(
        crs(result["CRS_WKT"]).mapUnits(), crs("EPSG:32632").mapUnits()
    )
    assert to_metres == pytest.approx(metres, rel=1e-5)
    for found in handed_on(result["CRS_WKT"], grid, system, tmp_path):
        np.testing.assert_allclose(found, site, rtol=0, atol=1e-5)
    assert np.abs(by_prj(result["PRJ"], grid, system) - site).max() * metres < 5e-4


@pytest.mark.parametrize(
    ("system", "middle", "east_north"),
    [
        ("EPSG:2053", (80_000, 2_843_000), [(-1, 0), (0, -1)]),
        ("EPSG:2065", (1_045_000, 740_000), [(0, -1), (-1, 0)]),
    ],
)
def test_a_grid_that_counts_west_and_south(system, middle, east_north):
    grid, site = middle + AROUND @ east_north, turned(AROUND, 20)
    result = site_grid(control(grid, site, system))
    assert result["ROTATION"] == pytest.approx(20) and not result.log.warnings
    found = reproject(points(grid, system), result["CRS_WKT"]).xy
    np.testing.assert_allclose(found, site, rtol=0, atol=1e-5)


def test_a_bound_datum_shift_is_kept(tmp_path):
    system = "PROJ:+proj=tmerc +lon_0=9 +ellps=bessel +towgs84=598,73,418,0.2,0.04,-2.4,6.7"
    grid, site = np.add(AROUND, (30_000, 5_500_000)), turned(AROUND, 33)
    result = site_grid(control(grid, site, system), PRJ=str(tmp_path / "site.prj"))
    assert result.warned("cannot hold the datum shift")
    on_wgs84 = reproject(points(grid, system), "EPSG:4326").xy
    found = reproject(points(site, result["CRS_WKT"]), "EPSG:4326").xy
    np.testing.assert_allclose(found, on_wgs84, rtol=0, atol=1e-10)


@pytest.mark.parametrize(
    ("system", "middle"), [("EPSG:27700", (330_000, 570_000)), ("EPSG:31370", (150_000, 170_000))]
)
def test_the_datum_shift_is_that_of_the_grid(system, middle, tmp_path):
    grid, site = middle + AROUND, turned(AROUND, 33)
    result = site_grid(control(grid, site, system), PRJ=str(tmp_path / "site.prj"))
    on_wgs84 = reproject(points(grid, system), "EPSG:4326").xy
    expected = turned(reproject(points(on_wgs84), system).xy - middle, 33)
    from_wkt = reproject(points(on_wgs84), result["CRS_WKT"]).xy
    for found in (from_wkt, by_prj(result["PRJ"], on_wgs84, "EPSG:4326")):
        np.testing.assert_allclose(found, expected, rtol=0, atol=5e-4)


def test_a_site_grid_on_a_site_grid():
    mine, plant = site_grid()["CRS_WKT"], np.add(turned(AROUND, -50), (50, 70))
    text = site_grid(control(AROUND, plant, mine))["CRS_WKT"]
    np.testing.assert_allclose(reproject(points(AROUND, mine), text).xy, plant, rtol=0, atol=1e-5)


@pytest.mark.parametrize("system", ["EPSG:4326", "EPSG:3857"])
def test_without_a_conformal_grid_the_rotation_counts_from_true_north(system):
    azimuths, lengths = [0, 90, 180, 270], [500, 800, 500, 800]
    places = np.transpose(Geod(ellps="WGS84").fwd([180] * 4, [-17] * 4, azimuths, lengths)[:2])
    site = turned([(0, 500), (800, 0), (0, -500), (-800, 0)], 25)
    result = site_grid(control(reproject(points(places), system).xy, site, system))
    assert (result["SCALE"], result["ROTATION"]) == pytest.approx((1, 25), abs=1e-6)
    np.testing.assert_allclose(reproject(points(places), result["CRS_WKT"]).xy, site, atol=1e-4)


def test_points_in_degrees_are_fitted_on_the_given_grid():
    degrees = reproject(points(GRID, "EPSG:28350"), "EPSG:4283").xy
    result = site_grid(control(degrees, SITE, "EPSG:4283"), CRS="EPSG:28350")
    assert result["SCALE"] == pytest.approx(1.00041468, abs=5e-9)
    assert result.xy.tolist() == degrees.tolist()


@pytest.mark.parametrize(("scale", "rotation"), [(None, 250), (1.0004, 30), (1.0004, 0)])
def test_one_point_and_a_bearing(scale, rotation):
    result = site_grid(control(GRID[:1], [(100, 200)]), FIXED_SCALE=scale, ROTATION=rotation)
    assert result.warned("no check") and result["RMS"] == pytest.approx(0, abs=1e-8)
    assert result["CRS_WKT"].startswith("DERIVEDPROJCRS" if rotation else "PROJCRS")
    found = reproject(points(GRID[0] + AROUND, "EPSG:28350"), result["CRS_WKT"]).xy
    expected = (100, 200) + (scale or 1) * turned(AROUND, rotation)
    np.testing.assert_allclose(found, expected, rtol=0, atol=1e-6)


def test_typed_text_is_read_and_bad_rows_are_kept_but_left_out():
    rows = [[f"{value:,.3f}".replace(",", " ").replace(".", ",") for value in row] for row in SITE]
    geometries = [f"Point({x} {y})" for x, y in [*GRID, GRID[0]]] + [None]
    rows += [["lost", "1"], ["1", "2"]]
    result = site_grid(layer(geometries, "EPSG:28350", fields="e:string,n:string", rows=rows))
    assert result["RMS"] == pytest.approx(0.08945, abs=5e-6)
    assert result.warned("2 feature(s) were left out of the fit. Feature 7: e: 'lost'")
    assert [bool(feature["residual"]) for feature in result.features] == [True] * 6 + [False] * 2


def shifted(row, by):
    return SITE + np.outer(np.arange(6) == row, by)


@pytest.mark.parametrize(
    ("site", "parameters", "expected"),
    [
        (shifted(3, (9, 0)), {}, ["Point P4 (feature 4) looks like a blunder"]),
        (shifted(0, (0, 90_000)), {}, ["Point P1 (feature 1) looks like a blunder"]),
        (SITE[:, ::-1], {}, ["axes are swapped"]),
        (SITE * (-1, 1), {}, ["mirror image"]),
        (SITE[:, ::-1] / FOOT, {}, ["mirror image", "look like feet"]),
        (SITE / FOOT, {}, ["look like feet"]),
        (SITE / FOOT, {"FIXED_SCALE": 1}, ["look like feet", "Check FIXED_SCALE"]),
        (SITE, {"UNIT": 2}, ["look like metres"]),
        (SITE * 1.01, {}, ["further from 1"]),
        (SITE + AROUND[::-1, ::-1] / 500, {}, ["larger than that of any survey"]),
        (SITE, {"ROTATION": -18.4}, ["alone give 1.00041468 and 18.3984"]),
        (SITE[:2], {}, ["Two points leave no check"]),
        (shifted(1, (5, 5))[:3], {}, ["Three points cannot show"]),
    ],
)
def test_each_mistake_gets_its_own_warning_and_no_other(site, parameters, expected):
    result = site_grid(control(GRID[: len(site)], site), **parameters)
    assert len(result.log.warnings) == len(expected), result.log.warnings
    assert all(map(result.warned, expected)), result.log.warnings
    assert sum(feature["blunder"] for feature in result.features) == ("blunder" in expected[0])


def test_a_point_that_was_measured_twice_is_no_third_point():
    grid = GRID[[0, 0, 1]] + [(0, 0), (0.01, 0), (0, 0)]
    assert site_grid(control(grid, SITE[[0, 0, 1]])).warned("Two points leave no check")


SQUARE = np.array([(0, 0), (100, 0), (100, 100), (0, 100)])


@pytest.mark.parametrize(
    ("grid", "site", "parameters", "message"),
    [
        (GRID[:1], SITE[:1], {}, "no direction"),
        (GRID[[0, 0]], SITE[:2], {}, "no direction"),
        (GRID, 0 * SITE, {}, "no likeness"),
        (GRID[0].round() + SQUARE, SQUARE[:, ::-1], {}, "mirror image"),
        (GRID, SITE, {"ROTATION": 198}, "alone they give 18.398"),
        (GRID, SITE, {"ROTATION": 1e9}, "ROTATION is"),
        (GRID, SITE, {"FIXED_SCALE": 0}, "FIXED_SCALE is"),
        (GRID, SITE, {"NORTH_FIELD": "e"}, "same field"),
        (GRID, SITE, {"NORTH_FIELD": "name"}, "no usable control point"),
        (GRID, SITE, {"NORTH_FIELD": "y"}, "no field 'y'"),
        (GRID, SITE, {"CRS": "EPSG:3857"}, "distorts angles"),
        (GRID, SITE, {"NAME": "x" * 300}, "Shorten"),
    ],
)
def test_refusals(grid, site, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        site_grid(control(grid, site), **parameters)


def test_the_report_plots_the_residuals_and_keeps_text_as_text(tmp_path):
    name = 'Pit "B"],ID["EPSG",4326] <script>\nSüd'
    result = site_grid(
        control(GRID, shifted(2, (4, 0))), NAME=name, REPORT=str(tmp_path / "r.html")
    )
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "<script" not in page and page.count("<svg") == 1
    assert "P3 (feature 3) looks like a blunder" in page and f"{result['RMS']:.4f} m" in page
    made = crs(result["CRS_WKT"])
    assert made.description().replace("ü", "u") == 'Pit "B"],ID["EPSG",4326] <script> Sud'
    assert made.authid() == ""


LIST = {"EAST_FIELD": "e", "NORTH_FIELD": "n", "GRID_EAST_FIELD": "x", "GRID_NORTH_FIELD": "y"}


def test_one_list_with_both_pairs_is_enough(tmp_path):
    """Site north is grid east, and lengths are the same. One row has no place."""
    (path := tmp_path / "a.txt").write_text(
        "name;e;n;x;y\nA;0;0;500000,5;5400000\nB;0;100;500100,5;5400000\n"
        "C;50;0;500000,5;5399950\nD;1;1;?;5400000\n"
    )
    out = run("sitegrid", str(path), CRS="EPSG:25832", **LIST)
    assert [out[key] for key in ("SCALE", "ROTATION", "RMS")] == pytest.approx([1, 90, 0], abs=1e-7)
    assert out.output.crs().authid() == "EPSG:25832"
    assert out.geometries[1].asWkt() == "Point (500100.5 5400000)"
    assert out.warned("x: '?' is no number")


@pytest.mark.parametrize(
    "left_out", ["CRS", "GRID_NORTH_FIELD", "GRID_EAST_FIELD GRID_NORTH_FIELD"]
)
def test_a_list_without_its_places_is_told_what_it_lacks(left_out, tmp_path):
    (path := tmp_path / "a.csv").write_text("e,n,x,y\n0,0,500000,5400000\n")
    given = {k: v for k, v in {**LIST, "CRS": "EPSG:25832"}.items() if k not in left_out.split()}
    remedy = "Set CRS" if left_out == "CRS" else "Set GRID_EAST_FIELD and GRID_NORTH_FIELD"
    with pytest.raises(QgsProcessingException, match=remedy):
        run("sitegrid", str(path), **given)


@pytest.mark.parametrize(
    ("order", "warning"),
    [((0, 1, 2, 3), None), ((2, 3, 0, 1), "a local grid"), ((1, 0, 3, 2), "against their names")],
)
def test_exchanged_columns_that_still_fit_are_noticed(order, warning, tmp_path):
    names = ["Local E", "Local N", "SPC E", "SPC N"]
    rows = [f"{e},{n},{e + 688_000},{n + 887_000}" for e, n in ((1e4, 5e3), (9e3, 5e3), (9e3, 6e3))]
    (path := tmp_path / "a.csv").write_text("\n".join([",".join(names), *rows]))
    fields = dict(zip(LIST, (names[place] for place in order)))
    result = run("sitegrid", str(path), CRS="EPSG:6405", **fields)
    assert result.warned(warning) if warning else not result.log.warnings
