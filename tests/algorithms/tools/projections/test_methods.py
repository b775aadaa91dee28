"""The parameter METHOD, and Compare projection formulas, through Processing."""

import math

import numpy as np
import pytest
from layers import Log, layer, points, run
from oracles import exact_forward
from qgis.core import NULL, QgsCoordinateReferenceSystem, QgsProcessingException

from widestrip.core import METHODS, Ellipsoid, Strip
from widestrip.core.methods import PAPERS

WGS84 = Ellipsoid(6378137.0, 298.257223563)
UTM33 = Strip(WGS84, 15, 0.9996, 0, 500_000)


def compare(source, **parameters):
    result = run("comparemethods", source, **parameters)
    return result, {row["method"]: row for row in result.features}


@pytest.mark.parametrize("name", PAPERS)
def test_project_uses_the_method_and_points_to_auto_beyond_it(name):
    settings = {"STRIP": "EPSG:32633", "METHOD": METHODS.index(name), "FAILED": "memory:"}
    near = 19 if name == "schreiber" else 45
    source = points([(near, 52), (103, 0.5)])
    exact = exact_forward(UTM33, [near, 103], [52, 0.5])
    grid = np.column_stack([exact.easting, exact.northing])
    own = Strip(WGS84, 15, 0.9996, 0, 500_000, method=name)

    there = run("project", source, **settings)
    assert tuple(there.xy[0]) == own.forward(near, 52)
    assert math.dist(there.xy[0], grid[0]) < PAPERS[name].bound
    assert there.features[0]["scale"] == own.factors(near, 52).scale
    back = run("unproject", points(grid, "EPSG:32633"), **settings)
    assert tuple(back.xy[0]) == own.inverse(*grid[0])
    for result in (there, back, run("addfactors", source, **settings)):
        assert result["FAILED_COUNT"] == 1
        (failed,) = result.layer("FAILED").getFeatures()
        assert f"'{name}'. Set METHOD to auto" in failed["reason"]


def test_an_edge_that_leaves_the_methods_domain_points_to_auto():
    source = layer(["LineString(60 -50, 60 50)", "LineString(1 40, 2 41)"])
    result = run("project", source, CENTRAL_MERIDIAN=0, METHOD=5, TOLERANCE=10, FAILED="memory:")
    (failed,) = result.layer("FAILED").getFeatures()
    assert "METHOD to auto" in failed["reason"]


def test_in_its_own_zone_everything_is_good_enough():
    source = layer(["LineString(400000 5200000, 650000 5900000)", None], "EPSG:25833")
    result, rows = compare(source)
    assert list(rows) == ["proj", *PAPERS]
    assert {(row["vertices"], row["missing"], row["adequate"]) for row in rows.values()} == {
        (2, 0, 1)
    }
    assert rows["proj"]["max_error"] < 2e-8 < rows["bretterbauer"]["max_error"] < 1e-3
    assert "(PROJ) is good enough for 1 mm" in result["VERDICT"]
    assert "auto" not in result["VERDICT"]
    assert result.log.warnings == []


def test_projs_error_is_that_of_reproject_layer_against_geographiclib():
    places = np.array([(20, 50), (85, 0), (90, 2), (100, 0)])
    result, rows = compare(points(places), STRIP="EPSG:32633")
    exact = exact_forward(UTM33, *places[:3].T)
    found = run("native:reprojectlayer", points(places[:3]), TARGET_CRS="EPSG:32633").xy.T
    in_grid = np.hypot(found[0] - exact.easting, found[1] - exact.northing)
    on_ground = in_grid / exact.scale

    proj = rows["proj"]
    assert proj["grid_error"] == pytest.approx(in_grid.max(), abs=1e-7)
    assert proj["max_error"] == pytest.approx(on_ground.max(), abs=1e-7)
    assert proj["rms_error"] == pytest.approx(np.sqrt(np.mean(on_ground**2)), abs=1e-7)
    assert (proj["worst_lon"], proj["worst_lat"]) == (90, 2)
    assert (proj["missing"], proj["adequate"], proj["refused"]) == (1, 0, NULL)
    assert "(PROJ) is not good enough" in result["VERDICT"]
    assert "no result for 1 of 4 vertices" in result["VERDICT"]
    assert "method auto" in result["VERDICT"]


