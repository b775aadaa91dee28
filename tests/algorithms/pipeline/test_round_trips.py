"""Seeded lines, polygons and arcs go onto every kind of map and back.

What should return is the input itself, split at 180° and clipped to the map by GEOS.
"""

from typing import NamedTuple

import numpy as np
import pytest
from layers import crs, layer, run, vertices
from qgis.core import QgsGeometry, QgsWkbTypes
from shapes import box

TOLERANCE = 20
WORLD, NORTH, SOUTH = (-90, 90), (0, 90), (-90, 0)


class Map(NamedTuple):
    tool: str
    parameters: dict
    latitudes: tuple = WORLD
    # How far an error of TOLERANCE on the map and one on the ground reach together, in degrees.
    reach: float = 0.005

    def there(self, source, tolerance):
        factors = {"ADD_FACTORS": False} if self.tool == "project" else {}
        return run(self.tool, source, TOLERANCE=tolerance, **self.parameters, **factors)

    def back(self, source, tolerance):
        if self.tool == "project":
            return run("unproject", source, TOLERANCE=tolerance)
        return run(self.tool, source, TOLERANCE=tolerance, INVERSE=True)


def pseudo(projection, meridian, latitudes=WORLD, reach=0.005, **parameters):
    parameters.update(PROJECTION=projection, CENTRAL_MERIDIAN=meridian)
    return Map("pseudoproject", parameters, latitudes, reach)


ON_EQUATOR = ("strip", "conformal sphere")
MAPS = {
    "strip": Map("project", {"CENTRAL_MERIDIAN": 15}),
    "Mercator": Map("project", {"STRIP": "EPSG:3832"}),
    "conformal sphere": Map("sphere", {"CENTRAL_MERIDIAN": -100}),
    "Bonne": pseudo(0, 15),
    "southern Bonne": pseudo(0, -100, STANDARD_PARALLEL=-20),
    "sinusoidal": pseudo(0, 180, STANDARD_PARALLEL=0),
    "Werner": pseudo(1, 15),
    "Wiechel": pseudo(2, 15, SOUTH, SOUTH=True),
    # Its radial scale falls to 0 at the equator, where an error e is √(2eR) on the ground.
    "equidistant": pseudo(3, -100, NORTH, reach=0.15),
}


def text(points):
    return ", ".join(f"{float(point.real)!r} {float(point.imag)!r}" for point in points)


def ring(random, middle, radius, count):
    angles = (np.arange(count) + random.uniform(0, 0.9, count)) * 2 * np.pi / count
    points = middle + radius * random.uniform(0.5, 1, count) * np.exp(1j * angles)
    return np.append(points, points[0])


def line(random, middle, radius):
    return f"LineString ({text(random.permutation(ring(random, middle, radius, 6)[1:]))})"


def polygon(random, middle, radius):
    shell, hole = (text(ring(random, middle, size, 9)) for size in (radius, 0.3 * radius))
    return f"Polygon (({shell}), ({hole}))"


def on_circle(random, middle, radius):
    angles = random.uniform(0, 2 * np.pi) + np.cumsum(random.uniform(0.3, 2.5, 3))
    return middle + radius * np.exp(1j * angles)


def arc(random, middle, radius):
    return f"CircularString ({text(on_circle(random, middle, radius))})"


def curved_polygon(random, middle, radius):
    """A circle, or the segment that a chord cuts off it."""
    points = on_circle(random, middle, radius)
    if random.random() < 0.5:
        circle = text([points[0], 2 * middle - points[0], points[0]])
        return f"CurvePolygon (CircularString ({circle}))"
    chord = text(points[[2, 0]])
    return f"CurvePolygon (CompoundCurve (CircularString ({text(points)}), ({chord})))"


KINDS = [line, polygon, arc, curved_polygon]


