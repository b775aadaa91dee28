"""Reading and writing the parts of a CRS: its datum, its axes and its conversion."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import QgsCoordinateReferenceSystem

from ...core.geometry.coordinate_systems import GeographicSystem, ProjectedSystem
from ...core.projection import Projection
from . import wkt
from .wkt import Node, node, quoted

_DATUM_PARTS = ("DYNAMIC", "DATUM", "ENSEMBLE", "PRIMEM")
_BASES = ("BASEGEOGCRS", "BASEGEODCRS")
SOUTH_METHOD = wkt.parse('METHOD["Transverse Mercator (South Orientated)",ID["EPSG",9808]]')


def _axis(name: str, direction: str, order: int, unit: Node) -> Node:
    return node("AXIS", quoted(name), direction, node("ORDER", order), unit)


METRE_AXES = (
    node("CS", "Cartesian", 2),
    _axis("easting (E)", "east", 1, wkt.METRE),
    _axis("northing (N)", "north", 2, wkt.METRE),
)


def parameter(name: str, value: float, unit: Node, epsg_code: int | None = None) -> Node:
    identifier = [node("ID", quoted("EPSG"), epsg_code)] if epsg_code else []
    return node("PARAMETER", quoted(name), value, unit, *identifier)


def _with_positive_scale(tree: Node) -> Node:
    """ESRI writes a south-oriented grid with the scale −1. This is EPSG's form of it."""
    conversion = tree.find("CONVERSION")
    values = conversion.all("PARAMETER") if conversion else []
    scale = next((each for each in values if each.name.lower().startswith("scale")), None)
    if conversion is None or scale is None or scale.value >= 0:
        return tree
    method, axes = conversion.child("METHOD"), tree.all("AXIS")
    turned = {"east": "west", "north": "south"}
    if method.name != "Transverse Mercator" or [axis.text(1) for axis in axes] != [*turned]:
        return tree
    new = {
        scale: node("PARAMETER", scale.items[0], -float(scale.text(1)), *scale.items[2:]),
        method: SOUTH_METHOD,
    }
    for axis, way in zip(axes, turned.values()):
        new[axis] = node("AXIS", quoted(f"{way}ing"), way, *axis.items[2:])
    new[conversion] = _with_nodes(conversion, new)
    return _with_nodes(tree, new)


def _with_nodes(tree: Node, new: dict[Node, Node]) -> Node:
    return Node(
        tree.keyword, tuple(new.get(i, i) if isinstance(i, Node) else i for i in tree.items)
    )


