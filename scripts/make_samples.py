#!/usr/bin/python3
"""Write samples/, the data behind Plugins > Wide Strip > Load sample data.

All of it is invented, but for the country and the coasts. Those are from QGIS's world map, which
is Natural Earth's.
"""

from __future__ import annotations

import cmath
import json
import math
import sys
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr

WORLD = "/usr/share/qgis/resources/data/world_map.gpkg"
#: Colorado Central, in US survey feet.
STATE_PLANE = 6428
#: The plant's grid: its point (1000, 5000) in UTM zone 32, the bearing of its north, its scale.
SITE_ORIGIN, SITE_ON_GRID = 1000 + 5000j, 604_200 + 5_678_300j
SITE_ROTATION, SITE_SCALE = 23.5, 1.00031

POINTS = """\
name;lon;lat
Tower;10,5;51,25
Bridge;10°30′ E;51° 15' 30" N
Mast;E 10 31;N51:16:00
Well;10°32' O;51°17'
Gate;10,54 O;51,29
"""
TOPO = """\
0012,1694321.125,3141250.480,5282.310,CP
101,1695102.660,3142118.903,5290.070,1/2" REBAR
102,1694880.214,3142410.557,5287.645,FENCE COR
103,1694455.902,3142302.118,5281.990,FENCE COR
104,1694610.337,3141777.046,5285.126,"TREE, 18 IN"
105,1694987.451,3141420.769,5288.503,MH
"""
LOT = """\
corner,bearing,distance
NW,N 12°15'30" E,310.25
NE,S 78°02'10" E,455.80
SE,S 10°48'45" W,298.40
SW,N 79°30'50" W,463.36
"""


PINNED_LABELS = """\
<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" labelsEnabled="1" styleCategories="Labeling">
<labeling type="simple"><settings>
<text-style fieldName="name" fontSize="9" textColor="0,0,0,255" textOpacity="1"/>
<placement placement="1" rotationUnit="AngleDegrees" preserveRotation="1"/>
<rendering drawLabels="1" displayAll="1"/>
<dd_properties><Option type="Map"><Option type="Map" name="properties">
{}</Option></Option></dd_properties>
</settings></labeling>
</qgis>
"""
FROM_FIELD = """\
<Option type="Map" name="{}"><Option type="bool" name="active" value="true"/>
<Option type="QString" name="field" value="{}"/><Option type="int" name="type" value="2"/></Option>
"""
COAST_COLOURS = {
    0: "#8fb4d6",
    80: "#b9d5ea",
    127: "#e2f0f7",
    129: "#a9c88f",
    160: "#dfe0a8",
    200: "#dcc08a",
    255: "#b48a5f",
}
RASTER_STYLE = """\
<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology"><pipe>
<rasterrenderer type="singlebandpseudocolor" band="1" opacity="1" alphaBand="-1"
 classificationMin="0" classificationMax="255">
<rastershader><colorrampshader colorRampType="INTERPOLATED" minimumValue="0" maximumValue="255">
{}</colorrampshader></rastershader></rasterrenderer>
</pipe></qgis>
""".format(
    "".join(f'<item value="{n}" color="{c}" alpha="255"/>\n' for n, c in COAST_COLOURS.items())
)


def geojson(code: int, kind: str, rows: list[tuple[dict[str, Any], Any]]) -> str:
    crs = json.dumps({"type": "name", "properties": {"name": f"EPSG:{code}"}})
    features = (
        {"type": "Feature", "properties": values, "geometry": {"type": kind, "coordinates": shape}}
        for values, shape in rows
    )
    lines = ",\n".join(json.dumps(feature, separators=(",", ":")) for feature in features)
    return f'{{"type": "FeatureCollection", "crs": {crs}, "features": [\n{lines}\n]}}\n'


def parcels() -> str:
    """Two rows of four on a slope. Z and `level_ft` are heights above sea level."""

    def corner(column: int, row: int) -> list[float]:
        east = 3_183_600 + 1250 * column + 90 * row + 40 * (column * row % 3)
        north = 1_560_300 + 1500 * row + 60 * column
        return [east, north, 6210 + 38 * column + 21 * row]

    rows = []
    for number in range(8):
        row, column = divmod(number, 4)
        ring = [corner(column + i, row + j) for i, j in ((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))]
        level = sum(vertex[2] for vertex in ring[:4]) / 4
        rows.append(({"parcel": f"Lot {number + 1}", "level_ft": level}, [ring]))
    return geojson(STATE_PLANE, "Polygon", rows)


def traverse() -> str:
    a, b, c = [3180000, 1560000, 6200], [3183000, 1564000, 6260], [3189000, 1564000, 6420]
    return geojson(STATE_PLANE, "LineString", [({"leg": "A-B"}, [a, b]), ({"leg": "B-C"}, [b, c])])


def stones() -> str:
    """In zone 4 of DHDN, near its border with zone 3."""
    places = [[4398765.43, 5712345.67], [4401234.56, 5713456.78]]
    return geojson(31468, "Point", [({"stone": n}, place) for n, place in enumerate(places, 1)])


def control() -> str:
    """Each point with an error of a few millimetres on the grid."""
    turn = cmath.rect(1 / SITE_SCALE, -math.radians(SITE_ROTATION))
    points = {
        "CP1": (1000 + 5000j, 0.003 - 0.002j),
        "CP2": (1420 + 4990j, -0.004 + 0.001j),
        "CP3": (1430 + 5310j, 0.002 + 0.004j),
        "CP4": (990 + 5300j, -0.003 - 0.001j),
        "CP5": (1205 + 5165j, 0.002 - 0.002j),
    }
    rows = []
    for name, (site, error) in points.items():
        grid = SITE_ON_GRID + (site - SITE_ORIGIN) * turn + error
        values = {"name": name, "site_e": site.real, "site_n": site.imag}
        rows.append((values, [round(grid.real, 3), round(grid.imag, 3)]))
    return geojson(25832, "Point", rows)


