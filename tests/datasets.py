"""A made-up cadastre in Gauss-Krüger zones, and ways to compare data sets."""

import sqlite3
from contextlib import closing

import numpy as np
from files import reference_system, sql
from layers import run
from osgeo import gdal, ogr
from qgis.core import QgsPalLayerSettings, QgsProperty, QgsVectorLayer, QgsVectorLayerSimpleLabeling
from qgis.PyQt import sip


def project_dataset(inputs, output, **parameters):
    files = [str(each) for each in inputs]
    return run("projectdataset", files or None, OUTPUT=str(output), **parameters)


def pin_labels(layer, rotation='"rot"'):
    settings, known = QgsPalLayerSettings(), QgsPalLayerSettings.propertyDefinitions()
    settings.fieldName = "text"
    sources = {"PositionX": '"lab_x"', "PositionY": '"lab_y"', "LabelRotation": rotation}
    for key, definition in known.items():
        if definition.name() in sources:
            value = QgsProperty.fromExpression(sources[definition.name()])
            settings.dataDefinedProperties().setProperty(key, value)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
    return layer


def add_table(file, name, epsg, kind, fields, rows, options=()):
    """Each row is its key, its geometry in WKT, and its values."""
    table = file.CreateLayer(name, epsg and reference_system(epsg), kind, list(options))
    for field in fields:
        table.CreateField(field if isinstance(field, ogr.FieldDefn) else ogr.FieldDefn(*field))
    for key, wkt, *values in rows:
        feature = ogr.Feature(table.GetLayerDefn())
        feature.SetFID(key)
        for index, value in enumerate(values):
            feature[index] = value
        if wkt:
            feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
        assert table.CreateFeature(feature) == 0
    return table


def execute(path, script):
    with closing(sqlite3.connect(path)) as database:
        database.executescript(script)


def cadastre(path, zone):
    """With keys, constraints, a domain, relations, an arc, a view, a trigger and pinned labels."""
    x, y, epsg = {2: 2_560_000, 3: 3_500_000, 4: 4_450_000}[zone], 5_600_000, 31464 + zone
    file = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    file.AddFieldDomain(ogr.CreateCodedFieldDomain("use", "Use", ogr.OFTInteger, 0, {1: "Wood"}))
    number, use = ogr.FieldDefn("pid", ogr.OFTString), ogr.FieldDefn("use", ogr.OFTInteger)
    number.SetUnique(True)
    number.SetNullable(False)
    use.SetDefault("1")
    use.SetDomainName("use")
    a, b, c = f"{x} {y}", f"{x} {y + 2000}", f"{x + 300} {y + 1000}"
    arc = f"CIRCULARSTRING ({a}, {c}, {b})"
    shapes = (f"CURVEPOLYGON (COMPOUNDCURVE ({arc}, ({b}, {x + d} {y}, {a})))" for d in (-900, 900))
    rows = [
        (100 + 10 * row, wkt, f"{zone}-{row}", 1, 1e6, "2020/03/01 10:00:00+02")
        for row, wkt in enumerate(shapes)
    ]
    fields = number, use, ("Shape_Area", ogr.OFTReal), ("changed", ogr.OFTDateTime)
    options = "FID=objectid", "GEOMETRY_NAME=shape", "DESCRIPTION=official"
    parcels = add_table(file, "parcels", epsg, ogr.wkbCurvePolygon, fields, rows, options)
    parcels.SetMetadataItem("LICENSE", "open")
    road = f"LINESTRING ZM ({b} 80 0, {x + 900} {y} 81 2193)"
    add_table(file, "roads", epsg, ogr.wkbLineStringZM, [], [(7, road), (9, None)])
    fields = [("text", ogr.OFTString), *((name, ogr.OFTReal) for name in ("rot", "lab_x", "lab_y"))]
    rows = [(1, f"POINT ({x + 1000} {y + 1000})", "High Street", 90, x + 1000, y + 1000)]
    add_table(file, "labels", epsg, ogr.wkbPoint, fields, rows)
    file = parcels = None
    execute(
        path,
        f"""
        CREATE TABLE owners (id INTEGER PRIMARY KEY, plot INTEGER REFERENCES parcels,
            name TEXT CHECK (name <> ''));
        INSERT INTO owners VALUES (1, 100, 'first of {zone}-0'), (2, 110, 'first of {zone}-1');
        CREATE TABLE heirs (id INTEGER PRIMARY KEY, base_id INTEGER, related_id INTEGER);
        INSERT INTO heirs VALUES (1, 110, 2);
        CREATE TABLE gpkgext_relations (id INTEGER PRIMARY KEY AUTOINCREMENT, base_table_name TEXT,
            base_primary_column TEXT, related_table_name TEXT, related_primary_column TEXT,
            relation_name TEXT, mapping_table_name TEXT UNIQUE);
        INSERT INTO gpkgext_relations
            VALUES (1, 'parcels', 'objectid', 'owners', 'id', 'attributes', 'heirs');
        CREATE TABLE codes (code TEXT PRIMARY KEY, meaning TEXT);
        INSERT INTO codes VALUES ('W', 'wood');
        CREATE INDEX by_name ON owners (name);
        CREATE VIEW owned AS SELECT pid, name FROM parcels JOIN owners ON plot = objectid;
        CREATE TRIGGER stamp AFTER INSERT ON parcels BEGIN UPDATE owners SET name = 'fired'; END;
        """,
    )
    labels = pin_labels(QgsVectorLayer(f"{path}|layername=labels"))
    getattr(labels, "saveStyleToDatabaseV2", labels.saveStyleToDatabase)("pinned", "", True, "")
    sip.delete(labels)
    return path


def vertices_of(path, table):
    file, found = gdal.OpenEx(str(path)), []

    def collect(shape):
        if not shape.GetGeometryCount():
            found.extend(map(shape.GetPoint_2D, range(shape.GetPointCount())))
        for part in range(shape.GetGeometryCount()):
            collect(shape.GetGeometryRef(part))

    for feature in file.GetLayerByName(table):
        if feature.GetGeometryRef():
            collect(feature.GetGeometryRef())
    return np.array(found)


def all_but_coordinates(path):
    """The schema and the rows of each table, without what a run has to change."""
    entries = sql(path, "SELECT type, name, sql FROM sqlite_master WHERE sql NOT NULL")
    own = ("gpkg_", "rtree_", "sqlite_", "layer_styles", "trigger_")
    result = {name: text for _, name, text in entries if not name.startswith(own)}
    changed = {"shape", "geom", "lab_x", "lab_y", "last_change", "min_x", "min_y", "max_x", "max_y"}
    for kind, name, _ in entries:
        if kind == "table" and not name.startswith(
            ("rtree_", "sqlite_", "gpkg_spatial_ref", "gpkg_ogr")
        ):
            columns = {row[1] for row in sql(path, f"PRAGMA table_info({name})")} - changed
            rows = sql(path, f"SELECT {', '.join(sorted(columns))} FROM {name}")
            result[f"rows of {name}"] = sorted(rows, key=repr)
    return result
