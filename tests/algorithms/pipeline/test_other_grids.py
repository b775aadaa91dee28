"""Conformal grids other than strips. Coordinates by "Reproject layer", factors by pyproj."""

import numpy as np
import pyproj
import pytest
from evaluation import evaluate, xy
from layers import crs, layer, points, run
from qgis.core import QgsProcessingException
from sites import MINE, site_grid

GRIDS = [
    ("EPSG:2154", (5, 44)),
    ("EPSG:2056", (8.5, 47.4)),
    ("EPSG:5513", (14.4, 50.1)),
    ("EPSG:28992", (4.9, 52.4)),
    ("EPSG:2263", (-73.9, 40.7)),
    ("EPSG:3375", (101.7, 3.1)),
    ("EPSG:3031", (166, -78)),
    ("EPSG:3395", (-60, 20)),
]


def by_qgis(source, target):
    return run("native:reprojectlayer", source, TARGET_CRS=crs(target)).xy


def close(expected, tolerance=1e-4):
    return pytest.approx(expected, abs=tolerance, rel=0)


@pytest.mark.parametrize(("code", "place"), GRIDS)
def test_there_and_back_with_factors(code, place):
    source = points([place])
    out = run("project", source, STRIP=code)
    assert out.output.crs().authid() == code
    assert out.xy == close(by_qgis(source, code))
    assert run("unproject", out.output, TARGET_CRS="EPSG:4326").xy == close(
        by_qgis(out.output, "EPSG:4326"), 1e-9
    )
    back = run("unproject", out.output, ADD_FACTORS=True)
    expected = pyproj.Proj(code).get_factors(*back.xy[0])
    for result in (out, back):
        assert result.features[0]["scale"] == close(expected.parallel_scale, 1e-8)
        assert result.log.warnings == result.warned("GDM2000")
    assert not back.log.warnings


@pytest.mark.parametrize(("code", "place"), GRIDS)
def test_lists_and_expressions_take_the_same_grids(code, place):
    source = points([place], fields="lon:double,lat:double", rows=[[*map(float, place)]])
    listed = run(
        "convertfields",
        source,
        EAST_FIELD="lon",
        NORTH_FIELD="lat",
        STRIP=code,
        SOURCE_CRS="EPSG:4326",
    )
    expected = by_qgis(source, code)
    assert listed.xy == close(expected)
    assert xy(evaluate(f"strip_project($geometry, '{code}')", source)) == close(expected[0])
    own = run("unproject", listed.output).xy[0]
    scale = close(pyproj.Proj(code).get_factors(*own).parallel_scale, 1e-8)
    assert listed.features[0]["scale"] == scale
    assert evaluate(f"strip_scale($geometry, '{code}')", source) == scale


def test_a_site_grid_is_a_strip_and_a_source_also_across_datums():
    """The scale and the rotation are those of question 350228 on GIS Stack Exchange."""
    site, source = site_grid()["CRS_WKT"], points(MINE[:, 2:], "EPSG:28350")
    assert site.startswith("DERIVEDPROJCRS")
    out, base = (run("project", source, STRIP=grid) for grid in (site, "EPSG:28350"))
    assert out.xy == close(by_qgis(source, site))
    back = run("unproject", points(out.xy, site), TARGET_CRS="EPSG:28350", ADD_FACTORS=True)
    assert back.xy == close(MINE[:, 2:])
    for result in (out, back):
        mine, theirs = result.features[0], base.features[0]
        assert mine["scale"] / theirs["scale"] == close(1.00041468, 1e-8)
        assert mine["converg"] - theirs["converg"] == close(18.39841, 1e-5)
        assert not result.log.warnings

    old = points([(117.6, -23.2)], "EPSG:4202")
    assert run("project", old, STRIP=site).xy == close(by_qgis(old, site))
    assert run("project", out.output, STRIP="EPSG:7850").xy == close(
        by_qgis(out.output, "EPSG:7850")
    )
    with pytest.raises(QgsProcessingException, match="FALSE_EASTING does not apply"):
        run("project", source, STRIP=site, FALSE_EASTING=3)


def test_wkt_may_have_line_breaks():
    pasted = pyproj.CRS("EPSG:2154").to_wkt(pretty=True)
    source = points([(5, 44)])
    assert run("project", source, STRIP=f"\n{pasted}\n").xy == close(by_qgis(source, "EPSG:2154"))


def test_a_polygon_gets_the_range_of_its_scale():
    """Lambert-93 is true on 44° and 49°, and least on 46.5°."""
    out = run(
        "project", layer(["Polygon ((2 44, 4 44, 4 49, 2 44))"]), STRIP="EPSG:2154", TOLERANCE=9
    )
    least = pyproj.Proj("EPSG:2154").get_factors(3, 46.5).parallel_scale
    assert [out.features[0][name] for name in ("scale_min", "scale_max")] == close([least, 1], 1e-6)


def test_a_changed_copy_keeps_its_method_its_unit_and_its_shift():
    source = points([(25, 46)], "EPSG:4258")
    plain = run("project", source, STRIP="EPSG:3844")
    moved = run("project", source, STRIP="EPSG:3844", FALSE_NORTHING=1, FALSE_EASTING=500_000)
    assert plain.xy - moved.xy == close(np.array([[0, 499_999]]))
    assert moved.xy == close(by_qgis(source, moved.output.crs()))

    source = points([(-73.9, 40.7)], "EPSG:4269")
    out = run("project", source, STRIP="EPSG:2263", CENTRAL_MERIDIAN=-73, FALSE_EASTING=1000)
    lambert = "+proj=lcc +lat_0=40d10 +lat_1=41d2 +lat_2=40d40 +ellps=GRS80 +units=us-ft"
    assert out.xy[0] == close(pyproj.Proj(f"{lambert} +lon_0=-73 +x_0=1000")(-73.9, 40.7))
    assert out.output.crs() != crs("EPSG:2263")


def test_another_datum_keeps_the_meridian_where_it_is():
    out = run("project", points([(2.33722917, 45)]), STRIP="EPSG:27572", DATUM="EPSG:4326")
    assert out.xy[0, 0] == close(600_000, 1e-3)


@pytest.mark.parametrize(
    ("name", "system", "parameters", "message"),
    [
        ("project", "EPSG:4326", {"STRIP": "EPSG:2154", "SCALE": 0.9}, "SCALE does not apply"),
        ("project", "EPSG:4326", {"STRIP": "EPSG:2154", "CONVENTION": 2}, "CONVENTION does not"),
        ("project", "EPSG:4326", {"STRIP": "EPSG:2154", "METHOD": 1}, "METHOD does not apply"),
        ("project", "EPSG:4326", {"STRIP": "EPSG:5070"}, "STRIP.*not conformal.*adddistortion"),
        ("project", "EPSG:4326", {"STRIP": "EPSG:4258"}, "STRIP.*Choose a projected CRS"),
        ("unproject", "EPSG:3035", {}, "INPUT.*not conformal"),
        ("sphere", "EPSG:4326", {"STRIP": "EPSG:2154"}, "STRIP.*not a transverse Mercator"),
        ("comparemethods", "EPSG:4326", {"STRIP": "EPSG:2154"}, "STRIP.*not a transverse Mercator"),
    ],
)
def test_what_a_grid_cannot_do_is_refused(name, system, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run(name, points([(3, 46)], system), **parameters)
