"""Making files with GDAL, and reading them without QGIS."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

from osgeo import gdal, ogr, osr
from qgis.core import QgsGeometry, QgsVectorFileWriter


def write_table(path, wkts, table=None, kind=None, epsg=4326, options=()):
    """Add a table with the field `n`, which counts from 0, to a file that may exist."""
    path = Path(path)
    shapes = [wkt and ogr.CreateGeometryFromWkt(wkt) for wkt in wkts]
    driver = ogr.GetDriverByName(driver_of(path))
    file = ogr.Open(str(path), 1) if path.exists() else driver.CreateDataSource(str(path))
    kind = shapes[0].GetGeometryType() if kind is None else kind
    layer = file.CreateLayer(table or path.stem, reference_system(epsg), kind, list(options))
    layer.CreateField(ogr.FieldDefn("n", ogr.OFTInteger))
    layer.StartTransaction()
    for number, shape in enumerate(shapes):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature["n"] = number
        if feature.GetGeomFieldCount():
            feature.SetGeometry(shape)
        assert layer.CreateFeature(feature) == 0
    layer.CommitTransaction()
    return str(path)


def driver_of(path):
    suffix = Path(path).suffix
    return "OpenFileGDB" if suffix == ".gdb" else QgsVectorFileWriter.driverForExtension(suffix)


def reference_system(epsg):
    system = osr.SpatialReference()
    system.ImportFromEPSG(epsg)
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


def geojson_text(*wkts):
    shapes = [json.loads(QgsGeometry.fromWkt(wkt).asJson()) for wkt in wkts]
    features = [{"type": "Feature", "properties": {}, "geometry": shape} for shape in shapes]
    return json.dumps({"type": "FeatureCollection", "features": features})


def read_table(address):
    """Each row's id, its fields, and its geometry in WKB."""
    path, _, table = str(address).partition("|layername=")
    file = gdal.OpenEx(path, gdal.OF_VECTOR)
    rows = []
    for feature in file.GetLayer(table or 0):
        shape = feature.GetGeometryRef()
        data = None if shape is None else bytes(shape.ExportToIsoWkb(ogr.wkbNDR))
        rows.append((feature.GetFID(), feature.items(), data))
    return rows


def read_wkts(address):
    """With coordinates rounded to whole numbers."""
    wkts = []
    for _, _, data in read_table(address):
        geometry = QgsGeometry()
        geometry.fromWkb(data or b"")
        wkts.append(geometry.asWkt(0).replace(" Z", "Z").replace(" M", "M"))
    return wkts


def table_names(path):
    file = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    return sorted(file.GetLayer(number).GetName() for number in range(file.GetLayerCount()))


def sql(path, statement):
    with closing(sqlite3.connect(path)) as file:
        return file.execute(statement).fetchall()


def snapshot(folder):
    """Every file and folder below, hidden ones too, with its bytes."""
    paths = Path(folder).rglob("*")
    return {str(path.relative_to(folder)): path.is_file() and path.read_bytes() for path in paths}
