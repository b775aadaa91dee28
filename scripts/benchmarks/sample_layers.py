"""Seeded layers over Europe for the benchmarks."""

from __future__ import annotations

import struct
from pathlib import Path

import numpy as np
from osgeo import ogr, osr

EUROPE = (-10, 36), (40, 70)
_DRIVERS = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".fgb": "FlatGeobuf", ".geojson": "GeoJSON"}


def _geometry(kind: str, size: int, centre: np.ndarray, random: np.random.Generator) -> bytes:
    if kind == "Point":
        return struct.pack("<BIdd", 1, 1, *centre)
    if kind == "LineString":
        steps = random.normal(0, 0.003, (size, 2)) * min(1, (1000 / size) ** 0.5)
        return struct.pack("<BII", 1, 2, size) + (centre + steps.cumsum(axis=0)).tobytes()
    angle = np.arange(size) % (size - 1) * 2 * np.pi / (size - 1)
    ring = centre + 0.005 * np.column_stack([np.cos(angle), np.sin(angle)])
    return struct.pack("<BIII", 1, 3, 1, size) + ring.tobytes()


def write_sample(path: Path, kind: str, count: int, size: int, area: tuple = EUROPE) -> Path:
    """A file of `count` features with `size` vertices and three attributes each."""
    ogr.UseExceptions()
    system = osr.SpatialReference()
    system.ImportFromEPSG(4326)
    file = ogr.GetDriverByName(_DRIVERS[path.suffix]).CreateDataSource(str(path))
    options = ["SPATIAL_INDEX=NO"] * (path.suffix != ".geojson")
    layer = file.CreateLayer("sample", system, getattr(ogr, f"wkb{kind}"), options)
    for name, field_type in (("name", ogr.OFTString), ("n", ogr.OFTInteger), ("h", ogr.OFTReal)):
        layer.CreateField(ogr.FieldDefn(name, field_type))
    random = np.random.default_rng(1)
    layer.StartTransaction()
    for number, centre in enumerate(random.uniform(*area, (count, 2))):
        feature = ogr.Feature(layer.GetLayerDefn())
        for column, value in enumerate((f"feature {number}", number, number / 7)):
            feature.SetField(column, value)
        feature.SetGeometryDirectly(
            ogr.CreateGeometryFromWkb(_geometry(kind, size, centre, random))
        )
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path
