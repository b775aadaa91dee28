"""A QGIS CRS together with the means to convert its coordinates."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable, Optional, TypeVar

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from ...core import Ellipsoid, Strip
from ...core.earth.ellipsoid import MIN_INVERSE_FLATTENING
from ...core.geometry.coordinate_systems import CoordinateSystem, GeographicSystem, ProjectedSystem
from ...core.projection import Projection, RangeError
from ..framework.i18n import label_of, tr
from . import wkt
from .definitions import Definition
from .pseudo_crs import read_pseudo
from .qgis_system import QgisSystem
from .strip_crs import read_strip

_Reader = Callable[[Definition, Ellipsoid], Optional[Projection]]
_Value = TypeVar("_Value")
_READERS: tuple[_Reader, ...] = (read_strip, read_pseudo)
_LONGEST_PRJ = 100_000
# PROJ computes Namibia's Bessel ellipsoid with this rounded radius, 0.15 mm away on the ground.
# Its grids should agree with QGIS's.
_RADII_IN_PROJ = {6377483.86528: 6377483.865}


@dataclass(frozen=True)
class Crs:
    """One of QGIS's CRSs, with its definition and the means to compute in it.

    `system` converts the CRS's coordinates to degrees on the datum of `qgis_geographic`.
    """

    qgis: QgsCoordinateReferenceSystem
    definition: Definition
    ellipsoid: Ellipsoid
    qgis_geographic: QgsCoordinateReferenceSystem
    system: CoordinateSystem

    @property
    def code(self) -> str:
        """Such as EPSG:25832. Empty for a custom CRS, even if the user has saved it."""
        code = self.qgis.authid()
        return "" if code.upper().startswith("USER:") else code

    @property
    def name(self) -> str:
        is_saved = self.qgis.authid() != self.code
        return self.code or (is_saved and self.qgis.description()) or self.definition.tree.name

    @property
    def is_geographic(self) -> bool:
        return isinstance(self.system, GeographicSystem)

    @property
    def projection(self) -> Projection | None:
        """The projection, if our core computes it."""
        return self.system.projection if isinstance(self.system, ProjectedSystem) else None

    @property
    def strip(self) -> Strip | None:
        return self.projection if isinstance(self.projection, Strip) else None

    @property
    def geographic(self) -> Crs:
        return self if self.is_geographic else read_crs(self.qgis_geographic)

    @property
    def exact(self) -> Crs:
        """The same CRS, computed by the default method."""
        return self.with_projection(replace(self.strip, method="auto")) if self.strip else self

    def ordered(self, first: _Value, second: _Value) -> tuple[_Value, _Value]:
        """From the values along the east-west and the north-south axis to x and y, or back."""
        x, y = self.definition.directions
        return (second, first) if x != y and x in ("north", "south") else (first, second)

    @property
    def axis_names(self) -> tuple[str, str]:
        """Of the east-west axis and of the other, such as westing and southing."""
        if self.is_geographic:
            return "longitude", "latitude"
        ways = {*self.definition.directions}
        # Both axes of a polar map may point south, along two meridians.
        turned = ways if len(ways) == 2 else set()
        return (
            "westing" if "west" in turned else "easting",
            "southing" if "south" in turned else "northing",
        )

    def metres_from_greenwich(self, latitude: float) -> float:
        """Along a parallel to the datum's prime meridian."""
        radius = self.ellipsoid.normal_radius(latitude) * math.cos(math.radians(latitude))
        return float(radius * math.radians(abs(self.definition.prime_meridian)))

    def with_projection(self, projection: Projection) -> Crs:
        """The same CRS and axes, computed another way."""
        return replace(self, system=self.definition.projected_system(projection))