def test_a_method_is_measured_beyond_its_bound_and_refusals_match_project():
    source = points([*((longitude, 3) for longitude in range(0, 90, 4)), (90, 0.1)])
    result, rows = compare(source, CENTRAL_MERIDIAN=0, ACCURACY=0.01)
    assert rows["bretterbauer"]["max_error"] > 1
    # The last vertex within his 47° is at 44°.
    assert "> 1000 km. It is good enough up to 4890 km" in result["VERDICT"]
    for name in PAPERS:
        projected = run("project", source, CENTRAL_MERIDIAN=0, METHOD=METHODS.index(name))
        assert rows[name]["refused"] == projected["FAILED_COUNT"]


def test_the_verdict_says_from_which_width_the_classical_series_is_off():
    """On the equator, the first term that it drops is about 61/5040·a·L⁷: 1 mm at 4.25°."""
    source = points([(longitude / 2, 0) for longitude in range(21)])
    result, rows = compare(source, CENTRAL_MERIDIAN=0)
    assert METHODS[7] == "schreiber"
    assert (rows["schreiber"]["adequate"], rows["bretterbauer"]["adequate"]) == (0, 1)
    verdict = result["VERDICT"].partition("(schreiber)")[2]
    assert f"good enough up to {4 * 111.32:.0f} km from the central meridian" in verdict


def test_the_verdict_follows_the_accuracy_and_the_chosen_method():
    """Bretterbauer finds a millimetre at 48°, 50°."""
    source = points([(50, 48)], "EPSG:4314")
    result, rows = compare(source, CENTRAL_MERIDIAN=0, ACCURACY=0.0001, METHOD=6)
    assert rows["bretterbauer"]["grid_error"] == pytest.approx(0.001, abs=0.0005)
    assert "(bretterbauer) is not good enough for 100 µm" in result["VERDICT"]
    assert "lapaine is good enough" in result["VERDICT"]
    assert compare(source, CENTRAL_MERIDIAN=0, ACCURACY=0.01)[1]["bretterbauer"]["adequate"] == 1


@pytest.mark.parametrize(
    ("strip", "place"),
    [
        ("EPSG:2236", (-80.5, 27)),  # feet
        ("EPSG:2053", (28.5, -26)),  # westing and southing
        ("EPSG:31283", (16.4, 48.2)),  # Ferro
        ("EPSG:27700", (-1, 53)),  # a latitude of origin
        (
            "PROJ:+proj=tmerc +lon_0=9 +ellps=bessel +towgs84=598,74,418,0.2,0.1,-2.5,7",
            (9.5, 50),
        ),
        ("PROJ:+proj=tmerc +lon_0=179 +ellps=WGS84", (-179, -17)),
    ],
)
def test_units_axes_and_datums_do_not_pass_for_errors(strip, place):
    _, rows = compare(points([place]), STRIP=QgsCoordinateReferenceSystem(strip))
    for name in ("proj", "klotz"):
        assert max(rows[name]["max_error"], rows[name]["inv_error"]) < 2e-8


def test_the_report_holds_verdict_table_and_plots_and_keeps_names_as_text(tmp_path):
    source = points([(longitude, 5) for longitude in np.linspace(0, 30, 2001)])
    source.setName("<b>coast</b>")
    outputs = {"REPORT": str(tmp_path / "r.html"), "OUTPUT": str(tmp_path / "t.gpkg")}
    result, rows = compare(source, CENTRAL_MERIDIAN=0, **outputs)
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert result["REPORT"] == outputs["REPORT"]
    assert "&lt;b&gt;coast" in page
    assert "<b>" not in page
    assert "(PROJ) is good enough" in page
    assert page.count("<svg") == 2
    assert all(f"<td>{name}</td>" in page for name in PAPERS)
    assert (rows["simpson"]["vertices"], rows["klotz"]["vertices"]) == (2000, 2001)
    assert "measured on 2000 vertices" in page


def test_bad_vertices_are_counted_and_bad_input_is_refused():
    result, rows = compare(points([(10, 50), (10, 95)]), CENTRAL_MERIDIAN=9)
    assert rows["proj"]["vertices"] == 1
    assert result.warned("1 vertices were left out")
    with pytest.raises(QgsProcessingException, match="nothing to compare"):
        compare(layer([], kind="Point"))
    with pytest.raises(QgsProcessingException, match="look like metres"):
        compare(points([(500000, 5000000)]), CENTRAL_MERIDIAN=9)
    with pytest.raises(QgsProcessingException, match="ACCURACY is 0"):
        compare(points([(10, 50)]), ACCURACY=0)


def test_cancel_ends_the_comparison():
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 20 and log.cancel())
    result = run("comparemethods", points([(10, 50)]), log=log)
    assert result.warned("Canceled")
    assert "VERDICT" not in result
