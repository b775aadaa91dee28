"""graticule, isolines and indicatrices through Processing, against pyproj and GeographicLib."""

import numpy as np
import pyproj
import pytest
from layers import crs, points, run, vertices
from oracles import exact_inverse
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingException, QgsProject, QgsRenderContext

from widestrip.core import Ellipsoid, Strip

DRAWINGS = ["graticule", "isolines", "indicatrices"]
WIDE = "PROJ:+proj=tmerc +lon_0=15 +datum=WGS84"
WIDE_STRIP = Strip(Ellipsoid(6378137, 298.257223563), 15)
LAEA = pyproj.Proj("+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000 +ellps=GRS80")
R = 6371000


def close(found, expected, tolerance):
    np.testing.assert_allclose(found, expected, rtol=0, atol=tolerance)


def xy(feature):
    return vertices(feature.geometry()).T[:2]


def by_label(result):
    return {feature["label"]: feature for feature in result.features}


def parts(feature):
    return [
        np.array([(p.x(), p.y()) for p in part]) for part in feature.geometry().asMultiPolyline()
    ]


def longest_step(result):
    return max(np.hypot(*np.diff(p, axis=0).T).max() for f in result.features for p in parts(f))


def pseudo_crs(**parameters):
    source = points([(0, 0)], f"PROJ:+proj=longlat +R={R}")
    return run("pseudoproject", source, **parameters).output.crs()


def test_graticule_lines_lie_on_their_meridians_and_parallels_within_the_tolerance():
    extent = "-10,30,40,60 [EPSG:4258]"
    result = run("graticule", CRS="EPSG:3035", EXTENT=extent, SPACING=10, TOLERANCE=0.5)
    assert " ".join(by_label(result)) == "10°W 0° 10°E 20°E 30°E 40°N 50°N 60°N"
    assert result.output.crs() == crs("EPSG:3035")
    for feature in result.features:
        degrees, is_meridian = np.full(37, feature["degrees"]), feature["kind"] == "meridian"
        along = np.linspace(40, 60, 37) if is_meridian else np.linspace(-10, 30, 37)
        curve = zip(*(LAEA(degrees, along) if is_meridian else LAEA(along, degrees)))
        places = [QgsGeometry.fromPointXY(QgsPointXY(*place)) for place in curve]
        assert max(feature.geometry().distance(place) for place in places) < 0.5


@pytest.mark.parametrize(
    ("system", "extent", "area"),
    [
        # The areas of a sphere, a disc, a spherical zone and a rectangle.
        (f"PROJ:+proj=moll +R={R}", None, 4 * np.pi * R**2),
        (f"PROJ:+proj=bonne +lat_1=40 +lon_0=100 +R={R}", None, 4 * np.pi * R**2),
        (f"PROJ:+proj=laea +lat_0=30 +R={R}", "-180,180,-90,90", 4 * np.pi * R**2),
        (f"PROJ:+proj=ortho +lat_0=30 +R={R}", "-180,180,-90,90", np.pi * R**2),
        (f"PROJ:+proj=laea +lat_0=90 +R={R}", "-180,180,30,90", np.pi * R**2),
        (f"PROJ:+proj=sinu +R={R}", "90,270,0,30", np.pi / 2 * R**2),
        ("EPSG:25832", "500000,500200,5500000,5500100 [EPSG:25832]", 20_000),
    ],
)
def test_the_outline_has_the_area_of_the_map(system, extent, area):
    result = run("graticule", CRS=system, EXTENT=extent, OUTLINE="memory:")
    (outline,) = result.layer("OUTLINE").getFeatures()
    assert outline.geometry().isGeosValid()
    assert outline.geometry().area() == pytest.approx(area, rel=1e-3)


def test_the_outline_of_the_whole_strip_is_the_far_equator():
    (outline,) = run("graticule", CRS=WIDE, OUTLINE="memory:").layer("OUTLINE").getFeatures()
    edge = exact_inverse(WIDE_STRIP, *(1 - 1e-9) * xy(outline))
    assert abs(edge.latitude).max() < 1e-3 and np.ptp(edge.easting) > 51.9e6


def label_places(feature):
    ends = [(feature[f"vertex_{n}"], feature[f"side_{n}"]) for n in (1, 2)]
    return {side: xy(feature)[:, vertex - 1] for vertex, side in ends if vertex}


