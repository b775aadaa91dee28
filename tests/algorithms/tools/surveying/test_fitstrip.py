"""`fitstrip` in QGIS. Errors are checked with GeographicLib's TransverseMercatorProj."""

import numpy as np
import pytest
from layers import crs, layer, points, run
from oracles import exact_forward, exact_inverse
from qgis.core import (
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterFeatureSource,
    QgsProperty,
)

from widestrip.core import Ellipsoid, Strip

WGS84 = Ellipsoid(6378137.0, 298.257223563)
COUNTRY = "Polygon((6 47,15 47,15 55,6 55,6 47))"


def least_ppm(half_width, latitude):
    """The best error for a box, which spans the scales from its middle to its widest corner."""
    (scale,) = exact_forward(Strip(WGS84), half_width, latitude).scale
    return (scale - 1) / (scale + 1) * 1e6


@pytest.mark.parametrize(
    ("geometry", "meridian", "half_width", "latitude"),
    [
        (COUNTRY, 10.5, 4.5, 47),
        ("Polygon((20 -9,40 -9,40 9,20 9,20 -9))", 30, 10, 0),
        ("Polygon((177 -20,185 -20,185 -15,177 -15,177 -20))", -179, 4, 15),
        ("Polygon((177 -20,-175 -20,-175 -15,177 -15,177 -20))", -179, 4, 15),
        ("MultiLineString((177 15,180 15),(-180 15,-175 15))", -179, 4, 15),
    ],
    ids=["box", "equator", "past 180", "jumping", "split"],
)
def test_the_best_strip_for_a_box(geometry, meridian, half_width, latitude):
    source = layer([geometry])
    result = run("fitstrip", source)
    assert result["CENTRAL_MERIDIAN"] == pytest.approx(meridian, abs=0.01)
    assert result["MAX_PPM"] == pytest.approx(least_ppm(half_width, latitude), rel=0.01)
    assert result["SCALE"] == pytest.approx(
        1 - result["MAX_PPM"] / 1e6, abs=result["MAX_PPM"] / 1e8
    )
    assert run("project", source, STRIP=result["STRIP_WKT"]).xy.min() > 0


def test_a_projected_layer_across_the_antimeridian():
    source = layer(["LineString(600000 -2000000,1400000 -2000000)"], "EPSG:32660")
    result = run("fitstrip", source)
    own = Strip(WGS84, 177, 0.9996, false_easting=500e3)
    places = exact_inverse(own, np.linspace(600e3, 1400e3, 201), -2e6)

    def error(meridian):
        scale = exact_forward(Strip(WGS84, meridian), places.longitude, places.latitude).scale
        return np.ptp(scale) / (scale.max() + scale.min()) * 1e6

    best = min(map(error, np.arange(181.5, 181.9, 0.01)))
    assert result["MAX_PPM"] == pytest.approx(best, rel=0.01)
    assert error(result["CENTRAL_MERIDIAN"]) == pytest.approx(best, rel=0.01)


def test_the_inside_of_a_polygon_counts():
    result = run("fitstrip", layer(["Polygon((-180 -60,180 -60,180 60,-180 60,-180 -60))"]))
    assert result["MAX_PPM"] == pytest.approx(least_ppm(90, 0), rel=0.01)


def test_heights_from_z_give_a_grid_at_ground_level():
    corners = [(x, y, 1500 + 40 * x) for x in (10, 10.1, 10.2) for y in (46, 46.1)]
    source = layer(["PointZ({} {} {})".format(*corner) for corner in corners])
    height = QgsProperty.fromExpression("z($geometry)")
    result = run("fitstrip", source, HEIGHT=height)
    strip = Strip(WGS84, result["CENTRAL_MERIDIAN"], result["SCALE"])
    longitude, latitude, z = np.transpose(corners)
    radius = 6356752.314245 / (1 - 0.00669437999014 * np.sin(np.radians(latitude)) ** 2)
    combined = exact_forward(strip, longitude, latitude).scale * radius / (radius + z)
    assert np.abs(combined - 1).max() * 1e6 == pytest.approx(result["MAX_PPM"], rel=1e-6)
    assert result["MAX_PPM"] < 0.4 and result["SCALE"] > 1.00029


