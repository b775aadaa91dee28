"""The factor fields, against GeographicLib's scale and convergence."""

import math

import numpy as np
import pytest
from layers import layer, points, run
from oracles import exact_forward
from qgis.core import NULL, QgsProcessingException, QgsProperty

from widestrip.core import Ellipsoid, Strip

WGS84 = Ellipsoid(6378137.0, 298.257223563)
UTM = Strip(WGS84, 15, 0.9996, 0, 500_000)


def exact(longitude, latitude):
    return exact_forward(UTM, longitude, latitude)


def factors(wkt, system="EPSG:4326", **parameters):
    return run("addfactors", layer([wkt], system), STRIP="EPSG:32633", **parameters).features[0]


@pytest.mark.parametrize(("unit", "per_degree"), [(0, 1), (1, 10 / 9), (2, math.pi / 180)])
def test_a_point_in_each_angle_unit(unit, per_degree):
    feature, expected = factors("Point (19 -48)", ANGLE_UNIT=unit), exact(19, -48)
    assert feature.fields().names() == ["scale", "scale_ppm", "converg"]
    assert feature["scale"] == pytest.approx(expected.scale[0], abs=1e-14)
    assert feature["scale_ppm"] == pytest.approx((expected.scale[0] - 1) * 1e6, abs=1e-8)
    assert feature["converg"] == pytest.approx(expected.convergence[0] * per_degree, abs=1e-12)


def test_geometry_and_crs_stay_and_the_layers_strip_is_the_default():
    expected = exact(19, 48)
    source = points(zip(expected.easting, expected.northing), "EPSG:32633")
    for out in (run("addfactors", source), run("unproject", source, ADD_FACTORS=True)):
        assert out.features[0]["converg"] == pytest.approx(expected.convergence[0], abs=1e-12)
    out = run("addfactors", source, CENTRAL_MERIDIAN=19)
    assert out.output.crs() == source.crs()
    assert out.geometries[0].asWkb() == next(source.getFeatures()).geometry().asWkb()
    assert out.features[0]["scale"] == pytest.approx(0.9996, abs=1e-14)


@pytest.mark.parametrize(
    ("wkt", "place"),
    [
        ("LineString (17 50, 18 50, 21 50)", (19, 50)),
        ("MultiLineString ((17 50, 18 50), (20 40, 20 43))", (20, 41)),
        ("CircularString (17 50, 18 51, 19 50)", (18, 51)),
        ("Polygon ((17 50, 19 50, 19 52, 17 52, 17 50))", (18, 51)),
        # The centroid of this one lies in its hole.
        (
            "Polygon ((16 40, 26 40, 26 50, 16 50, 16 40), (17 41, 24 41, 24 49, 17 49, 17 41))",
            (25, 45),
        ),
        ("MultiPoint ((17 50), (30 50))", (17, 50)),
    ],
)
def test_the_values_are_taken_on_the_feature(wkt, place):
    assert factors(wkt)["converg"] == pytest.approx(exact(*place).convergence[0], abs=1e-5)


@pytest.mark.parametrize(
    ("wkt", "least", "greatest"),
    [
        ("LineString (17 50, 21 50)", (17, 50), (21, 50)),
        ("LineString (14.99 50, 15.02 50)", (15, 50), (15.02, 50)),
        ("LineString (30 -10, 30 20)", (30, 20), (30, 0)),
        ("MultiLineString ((10 50, 13 50), (16 50, 17 50))", (16, 50), (10, 50)),
        ("Polygon ((90 -20, 120 -20, 120 20, 90 20, 90 -20))", (90, 20), (105, 0)),
    ],
)
def test_the_range_covers_edges_and_interiors(wkt, least, greatest):
    feature = factors(wkt)
    assert feature["scale_min"] == pytest.approx(exact(*least).scale[0], rel=1e-12)
    assert feature["scale_max"] == pytest.approx(exact(*greatest).scale[0], rel=1e-12)


def elevation(latitude, height):
    """R/(R + h) with R = √(MN), written out from the textbook radii."""
    e2, sine = 0.0066943799901413165, math.sin(math.radians(latitude))
    meridian = 6378137 * (1 - e2) / (1 - e2 * sine**2) ** 1.5
    normal = 6378137 / math.sqrt(1 - e2 * sine**2)
    return 1 / (1 + height / math.sqrt(meridian * normal))


@pytest.mark.parametrize(
    ("height", "metres"),
    [
        (1500, 1500),
        (0, 0),
        ("field:h", -30),
        ("expression:h + 40", 10),
        (lambda: QgsProperty.fromField("h"), -30),
        (lambda: QgsProperty.fromExpression("z($geometry) + 47"), 847),
    ],
)
@pytest.mark.parametrize("name", ["project", "addfactors"])
def test_heights_from_a_number_a_field_or_z(name, height, metres):
    source = layer(["PointZ (19 48 800)"], fields="h:double", rows=[[-30]])
    height = height() if callable(height) else height
    feature = run(name, source, STRIP="EPSG:32633", HEIGHT=height).features[0]
    assert feature["elev_fact"] == pytest.approx(elevation(48, metres), abs=1e-15)
    combined = exact(19, 48).scale[0] * elevation(48, metres)
    assert feature["comb_fact"] == pytest.approx(combined, abs=1e-14)


def test_a_missing_height_gives_null_and_one_warning():
    source = points([(19, 48)] * 3, fields="h:string", rows=[["12"], [NULL], ["high"]])
    out = run("addfactors", source, HEIGHT=QgsProperty.fromField("h"))
    assert [feature["comb_fact"] == NULL for feature in out.features] == [False, True, True]
    assert len(out.warned("2 feature(s) have no usable HEIGHT")) == 1


@pytest.mark.parametrize("expression", ['"nowhere"', "1 +"])
def test_a_height_that_cannot_be_evaluated_is_refused(expression):
    with pytest.raises(QgsProcessingException, match="HEIGHT"):
        run("addfactors", points([(19, 48)]), HEIGHT=QgsProperty.fromExpression(expression))


def test_a_feature_without_factors_keeps_its_geometry_and_is_reported():
    source = layer(["LineString (10 50, 11 95)", "LineString (10 50, 11 51)"])
    out = run("addfactors", source, CENTRAL_MERIDIAN=9, FAILED="memory:")
    assert out["FAILED_COUNT"] == 1
    assert out.features[0].attributes() == [NULL] * 5
    assert np.array_equal(out.xy[:2], [[10, 50], [11, 95]])
    assert "(11, 95)" in next(out["FAILED"].getFeatures())["reason"]
