"""Short ways to declare a parameter with its help, and single parameters that many tools have."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import Any, cast

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsRectangle,
)

from ...crs.reference_system import Crs, read_crs
from ...framework import compat
from ...framework.i18n import label_of, tr
from ...layers.verification import is_equivalent
from ..algorithm import Algorithm
from ..run import Run

# Smaller than this, a tolerance would chase round-off.
MIN_TOLERANCE = 1e-6


def add(
    algorithm: QgsProcessingAlgorithm,
    parameter: QgsProcessingParameterDefinition,
    help_text: str,
) -> None:
    """An input that is not among the tool's `BASIC` ones goes under Advanced Parameters."""
    parameter.setHelp(help_text)
    if not (
        parameter.isDestination() or parameter.name() in cast(Algorithm, algorithm).BASIC.split()
    ):
        parameter.setFlags(parameter.flags() | compat.ADVANCED)
    algorithm.addParameter(parameter)


def add_crs(algorithm: QgsProcessingAlgorithm, name: str, label: str, help_text: str) -> None:
    add(algorithm, QgsProcessingParameterCrs(name, label, optional=True), help_text)


def add_flag(algorithm: QgsProcessingAlgorithm, name: str, label: str, help_text: str) -> None:
    add(algorithm, QgsProcessingParameterBoolean(name, label, False), help_text)


def add_choice(
    algorithm: QgsProcessingAlgorithm,
    name: str,
    label: str,
    options: list[str],
    help_text: str,
) -> None:
    """The first option is the default."""
    add(algorithm, QgsProcessingParameterEnum(name, label, options, False, 0), help_text)


def number(
    name: str, label: str, default: float | None = None, decimals: int = 12
) -> QgsProcessingParameterNumber:
    """An optional number. Its box keeps twelve decimals, which 13°20′ needs."""
    parameter = QgsProcessingParameterNumber(name, label, compat.DOUBLE_PARAMETER, default, True)
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return parameter


def read_rotation(run: Run) -> float | None:
    rotation = run.number("ROTATION")
    if abs(rotation or 0) > 360:
        text = tr("$ROTATION is {value:g}. Give degrees between -360 and 360, or leave it empty.")
        raise QgsProcessingException(text.format(value=rotation))
    return rotation


def add_input(
    algorithm: QgsProcessingAlgorithm,
    help_text: str,
    types: Sequence[Any] = (compat.ANY_GEOMETRY_LAYER,),
) -> None:
    parameter = QgsProcessingParameterFeatureSource("INPUT", tr("Input layer"), list(types))
    add(algorithm, parameter, help_text)


def add_outputs(
    algorithm: QgsProcessingAlgorithm,
    label: str,
    help_text: str,
    layer_type: Any = compat.ANY_GEOMETRY_LAYER,
) -> None:
    """`OUTPUT`, `FAILED` and `FAILED_COUNT`."""
    add(algorithm, QgsProcessingParameterFeatureSink("OUTPUT", label, layer_type), help_text)
    failed = QgsProcessingParameterFeatureSink(
        "FAILED", tr("Failed features"), optional=True, createByDefault=False
    )
    add(
        algorithm,
        failed,
        tr(
            "Copies of the features that could not be converted, as they came in, with a field "
            "that gives the reason. Their rows stay in the main output too."
        ),
    )
    algorithm.addOutput(QgsProcessingOutputNumber("FAILED_COUNT", tr("Number of failed features")))


class _CrsOutput(QgsProcessingOutputString):
    """From QGIS 3.36, a dialog's list of results shows the CRS's name instead of its WKT."""

    def valueAsString(self, value: Any, context: QgsProcessingContext) -> tuple[str, bool]:
        return "".join(str(value).split('"')[1:2]), True

    def valueAsFormattedString(self, value: Any, context: QgsProcessingContext) -> tuple[str, bool]:
        return escape(self.valueAsString(value, context)[0]), True


def add_wkt_output(algorithm: QgsProcessingAlgorithm, name: str, label: str) -> None:
    algorithm.addOutput(_CrsOutput(name, label))


def add_report(algorithm: QgsProcessingAlgorithm, help_text: str) -> None:
    parameter = QgsProcessingParameterFileDestination(
        "REPORT", tr("Report"), tr("HTML files (*.html)"), optional=True
    )
    add(algorithm, parameter, help_text)


def add_replace_switch(algorithm: QgsProcessingAlgorithm) -> None:
    # Optional, or else QGIS takes a model that lacks it for invalid.
    switch = QgsProcessingParameterBoolean(
        "REPLACE_FACTORS", tr("Replace the fields of an earlier run"), False, True
    )
    switch.setGuiDefaultValueOverride(True)
    add(
        algorithm,
        switch,
        tr(
            "Values that were added before give way to new ones, and coordinates in fields follow "
            "their points. If off, the old fields stay, and the new names end in a number."
        ),
    )


def add_tolerance(algorithm: QgsProcessingAlgorithm) -> None:
    add(
        algorithm,
        number("TOLERANCE", tr("Tolerance for adding vertices (metres)"), 0, decimals=6),
        tr(
            "0 moves the vertices and adds none, except along a cut. Above 0, edges and arcs get "
            "vertices until they are this close to their true, curved image."
        ),
    )


def read_tolerance(run: Run) -> float:
    tolerance = run.number("TOLERANCE") or 0.0
    if tolerance != 0 and tolerance < MIN_TOLERANCE:
        raise QgsProcessingException(
            tr("$TOLERANCE is {value:g}. Give 0, or at least the limit of {limit:f} m.").format(
                value=tolerance, limit=MIN_TOLERANCE
            )
        )
    return tolerance


def add_short_way(algorithm: QgsProcessingAlgorithm) -> None:
    label = tr("Take the short way across 180°")
    add(
        algorithm,
        QgsProcessingParameterBoolean("SHORT_WAY", label, False, optional=True),
        tr(
            "For a layer in longitude and latitude. If off, an edge from 179° to -179° runs round "
            "the world, as QGIS draws it. If on, it crosses 180°."
        ),
    )


def read_short_way(run: Run) -> bool | None:
    """None for a tool that does not offer the choice."""
    return run.flag("SHORT_WAY") if run.offers("SHORT_WAY") else None


def positive(run: Run, name: str) -> float | None:
    """An optional number above 0."""
    value = run.number(name)
    if value is not None and value <= 0:
        raise QgsProcessingException(
            tr("{parameter} is {value:g}. Give a number above 0, or leave it empty.").format(
                parameter=label_of(name), value=value
            )
        )
    return value


def read_extent(run: Run, crs: Crs) -> tuple[QgsRectangle, Crs] | None:
    """`EXTENT` with its CRS. One that names none is on the map of `crs`, or in its degrees."""
    if (extent := run.extent("EXTENT")) is None:
        return None
    box, stated = extent
    if not (box.isFinite() and box.width() > 0 and box.height() > 0):
        raise QgsProcessingException(
            tr(
                "$EXTENT has no area. Give it as xmin,xmax,ymin,ymax [CRS], such as 5,15,47,55 "
                "[EPSG:4326], or leave it empty."
            )
        )
    if stated.isValid():
        return box, crs if is_equivalent(crs.qgis, stated) else read_crs(stated, "EXTENT")
    own = crs.geographic if QgsRectangle(-360, -90, 360, 90).contains(box) else crs
    run.log.info(tr("$EXTENT names no CRS, and is read in {crs}.").format(crs=own.name))
    return box, own
