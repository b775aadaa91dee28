"""Columns and features store the same values, for seeded values of every type of field.

Most runs hold values of one kind only, since a single odd one can send all through features.
"""

import datetime
import random
import struct

import pytest
from columns import NEEDS_COLUMNS, both_ways
from files import driver_of, read_table, reference_system, sql
from layers import run
from osgeo import ogr

pytestmark = NEEDS_COLUMNS


def whole(bits):
    limit = 2 ** (bits - 1)
    return [
        lambda r: r.choice([1 - limit, limit - 1, 0, -1, -21121]),
        lambda r: r.randrange(-limit, limit),
    ]


def moment(first, last, fraction, zone="+00"):
    def make(r):
        day = datetime.date.fromordinal(
            r.randint(*(datetime.date(year, 1, 1).toordinal() for year in (first, last)))
        )
        seconds = r.randrange(60) + r.randrange(1000) / 1000 * fraction
        clock = f"{r.randrange(24):02}:{r.randrange(60):02}:{seconds:06.3f}"
        return f"{day.year:04}/{day:%m/%d} {clock}{zone}"

    return make


def text(letters, longest):
    return lambda r: "".join(r.choices(letters, k=r.randint(0, longest)))


def any_double(r):
    (value,) = struct.unpack("d", r.randbytes(8))
    return value if value == value else 0.0


# By OGR's type and subtype, the kinds of value.
KINDS = {
    "int16": (ogr.OFTInteger, ogr.OFSTInt16, whole(16)),
    "int32": (ogr.OFTInteger, ogr.OFSTNone, whole(32)),
    "int64": (ogr.OFTInteger64, ogr.OFSTNone, whole(64)),
    "boolean": (ogr.OFTInteger, ogr.OFSTBoolean, [lambda r: r.randrange(2)]),
    "float": (ogr.OFTReal, ogr.OFSTFloat32, [lambda r: r.uniform(-1e4, 1e4)]),
    "double": (
        ogr.OFTReal,
        ogr.OFSTNone,
        [
            lambda r: r.uniform(-1e4, 1e4),
            any_double,
            lambda r: r.choice(
                [0.0, -0.0, 5e-324, 1.7976931348623157e308, float("inf"), -float("inf")]
            ),
        ],
    ),
    "text": (
        ogr.OFTString,
        ogr.OFSTNone,
        [
            text("ab '\"\\%", 3),
            text("äŁ東🙂\u0301", 40),
            text("\t\r\n\x01 ", 4),
            text("ab", 400),
        ],
    ),
    "blob": (
        ogr.OFTBinary,
        ogr.OFSTNone,
        [lambda r: r.randbytes(r.randint(1, 300)), lambda r: bytes(r.randrange(3))],
    ),
    "date": (
        ogr.OFTDate,
        ogr.OFSTNone,
        [lambda r, y=y: moment(*y, 0)(r)[:10] for y in ((1970, 2100), (1, 1582), (1583, 9999))],
    ),
    "time": (ogr.OFTTime, ogr.OFSTNone, [lambda r: moment(2000, 2001, 1, "")(r)[11:]]),
    "moment": (
        ogr.OFTDateTime,
        ogr.OFSTNone,
        [
            *(
                moment(*years, fraction)
                for years in ((1970, 9999), (1900, 1970), (1, 1582))
                for fraction in (0, 1)
            ),
            moment(1900, 2100, 1, ""),
            moment(1900, 2100, 1, "+0545"),
        ],
    ),
}
CASES = [(name, number) for name, (_, _, makers) in KINDS.items() for number in range(len(makers))]


def write(path, name, values):
    file = ogr.GetDriverByName(driver_of(path)).CreateDataSource(str(path))
    options = {".shp": ["ENCODING=UTF-8"], ".fgb": ["SPATIAL_INDEX=NO"]}.get(path.suffix, [])
    table = file.CreateLayer("in", reference_system(4326), ogr.wkbPoint, options)
    field = ogr.FieldDefn("v", KINDS[name][0])
    field.SetSubType(KINDS[name][1])
    table.CreateField(field)
    for value in values:
        feature = ogr.Feature(table.GetLayerDefn())
        if isinstance(value, bytes):
            feature.SetFieldBinaryFromHexString("v", value.hex())
        elif value is not None:
            feature["v"] = value
        feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT (10 50)"))
        table.CreateFeature(feature)
    return str(path)


@pytest.mark.parametrize("given", ["gpkg", "shp", "fgb"])
@pytest.mark.parametrize(("name", "number"), CASES)
def test_both_ways_store_the_same(name, number, given, tmp_path):
    if given == "shp" and name in ("blob", "time"):
        pytest.skip("a shapefile has no such field")
    if given == "shp" and name in ("float", "double"):
        pytest.skip("QGIS rounds to the field's decimals; the next test has this case")
    seeded = random.Random(f"{name} {number}")
    source = write(
        tmp_path / f"in.{given}", name, [*(KINDS[name][2][number](seeded) for _ in range(40)), None]
    )
    for suffix in ("gpkg", "shp", "fgb", "memory"):
        both_ways("project", source, suffix, tmp_path, ADD_FACTORS=False)
    # GDAL's reader could hide a difference in what is stored.
    stored = [
        sql(path, "SELECT v, typeof(v) FROM out") for path in sorted(tmp_path.glob("*/out.gpkg"))
    ]
    assert stored[0] == stored[1]


@pytest.mark.parametrize(
    ("name", "given", "make"),
    [
        ("double", "shp", lambda r: r.uniform(-1e4, 1e4)),
        ("text", "gpkg", text("\ufeffa", 3)),
        ("int32", "gpkg", lambda _: -(2**31)),
    ],
)
def test_columns_keep_what_qgis_rounds_trims_or_refuses(name, given, make, tmp_path):
    seeded = random.Random(name)
    source = write(tmp_path / f"in.{given}", name, [make(seeded) for _ in range(40)])
    out = run("project", source, OUTPUT=str(tmp_path / "out.gpkg"))
    stored, read = ([row["v"] for _, row, _ in read_table(f)] for f in (out["OUTPUT"], source))
    assert stored == read


@pytest.mark.parametrize(
    ("name", "value", "stored"),
    [
        ("moment", "1965/06/01 12:30:59.500+00", "1965-06-01T12:30:59.500Z"),
        ("blob", b"", b""),
        ("blob", None, None),
    ],
)
def test_a_value_is_stored_as_it_was(name, value, stored, tmp_path):
    source = write(tmp_path / "in.gpkg", name, [value])
    assert sql(source, "SELECT v FROM [in]") == [(stored,)]
    for number, given in enumerate((source, run("project", source).output)):
        out = run("project", given, OUTPUT=str(tmp_path / f"{number}.gpkg"))
        assert sql(out["OUTPUT"], f"SELECT v FROM [{number}]") == [(stored,)]
