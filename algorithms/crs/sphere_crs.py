"""The CRS of Lapaine's sphere, which records the way back.

The record is the datum's name, in letters, digits and underscores. That is all that a shapefile
keeps, and what makes PROJ and GDAL tell two such spheres apart:

    Lapaine_sphere_13p5_a6378137_rf298p257223563_EPSG_4326
    Lapaine_sphere_m3_a6378388_rf297_shift_m87_m98_m121_0_0_0_0_of_My_datum

A number has p for its point and m for its minus. The first is the central meridian.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.sphere import ConformalSphere
from . import wkt
from .definitions import Definition
from .reference_system import Crs
from .strip_crs import meridian_label
from .wkt import Node, node, quoted

_NUMBER = r"m?\d+(?:p\d+)?"
_RECORD = re.compile(
    rf"Lapaine_sphere_(?P<meridian>{_NUMBER})_a(?P<a>{_NUMBER})_rf(?P<rf>{_NUMBER})"
    rf"(?:_shift(?P<shift>(?:_{_NUMBER}){{3,7}}))?"
    r"_(?:of_(?P<name>\w*)|(?P<authority>\w+)_(?P<code>[^\W_]+))$",
    re.ASCII,
)
_LONGEST_NAME = 60
# GDAL writes a CRS as WGS 84 or NAD83, whatever its ellipsoid, if its names hold such words.
_FAMILIAR = re.compile("WGS|NAD|World_Geodetic|North_American")


class Origin(NamedTuple):
    """What a sphere was made from."""

    central_meridian: float
    geographic_crs: QgsCoordinateReferenceSystem


def sphere_crs(sphere: ConformalSphere, datum: Crs) -> QgsCoordinateReferenceSystem:
    """Degrees on the sphere that belongs to the ellipsoid of `datum`."""
    ellipsoid = sphere.ellipsoid
    record = (
        f"Lapaine_sphere_{_spelt(sphere.central_meridian)}_a{_spelt(ellipsoid.a)}"
        f"_rf{_spelt(ellipsoid.inverse_flattening)}_{_datum_record(datum)}"
    )
    record = _FAMILIAR.sub(lambda word: word[0].lower(), record)
    title = f"Lapaine sphere {meridian_label(sphere.central_meridian)}"
    shape = node("ELLIPSOID", quoted("Rectifying sphere"), sphere.radius, 0, wkt.METRE)
    return wkt.crs_of(_geographic(title, record, shape, datum.definition))


def origin_of(definition: Definition) -> Origin | None:
    """The record in a CRS on such a sphere, or None for any other CRS."""
    record = _RECORD.search(definition.base.child("DATUM", "ENSEMBLE").name)
    if record is None:
        return None
    meridian = _read(record["meridian"])
    if record["code"]:
        known = QgsCoordinateReferenceSystem(f"{record['authority']}:{record['code']}".upper())
        if known.isValid():
            return Origin(meridian, known)
    name = (record["name"] or "unknown").replace("_", " ")
    shape = node("ELLIPSOID", quoted("unknown"), _read(record["a"]), _read(record["rf"]), wkt.METRE)
    tree = _geographic(name, name, shape, definition)
    if not record["shift"]:
        return Origin(meridian, wkt.crs_of(tree))
    shift = [_read(value) for value in record["shift"].split("_")[1:]]
    return Origin(meridian, Definition(tree, _binding(shift)).geographic_crs())


def _binding(shift: Sequence[float]) -> Sequence[Node]:
    """A Helmert shift to WGS 84 in the form of WKT 2, which PROJ derives from the older form."""
    ellipsoid = node("SPHEROID", quoted("any"), 6378000, 300)
    datum = node("DATUM", quoted("any"), ellipsoid, node("TOWGS84", *shift))
    rest = 'PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]'
    return Definition.of(wkt.crs_of(node("GEOGCS", quoted("any"), datum, rest))).binding


def _datum_record(datum: Crs) -> str:
    crs = datum.qgis_geographic
    # A user's code means nothing on another computer.
    if re.fullmatch(r"(?!USER:)\w+:[^\W_]+", crs.authid(), re.ASCII):
        return crs.authid().replace(":", "_")
    name = datum.definition.base.child("DATUM", "ENSEMBLE").name
    words = "_".join(re.findall("[A-Za-z0-9]+", name))[:_LONGEST_NAME].rstrip("_")
    shift = re.search(r"\+towgs84=(\S+)", crs.toProj()) if datum.definition.binding else None
    values = [_spelt(float(value)) for value in shift[1].split(",")] if shift else []
    return "_".join([*(["shift", *values] if values else []), "of", words or "unknown"])


def _geographic(title: str, datum: str, ellipsoid: Node, like: Definition) -> Node:
    """A CRS in degrees that counts from the same prime meridian as `like`."""
    return node(
        "GEOGCRS",
        quoted(title),
        node("DATUM", quoted(datum), ellipsoid),
        *like.base.all("PRIMEM"),
        node("CS", "ellipsoidal", 2),
        node("AXIS", quoted("latitude"), "north"),
        node("AXIS", quoted("longitude"), "east"),
        wkt.DEGREE,
    )


def _spelt(number: float) -> str:
    text = np.format_float_positional(number + 0.0, trim="-")
    return text.replace(".", "p").replace("-", "m")


def _read(text: str) -> float:
    return float(text.replace("p", ".").replace("m", "-"))