def test_labels_stand_outside_the_extent_where_lines_meet_it():
    above, left, right, below = 1, 3, 5, 7
    extent = "300000,700000,5300000,5700000 [EPSG:25832]"
    lines = by_label(run("graticule", CRS="EPSG:25832", EXTENT=extent, SPACING=1))
    meridian, parallel = label_places(lines["9°E"]), label_places(lines["50°N"])
    close([meridian[below], meridian[above]], [(500_000, 5_300_000), (500_000, 5_700_000)], 0.01)
    close([parallel[left][0], parallel[right][0]], [300_000, 700_000], 0.01)


def test_on_a_world_map_labels_stand_at_its_edge_but_not_at_a_pole():
    lines = by_label(run("graticule", CRS=WIDE, SPACING=15))
    assert {*label_places(lines["180°"])} == {1, 7} and {*label_places(lines["105°E"])} == {5}
    assert not label_places(lines["30°E"]) and not label_places(lines["45°N"])
    lines = by_label(run("graticule", CRS="ESRI:54009", SPACING=15))
    assert {*label_places(lines["0°"])} == {3, 5} and not label_places(lines["30°E"])


def test_the_whole_strip_has_both_sides_of_its_cut():
    result = run("graticule", CRS=WIDE, SPACING=15)
    assert len(result.features) == 24 + 11
    lines = by_label(result)
    assert len(parts(lines["30°E"])) == 1 and len(parts(lines["120°E"])) == 2
    # Twice the quarter meridian of WGS 84, and the image of 90° from GeographicLib.
    box = lines["0°"].geometry().boundingBox()
    close([box.yMinimum(), box.yMaximum()], [-20003931.459, 20003931.459], 0.01)
    close([box.xMinimum(), box.xMaximum()], [-25963978.437, 25963978.437], 700)


def test_a_world_map_gets_its_outline_between_round_meridians():
    result = run("graticule", CRS=pseudo_crs(PROJECTION=1, CENTRAL_MERIDIAN=10), SPACING=30)
    (edge,) = (feature for feature in result.features if feature["kind"] == "edge")
    west, east = parts(edge)
    assert edge["label"] == "170°W" and west[:, 0].sum() == pytest.approx(-east[:, 0].sum())
    for feature in result.features:
        if feature["kind"] == "parallel":
            expected = 2 * np.pi * R * np.cos(np.radians(feature["degrees"]))
            assert feature.geometry().length() == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("algorithm", ["graticule", "isolines"])
@pytest.mark.parametrize(
    "system", ["ESRI:54052", "PROJ:+proj=moll +lon_0=100 +datum=WGS84", WIDE], ids=lambda s: s[:15]
)
def test_no_line_leaps_a_tear(algorithm, system):
    result = run(algorithm, CRS=system, SPACING=30 if algorithm == "graticule" else None)
    assert longest_step(result) < 1e6
    assert not result.log.warnings


def test_lines_run_up_to_the_horizon():
    result = run("graticule", CRS=f"PROJ:+proj=ortho +lat_0=40 +R={R}", SPACING=30)
    (equator,) = (f for f in result.features if (f["kind"], f["degrees"]) == ("parallel", 0))
    (line,) = parts(equator)
    close(line[[0, -1]], [(-R, 0), (R, 0)], 0.01)


def whole_degrees(system):
    """Those within the area that pyproj gives, for a CRS whose area EPSG has changed."""
    west, south, east, north = pyproj.CRS(system).area_of_use.bounds
    return (np.ceil(west), np.floor(east)), (np.ceil(south), np.floor(north))


@pytest.mark.parametrize(
    ("system", "longitudes", "latitudes"),
    [
        ("EPSG:32633", (12, 18), (0, 84)),
        ("EPSG:7415", *whole_degrees("EPSG:7415")),
        ("EPSG:31281", (28, 29), (47, 47)),
        ("EPSG:3460", (-179, 180), (-20, -13)),
        ("PROJ:+proj=merc +lon_0=10 +datum=WGS84", (-179, 180), (-84, 84)),
    ],
    ids=["zone", "compound", "Ferro", "antimeridian", "endless"],
)
def test_the_default_extent_is_the_area_of_use(system, longitudes, latitudes):
    """Expected: the whole degrees in EPSG's areas; Mercator ends at a hundredfold area."""
    features = run("graticule", CRS=system, SPACING=1, TOLERANCE=1e4).features
    for kind, expected in (("meridian", longitudes), ("parallel", latitudes)):
        found = [feature["degrees"] for feature in features if feature["kind"] == kind]
        assert (min(found), max(found)) == expected
        assert len(found) == len(set(found)) and (system != "EPSG:3460" or len(found) < 10)


