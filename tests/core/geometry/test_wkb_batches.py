"""Geometries as arrays. The bytes are laid out here as OGC's Simple Features 1.2.1 says."""

import struct

import numpy as np
import pytest

from widestrip.core.geometry import wkb
from widestrip.core.geometry.batch import LINE, POINTS, RING, GeometryBatch, Packed


def point(*ordinates, code=1):
    return struct.pack(f"<BI{len(ordinates)}d", 1, code, *ordinates)


def vertices(rows):
    return struct.pack("<I", len(rows)) + np.array(rows, "<f8").tobytes()


def line(rows, code=2):
    return struct.pack("<BI", 1, code) + vertices(rows)


def polygon(*rings, code=3):
    return struct.pack("<BII", 1, code, len(rings)) + b"".join(map(vertices, rings))


def multi(code, *members):
    return struct.pack("<BII", 1, code, len(members)) + b"".join(members)


SHELL, HOLE = [(0, 0), (9, 0), (9, 9), (0, 0)], [(5, 1), (7, 1), (7, 3), (5, 1)]
ARC = [(0, 0), (1, 1), (2, 0)]
LONG = [(n, -n) for n in range(5000)]
# What builds each geometry from a function that moves rows, its vertices, and its highest role.
CASES = {
    "point": (lambda f: point(*f([(1, 2)])[0]), [(1, 2)], POINTS),
    "point zm": (lambda f: point(*f([(1, 2)])[0], 3, 4, code=3001), [(1, 2)], POINTS),
    "empty point": (lambda f: point(np.nan, np.nan), [], -1),
    "none": (lambda f: b"", [], -1),
    "line m": (lambda f: line([(*row, 7) for row in f(ARC)], 2002), ARC, LINE),
    "empty line": (lambda f: line([]), [], -1),
    "long line": (lambda f: line(f(LONG)), LONG, LINE),
    "arc": (lambda f: multi(9, line(f(ARC), 8)), ARC, LINE),
    "polygon": (lambda f: polygon(f(SHELL), f(HOLE)), SHELL + HOLE, RING),
    "one part": (lambda f: multi(6, polygon(f(SHELL))), SHELL, RING),
    "collection": (lambda f: multi(7, line(f(ARC)), polygon(f(HOLE))), ARC + HOLE, RING),
}


def moved(rows):
    return [(x + 100, 2 * y) for x, y in rows]


@pytest.mark.parametrize(
    "names", [*([name] for name in CASES), [n for n in CASES if n != "long line"]]
)
def test_vertices_are_found_and_replaced_and_nothing_else_changes(names):
    builders, rows, roles = zip(*(CASES[name] for name in names))
    batch = GeometryBatch([build(list) for build in builders])
    assert [*zip(batch.x, batch.y)] == [row for own in rows for row in own]
    assert batch.vertex_counts.tolist() == [*map(len, rows)]
    assert batch.dimension.tolist() == [*roles]
    assert batch.curved.tolist() == [name == "arc" for name in names]
    assert [*batch.moved_to(batch.x + 100, 2 * batch.y)] == [build(moved) for build in builders]


def test_no_edge_joins_two_rings_or_two_features():
    batch = GeometryBatch([polygon(SHELL, HOLE), line([(0, 0), (3, 4)])])
    assert batch.edge_lengths.tolist() == pytest.approx([9, 9, 162**0.5, 0, 2, 2, 8**0.5, 0, 5])


def test_m_is_not_taken_for_z_and_an_unknown_z_becomes_zero():
    given = [
        point(1, 2, 5, code=2001),
        point(1, 2, 6, code=1001),
        point(1, 2, np.nan, 7, code=3001),
    ]
    batch = GeometryBatch(given)
    np.testing.assert_array_equal(batch.z(), [np.nan, 6, np.nan])
    rows, mended = batch.with_known_z()
    assert (rows, [*mended]) == ([2], [*given[:2], point(1, 2, 0, 7, code=3001)])


def test_a_geometry_that_is_cut_short_is_refused():
    with pytest.raises(ValueError, match="shorter"):
        GeometryBatch([line(ARC)[:-8], line(ARC)])


def test_packed_geometries_behave_like_a_list():
    packed = Packed.of([point(1, 2), b"", line(ARC)])
    packed[0] = polygon(SHELL)
    assert [*packed] == [polygon(SHELL), b"", line(ARC)]
    assert packed.codes().tolist() == [3, 0, 2]
    assert [*packed.filled(line([]))] == [polygon(SHELL), line([]), line(ARC)]
    parts = packed.as_multi(np.array([True, False, True]))
    assert [*parts] == [multi(6, polygon(SHELL)), b"", multi(5, line(ARC))]


def test_written_geometries_follow_the_standard():
    rows = np.array([(0, 0, 1, 2), (3, 4, 5, 6)], float)
    with_m = wkb.line(rows, wkb.Dimensions(False, True))
    assert with_m == line([(0, 0, 2), (3, 4, 6)], 2002)
    assert wkb.collection(wkb.Kind.MULTI_LINE, [with_m], wkb.Dimensions(False, True)) == multi(
        2005, with_m
    )
    tin = multi(16, polygon(SHELL, code=17), polygon(HOLE, code=17))
    assert wkb.polygons_of(tin) == [polygon(SHELL), polygon(HOLE)]