def test_the_datum_can_be_chosen_and_zones_count_from_greenwich(tmp_path):
    source = points([(14, 47), (16, 48)], "EPSG:4312")
    result = run("fitstrip", source, DATUM="EPSG:4805", REPORT=str(tmp_path / "r.html"))
    assert result["CENTRAL_MERIDIAN"] == pytest.approx(15 + 17 + 2 / 3, abs=0.1)
    assert "Ferro" in crs(result["STRIP_WKT"]).toWkt()
    assert "UTM zone 33" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_the_report_compares_zones_and_escapes_names(tmp_path):
    source = layer([COUNTRY], fields="<i>h:double", rows=[[0]])
    source.setName("<script>alert(1)</script>")
    height = QgsProperty.fromField("<i>h")
    result = run("fitstrip", source, HEIGHT=height, REPORT=str(tmp_path / "fit.html"))
    with open(result["REPORT"], encoding="utf-8") as file:
        page = file.read()
    assert "<script" not in page and "<i>" not in page and "&lt;script&gt;" in page
    assert page.count("<svg") == 2
    for name, meridian, scale in (("UTM zone 32", 9, 0.9996), ("Gauss-Krüger zone ", 9, 1)):
        (worst,) = exact_forward(Strip(WGS84, meridian, scale), 15, 47).scale
        assert name in page and f">{(worst - 1) * 1e6:.1f}<" in page


def test_unusable_features_are_left_out_with_a_warning():
    source = points(
        [(9, 50), (9, 95), (11, 50), (40, 50)], fields="h:double", rows=[[0]] * 3 + [[None]]
    )
    result = run("fitstrip", source, HEIGHT=QgsProperty.fromField("h"))
    assert result["CENTRAL_MERIDIAN"] == 10
    assert result.warned("2 feature(s) were left out")


@pytest.mark.parametrize(
    ("geometries", "message"),
    [([], "no feature"), ([None], "no feature"), (["Point(500000 5400000)"], "look like metres")],
)
def test_nothing_to_fit(geometries, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("fitstrip", layer(geometries, kind="Point"))


def test_a_model_fits_projects_and_reduces():
    import processing

    wire = QgsProcessingModelChildParameterSource
    given, height = wire.fromModelParameter("lines"), wire.fromStaticValue(800)
    steps = {
        "fitstrip": {"INPUT": given, "HEIGHT": height},
        "project": {"INPUT": given, "STRIP": wire.fromChildOutput("fitstrip", "STRIP_WKT")},
        "reduce": {"INPUT": wire.fromChildOutput("project", "OUTPUT"), "HEIGHT": height},
    }
    model = QgsProcessingModelAlgorithm("fit", "test")
    model.addModelParameter(
        QgsProcessingParameterFeatureSource("lines"), QgsProcessingModelParameter("lines")
    )
    for name, sources in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"widestrip:{name}")
        child.setChildId(name)
        for parameter, source in sources.items():
            child.addParameterSources(parameter, [source])
        if name == "reduce":
            output = QgsProcessingModelOutput("result")
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"result": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    (destination,) = (parameter.name() for parameter in model.destinationParameterDefinitions())

    lines = layer(["LineString(10 47,10.05 47.02)", "LineString(10.1 47,10.12 46.9)"])
    reduced = processing.run(model, {"lines": lines, destination: "memory:"})[destination]
    assert reduced.featureCount() == 2
    for feature in reduced.getFeatures():
        assert feature["grid_len"] == pytest.approx(feature.geometry().length(), abs=1e-8)
        assert feature["grid_len"] == pytest.approx(feature["ground_len"], rel=2e-7)
        assert feature["line_scale"] == pytest.approx(1 + 800 / 6379600, abs=2e-7)