def test_a_rectangle_round_the_pole_is_filled_and_not_overshot():
    result = run("graticule", CRS="EPSG:3413", EXTENT="-3e6,2e6,-1e6,2e6 [EPSG:3413]", SPACING=10)
    close([result.xy.min(axis=0), result.xy.max(axis=0)], [(-3e6, -1e6), (2e6, 2e6)], 1e-6)
    assert sum(feature["kind"] == "meridian" for feature in result.features) == 36


def test_a_box_on_another_datum_keeps_its_outermost_lines():
    result = run("graticule", CRS="EPSG:31467", EXTENT="5,15,47,55 [EPSG:4326]", SPACING=1)
    assert len(result.features) == 11 + 9


def test_a_small_extent_gets_minutes_and_seconds():
    lines = by_label(run("graticule", CRS="EPSG:25832", EXTENT="9,9.05,50,50.05 [EPSG:4258]"))
    assert {"9°E", "9°01′E", "50°00′15″N"} <= set(lines)


@pytest.mark.parametrize("measure", [0, 1])
def test_isolines_of_the_whole_strip_agree_with_geographiclib(measure):
    result = run("isolines", CRS=WIDE, MEASURE=measure)
    assert 8 <= len(result.features) <= 20
    for feature in result.features:
        exact = exact_inverse(WIDE_STRIP, *xy(feature)[:, 3::9])
        if measure == 0:
            close((exact.scale - 1) * 1e6, feature["value"], 0.01)
            assert f"{feature['value']:.0f}".rstrip("0") in ("1", "2", "5")
        else:
            off_pole = np.abs(exact.latitude) < 89.99
            close(((exact.convergence - feature["value"] + 180) % 360)[off_pole], 180, 1e-6)
            assert feature["value"] % 30 == 0


@pytest.mark.parametrize(("measure", "spacing"), [(0, 10_000), (1, 10), (3, 2)])
def test_isolines_of_another_crs_agree_with_pyproj(measure, spacing):
    result = run("isolines", CRS="EPSG:3035", MEASURE=measure, SPACING=spacing)
    assert len(result.features) >= 3
    for feature in result.features:
        factors = LAEA.get_factors(*LAEA(*xy(feature), inverse=True))
        expected, tolerance = {
            0: ((factors.tissot_semimajor - 1) * 1e6, 0.01),
            1: (factors.meridian_convergence, 1e-6),
            3: (factors.angular_distortion, 1e-6),
        }[measure]
        close(expected, feature["value"], tolerance)
        assert feature["value"] % spacing == 0


def test_utm_is_true_to_scale_180_km_either_side_of_the_meridian():
    extent = "200000,800000,5000000,6000000 [EPSG:32633]"
    lines = by_label(run("isolines", CRS="EPSG:32633", EXTENT=extent, SPACING=200))
    assert {"−200 ppm", "0 ppm", "+600 ppm"} <= set(lines)
    west, east = sorted(parts(lines["0 ppm"]), key=lambda part: part[0, 0])
    close(np.concatenate([500e3 - west[:, 0], east[:, 0] - 500e3]), 180.45e3, 150)
    close([east[:, 1].min(), east[:, 1].max()], [5e6, 6e6], 1e-6)


def test_the_equidistant_map_halves_areas_on_a_closed_circle():
    """Joos's (147) and (143): the area scale sin φ is ½ at the radius R·cos 30°."""
    result = run("isolines", CRS=pseudo_crs(PROJECTION=3), MEASURE=2, SPACING=250_000)
    (circle,) = parts(by_label(result)["−50 %"])
    close(np.hypot(*circle.T), R * 3**0.5 / 2, 0.01)
    close(circle[0], circle[-1], 1e-6)


