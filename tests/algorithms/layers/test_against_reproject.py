"""Whatever "Reproject layer" keeps, we keep: geometry types × Z and M × formats, in and out."""

import re
from itertools import product

import numpy as np
import pytest
from files import read_table, write_table
from layers import layer, run, vertices
from qgis.core import QgsGeometry, QgsProcessingException, QgsWkbTypes

RING = "(a, b, c, a)"
SHAPES = {
    "Point": "(a)",
    "LineString": "(a, b)",
    "Polygon": f"({RING})",
    "MultiPoint": "((a), (b))",
    "MultiLineString": "((a, b), (c, d))",
    "MultiPolygon": f"(({RING}), ((d, e, f, d)))",
    "GeometryCollection": "(Point# (a), LineString# (b, c))",
    "CircularString": "(a, b, c)",
    "CompoundCurve": "(CircularString# (a, b, c), (c, d))",
    "CurvePolygon": "(CompoundCurve# (CircularString# (a, b, c), (c, a)))",
    "MultiCurve": "(CircularString# (a, b, c))",
    "MultiSurface": f"(Polygon# ({RING}))",
    "Triangle": f"({RING})",
    "TIN": f"(({RING}), ((d, e, f, d)))",
    "PolyhedralSurface": f"(({RING}))",
}
PLACES = dict(zip("abcdef", [(0, 0), (1, 2), (2, 0), (3, 0), (4, 2), (5, 0)]))
FORMATS = ("gpkg", "shp", "fgb", "geojson", "sqlite", "gml", "kml", "tab", "memory")
DIMENSIONS = ("", "Z", "M", "ZM")
# Every format goes in and comes out, beside GeoPackage or memory, which hold everything.
ROUTES = [("memory", each) for each in FORMATS] + [(each, "gpkg") for each in FORMATS[:-1]]


def wkt(kind, dimensions):
    def vertex(match):
        x, y = PLACES[match[0]]
        more = {"Z": 300.5 + x, "M": 7 + x}
        return " ".join(map(str, [10 + x / 2048, 50 + y / 2048, *map(more.get, dimensions)]))

    body = re.sub(r"\b[a-f]\b", vertex, SHAPES[kind])
    return f"{kind}# {body}".replace("#", f" {dimensions}".rstrip())


def source_of(text, suffix, folder):
    """None if the format cannot hold it."""
    if suffix == "memory":
        return (
            None
            if QgsGeometry.fromWkt(text).isNull()
            else layer([text], fields="n:integer", rows=[[0]])
        )
    try:
        return write_table(folder / f"in.{suffix}", [text])
    except (AssertionError, AttributeError, RuntimeError):
        return None


def result_of(algorithm, source, output, **parameters):
    """The only row's `n` and geometry, or None if there is none."""
    try:
        out = run(algorithm, source, OUTPUT=output, **parameters)
    except QgsProcessingException:
        return None
    if output == "memory:":
        rows = [(f["n"], f.geometry().asWkb().data()) for f in out.features]
    else:
        rows = [(fields.get("n"), data) for _, fields, data in read_table(out["OUTPUT"])]
    geometry = QgsGeometry()
    geometry.fromWkb(rows[0][1] or b"" if rows else b"")
    return None if geometry.isEmpty() else (rows[0][0], geometry)


def loss(ours, theirs):
    if ours is None:
        return "no geometry"
    if ours[0] != theirs[0]:
        return f"n is {ours[0]}"
    mine, expected = vertices(ours[1]), vertices(theirs[1])
    if QgsWkbTypes.isCurvedType(theirs[1].wkbType()) > QgsWkbTypes.isCurvedType(ours[1].wkbType()):
        return "straightened"
    kept = ~np.isnan(expected)
    if mine.shape != expected.shape or not (np.abs(mine - expected)[kept] < 1e-6).all():
        return f"{ours[1].asWkt()} is not {theirs[1].asWkt()}"
    return ""


@pytest.mark.parametrize(("given", "wanted"), ROUTES)
def test_nothing_is_lost_that_reproject_layer_keeps(given, wanted, tmp_path):
    losses, compared = {}, 0
    for number, (kind, dimensions) in enumerate(product(SHAPES, DIMENSIONS)):
        # The rarer types and formats take turns with the dimensions.
        is_common = number < 24 and {given, wanted} <= {"gpkg", "shp", "memory"}
        if not is_common and (number + number // 4 + ROUTES.index((given, wanted))) % 4:
            continue
        folder = tmp_path / str(number)
        folder.mkdir()
        source = source_of(wkt(kind, dimensions), given, folder)
        outputs = ["memory:" if wanted == "memory" else str(folder / f"{n}.{wanted}") for n in "ab"]
        theirs = source and result_of(
            "native:reprojectlayer", source, outputs[0], TARGET_CRS="EPSG:32632"
        )
        # QGIS 3.22 leaves a file of collections in degrees.
        if theirs and (wanted == "kml" or vertices(theirs[1])[0, 0] > 180):
            compared += 1
            ours = result_of("project", source, outputs[1], STRIP="EPSG:32632")
            losses[kind + dimensions] = loss(ours, theirs)
    assert compared >= 6
    assert not {name: text for name, text in losses.items() if text}
