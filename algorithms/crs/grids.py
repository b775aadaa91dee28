"""The conformal grid of a CRS: a strip, or any other map that proves to keep angles."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessingException

from ...core import Strip
from ...core.arrays import Array, Pair
from ...core.conformal import MOST_ANISOTROPY, SampledGrid, anisotropy
from ...core.distortion import differentiate
from ...core.geometry.coordinate_systems import ProjectedSystem
from ...core.projection import ConformalGrid
from ..framework.i18n import label_of, tr
from .reference_system import Crs

# Degrees from the middle of a map. So far out, Cassini's and the like show that they distort.
_PROBES = 1.5 * np.exp(2j * np.pi * (np.arange(7) + 0.1) / 7)
_EXACT_INVERSE = 1e-6
# The four coefficients of a site grid that was written by hand are seldom an exact similarity.
_MOST_SITE_ANISOTROPY = 1e-5


def conformal_grid(crs: Crs) -> ConformalGrid | None:
    """None if the CRS is no map, if QGIS cannot compute it, or if it distorts angles.

    The test is numerical, since a method's name does not tell: Mercator's formulas for a sphere
    distort angles on an ellipsoid.
    """
    if crs.strip is not None:
        return crs.strip
    return _sampled(crs) if is_map(crs) else None


def grid_of(crs: Crs, parameter: str) -> ConformalGrid:
    """Like `conformal_grid`, but with a refusal that names the `parameter`."""
    grid = conformal_grid(crs)
    if grid is not None:
        return grid
    if not is_map(crs):
        text = tr(
            "{parameter}: {crs} is not a transverse Mercator CRS or another grid. Choose a "
            "projected CRS that is conformal, such as UTM or a Lambert grid."
        )
    elif not is_computable(crs):
        text = tr("{parameter}: QGIS cannot compute the projection of {crs}. Choose another CRS.")
    else:
        text = tr(
            "{parameter}: {crs} is not conformal, so it has no single scale at a point. Choose a "
            "conformal grid, such as a transverse Mercator or Lambert one, or get the scale in "
            "each direction from 'Add distortion measures' (widestrip:adddistortion)."
        )
    raise QgsProcessingException(text.format(parameter=label_of(parameter), crs=crs.name))


def grid_system(crs: Crs, grid: ConformalGrid) -> ProjectedSystem:
    """The grid with its CRS's axes: `to_grid` and `from_grid` convert between x, y and metres."""
    if isinstance(crs.system, ProjectedSystem):
        return replace(crs.system, projection=grid)
    return crs.definition.projected_system(grid)


def is_map(crs: Crs) -> bool:
    return crs.definition.tree.child("CS").name == "Cartesian"


def is_computable(crs: Crs) -> bool:
    """Whether the map gives coordinates. QGIS knows CRSs whose method PROJ lacks."""
    return _probes(crs) is not None


def _probes(crs: Crs) -> Pair | None:
    """Places round the middle of the map's area of use, or else round its origin."""
    area, given = crs.qgis.bounds(), crs.definition.parameters
    origin = [
        next((value for name, value in given.items() if axis in name), 0.0) / crs.definition.unit
        for axis in ("easting", "northing")
    ]
    with np.errstate(all="ignore"):
        middles = [complex(*np.ravel(crs.system.to_lonlat(*np.array(origin)[:, None])))]
        if area.height() > 0:
            # An area across the antimeridian has a negative width.
            longitude = area.center().x() + 180 * (area.width() < 0) - crs.definition.prime_meridian
            middles.insert(0, complex(longitude, area.center().y()))
        for middle in filter(np.isfinite, [*middles, 45j, -45j]):
            places = complex(middle.real, np.clip(middle.imag, -80, 80)) + _PROBES
            if np.isfinite(crs.system.from_lonlat(places.real, places.imag)[0]).all():
                return places.real, places.imag
    return None


def _sampled(crs: Crs) -> SampledGrid | None:
    probes = _probes(crs)
    if probes is None:
        return None
    # Only the axes are used, so any projection will do.
    system, axes = crs.system, grid_system(crs, Strip(crs.ellipsoid))

    def forward(longitude: Array, latitude: Array) -> Pair:
        return axes.to_grid(*system.from_lonlat(longitude, latitude))

    def inverse(easting: Array, northing: Array) -> Pair:
        return system.to_lonlat(*axes.from_grid(easting, northing))

    with np.errstate(all="ignore"):
        found = float(np.median(anisotropy(differentiate(forward, crs.ellipsoid, *probes))))
        if not found < (_MOST_SITE_ANISOTROPY if crs.definition.is_derived else MOST_ANISOTROPY):
            return None
        images = np.array(forward(*probes))
        # PROJ inverts some methods by a short series.
        refine = np.abs(forward(*inverse(*images)) - images).max() > _EXACT_INVERSE
    return SampledGrid(crs.ellipsoid, forward, inverse, system.cut, bool(refine), found)