@dataclass(frozen=True)
class Definition:
    """The horizontal part of a CRS, with any bound datum shift and any coordinate epoch."""

    tree: Node
    binding: Sequence[Node] = ()
    epoch: float | None = None

    @classmethod
    def of(cls, crs: QgsCoordinateReferenceSystem) -> Definition:
        tree, binding = wkt.parse(wkt.text_of(crs)), []
        while tree.keyword in ("BOUNDCRS", "COMPOUNDCRS"):
            if tree.keyword == "BOUNDCRS":
                binding = tree.all("TARGETCRS", "ABRIDGEDTRANSFORMATION")
                tree = tree.child("SOURCECRS")
            tree = tree.first_node
        epoch = crs.coordinateEpoch()
        return cls(_with_positive_scale(tree), binding, None if math.isnan(epoch) else epoch)

    @property
    def is_geographic(self) -> bool:
        """Whether x and y are plain longitude and latitude."""
        plain = self.tree.keyword == "GEOGCRS" and not self.tree.find(*_BASES)
        return plain and self.directions[1] == "north"

    @property
    def is_derived(self) -> bool:
        """Whether a further step, such as the rotation of a site grid, follows the projection."""
        return self.tree.keyword == "DERIVEDPROJCRS"

    @property
    def base(self) -> Node:
        """The node that holds the datum."""
        tree = self.tree.find("BASEPROJCRS") or self.tree
        return tree.find(*_BASES) or tree

    @property
    def has_ellipsoid(self) -> bool:
        system = self.tree.find("CS")
        geocentric = self.tree.keyword == "GEODCRS" and system and system.name == "Cartesian"
        return bool(self.base.find("DATUM", "ENSEMBLE")) and not geocentric

    @property
    def ellipsoid(self) -> Node:
        return self.base.child("DATUM", "ENSEMBLE").child("ELLIPSOID")

    @property
    def prime_meridian(self) -> float:
        """In degrees east of Greenwich."""
        meridian = self.base.find("PRIMEM")
        return meridian.value if meridian else 0.0

    @property
    def prime_meridian_name(self) -> str:
        meridian = self.base.find("PRIMEM")
        return meridian.name if meridian else "Greenwich"

    @property
    def conversion(self) -> Node | None:
        """The projection; that of its base for a derived CRS."""
        if self.is_derived:
            return self.tree.child("BASEPROJCRS").find("CONVERSION")
        return self.tree.find("CONVERSION") if self.tree.keyword == "PROJCRS" else None

    @property
    def method(self) -> str:
        """The name of the last step in lower case, with spaces; empty if there is none."""
        step = self.tree.find("DERIVINGCONVERSION") if self.is_derived else self.conversion
        name = step.child("METHOD").name if step else ""
        return name.lower().replace("_", " ")

    @property
    def parameters(self) -> dict[str, float]:
        """In degrees and metres, by their names in the form of `method`."""
        nodes = self.conversion.all("PARAMETER") if self.conversion else []
        if self.is_derived:
            # The offsets and the scale of its base do not hold for it.
            nodes = [entry for entry in nodes if entry.find("ANGLEUNIT")]
        return {entry.name.lower().replace("_", " "): entry.value for entry in nodes}

    @property
    def axes(self) -> list[Node]:
        """The horizontal coordinate system, ready for another definition."""
        system = node("CS", self.tree.child("CS").name, 2)
        return [system, *self.tree.all("AXIS")[:2], *self.tree.all("LENGTHUNIT", "ANGLEUNIT")]

    @property
    def usage(self) -> list[Node]:
        """The area of use. It decides the datum shift, so a changed copy of a grid needs it."""
        return self.tree.all("USAGE")

    @property
    def unit(self) -> float:
        """Metres or degrees to the unit of the axes."""
        return self.tree.child("AXIS").unit * self.tree.unit

    @property
    def directions(self) -> list[str]:
        """Those of x and y. QGIS exchanges them only if they run north and east."""
        first, second = (axis.text(1) for axis in self.tree.all("AXIS")[:2])
        return [second, first] if (first, second) == ("north", "east") else [first, second]

    def geographic_system(self) -> GeographicSystem:
        x_sign = -1.0 if "west" in self.directions else 1.0
        return GeographicSystem(self.ellipsoid.value, self.unit, x_sign)

    def projected_system(self, projection: Projection) -> ProjectedSystem:
        x, y = self.directions
        if x == y:
            # Polar maps name their axes by the meridians that they follow.
            x, y = "east", "north"
        x_unit, y_unit = (-self.unit if way in ("west", "south") else self.unit for way in (x, y))
        swapped = x in ("north", "south")
        return ProjectedSystem(projection, self.ellipsoid.value, x_unit, y_unit, swapped)

    def geographic_crs(self) -> QgsCoordinateReferenceSystem:
        """Longitude and latitude on the same datum."""
        if self.is_geographic:
            return self.bound(self.tree)
        if self.base.keyword == "BASEGEOGCRS" and self.base.code and not self.binding:
            known = QgsCoordinateReferenceSystem(self.base.code)
            if known.isValid() and Definition.of(known).is_geographic:
                return self.dated(known)
        # A shapefile's CRS has no code. With the unit of its prime meridian and without the
        # datum's id, which may be wrong, QGIS still knows it by name.
        datum = [part.without("ID") for part in self.base.all(*_DATUM_PARTS)]
        meridian = self.base.find("PRIMEM")
        unit = (meridian.find("ANGLEUNIT") if meridian else None) or wkt.DEGREE
        names = [("geodetic latitude (Lat)", "north"), ("geodetic longitude (Lon)", "east")]
        if self.binding:
            # PROJ 9.1 confuses the axes of a bound CRS that has the latitude first.
            names.reverse()
        axes = [node("CS", "ellipsoidal", 2)]
        axes += [_axis(*name, order, unit) for order, name in enumerate(names, 1)]
        return self.bound(node("GEOGCRS", quoted(self.base.name), *datum, *axes))

    def projected_crs(
        self, title: str, method: Node, parameters: Sequence[Node], axes: Sequence[Node]
    ) -> QgsCoordinateReferenceSystem:
        """A projected CRS on the same datum, named after the datum and `title`.

        `axes` may end with a grid's `usage`.
        """
        base = self.base
        is_plain = len(base.all("AXIS")) < 3 and base.keyword in ("GEOGCRS", "BASEGEOGCRS")
        parts = base.all(*_DATUM_PARTS, *(["ID"] if is_plain else []))
        name = base.name
        if name.lower() == "unknown":
            # Only their ellipsoids tell such datums apart.
            radius, inverse = self.ellipsoid.value, float(self.ellipsoid.text(2))
            name += f" a{wkt.digits(radius)} rf{wkt.digits(inverse)}"
        tree = node(
            "PROJCRS",
            quoted(f"{name} / {title}"),
            node("BASEGEOGCRS", quoted(base.name), *parts),
            node("CONVERSION", quoted(title), method, *parameters),
            *axes,
        )
        return self.bound(tree)

    def bound(self, tree: Node) -> QgsCoordinateReferenceSystem:
        """The CRS of a tree, with this binding and epoch."""
        if self.binding:
            tree = node("BOUNDCRS", node("SOURCECRS", tree), *self.binding)
        return self.dated(wkt.crs_of(tree))

    def dated(self, crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
        """A copy of a CRS with this coordinate epoch."""
        crs = QgsCoordinateReferenceSystem(crs)
        if self.epoch is not None:
            crs.setCoordinateEpoch(self.epoch)
        return crs
