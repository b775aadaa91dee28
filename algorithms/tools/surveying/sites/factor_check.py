"""Whether a combined factor can be right. With the grid's scale it implies a height."""

from __future__ import annotations

import numpy as np

from .....core.arrays import Array
from ....crs import areas
from ....crs.reference_system import Crs
from ....crs.site_crs import Site
from ....crs.tissot import Tissot
from ....framework.i18n import tr
from ....framework.log import Log
from .base_point import BasePoint

# Metres above the ellipsoid: where nearly all sites lie, and where mines and summits do too.
_USUAL, _POSSIBLE = (-150.0, 5000.0), (-4000.0, 9000.0)
# A project's factor is a mean, and may be this far from the one at its base point.
_MOST_DIFFERENCE = 5e-5


def compare_factors(log: Log, given: float, computed: float) -> None:
    """`computed` is the factor that the height gives."""
    if abs(given - computed) <= _MOST_DIFFERENCE:
        log.info(tr("The height gives the factor {factor:.10f}.").format(factor=computed))
    elif abs(1 / given - computed) < abs(given - computed) / 2:
        log.warn(_inverted(given))
    else:
        log.warn(
            tr(
                "COMBINED_FACTOR is used, but the height gives {factor:.10f} at the base point. "
                "Check both, or leave one of them empty."
            ).format(factor=computed)
        )


def check_factor(log: Log, given: float, crs: Crs, base: BasePoint | None) -> None:
    """Judge it at the base point, or else over the grid's area of use."""
    longitude, latitude = (base.longitude, base.latitude) if base else _area(crs)
    scale = np.sqrt(Tissot(crs).deformation(longitude, latitude).distortion().area_scale)
    scale = scale[np.isfinite(scale)]
    if not len(scale):
        return

    def share(factor: float, limits: tuple[float, float]) -> float:
        heights = crs.ellipsoid.a * (scale / factor - 1)
        return float(np.mean((limits[0] <= heights) & (heights <= limits[1])))

    if share(given, _USUAL) < share(1 / given, _USUAL) / 4:
        log.warn(_inverted(given))
    elif not share(given, _POSSIBLE):
        log.warn(
            tr(
                "COMBINED_FACTOR is {factor:.10g}, which fits no height on earth in this grid. "
                "Check its digits and the CRS."
            ).format(factor=given)
        )
    elif base:
        text = tr("At the base point this factor holds about {height:.0f} m above the ellipsoid.")
        log.info(text.format(height=round(crs.ellipsoid.a * (scale[0] / given - 1), -1) + 0))


def _inverted(given: float) -> str:
    return tr(
        "COMBINED_FACTOR looks inverted. It is a grid length over a ground length, and "
        "{given:.10g} is used as such. If your source gives ground over grid, enter {inverse:.12f}."
    ).format(given=given, inverse=1 / given)


def _area(crs: Crs) -> tuple[Array, Array]:
    area = crs.qgis.bounds()
    if not areas.is_stated(area):
        return Site.in_middle_of(crs)[:2]
    across, up = (share.ravel() for share in np.meshgrid(*[(np.arange(16) + 0.5) / 16] * 2))
    west = area.xMinimum() - crs.definition.prime_meridian
    return west + across * areas.width(area), area.yMinimum() + up * area.height()