def test_indicatrices_have_the_axes_that_pyproj_gives():
    extent = "-20,40,30,70 [EPSG:4258]"
    result = run("indicatrices", CRS="EPSG:3035", EXTENT=extent, SPACING=20, RADIUS=1e5)
    assert len(result.features) == 4 * 2
    for feature in result.features:
        place = feature["longitude"], feature["latitude"]
        factors = LAEA.get_factors(*place)
        axes = factors.tissot_semiminor, factors.tissot_semimajor
        offsets = xy(feature)[:, :-1].T - LAEA(*place)
        squares, directions = np.linalg.eigh(2 * offsets.T @ offsets / len(offsets))
        close(np.sqrt(squares) / 1e5, axes, 1e-7)
        close([feature["tissot_b"], feature["tissot_a"]], axes, 1e-7)
        close(np.sin(np.arctan2(*directions[:, 1]) - np.radians(feature["tissot_dir"])), 0, 1e-6)
        assert feature.geometry().isGeosValid()


def test_the_radius_is_in_metres_on_a_map_in_feet():
    for feature in run("indicatrices", CRS="EPSG:2263", RADIUS=3048).features:
        assert feature.geometry().boundingBox().width() == pytest.approx(20_000, rel=1e-3)


@pytest.mark.parametrize(
    ("system", "count"),
    [("ESRI:54030", 13 * 5), ({"PROJECTION": 2}, 12 * 3), ({"PROJECTION": 3}, 12 * 2)],
    ids=["both edges", "hemisphere", "collapsed rim"],
)
def test_each_crossing_gets_one_indicatrix(system, count):
    system = pseudo_crs(**system) if isinstance(system, dict) else system
    assert len(run("indicatrices", CRS=system, SPACING=30).features) == count


@pytest.fixture
def project(monkeypatch):
    # Load as QGIS does without a window; pytest-qgis's interface has no layer panel.
    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)
    project = QgsProject.instance()
    project.clear()
    project.setCrs(crs("EPSG:25832"))
    yield project
    project.clear()


@pytest.mark.parametrize("algorithm", DRAWINGS)
def test_drawings_load_styled_and_labelled_in_the_projects_crs(algorithm, project, tmp_path):
    import processing

    parameters = {"OUTPUT": str(tmp_path / "drawing.gpkg")}
    processing.runAndLoadResults(f"widestrip:{algorithm}", parameters)
    (loaded,) = project.mapLayers().values()
    assert loaded.crs() == project.crs() and 5 < loaded.featureCount() < 500
    labels = loaded.labeling()
    assert {labels.settings(rule).fieldName for rule in labels.subProviders()} == {"label"}
    assert loaded.labelsEnabled()
    renderer, painting = loaded.renderer().clone(), QgsRenderContext()
    renderer.startRender(painting, loaded.fields())
    for feature in loaded.getFeatures():
        painting.expressionContext().setFeature(feature)
        assert feature["label"] and renderer.willRenderFeature(feature, painting)
    renderer.stopRender(painting)


@pytest.mark.parametrize("algorithm", DRAWINGS)
@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"SPACING": 1e-5}, "the limit is [0-9,]+. Raise SPACING"),
        ({"SPACING": 1e-320}, "the limit is"),
        ({"SPACING": 0}, "SPACING is 0"),
        ({"CRS": "EPSG:4326"}, "not a projected CRS"),
        ({"EXTENT": "5,5,40,50 [EPSG:4326]"}, "EXTENT has no area"),
        ({"CRS": "ESRI:54024", "EXTENT": "5e7,6e7,0,1e6 [ESRI:54024]"}, "No part of EXTENT"),
    ],
    ids=str,
)
def test_bad_requests_are_refused(algorithm, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run(algorithm, **{"CRS": "EPSG:32633", **parameters})


def test_a_measure_that_never_changes_has_no_isolines():
    with pytest.raises(QgsProcessingException, match="Area error: it is 0 ppm all over"):
        run("isolines", CRS="EPSG:3035", MEASURE=2)


def test_an_empty_drawing_earns_a_warning():
    result = run("graticule", CRS="EPSG:32633", EXTENT="13,14,41,42 [EPSG:4326]", SPACING=10)
    assert not result.features and result.warned("Lower SPACING")