def seeded(kind, name, count=8, largest=25.0):
    """Half of them lie on the back meridian, and a third on the equator, where the cuts are."""
    random, chosen = np.random.default_rng([13, KINDS.index(kind)]), MAPS[name]
    back = chosen.parameters.get("CENTRAL_MERIDIAN", 150) % 360 - 180
    low, high = np.clip(chosen.latitudes, -55, 55)
    shapes = []
    for number in range(count):
        radius = largest * 10 ** random.uniform(-2, 0)
        x = random.uniform(-180, 180) if number % 2 else back + random.uniform(-0.3, 0.3) * radius
        y = random.uniform(low, high) * (1 if number % 3 else radius / 300)
        shapes.append(QgsGeometry.fromWkt(kind(random, complex(x, y), radius)))
    return shapes


def on_map(shape, latitudes):
    """With straight edges, and longitudes from -180° to 180°."""
    pieces = []
    for turn in (-360, 0, 360):
        moved = QgsGeometry(shape.constGet().segmentize(0.002))
        moved.translate(turn, 0)
        pieces.append(moved.intersection(box(-180, latitudes[0], 180, latitudes[1])))
    return QgsGeometry.unaryUnion([piece for piece in pieces if not piece.isEmpty()])


def assert_returns(expected, found, reach):
    if expected.type() == QgsWkbTypes.PolygonGeometry:
        assert found.isGeosValid()
        assert expected.symDifference(found).area() < reach * expected.length() / 2
    else:
        for one, other in ((expected, found), (found, expected)):
            assert other.buffer(reach, 4).contains(one)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("name", MAPS)
def test_with_a_tolerance_the_shape_returns(name, kind):
    chosen, shapes = MAPS[name], seeded(kind, name)
    there = chosen.there(layer(shapes), TOLERANCE)
    back = chosen.back(there.output, TOLERANCE)
    assert not back.log.warnings
    for shape, image, found in zip(shapes, there.geometries, back.geometries):
        expected = on_map(shape, chosen.latitudes)
        assert image.isEmpty() == found.isEmpty() == expected.isEmpty()
        if not expected.isEmpty():
            assert image.isGeosValid()
            assert_returns(expected, found, chosen.reach)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("name", MAPS)
def test_without_one_every_vertex_returns(name, kind):
    chosen, shapes = MAPS[name], seeded(kind, name, largest=2)
    there = chosen.there(layer(shapes), 0)
    back = chosen.back(there.output, 0)
    assert back["FAILED_COUNT"] == 0
    for shape, found in zip(shapes, back.geometries):
        given, returned = (vertices(each)[:, :2] @ [1, 1j] for each in (shape, found))
        given = given[(chosen.latitudes[0] < given.imag) & (given.imag < chosen.latitudes[1])]
        for point in given:
            apart = (returned - point + 180).real % 360 - 180, (returned - point).imag
            assert np.hypot(*apart).min() < 1e-8


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(
    ("grid", "middle"),
    [
        ("EPSG:2154", 3 + 47j),  # Lambert
        ("EPSG:6428", -105 + 39j),  # in feet
        ("EPSG:5513", 16 + 49j),  # Krovak, south and west
        ("EPSG:2056", 8 + 47j),  # Swiss
        ("EPSG:3375", 102 + 4j),  # oblique Mercator
        ("EPSG:28992", 5 + 52j),  # stereographic
        ("EPSG:3031", 60 - 75j),  # polar
    ],
)
def test_a_shape_returns_from_a_regional_grid(grid, middle, kind):
    random = np.random.default_rng([13, KINDS.index(kind)])
    shapes = [QgsGeometry.fromWkt(kind(random, middle, size)) for size in (0.01, 0.1, 1)]
    source = layer(shapes, crs(grid).geographicCrsAuthId())
    back = run("unproject", run("project", source, STRIP=grid, TOLERANCE=1).output, TOLERANCE=1)
    assert not back.log.warnings
    for shape, found in zip(shapes, back.geometries):
        # Two metres are 0.00007° of longitude at latitude 75°.
        assert_returns(on_map(shape, WORLD), found, 1e-4)


