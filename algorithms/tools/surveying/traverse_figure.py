"""A traverse as it is handed in: its sides, the figure that they close, and the closure sheet."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ....core.arrays import Array
from ....core.geometry import wkb
from ....core.geometry.arcs import arcs
from ....core.survey.curves import along_arcs
from ....core.survey.measures import plane_measures
from ...framework.geometries import geometry_of
from ...framework.i18n import tr
from ...framework.log import Log
from ...reports.plot import Axis, outline_plan
from ...reports.report import Report
from ..appearance import displays
from .control_points import Unit
from .traverse_route import WORST_RATIO, Route

_FLAT = wkb.Dimensions(False, False)
_MOST_LISTED, _MOST_LABELLED = 2000, 60


def _side(rows: Array) -> bytes:
    """From its start, its middle if it is an arc, and its end."""
    return (wkb.line if len(rows) == 2 else arcs)(rows, _FLAT)


def _vertices(route: Route) -> list[Array]:
    rows = np.stack([route.starts, route.middles, route.ends], axis=1)
    return [each if turn else each[::2] for each, turn in zip(rows, route.legs.turn.tolist())]


def sides(route: Route) -> list[bytes]:
    """The WKB of each leg: all are compound curves if any is an arc."""
    lines = [*map(_side, _vertices(route))]
    if not route.legs.turn.any():
        return lines
    return [wkb.collection(wkb.Kind.COMPOUND_CURVE, [line], _FLAT) for line in lines]


def closed_figure(route: Route, log: Log) -> bytes:
    """The WKB of a loop. A misclosure that is left becomes a short side of its own."""
    legs, start = _vertices(route), route.starts[:1]
    gap = np.hypot(*(route.ends[-1] - start[0]))
    moved = [*legs[:-1], np.vstack([legs[-1][:-1], start])]
    figures = [[*legs, np.vstack([route.ends[-1:], start])]] * int(gap > 1e-6)
    # A last leg that runs a little past the start would cross the first.
    figures += [moved] * int(gap * WORST_RATIO < route.length or gap <= 1e-6)
    polygons = [_polygon(figure, bool(route.legs.turn.any())) for figure in figures]
    valid = next((each for each in polygons if geometry_of(each).isGeosValid()), None)
    if valid is None:
        text = tr("The sides cross or enclose nothing, so the area means little. Check the legs.")
        log.warn(text)
    return valid or polygons[0]


def _polygon(legs: Sequence[Array], has_arcs: bool) -> bytes:
    if not has_arcs:
        return wkb.polygon([np.vstack([legs[0][:1], *(rows[-1:] for rows in legs)])], _FLAT)
    ring = wkb.collection(wkb.Kind.COMPOUND_CURVE, [*map(_side, legs)], _FLAT)
    return wkb.collection(wkb.Kind.CURVE_POLYGON, [ring], _FLAT)


def areas(route: Route, figure: bytes, factors: Array | None) -> dict[str, Any]:
    """A figure's area on the grid, and on the ground if its legs have combined `factors`."""
    area, unit = plane_measures(figure)[1], route.stations.crs.definition.unit
    lengths = np.abs(route.vectors) * np.isfinite(np.nan if factors is None else factors)
    mean = np.average(np.nan_to_num(factors), weights=lengths) if lengths.any() else None
    # An acre has 43,560 square feet, of whichever foot the grid has.
    foot = unit if abs(unit - 0.3048) < 1e-5 else 0.3048
    return {
        "AREA": area,
        "ACRES": area * (unit / foot) ** 2 / 43_560,
        "HECTARES": area * unit**2 / 10_000,
        "GROUND_AREA": mean and float(area / mean**2),
    }


