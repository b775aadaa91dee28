"""A site grid's own scale and rotation are part of its factors.

Expected values are pyproj's on the grid below it, with the similarity applied here.
"""

import re

import numpy as np
import pyproj
import pytest
from evaluation import evaluate, xy
from layers import crs, layer, points, run
from qgis.core import QgsProcessingException
from sites import AROUND, control, site_grid, turned

SCALE, ORIGIN = 1.0004, np.array([5000.0, 1000.0])
# A Lambert grid is turned exactly by moving its meridian, so far as that goes.
BASES = {
    "UTM": (28350, (563000, 7431000), 25, "DERIVEDPROJCRS"),
    "Lambert": (2154, (900000, 6400000), 25, "PROJCRS"),
    "Lambert in feet": (2232, (3100000, 1600000), 100, "DERIVEDPROJCRS"),
    "northing first": (31467, (3560000, 5400000), 25, "DERIVEDPROJCRS"),
    "Swiss": (2056, (2700000, 1150000), 25, "DERIVEDPROJCRS"),
}


class Site:
    """A site grid in the unit of its base, with a line from its origin to 600, 800."""

    def __init__(self, code, middle, rotation):
        self.code, self.map = f"EPSG:{code}", pyproj.Proj(code)
        self.unit = self.map.crs.axis_info[0].unit_conversion_factor
        known = control(middle + AROUND, ORIGIN + SCALE * turned(AROUND, rotation), self.code)
        self.wkt = site_grid(known)["CRS_WKT"]
        self.ends = ORIGIN + np.array([(0, 0), (600, 800)])
        self.on_base = middle + turned(self.ends - ORIGIN, -rotation) / SCALE
        self.places = np.transpose(self.map(*self.on_base.T, inverse=True))
        geod = self.map.crs.get_geod()
        self.azimuth, _, self.length = geod.inv(*self.places.ravel())
        south, north = (self.map(*geod.fwd(*self.places[0], 0, way)[:2]) for way in (-50, 50))
        step = complex(*np.subtract(north, south)) * self.unit / 100
        self.scale, self.convergence = abs(step) * SCALE, np.angle(step, deg=True) - 90 + rotation

    def line(self):
        return layer(["LineString({} {},{} {})".format(*self.ends.ravel())], self.wkt)


@pytest.fixture(scope="module", params=BASES.values(), ids=BASES)
def site(request):
    *values, kind = request.param
    made = Site(*values)
    assert made.wkt.startswith(kind)
    return made


def test_the_factors_of_a_point(site):
    own, base = points(site.ends, site.wkt), points(site.on_base, site.code)
    # In a plain Lambert CRS, a call without the switch keeps the strip of release 1.0.0.
    switch = {"OWN_GRID": True} if site.wkt.startswith("PROJCRS") else {}
    for result in (
        run("addfactors", own, **switch),
        run("addfactors", base, STRIP=crs(site.wkt)),
        run("project", base, STRIP=crs(site.wkt)),
        run("unproject", own, ADD_FACTORS=True),
    ):
        assert result.features[0]["scale"] == pytest.approx(site.scale, abs=1e-8)
        assert result.features[0]["converg"] == pytest.approx(site.convergence, abs=0.01 / 3600)
        assert not result.log.warnings


def test_a_line_and_a_polygon(site):
    result = run("reduce", site.line(), OWN_GRID=True)
    (found,) = result.features
    assert found["grid_len"] == pytest.approx(1000 * site.unit, abs=1e-9)
    assert found["grid_brg"] == pytest.approx(36.8698976, abs=1e-7)
    assert found["ell_len"] == pytest.approx(site.length, abs=1e-5)
    assert found["true_az"] == pytest.approx(site.azimuth, abs=1e-6)
    assert abs(found["arc_chord"]) < 1 / 3600 and not result.log.warnings

    square = layer(["Polygon((4990 990,5010 990,5010 1010,4990 1010,4990 990))"], site.wkt)
    (found,) = run("reduce", square, OWN_GRID=True).features
    assert found["grid_area"] == pytest.approx(400 * site.unit**2, abs=1e-9)
    assert found["ell_area"] == pytest.approx(found["grid_area"] / site.scale**2, abs=1e-5)
    (found,) = run("addfactors", square, OWN_GRID=True).features
    assert found["scale_min"] < site.scale < found["scale_max"] < found["scale_min"] + 1e-6


def test_the_expression_functions(site):
    line, start = site.line(), "start_point($geometry)"
    for text, expected, bound in [
        (f"strip_scale({start})", site.scale, 1e-8),
        (f"strip_combined_factor({start}, 0)", site.scale, 1e-8),
        (f"strip_convergence({start})", site.convergence, 0.01 / 3600),
        ("strip_grid_bearing($geometry)", 36.8698976, 1e-7),
        ("strip_true_azimuth($geometry)", site.azimuth, 1e-6),
        ("strip_ground_length($geometry, 0)", site.length, 1e-5),
    ]:
        assert evaluate(text, line) == pytest.approx(expected, abs=bound), text
    place = evaluate(f"strip_unproject({start})", line)
    assert xy(place) == pytest.approx(site.places[0], abs=1e-9)


@pytest.mark.parametrize(
    ("system", "base"),
    [("EPSG:2232", (3100000, 1600000)), ("EPSG:5513", (1050000, 740000)), ("EPSG:3031", (2e6, 0))],
    ids=["feet", "southing and westing", "polar"],
)
def test_a_ground_grid_to_true_north_needs_no_correction_at_its_base(system, base):
    heights = {"HEIGHT": 6000, "HEIGHT_UNIT": 2, "GEOID_HEIGHT": -16.5}
    made = run(
        "groundgrid", CRS=system, BASE_POINT="{},{}".format(*base), TRUE_NORTH=True, **heights
    )
    result = run("addfactors", points([base], made["CRS_WKT"]), OWN_GRID=True, **heights)
    assert result.features[0]["comb_fact"] == pytest.approx(1, abs=1e-9)
    assert result.features[0]["converg"] == pytest.approx(0, abs=0.001 / 3600)


def stretched(share):
    """UTM zone 50 south, with only its eastings scaled by 1 + `share`."""
    text = site_grid()["CRS_WKT"]
    for name, value in {"A0": 0, "A1": 1 + share, "A2": 0, "B0": 0, "B1": 0, "B2": 1}.items():
        text = re.sub(rf'"{name}",[^,]+', f'"{name}",{value}', text)
    return points([(500000 * (1 + share), 7431000)], text)


@pytest.mark.parametrize(("share", "warnings"), [(4e-7, 0), (8e-6, 1)])
def test_coefficients_that_are_nearly_a_similarity_give_the_mean_scale(share, warnings):
    result = run("addfactors", stretched(share))
    assert result.features[0]["scale"] == pytest.approx(0.9996 * (1 + share / 2), abs=1e-9)
    assert len(result.log.warnings) == warnings
    assert f"up to {share / 2e-6:g} ppm" in " ".join(result.log.infos + result.log.warnings)


def test_an_affine_site_grid_is_refused():
    with pytest.raises(QgsProcessingException, match=r"not conformal.*adddistortion"):
        run("addfactors", stretched(1e-4))