@pytest.mark.parametrize(
    ("name", "there", "back"),
    [
        *(("Bonne", *pair) for pair in ((0, 0), (0, 1000), (1000, 0), (1000, 1000), (5e4, 100))),
        *((name, 0, 0) for name in ("strip", "southern Bonne", "Werner", "Wiechel")),
        *((name, 5e4, 1000) for name in ("strip", "southern Bonne", "equidistant")),
    ],
)
def test_every_cell_of_the_graticule_is_read_back(name, there, back):
    chosen = MAPS[name]
    rows = range(*chosen.latitudes, 30)
    cells = [box(x, y, x + 30, y + 30) for x in range(-180, 180, 30) for y in rows]
    images = chosen.there(layer(cells), there)
    returned = chosen.back(images.output, back)
    assert images["FAILED_COUNT"] == returned["FAILED_COUNT"] == 0
    if there == back == 1000:
        for cell, found in zip(cells, returned.geometries):
            assert found.isGeosValid()
            # Nearer to a pole, a kilometre is any amount of longitude.
            inner = (each.intersection(box(-180, -80, 180, 80)) for each in (cell, found))
            assert_returns(*inner, chosen.reach * 1000 / TOLERANCE)


@pytest.mark.parametrize("tolerance", [0, 1000, 5e4])
def test_an_edge_beside_a_hollow_of_bonnes_outline_stays_on_the_map(tolerance):
    """Near the pole the outline bends inwards, so the chord of a meridian would cross it."""
    shapes = [f"LineString ({x} 55, {x} 88)" for x in (160, 179, 179.999, -179.9)]
    images = run("pseudoproject", layer(shapes), TOLERANCE=tolerance)
    back = run("pseudoproject", images.output, INVERSE=True, TOLERANCE=100)
    assert back["FAILED_COUNT"] == 0
    for shape, found in zip(shapes, back.geometries):
        ends = vertices(QgsGeometry.fromWkt(shape))[:, :2]
        np.testing.assert_allclose(vertices(found)[[0, -1], :2], ends, rtol=0, atol=1e-9)


def test_a_chord_that_grazes_the_outline_leaves_no_vertex_beyond_it():
    cells = layer([box(west, 60, -160.1, 90) for west in (-174.41, -174.4, -174.39)])
    images = run("pseudoproject", cells, CENTRAL_MERIDIAN=15)
    assert run("pseudoproject", images.output, INVERSE=True)["FAILED_COUNT"] == 0


def test_neighbours_at_a_hollow_keep_their_common_edge():
    cells = layer([box(x, 60, x + 10, 90) for x in (150, 160, 170)])
    images = run("pseudoproject", cells, TOLERANCE=5e4).geometries
    union = QgsGeometry.unaryUnion(images)
    assert union.constGet().ringCount() == union.constGet().partCount() == 1
    assert union.area() == pytest.approx(sum(image.area() for image in images), rel=1e-12)


@pytest.mark.parametrize("name", MAPS)
def test_no_small_arc_across_a_cut_fails(name):
    """Where an arc meets the cut, a piece of a micrometre may be left, which is an arc too."""
    chosen, random = MAPS[name], np.random.default_rng(5)
    back = chosen.parameters.get("CENTRAL_MERIDIAN", 150) % 360 - 180
    middle = 80 if chosen.latitudes != WORLD else back + 20j * (name not in ON_EQUATOR)
    radii = 10 ** random.uniform(-5, 0, 150)
    turns = np.exp(1j * (random.uniform(0.2, 1.3, (150, 1)) - np.array([0, 1.7, 3.2])))
    circles = middle + radii[:, None] * (turns + 0.1 + 0.1j)
    assert (
        chosen.there(layer([f"CircularString ({text(c)})" for c in circles]), 0)["FAILED_COUNT"]
        == 0
    )
