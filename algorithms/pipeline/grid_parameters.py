"""`OWN_GRID` beside the strip's parameters, for the tools that measure a layer on a grid."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingParameterBoolean

from ..crs.grids import conformal_grid, grid_of
from ..crs.reference_system import Crs
from ..framework.i18n import tr
from ..framework.parameters import add
from ..framework.run import Run
from ..layers.source import Source
from .strip_parameters import ChosenGrid, add_strip_parameters, strip_for_layer


def add_grid_parameters(algorithm: QgsProcessingAlgorithm) -> None:
    # Optional, or else QGIS takes a model that lacks it for invalid.
    switch = QgsProcessingParameterBoolean("OWN_GRID", tr("Use the layer's own grid"), False, True)
    switch.setGuiDefaultValueOverride(True)
    add(
        algorithm,
        switch,
        tr(
            "Measures a layer in a Lambert, stereographic or other conformal CRS on that grid, "
            "unless a strip is given below. If off, such a layer is measured on a Gauss-Krüger "
            "strip through its middle."
        ),
    )
    add_strip_parameters(
        algorithm,
        tr(
            "If empty: the layer's own grid, or, for longitudes and latitudes, Gauss-Krüger "
            "through the middle of the data."
        ),
    )


def grid_for_layer(run: Run, source: Source, crs: Crs) -> ChosenGrid:
    """The grid on which to measure a layer in `crs`."""
    is_stated = run.is_set("STRIP") or run.number("CENTRAL_MERIDIAN") is not None
    if is_stated or crs.is_geographic or crs.strip:
        return strip_for_layer(run, source, crs)
    # No call that is older than OWN_GRID has had a site grid.
    if not (run.is_set("OWN_GRID") or crs.definition.is_derived):
        run.log.warn(_not_own_grid(crs))
    elif run.flag("OWN_GRID") or not run.is_set("OWN_GRID"):
        try:
            grid_of(crs, "OWN_GRID")
        except QgsProcessingException as error:
            remedy = tr("To measure on a Gauss-Krüger strip instead, turn OWN_GRID off.")
            raise QgsProcessingException(f"{error} {remedy}") from None
        run = replace(run, parameters={**run.parameters, "STRIP": crs.qgis})
    return strip_for_layer(run, source, crs)


def _not_own_grid(crs: Crs) -> str:
    """For a call that is older than `OWN_GRID`."""
    if conformal_grid(crs):
        text = tr(
            "The grid values are those of a Gauss-Krüger strip through the data, not of the "
            "layer's grid, {crs}. Set OWN_GRID to true for that grid, or to false for the strip."
        )
    else:
        text = tr(
            "The grid values are those of a Gauss-Krüger strip through the data. The layer's CRS, "
            "{crs}, is no conformal grid and has no single scale: for its scales use 'Add "
            "distortion measures' (widestrip:adddistortion)."
        )
    return text.format(crs=crs.name)
