"""Zone coordinates and MGRS, against GeographicLib's GeoConvert and PROJ's own EPSG grids."""

import numpy as np
import pytest
from geoconvert import geoconvert
from layers import crs, layer, points, run, save
from pyproj import Transformer
from qgis.core import QgsProcessingException

from widestrip.algorithms.framework.compat import is_null


def column(result, name):
    return [None if is_null(feature[name]) else feature[name] for feature in result.features]


def test_points_all_over_the_world_agree_with_geoconvert():
    random = np.random.default_rng(2)
    special = [(5.3, 60.4), (8, 79), (180, 0), (-180, -1e-9), (200, 10), (6, 84), (6, -80), (0, 90)]
    places = np.vstack([random.uniform((-180, -90), (180, 90), (2500, 2)), special, (30, -90)])
    result = run("addzones", points(places))
    expected = geoconvert(*places.T)
    assert [zone.replace("UPS ", "") for zone in column(result, "zone")] == expected.zone
    assert column(result, "mgrs") == expected.mgrs
    for name, bound in (("easting", 2e-8), ("northing", 2e-8), ("scale", 1e-14)):
        assert column(result, name) == pytest.approx(getattr(expected, name), abs=bound, rel=0)
    assert column(result, "converg") == pytest.approx(expected.convergence, abs=1e-11)
    codes = [{"N": 32600, "S": 32700}[z[-1]] + int(z[:-1] or 61) for z in expected.zone]
    assert column(result, "epsg") == codes
    assert len(set(codes)) == 122
    assert np.array_equal(result.xy, places)
    assert result.log.warnings == []


@pytest.mark.parametrize(
    ("system", "source", "place", "zone", "code"),
    [
        (0, "EPSG:4258", (25, 61), "35N", 25835),
        (0, "EPSG:3035", (4321000, 3210000), "32N", 25832),
        (0, "EPSG:3857", (1e6, -1e6), "32S", 32732),
        (0, "EPSG:4979", (10, 50), "32N", 32632),
        (0, "OGC:CRS84", (10, 50), "32N", 32632),
        (0, "EPSG:5555", (800000, 5.5e6), "33N", 25833),
        (0, "EPSG:2263", (1e6, 2e5), "18N", 26918),
        (0, "EPSG:4267", (-100, 40), "14N", 26714),
        (0, "EPSG:4230", (-3, 40), "30N", 23030),
        (0, "EPSG:7844", (145, -37), "55S", 7855),
        (0, "EPSG:3031", (1e5, 2e5), "UPS S", 32761),
        (1, "EPSG:4314", (9.5, 50), 3, 31467),
        (1, "EPSG:31467", (3640000, 5.5e6), 4, 31468),
        (1, "EPSG:4490", (116.4, 40), 39, 4527),
        (2, "EPSG:4490", (116.4, 40), 20, 4498),
        (2, "EPSG:4284", (37.6, 55.7), 7, 28407),
        (2, "EPSG:4284", (-175, 66), 31, 28431),
        (1, "EPSG:4284", (179.9, 66), 60, 3389),
    ],
)
def test_the_code_is_true_for_the_coordinates_beside_it(system, source, place, zone, code):
    result = run("addzones", points([place], source), SYSTEM=system)
    (feature,) = result.features
    assert (feature["zone"], feature["epsg"]) == (zone, code)
    expected = Transformer.from_crs(source, code, always_xy=True).transform(*place)
    assert (feature["easting"], feature["northing"]) == pytest.approx(expected, abs=1e-6, rel=0)
    assert ("mgrs" in result.output.fields().names()) == (system == 0)


