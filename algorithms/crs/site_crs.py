"""A grid that is scaled, turned and shifted for a site, as a CRS.

That is a plain projection where one is exact, and else a DERIVEDPROJCRS with an affine step.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from ...core import Strip
from ...core.arrays import Array, Vectors
from ...core.geometry.coordinate_systems import ProjectedSystem
from ...core.survey.similarity import Similarity
from ..framework.i18n import tr
from . import areas, wkt
from .definitions import METRE_AXES, Definition, parameter
from .plain_crs import plain_crs, plane_axes, renamed
from .reference_system import Crs, read_crs
from .strip_crs import strip_crs
from .wkt import Node, node, quoted

# In metres. A site reaches at least so far from its middle.
_LEAST_REACH = 2000.0
_LATTICE = np.linspace(-1, 1, 9)
_AFFINE = wkt.parse('METHOD["Affine parametric transformation",ID["EPSG",9624]]')
_COEFFICIENT = wkt.parse('SCALEUNIT["coefficient",1]')
_CODES = {"A0": 8623, "A1": 8624, "A2": 8625, "B0": 8639, "B1": 8640, "B2": 8641}
_IDENTITY = np.array([[0.0, 1, 0], [0, 0, 1]])
# In metres.
_EXACT = 2e-5


class Site(NamedTuple):
    """A lattice of places in degrees, and the sides of the box that it fills, in metres."""

    longitude: Array
    latitude: Array
    size: tuple[float, float]

    @classmethod
    def around(cls, crs: Crs, x: ArrayLike, y: ArrayLike) -> Site:
        """The box round these coordinates, as far as it is on the map."""
        unit = crs.definition.unit
        ends = np.array([(np.nanmin(axis), np.nanmax(axis)) for axis in (x, y)])
        reach = np.maximum(np.ptp(ends, axis=1) / 2, _LEAST_REACH / unit)
        lattice = np.meshgrid(*(ends.mean(axis=1)[:, None] + reach[:, None] * _LATTICE))
        with np.errstate(all="ignore"):
            longitude, latitude = crs.system.to_lonlat(*(axis.ravel() for axis in lattice))
            known = np.isfinite(crs.system.from_lonlat(longitude, latitude)[0])
        return cls(longitude[known], latitude[known], (2 * reach[0] * unit, 2 * reach[1] * unit))

    @classmethod
    def in_middle_of(cls, crs: Crs) -> Site:
        """In the middle of the CRS's area of use, or else at its false origin."""
        area, definition = crs.qgis.bounds(), crs.definition
        if areas.is_stated(area):
            longitude, latitude = areas.middle(area)
            place = np.array([[longitude - definition.prime_meridian], [latitude]])
            return cls.around(crs, *crs.system.from_lonlat(*place))
        given = definition.parameters
        origin = (sum(given[name] for name in given if word in name) for word in ("east", "north"))
        return cls.around(crs, *(value / definition.unit for value in origin))

    def images(self, crs: Crs) -> Vectors:
        """x + i·y, in the CRS's unit."""
        with np.errstate(all="ignore"):
            x, y = crs.system.from_lonlat(self.longitude, self.latitude)
        return x + 1j * y


def axes_of(crs: Crs) -> ProjectedSystem:
    """Its `to_grid` and `from_grid` convert between x, y and metres east and north."""
    # Only the axes are used, so any projection will do.
    return crs.definition.projected_system(Strip(crs.ellipsoid))


def in_metres(crs: Crs, x: Array, y: Array) -> Vectors:
    """Easting + i·northing."""
    easting, northing = axes_of(crs).to_grid(x, y)
    return easting + 1j * northing