def findings(route: Route, results: Mapping[str, Any]) -> list[tuple[str, str]]:
    """The closure and the area, in words."""
    unit, rows = Unit.of_grid(route.stations.crs).symbol, []
    if results["MISCLOSURE"] is not None:
        ratio = results["MISCLOSURE_RATIO"]
        text = tr("1:{ratio:,.0f}").format(ratio=ratio) if ratio else tr("exact")
        rows.append((tr("Closure"), text))
    for name, label in (
        ("AREA", tr("Area on the grid")),
        ("GROUND_AREA", tr("Area on the ground")),
    ):
        if area := results[name]:
            is_foot = unit.startswith("ft")
            text = tr("{area:,.1f} {unit}², or {large:,.4f} ha")
            text = tr("{area:,.0f} {unit}², or {large:,.4f} acres") if is_foot else text
            large = results["ACRES" if is_foot else "HECTARES"] * area / results["AREA"]
            rows.append((label, text.format(area=area, unit=unit, large=large)))
    return rows


def closure_sheet(
    title: str,
    route: Route,
    results: Mapping[str, Any],
    settings: Sequence[tuple[str, str]],
    warnings: Sequence[str],
) -> str:
    """The HTML page. `settings` say how the legs were read."""
    report, crs = Report(tr("Closure sheet: {name}").format(name=title)), route.stations.crs
    unit = Unit.of_grid(crs).symbol
    for warning in warnings:
        report.warning(warning)
    rows = [
        (tr("Grid"), crs.definition.tree.name),
        (tr("Unit"), Unit.of_grid(crs).name),
        *settings,
    ]
    rows.append((tr("Length on the grid"), f"{results['LENGTH']:.3f} {unit}"))
    if results["MISCLOSURE"] is not None:
        parts = ", ".join(
            f"{displays()[name].alias} {results[key]:+.4f}"
            for name, key in zip(route.stations.axis_names, ("MISCLOSURE_X", "MISCLOSURE_Y"))
        )
        text = f"{results['MISCLOSURE']:.4f} {unit}: {parts}"
        rows.append((tr("Misclosure, computed minus known"), text))
        adjusted = tr("Compass rule") if route.stations.adjust else tr("None")
        rows.append((tr("Adjustment"), adjusted))
    report.table([], rows + findings(route, results))
    _plan(report, route, unit)
    _legs(report, route)
    return report.html()


def _plan(report: Report, route: Route, unit: str) -> None:
    """With north up, whichever way the grid's axes count."""
    vectors, turn = route.vectors[:_MOST_LISTED], route.legs.turn[:_MOST_LISTED]
    ends = vectors if route.stations.radial else np.cumsum(vectors)
    shares = np.linspace(0, 1, 33 if turn.any() else 2)[:, None]
    walked = (ends - vectors + along_arcs(vectors, turn, shares)).T
    paths = np.asarray(1j * walked.conj(), complex) / route.stations.crs.definition.unit
    axes = (
        Axis(tr("East of the start ({unit})").format(unit=unit)),
        Axis(tr("North of the start ({unit})").format(unit=unit)),
    )
    labels = [str(leg + 1) * (len(ends) <= _MOST_LABELLED) for leg in range(len(ends))]
    report.figure(outline_plan(axes, paths, labels), tr("Each leg's end has its number."))


def _legs(report: Report, route: Route) -> None:
    legs, names = route.legs, [displays()[name].alias for name in route.stations.axis_names]
    header = [tr("Leg"), tr("Bearing"), tr("Distance"), tr("Curve")]
    north_first = slice(None, None, route.stations.crs.ordered(-1, 1)[0])
    points = [[f"{value:.3f}" for value in row[north_first]] for row in route.ends[:_MOST_LISTED]]
    rows = [["", "", "", "", *(f"{value:.3f}" for value in route.starts[0][north_first])]]
    for leg, ((bearing, *rest), point) in enumerate(zip(legs.calls, points), 1):
        rows.append([str(leg), bearing.replace(" ", "\N{NO-BREAK SPACE}"), *rest, *point])
    rows[0][1] = tr("Start point")
    kept = [column for column in range(6) if column != 3 or legs.turn.any()]
    report.heading(tr("Legs"))
    report.paragraph(tr("Bearings and distances are the list's. A curve has those of its chord."))
    header += names[north_first]
    report.table([header[c] for c in kept], ([row[c] for c in kept] for row in rows))
    if len(points) < len(legs.calls):
        report.paragraph(tr("Only the first {count} are shown.").format(count=len(points)))