def test_a_shapefile_and_a_bound_datum_get_their_codes(tmp_path):
    shapefile = save(points([(3.5e6, 5.5e6)], "EPSG:31467"), tmp_path / "stones.shp")
    assert column(run("addzones", shapefile, SYSTEM=1), "epsg") == [31467]
    bound = (
        'GEOGCS["DHDN",DATUM["Deutsches_Hauptdreiecksnetz",SPHEROID["Bessel 1841",6377397.155,'
        '299.1528128],TOWGS84[582,105,414,0,0,0,0]],PRIMEM["Greenwich",0],'
        'UNIT["degree",0.0174532925199433]]'
    )
    assert column(run("addzones", points([(9, 50)], f"WKT:{bound}"), SYSTEM=1), "epsg") == [31467]


@pytest.mark.parametrize(
    ("system", "source", "place", "grid"),
    [
        (0, "EPSG:4314", (10, 50), "+proj=utm +zone=32 +ellps=bessel"),
        (0, "EPSG:4258", (-100, 40), "+proj=utm +zone=14 +ellps=GRS80"),
        (0, "PROJ:+proj=longlat +ellps=intl", (10, 50), "+proj=utm +zone=32 +ellps=intl"),
        (1, "EPSG:4326", (10, -50), "+proj=tmerc +lon_0=9 +x_0=3500000 +ellps=WGS84"),
    ],
)
def test_a_zone_without_a_code_on_the_datum_gets_null_and_a_reason(system, source, place, grid):
    result = run("addzones", points([place], source), SYSTEM=system)
    assert column(result, "epsg") == [None]
    assert result.warned("epsg is NULL for 1 feature(s)")
    (feature,) = result.features
    expected = Transformer.from_pipeline(grid).transform(*place)
    assert (feature["easting"], feature["northing"]) == pytest.approx(expected, abs=1e-6, rel=0)


def test_zones_count_from_greenwich_on_a_datum_of_ferro():
    ferro = run("addzones", layer(["LineString(31 47, 34 48)"], "EPSG:4805"))
    west, east = (longitude - 53 / 3 for longitude in (31, 34))
    greenwich = run("addzones", layer([f"LineString({west!r} 47, {east!r} 48)"], "EPSG:4312"))
    assert column(ferro, "zone") == ["33N"]
    for name in ("easting", "northing", "converg", "scale", "scale_min", "scale_max"):
        assert column(ferro, name) == pytest.approx(column(greenwich, name), rel=1e-11)


def test_mgrs_is_on_wgs_84_and_datum_moves_the_rest_there():
    source = points([(3.5e6, 5.5e6)], "EPSG:31467")
    place = run("native:reprojectlayer", source, TARGET_CRS=crs("EPSG:4326")).xy
    expected = geoconvert(*place.T)
    own, moved = run("addzones", source), run("addzones", source, DATUM="EPSG:4326")
    assert column(own, "mgrs") == column(moved, "mgrs") == expected.mgrs
    assert column(moved, "epsg") == [32632]
    assert column(moved, "northing") == pytest.approx(expected.northing, abs=1e-6, rel=0)
    assert abs(column(own, "northing")[0] - expected.northing[0]) > 100


@pytest.mark.parametrize("code", [32632, 25832])
def test_whole_metres_keep_their_digits(code):
    places = [(x, y) for x in range(300_000, 700_001, 50_000) for y in (5_400_000, 5_512_345)]
    result = run("addzones", points(places, f"EPSG:{code}"))
    assert list(zip(column(result, "easting"), column(result, "northing"))) == places
    digits = [f"{x % 100_000:05}{y % 100_000:05}" for x, y in places]
    assert [reference[5:] for reference in column(result, "mgrs")] == digits
    assert result.log.warnings == []


def test_another_planet_has_zones_but_no_mgrs():
    result = run("addzones", points([(10, 50)], "ESRI:104905"))
    assert [column(result, name) for name in ("zone", "epsg", "mgrs")] == [["32N"], [None], [None]]
    assert result.warned("mgrs is NULL")