def _ellipsoid(definition: Definition, parameter: str) -> Ellipsoid:
    if not definition.has_ellipsoid:
        raise QgsProcessingException(
            tr(
                "{parameter}: the CRS '{crs}' is neither geographic nor projected. "
                "Choose or assign one that is."
            ).format(parameter=label_of(parameter), crs=definition.tree.name)
        )
    node = definition.ellipsoid
    try:
        return Ellipsoid(_RADII_IN_PROJ.get(round(node.value, 5), node.value), float(node.text(2)))
    except ValueError as error:
        raise QgsProcessingException(
            tr(
                "{parameter}: the ellipsoid '{name}' has the flattening 1/{inverse}. "
                "Use a sphere, or an oblate ellipsoid no flatter than 1/{limit:g}."
            ).format(
                parameter=label_of(parameter),
                name=node.name,
                inverse=node.text(2),
                limit=MIN_INVERSE_FLATTENING,
            )
        ) from error


def _cause(error: ValueError) -> str:
    """The core's own messages are in English, and name Python's arguments."""
    if not isinstance(error, RangeError):
        return str(error)
    text = {
        "scale": tr("the scale {value:g} is not above 0"),
        "origin_latitude": tr("the latitude of origin {value:g}° is beyond a pole"),
        "standard_parallel": tr("the standard parallel {value:g}° is beyond a pole"),
        "twist": tr("the twist {value:g} is too large for this projection"),
    }[error.name]
    return text.format(value=error.value)


def read_crs(crs: QgsCoordinateReferenceSystem, parameter: str = "INPUT") -> Crs:
    """Read a valid CRS. A refusal names the `parameter` that it came from."""
    if not wkt.text_of(crs):
        raise QgsProcessingException(
            tr(
                "{parameter}: QGIS has lost the definition of the CRS, because a background "
                "thread made it and has ended. Restart QGIS and load the layer again."
            ).format(parameter=label_of(parameter))
        )
    definition = Definition.of(crs)
    ellipsoid = _ellipsoid(definition, parameter)
    if definition.is_geographic:
        return Crs(crs, definition, ellipsoid, crs, definition.geographic_system())
    geographic = definition.geographic_crs()
    try:
        projection = next(filter(None, (read(definition, ellipsoid) for read in _READERS)), None)
    except ValueError as error:
        raise QgsProcessingException(
            tr(
                "{parameter}: the CRS '{crs}' has an impossible value ({cause}). Correct it."
            ).format(parameter=label_of(parameter), crs=definition.tree.name, cause=_cause(error))
        ) from error
    system: CoordinateSystem
    # +R_A and its kin swap the ellipsoid for a sphere, which the WKT does not show.
    if projection is None or "+R_" in crs.toProj():
        system = QgisSystem(crs, geographic, Definition.of(geographic).geographic_system())
    else:
        system = definition.projected_system(projection)
    return Crs(crs, definition, ellipsoid, geographic, system)


def _definition_in(text: str) -> str:
    """The WKT in a .prj file, or of two codes as in EPSG:25832+5783, or else the text itself."""
    with suppress(OSError, RuntimeError):
        if text.lower().endswith(".prj"):
            with Path(text).open(encoding="utf-8-sig", errors="replace") as file:
                return file.read(_LONGEST_PRJ).strip()
        system = osr.SpatialReference()
        if re.fullmatch(r"(?i)EPSG:\d+\+\d+", text) and not system.SetFromUserInput(text):
            return system.ExportToWkt(["FORMAT=WKT2_2019"])
    return text


def given_crs(crs: QgsCoordinateReferenceSystem, parameter: str, given: object) -> Crs:
    """Read a CRS that QGIS has made of what the user has `given`, or refuse it."""
    if not crs.isValid() and isinstance(given, str):
        # QGIS 3.22's Processing does not read WKT that has line breaks.
        crs = QgsCoordinateReferenceSystem.fromWkt(_definition_in(given.strip()))
    if not crs.isValid():
        raise QgsProcessingException(
            tr(
                "{parameter}: QGIS does not know the CRS '{value}'. Give a code such as "
                "EPSG:25832, WKT, or the path of a .prj file."
            ).format(parameter=label_of(parameter), value=str(given)[:80])
        )
    return read_crs(crs, parameter)