def drawing() -> str:
    """A DXF of release 12 in site coordinates. The fence runs through four control points."""

    def box(east: int, north: int, width: int, depth: int) -> list[complex]:
        return [complex(east, north) + z for z in (0, width, width + depth * 1j, depth * 1j)]

    outlines = [
        ("Fence", [1000 + 5000j, 1420 + 4990j, 1430 + 5310j, 990 + 5300j]),
        ("Buildings", box(1040, 5190, 140, 70)),
        ("Buildings", box(1240, 5190, 150, 90)),
        ("Buildings", box(1040, 5040, 60, 90)),
        ("Buildings", box(1260, 5030, 110, 100)),
        ("Road", box(1010, 5150, 400, 12)),
    ]
    pairs: list[Any] = [0, "SECTION", 2, "ENTITIES"]
    for layer, corners in outlines:
        pairs += [0, "POLYLINE", 8, layer, 66, 1, 70, 1]
        for corner in corners:
            pairs += [0, "VERTEX", 8, layer, 10, corner.real, 20, corner.imag]
        pairs += [0, "SEQEND"]
    return "".join(f"{each}\n" for each in [*pairs, 0, "ENDSEC", 0, "EOF"])


def country() -> str:
    world = ogr.Open(WORLD)
    countries = world.GetLayerByName("countries")
    countries.SetAttributeFilter("NAME = 'Kazakhstan'")
    feature = countries.GetNextFeature()
    outline = ogr.ForceToMultiPolygon(feature.GetGeometryRef().SimplifyPreserveTopology(0.02))
    shape = json.loads(outline.ExportToJson(["COORDINATE_PRECISION=4"]))["coordinates"]
    return geojson(4326, "MultiPolygon", [({"name": "Kazakhstan"}, shape)])


def write_coasts(path: Path) -> None:
    """The distance from the coast: from 129 up on land, and from 127 down at sea."""
    grid = {"outputBounds": (-180, -90, 180, 90), "xRes": 0.5, "yRes": 0.5}
    mask = gdal.Rasterize(
        "", WORLD, format="MEM", layers="countries", burnValues=1, outputType=gdal.GDT_Byte, **grid
    )
    land = np.frombuffer(mask.ReadRaster(), "u1").reshape(360, 720) > 0
    lam, phi = np.radians(np.meshgrid(np.arange(-179.75, 180, 0.5), np.arange(89.75, -90, -0.5)))
    places = np.dstack([np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)])
    shore = (land != np.roll(land, 1, axis=1)) | np.diff(land, axis=0, prepend=land[:1])
    coast = places[shore].T
    angle = np.arccos(np.minimum([(row @ coast).max(axis=1) for row in places], 1))
    steps = np.minimum(3 * np.round(np.sqrt(angle) * np.where(land, 75, 60)), 126) + 1
    mask.WriteRaster(0, 0, 720, 360, (128 + np.where(land, steps, -steps)).astype("u1").tobytes())
    options = ["COMPRESS=DEFLATE", "ZLEVEL=9", "BLOCKYSIZE=360"]
    gdal.Translate(str(path), mask, outputSRS="EPSG:4326", noData="none", creationOptions=options)


def districts(zone: int) -> dict[str, str]:
    """Those of one Gauss-Krüger zone, which end at its borders, and their style."""
    ends = osr.SpatialReference(), osr.SpatialReference()
    for system, code in zip(ends, (4314, 31464 + zone)):
        system.ImportFromEPSG(code)
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    way = osr.CoordinateTransformation(*ends)

    def place(longitude: float, latitude: float) -> list[float]:
        return [round(value, 4) for value in way.TransformPoint(longitude, latitude)[:2]]

    rows = []
    for number, west in enumerate({2: [6.5], 3: [7.5, 8.5, 9.5], 4: [10.5, 11.5]}[zone], 1):
        corners = (0, 0), (1, 0), (1, 1), (0, 1), (0, 0)
        ring = [place(west + east, 50.2 + 0.8 * north) for east, north in corners]
        x, y = place(west + 0.15, 50.6)
        values = {"name": f"District {zone}.{number}", "label_x": x, "label_y": y, "turn": 0.0}
        rows.append((values, [ring]))
    pairs = ("PositionX", "label_x"), ("PositionY", "label_y"), ("LabelRotation", "turn")
    style = PINNED_LABELS.format("".join(FROM_FIELD.format(*pair) for pair in pairs))
    return {
        f"zone{zone}/districts.geojson": geojson(31464 + zone, "Polygon", rows),
        f"zone{zone}/districts.qml": style,
    }


def main(folder: Path) -> None:
    files = {
        "points.csv": POINTS,
        "lot.csv": LOT,
        "topo.txt": TOPO,
        "parcels.geojson": parcels(),
        "traverse.geojson": traverse(),
        "stones.geojson": stones(),
        "control.geojson": control(),
        "drawing.dxf": drawing(),
        "country.geojson": country(),
        "coasts.qml": RASTER_STYLE,
        **districts(2),
        **districts(3),
        **districts(4),
    }
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(text.encode())
    write_coasts(folder / "coasts.tif")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).resolve().parents[1] / "samples")
