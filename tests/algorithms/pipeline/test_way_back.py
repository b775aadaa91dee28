"""Lines and polygons leaving a strip, at the antimeridian, the poles and other maps' edges.

Positions come from GeographicLib; validity, areas and containment from GEOS.
"""

import numpy as np
import pytest
from layers import layer, run, vertices
from oracles import exact_inverse
from qgis.core import QgsProcessingException
from shapes import HALF_MERIDIAN, STRIP, box, contains, image, parts, project, strip_layer


def test_on_the_way_back_a_line_is_split_at_the_antimeridian():
    (x0, y0), (x1, y1) = image([170, -170], [60, 60])
    (back,) = run("unproject", strip_layer([f"LineString ({x0} {y0}, {x1} {y1})"])).geometries
    east, west = (vertices(part)[:, :2] for part in parts(back))
    latitude = exact_inverse(STRIP, 0, y0).latitude[0]
    np.testing.assert_allclose(
        [*east, *west], [[170, 60], [180, latitude], [-180, latitude], [-170, 60]]
    )


@pytest.mark.parametrize("tolerance", [0, 100])
def test_borders_along_the_antimeridian_return_without_slivers(tolerance):
    cells = [box(x, y, x + 30, y + 30) for x in (-180, 150) for y in (-90, -15, 20)]
    back = run("unproject", project(cells, 15, TOLERANCE=100).output, TOLERANCE=tolerance)
    for before, after in zip(cells, back.geometries):
        assert len(parts(after)) == 1
        assert before.symDifference(after).area() < 1e-3 * before.area()


def test_a_line_over_the_pole_goes_up_one_meridian_and_down_the_other():
    system = project(["Point (0 0)"], 15).output.crs()
    (back,) = run("unproject", layer(["LineString (0 9000000, 0 11100000)"], system)).geometries
    up, down = (vertices(part)[:, :2] for part in parts(back))
    np.testing.assert_allclose([*up[:, 0], *down[:, 0]], [15, 15, -165, -165])
    assert up[1, 1] == down[0, 1] == 90


@pytest.mark.parametrize("pole", [1, -1])
@pytest.mark.parametrize("tolerance", [0, 1])
def test_a_polygon_round_a_pole_is_closed_over_it(pole, tolerance):
    middle = pole * HALF_MERIDIAN / 2
    square = box(-5e5, middle - 5e5, 5e5, middle + 5e5)
    (back,) = run("unproject", strip_layer([square]), TOLERANCE=tolerance).geometries
    assert back.isGeosValid()
    assert contains(back, [(x, pole * 88) for x in range(-179, 180, 20)]).all()
    assert not contains(back, [(x, pole * 83) for x in range(-179, 180, 20)]).any()


def test_a_polar_stereographic_polygon_round_the_pole_and_the_way_to_web_mercator():
    out = run("project", layer([box(-1e6, -1e6, 1e6, 1e6)], "EPSG:3031"), TOLERANCE=1)
    assert out.geometries[0].isGeosValid()
    assert out.geometries[0].area() == pytest.approx(4e12 / 0.9728**2, rel=0.01)
    fiji = project([box(177, -19, 182, -16)], 180)
    (back,) = run("unproject", fiji.output, TARGET_CRS="EPSG:3857", TOLERANCE=1).geometries
    widths = sorted(part.boundingBox().width() for part in parts(back))
    assert widths == pytest.approx(np.radians([2, 3]) * 6378137, abs=1e-3)


def test_a_target_with_its_own_meridian_is_cut_opposite_that():
    """EPSG:3832 is Mercator on 150° E, so it ends at 30° W."""
    atlantic = project([box(-32, 10, -27, 12)], TOLERANCE=5e-4)
    (back,) = run("unproject", atlantic.output, TARGET_CRS="EPSG:3832", TOLERANCE=1).geometries
    assert back.boundingBox().width() == pytest.approx(2 * np.pi * 6378137, abs=1e-6)
    widths = sorted(part.boundingBox().width() for part in parts(back))
    assert widths == pytest.approx(np.radians([2, 3]) * 6378137, abs=1e-3)


@pytest.mark.parametrize(
    ("shape", "target", "reason"),
    [
        (box(-180, -90, 180, -70), "EPSG:3571", "inside out"),
        (box(-180, -90, 180, -70), "EPSG:3413", "inside out"),
        (box(-175, -57, -165, -47), "EPSG:3035", "inside out"),
        (box(-50, 60, -30, 70), "ESRI:54052", "leaves the map"),
    ],
)
def test_a_polygon_that_another_projection_would_invert_or_smear_fails(shape, target, reason):
    source = project([shape, box(-30, 10, 100, 70)], TOLERANCE=1000).output
    out = run("unproject", source, TARGET_CRS=target, TOLERANCE=1000)
    assert [geometry.isNull() for geometry in out.geometries] == [True, False]
    assert out.warned(reason)


def test_an_edge_through_the_gap_beside_the_map_fails():
    (x, y), _ = image([88, 88], [0.5, 0.5])
    with pytest.raises(QgsProcessingException, match="leaves the map"):
        run("unproject", strip_layer([f"LineString ({x} {y}, {x} {-y})"]))