def moved_crs(
    crs: Crs, step: Similarity, name: str, unit: Node, site: Site, keep_directions: bool = False
) -> Crs:
    """The grid after a `step` in metres east and north. The result is checked on the `site`.

    Its axes run east and north, unless they are to keep the directions of the grid's.
    """
    directions = crs.definition.directions
    keep = keep_directions and len(set(directions)) == 2
    axes = plane_axes(unit, directions) if keep else plane_axes(unit)
    outline = Definition(node("PROJCRS", quoted(name), crs.definition.base, *axes))
    system = axes_of(replace(crs, definition=outline))
    # The area of use decides the datum shift. Its description would not survive old versions.
    boxes = [box for usage in crs.definition.usage for box in usage.all("BBOX")]
    axes += [node("USAGE", node("SCOPE", quoted("Engineering survey.")), box) for box in boxes]

    def convert(images: Vectors) -> Vectors:
        moved = step(in_metres(crs, images.real, images.imag))
        x, y = system.from_grid(moved.real, moved.imag)
        return x + 1j * y

    def checked(candidate: QgsCoordinateReferenceSystem | None) -> Crs | None:
        if candidate is None or not candidate.isValid() or not len(site.longitude):
            return None
        made = read_crs(renamed(candidate, name), "CRS")
        misses = np.abs(site.images(made) - convert(site.images(crs))) * made.definition.unit
        return made if misses.max() < _EXACT * max(1, step.scale) else None

    def derived() -> QgsCoordinateReferenceSystem | None:
        base = _base(crs)
        unmoved = _derived(crs.definition, base, _IDENTITY, METRE_AXES)
        if not unmoved.isValid() or len(site.longitude) < 9:
            return None
        columns = _relation(site.images(read_crs(unmoved, "CRS")), site.images(crs))
        # A long step keeps the digits that the large offsets would cost.
        origin, east, north = convert(columns[0] + np.array([0, *columns[1:]]) * 2.0**24)
        moved = np.array([origin, (east - origin) / 2**24, (north - origin) / 2**24])
        return _derived(crs.definition, base, np.array([moved.real, moved.imag]), axes)

    made = checked(plain_crs(crs, step, axes)) or checked(derived())
    if made is None:
        raise QgsProcessingException(
            tr(
                "QGIS cannot compute a grid that is based on {crs} at this place. Check the "
                "coordinates, or choose another CRS."
            ).format(crs=crs.name)
        )
    return made


def _base(crs: Crs) -> Node:
    """The projection under a grid, in a form that all versions of PROJ read alike.

    WKT does not give the axes of a base. Old versions take metres east and north; new ones look its
    name and its code up, and take the axes that they find. So it gets neither.
    """
    tree = crs.definition.tree
    if own := tree.find("BASEPROJCRS"):
        name, tree = own.name.replace(" (base)", ""), own
    else:
        name = tree.name
    if crs.strip:
        tree = Definition.of(strip_crs(crs.strip, crs.definition)).tree
    parts = tree.all("BASEGEOGCRS", "BASEGEODCRS", "CONVERSION")
    return node("BASEPROJCRS", quoted(f"{name} (base)"), *parts)


def _relation(base: Vectors, own: Vectors) -> Vectors:
    """The grid's x + i·y at the origin of its base, and their change with each of its axes."""
    centred = base - base.mean()
    design = np.column_stack([centred.real, centred.imag])
    if not np.isfinite(design).all():
        return np.zeros(3, complex)
    slopes = np.linalg.lstsq(design, own - own.mean(), rcond=None)[0]
    # Mostly they differ only in the unit and the order of their axes, and that is exact.
    size = np.abs(slopes).mean()
    if np.abs(slopes / size - np.round(slopes / size)).max() < 1e-10:
        size = float(np.abs(own).sum() / np.abs(base).sum())
        plain = np.round(slopes / size) * size
        if np.abs(base.real * plain[0] + base.imag * plain[1] - own).max() < 1e-6:
            return np.array([0, *plain])
    origin = own.mean() - base.mean().real * slopes[0] - base.mean().imag * slopes[1]
    return np.array([origin, *slopes])


def _derived(
    datum: Definition, base: Node, matrix: Array, axes: Sequence[Node]
) -> QgsCoordinateReferenceSystem:
    """The rows of `matrix` are A0 to A2 and B0 to B2. PROJ converts no unit in this step."""
    unit = axes[1].child("LENGTHUNIT")
    parameters = [
        parameter(name, value, unit if name.endswith("0") else _COEFFICIENT, code)
        for (name, code), value in zip(_CODES.items(), matrix.ravel())
    ]
    step = node("DERIVINGCONVERSION", quoted("Similarity"), _AFFINE, *parameters)
    return datum.bound(node("DERIVEDPROJCRS", quoted("Derived grid"), base, step, *axes))
