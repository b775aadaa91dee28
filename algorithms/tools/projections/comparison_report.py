"""The comparison of methods in words, as a table's rows and as a page."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsFields

from ....core.comparison import Comparison, Errors, Measurement
from ...framework import compat
from ...framework.i18n import tr
from ...reports.plot import Axis, Series
from ...reports.report import Report

PROJ = "proj"
# Smaller errors are round-off. Larger ones come from a diverging series, and say nothing more.
_FLOOR, _CEILING = 1e-9, 1e6
_UNITS = ((1e3, "km"), (1.0, "m"), (1e-3, "mm"), (1e-6, "µm"), (1e-9, "nm"))
_COUNTS = ("vertices", "missing", "inv_miss", "refused", "adequate")
_COLUMNS = (
    *("vertices", "max_error", "rms_error", "grid_error", "missing", "worst_lon", "worst_lat"),
    *("inv_error", "inv_miss", "bound", "refused", "adequate"),
)


def table_fields() -> QgsFields:
    fields = QgsFields()
    fields.append(QgsField("method", compat.TEXT_FIELD))
    for name in _COLUMNS:
        kind = compat.INTEGER_FIELD if name in _COUNTS else compat.DOUBLE_FIELD
        fields.append(QgsField(name, kind))
    return fields


def table_row(measured: Measurement, accuracy: float) -> list[Any]:
    there, back, bound = measured.forward, measured.inverse, measured.candidate.bound
    values: dict[str, Any] = {
        "vertices": measured.places,
        "max_error": there.largest,
        "rms_error": float(there.root_mean_square),
        "grid_error": measured.largest_in_grid,
        "missing": there.missing,
        "worst_lon": there.worst_place[0],
        "worst_lat": there.worst_place[1],
        "inv_error": back.largest,
        "inv_miss": back.missing,
        "bound": bound or math.nan,
        "refused": int(measured.refused) if bound else math.nan,
        "adequate": int(measured.within(accuracy)),
    }
    numbers = (values[name] if math.isfinite(values[name]) else None for name in _COLUMNS)
    return [measured.candidate.name, *numbers]


def length(metres: float) -> str:
    """Three digits in a fitting unit."""
    if math.isnan(metres):
        return "–"
    rounded = float(f"{metres:.3g}")
    size, unit = next((entry for entry in _UNITS if rounded >= entry[0]), _UNITS[-1])
    return f"{round(rounded / size, 2):g} {unit}"


def _error(metres: float) -> str:
    return f"> {length(_CEILING)}" if metres > _CEILING else length(metres)


def _label(measured: Measurement) -> str:
    name = measured.candidate.name
    return "QGIS (PROJ)" if name == PROJ else name


def verdict(
    comparison: Comparison, measurements: Sequence[Measurement], accuracy: float, chosen: str
) -> list[str]:
    """A sentence or two each on QGIS, on the two usual series and on the `chosen` method."""
    subjects = {
        PROJ: tr("QGIS's own transformation (PROJ)"),
        "bretterbauer": tr("Krüger's three-term series (bretterbauer)"),
        "schreiber": tr("The classical Gauss-Schreiber series (schreiber)"),
    }
    if chosen != "auto":
        subjects.setdefault(chosen, tr("The method {name}").format(name=chosen))
    by_name = {measured.candidate.name: measured for measured in measurements}
    lines = [
        _judge(subject, comparison, by_name[name], accuracy) for name, subject in subjects.items()
    ]
    if not by_name[PROJ].within(accuracy):
        lines.append(
            tr("Use 'Project a layer to a strip or grid' with the method auto for this layer.")
        )
    return lines


def _judge(subject: str, comparison: Comparison, measured: Measurement, accuracy: float) -> str:
    there, back = measured.forward, measured.inverse
    error = float(np.fmax(there.largest, back.largest))
    reach = comparison.reach(measured, accuracy)
    if measured.within(accuracy):
        parts = [tr("{subject} is good enough for {accuracy} on this layer.")]
    else:
        parts = [tr("{subject} is not good enough for {accuracy} on this layer.")]
    if not math.isnan(error):
        parts.append(tr("Its largest error is {error}."))
    if there.missing or back.missing:
        parts.append(tr("It gives no result for {missing} of {count} vertices."))
    if reach and not measured.within(accuracy):
        parts.append(tr("It is good enough up to {reach} from the central meridian."))
    return " ".join(parts).format(
        subject=subject,
        accuracy=length(accuracy),
        error=_error(error),
        reach=length(reach),
        missing=max(there.missing, back.missing),
        count=measured.places,
    )


def comparison_report(
    names: tuple[str, str],
    comparison: Comparison,
    measurements: Sequence[Measurement],
    accuracy: float,
    conclusion: Sequence[str],
) -> Report:
    """`names` are those of the layer and the strip."""
    report = Report(tr("Methods compared on {layer}").format(layer=names[0]))
    for line in conclusion:
        report.paragraph(line)

    report.heading(tr("Errors on the ground"))
    report.paragraph(
        tr(
            "{count} vertices, up to {distance} from the central meridian of {strip}, against the "
            "exact method auto. Differences below about 30 nm are round-off."
        ).format(count=comparison.places, distance=length(comparison.farthest), strip=names[1])
    )
    header = [
        *(tr("Method"), tr("Largest"), tr("Root mean square"), tr("No result")),
        *(tr("Largest, back"), tr("No result, back"), tr("Refused"), tr("Good enough")),
    ]
    report.table(header, [_cells(measured, accuracy) for measured in measurements])
    report.paragraph(
        tr(
            "The methods ran unchecked here. 'Refused' counts the vertices that would fail if the "
            "method were chosen as METHOD, because it exceeds its bound there: 1 cm for "
            "bretterbauer, lapaine and schreiber, 1 µm for the others."
        )
    )
    for measured in measurements:
        if measured.places < comparison.places:
            report.paragraph(
                tr(
                    "{name} is slow, so it was measured on {count} vertices, spread from the "
                    "nearest to the farthest."
                ).format(name=_label(measured), count=measured.places)
            )

    report.heading(tr("Into the strip"))
    _plot(report, comparison, [(_label(m), m.forward) for m in measurements], accuracy)
    report.heading(tr("Back from the strip"))
    _plot(report, comparison, [(_label(m), m.inverse) for m in measurements], accuracy)
    return report


def _cells(measured: Measurement, accuracy: float) -> list[str]:
    there, back = measured.forward, measured.inverse
    return [
        *(_label(measured), _error(there.largest), _error(there.root_mean_square)),
        *(str(there.missing), _error(back.largest), str(back.missing)),
        str(measured.refused) if measured.candidate.bound else "–",
        tr("yes") if measured.within(accuracy) else tr("no"),
    ]


def _plot(
    report: Report, comparison: Comparison, curves: Sequence[tuple[str, Errors]], accuracy: float
) -> None:
    kilometres = comparison.distances / 1000
    series = [
        Series(label, kilometres, np.clip(errors.profile, _FLOOR, _CEILING), scatter=True)
        for label, errors in curves
    ]
    series.append(Series(tr("accuracy needed"), kilometres[[0, -1]], [accuracy] * 2, dashed=True))
    report.plot(
        Axis(tr("Distance from the central meridian (km)")),
        Axis(tr("Error on the ground (m)"), logarithmic=True),
        series,
        tr(
            "The largest error at each distance. Errors below 1 nm or above 1000 km are drawn at "
            "those limits."
        ),
    )