@pytest.mark.parametrize(
    ("shape", "place", "widest"),
    [
        ("LineString(8 50, 13 50)", (10.5, 50), (13, 50)),
        ("Polygon((11 -2, 15 -2, 15 1, 11 1, 11 -2))", (13, -0.5), (11, 0)),
        ("LineString(179 -17, -177 -17)", (-179, -17), (179, -17)),
        ("Polygon((177 60, -179 60, -179 62, 177 62, 177 60))", (179, 61), (-179, 60)),
        (
            "MultiPolygon(((177 60, 180 60, 180 62, 177 62, 177 60)),"
            "((-180 60, -179 60, -179 62, -180 62, -180 60)))",
            (178.5, 61),
            (-179, 60),
        ),
    ],
)
def test_lines_and_polygons_take_the_zone_of_their_middle(shape, place, widest):
    source = layer([shape])
    result = run("addzones", source)
    (feature,), expected = result.features, geoconvert(*np.transpose([place]))
    assert (feature["zone"], feature["mgrs"]) == (expected.zone[0], expected.mgrs[0])
    meridian = 6 * int(feature["zone"][:-1]) - 183
    offset = abs((widest[0] - meridian + 180) % 360 - 180)
    utm = Transformer.from_pipeline("+proj=utm +zone=31 +ellps=WGS84")
    step = np.diff(utm.transform([3 + offset] * 2, widest[1] + np.array([-1e-3, 1e-3])))
    on_meridian = np.diff(utm.transform([3, 3], widest[1] + np.array([-1e-3, 1e-3])))
    scale = 0.9996 * np.hypot(*step.ravel()) / np.hypot(*on_meridian.ravel())
    assert (feature["scale_min"], feature["scale_max"]) == pytest.approx((0.9996, scale), abs=1e-8)
    assert feature.geometry().asWkt() == next(source.getFeatures()).geometry().asWkt()


@pytest.mark.parametrize(
    ("shape", "source"),
    [
        ("Polygon((-1e5 -1e5, 1e5 -1e5, 1e5 1e5, -1e5 1e5, -1e5 -1e5))", "EPSG:3031"),
        ("Polygon((-180 -90, 180 -90, 180 -85, -180 -85, -180 -90))", "EPSG:4326"),
    ],
)
def test_a_polygon_round_the_pole_is_in_ups(shape, source):
    result = run("addzones", layer([shape], source))
    (feature,) = result.features
    assert (feature["zone"], feature["scale_min"]) == ("UPS S", pytest.approx(0.994, abs=1e-9))
    assert feature["scale_max"] > 0.9941
    assert result.log.warnings == []


def test_heights_give_the_combined_factor():
    source = points([(9, 0), (-75, 0)], fields="h:double", rows=[[1000.0], [None]])
    result = run("addzones", source, HEIGHT="field:h", ANGLE_UNIT=1)
    # At the equator, the mean radius is the polar one.
    expected = 0.9996 * 6356752.314245 / 6357752.314245
    assert column(result, "comb_fact") == [pytest.approx(expected, abs=1e-12), None]
    assert result.warned("1 feature(s) have no usable HEIGHT")


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_bad_and_empty_features_keep_their_rows(suffix, tmp_path):
    shapes = ["Point(10 95)", None, "Point(10 50)"]
    source = layer(shapes, fields="zone:string", rows=[["a"], ["b"], ["c"]])
    result = run("addzones", source, OUTPUT=str(tmp_path / f"out.{suffix}"), FAILED="memory:")
    assert column(result, "zone") == ["a", "b", "c"]
    assert [value or None for value in column(result, "zone_2")] == [None, None, "32N"]
    assert int(column(result, "epsg")[2]) == 32632
    (failed,) = result.layer("FAILED").getFeatures()
    assert "no longitude and latitude" in failed["reason"]


def test_an_empty_layer_passes_and_metres_for_degrees_are_refused():
    assert run("addzones", layer([], kind="Point")).features == []
    assert column(run("addzones", layer([None], kind="Polygon")), "zone") == [None]
    with pytest.raises(QgsProcessingException, match="look like metres"):
        run("addzones", points([(500000, 5400000)]))
