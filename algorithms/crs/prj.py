"""A CRS as a .prj file. That holds only a plain projection with its axes east and north."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsRectangle

from ...core.survey.equivalent import closest_oblique
from ..framework import compat
from ..framework.i18n import tr
from .datum_operations import is_ballpark, metres_apart
from .definitions import Definition
from .plain_crs import design_crs, length_unit, plane_axes, renamed
from .qgis_system import ArrayTransform
from .reference_system import Crs, read_crs
from .site_crs import Site

# In metres. A file that is closer than the first is exact; one beyond the second needs a warning.
_EXACT, _TOLERATED = 1e-4, 0.005
# In metres. Places further apart on WGS 84 came by different datum shifts.
_OTHER_SHIFT = 0.01
# A mirror image misses by far more than this share of the site's size.
_USELESS = 0.01


class Prj(NamedTuple):
    """ESRI's WKT. `difference` is the most by which it departs from the CRS, in metres."""

    text: str
    difference: float
    site: Site
    is_equivalent: bool

    @property
    def is_close(self) -> bool:
        return self.difference <= _TOLERATED

    @property
    def statement(self) -> str:
        if not self.is_equivalent:
            return tr("The .prj file holds the same projection.")
        width, height = (f"{side / 1000:.0f}" for side in self.site.size)
        return tr(
            "A .prj file cannot hold this CRS, so it gets the nearest oblique Mercator projection. "
            "Over the site of {width} × {height} km that differs by at most {difference:.1f} mm."
        ).format(
            width=width, height=height, difference=max(math.ceil(self.difference * 1e4), 1) / 10
        )


def prj_of(crs: Crs, site: Site) -> Prj | None:
    """The projection itself, or else its nearest equivalent on the site, if there is one."""
    images, unit = site.images(crs), crs.definition.unit
    if len(images) < 3:
        return None

    def read_back(candidate: QgsCoordinateReferenceSystem, is_equivalent: bool) -> Prj:
        text = candidate.toWkt(compat.WKT1_ESRI)
        found = QgsCoordinateReferenceSystem.fromWkt(text)
        misses = np.abs(site.images(read_crs(found)) - images) if found.isValid() else np.inf
        difference = float(np.max(misses) * unit)
        return Prj(text, math.inf if math.isnan(difference) else difference, site, is_equivalent)

    if not needs_equivalent(crs.qgis) and (own := read_back(crs.qgis, False)).difference < _EXACT:
        return own
    oblique = closest_oblique(crs.ellipsoid, site.longitude, site.latitude, images * unit)
    if oblique is None:
        return None
    plain = design_crs(oblique, crs.definition, plane_axes(length_unit(crs.definition)))
    nearest = read_back(renamed(plain, f"{crs.definition.tree.name} (oblique Mercator)"), True)
    return nearest if nearest.difference < _USELESS * min(site.size) else None


def datum_warning(crs: Crs, prj: Prj) -> str:
    """If QGIS puts the file elsewhere on WGS 84 than the CRS. ESRI's WKT only names a datum."""
    if crs.definition.binding:
        return tr(
            "A .prj file cannot hold the datum shift that is bound to this CRS. Set that in the "
            "program that reads it."
        )
    images, wgs84 = prj.site.images(crs), QgsCoordinateReferenceSystem("EPSG:4326")
    own, other = (
        ArrayTransform(each, wgs84, fallback=True)
        for each in (crs.qgis, QgsCoordinateReferenceSystem.fromWkt(prj.text))
    )
    meant, found = (each(images.real, images.imag) for each in (own, other))
    apart = metres_apart(meant, found, crs.ellipsoid.a)[np.isfinite(meant[0])]
    # Without an area of use QGIS may take another published shift, which is no worse.
    accuracy = 0.0 if is_ballpark(other.details) else own.details.accuracy
    if (apart < max(_OTHER_SHIFT, accuracy) + 2 * prj.difference).all():
        return ""
    return tr(
        "From the .prj file QGIS does not find the same datum shift as for the CRS itself. On "
        "{datum} its coordinates are right. For another datum, set the shift in the program that "
        "reads it."
    ).format(datum=crs.definition.base.name)


def needs_equivalent(crs: QgsCoordinateReferenceSystem) -> bool:
    """Whether a shapefile in this CRS needs `shapefile_prj`."""
    known = crs.isValid() and bool(crs.toWkt(compat.WKT2))
    return known and Definition.of(crs).is_derived


def shapefile_prj(
    crs: QgsCoordinateReferenceSystem, extent: QgsRectangle | None, file_name: str
) -> tuple[str, str]:
    """The text of the .prj for data within `extent`, empty if there is none, and a warning."""
    try:
        own = read_crs(crs)
    except QgsProcessingException:
        return "", _no_equivalent(file_name)
    if extent is None or not extent.xMinimum() <= extent.xMaximum():
        site = Site.in_middle_of(own)
    else:
        x, y = (extent.xMinimum(), extent.xMaximum()), (extent.yMinimum(), extent.yMaximum())
        site = Site.around(own, x, y)
    prj = prj_of(own, site)
    if prj is None:
        return "", _no_equivalent(file_name)
    text = tr("The shapefile '{path}': {statement} Save as GeoPackage to keep the CRS itself.")
    statement = f"{prj.statement} {datum_warning(own, prj)}".strip()
    return prj.text, text.format(path=file_name, statement=statement)


def _no_equivalent(file_name: str) -> str:
    return tr(
        "The shapefile '{path}' has no CRS, since no plain projection comes near this one. Save "
        "as GeoPackage instead, or assign the CRS after loading."
    ).format(path=file_name)
