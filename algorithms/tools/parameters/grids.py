"""The parameters that choose a grid, or define a strip. Each overrides the one before."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import partial
from typing import Any, Callable, NamedTuple, cast

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingParameterBoolean,
)

from ....core import Strip
from ....core.methods import METHODS
from ....core.projection import ConformalGrid
from ....core.survey.zones import ZoneSystem
from ...crs import wkt
from ...crs.changed_grids import changed_grid, changed_strip, not_applicable
from ...crs.datum_shift import same_datum
from ...crs.grids import conformal_grid, grid_of
from ...crs.reference_system import Crs, read_crs
from ...crs.strip_crs import strip_label
from ...framework import compat
from ...framework.i18n import label_of, tr
from ...layers.reader import LayerReader, Reader
from ...pipeline.checks import LongEdges
from ...pipeline.middle import middle_longitude
from ..algorithm import Algorithm
from ..run import Run
from .common import add, add_choice, add_crs, add_wkt_output, number, read_short_way
from .grid_warnings import OVERRIDES, check_meridian, check_relabelling, first_vertices

_GAUSS_KRUGER = {"scale": 1.0, "origin_latitude": 0.0, "false_easting": 0.0, "false_northing": 0.0}
_UTM = {**_GAUSS_KRUGER, "scale": 0.9996, "false_easting": 500_000.0}
_CONVENTIONS: tuple[dict[str, float], ...] = (
    {},
    _GAUSS_KRUGER,
    _UTM,
    {**_UTM, "false_northing": 10_000_000.0},
)
# Beyond this, coordinates would lose their micrometres or overflow.
_LARGEST = 1e9


class ChosenGrid(NamedTuple):
    """The grid in force, with its CRS."""

    crs: Crs
    grid: ConformalGrid
    # None if the central meridian was taken from the data, or the grid has none.
    stated_meridian: float | None

    @property
    def strip(self) -> Strip:
        """The grid, for a tool that is about transverse Mercator. It refuses any other."""
        if not isinstance(self.grid, Strip):
            raise QgsProcessingException(
                tr(
                    "$STRIP: {crs} is not a transverse Mercator CRS, and this tool works with that "
                    "projection's formulas. Choose a Gauss-Krüger or UTM CRS, such as the one that "
                    "a site grid was fitted on, or leave $STRIP empty and set $CENTRAL_MERIDIAN."
                ).format(crs=self.crs.name)
            )
        return self.grid

    @property
    def outputs(self) -> dict[str, Any]:
        return {"STRIP_WKT": wkt.text_of(self.crs.qgis)}

    @property
    def label(self) -> str:
        """For a layer's name: the CRS's, or the strip's values if nobody has named it."""
        is_unnamed = re.search("(?i)wide.strip|unknown|unnamed|^$", self.crs.name)
        if self.crs.strip is None or not is_unnamed:
            return self.crs.name
        values = strip_label(self.crs.strip, self.crs.definition.axes)
        return tr("strip {meridian}").format(meridian=values)


def add_strip_parameters(
    algorithm: QgsProcessingAlgorithm,
    if_empty: str = "",
    label: str = "",
    transverse_only: bool = False,
) -> None:
    """`if_empty` says where the strip comes from by default. `label` is that of `STRIP`."""
    if_empty = if_empty or tr("If empty: the layer's CRS, if that is a strip.")
    if transverse_only:
        allowed = tr("Any transverse Mercator CRS; the values below override it.")
    else:
        allowed = tr(
            "Any conformal projected CRS, such as a transverse Mercator, Lambert or stereographic "
            "one, or a site grid; the values below override it."
        )
    add_crs(algorithm, "STRIP", label or tr("Grid CRS (zone or strip)"), f"{allowed} {if_empty}")
    conventions = [
        tr("Those of the grid CRS, or else Gauss-Krüger"),
        tr("Gauss-Krüger (scale 1, no offsets)"),
        tr("UTM north"),
        tr("UTM south"),
    ]
    add_choice(
        algorithm,
        "CONVENTION",
        tr("Scale and offsets"),
        conventions,
        tr(
            "Sets the scale, the origin and the offsets at once, with easting and northing in "
            "metres. UTM has the scale 0.9996 and a false easting of 500 km."
        ),
    )
    texts = (
        (
            tr("Central meridian (degrees)"),
            tr("Positive to the east of the datum's prime meridian."),
        ),
        (tr("Scale on the central meridian"), tr("1 for Gauss-Krüger, 0.9996 for UTM.")),
        (
            tr("Latitude of origin (degrees)"),
            tr("Where the northing on the central meridian equals the false northing."),
        ),
        (
            tr("False easting (metres)"),
            tr("Added to every easting. It includes a zone prefix: 3500000 for zone 3."),
        ),
        (tr("False northing (metres)"), tr("Added to every northing.")),
    )
    for name, (title, help_text) in zip(OVERRIDES, texts):
        add(algorithm, number(name, title), help_text)
    add_crs(
        algorithm,
        "DATUM",
        tr("Datum (a geographic CRS)"),
        tr(
            "The geographic CRS that the strip lies on; a custom one gives any ellipsoid. A layer "
            "without a CRS is taken to be on it."
        ),
    )
    add_choice(
        algorithm,
        "METHOD",
        tr("Method"),
        list(METHODS),
        tr(
            "auto is exact on the whole ellipsoid. The others repeat a published computation, and "
            "refuse points where it is not accurate."
        ),
    )
    add_wkt_output(algorithm, "STRIP_WKT", tr("Grid CRS as WKT"))


def add_target_crs(algorithm: QgsProcessingAlgorithm) -> None:
    label = tr("Target CRS, instead of a strip")
    add_crs(algorithm, "TARGET_CRS", label, tr("Any CRS, such as an old zone for the way back."))


def read_target_crs(run: Run) -> Crs | None:
    """For a tool that leads to a strip or else to `TARGET_CRS`."""
    target = run.crs("TARGET_CRS")
    if target and (run.is_set("STRIP") or run.is_set("DATUM") or read_overrides(run)):
        raise QgsProcessingException(
            tr("$TARGET_CRS is set, and so is a strip or a datum. Leave one of the two empty.")
        )
    return target


def choose_strip(
    run: Run,
    own: Crs | None,
    keep_own: bool,
    middle: Callable[[Crs], float],
    on_own_grid: bool = False,
) -> ChosenGrid:
    """Read the parameters, and log the strip.

    Without `STRIP`, the start is `own` itself if that is a strip and `keep_own` is set, or else
    a Gauss-Krüger strip on its datum, whose meridian `middle` finds for that datum.
    `on_own_grid` starts from `own` even if that is no strip.
    """
    start = run.crs("STRIP") or (own if on_own_grid or (keep_own and own and own.strip) else None)
    return _choose(run, start, own, middle)


def described_strip(run: Run, own: Crs | None, missing: str) -> ChosenGrid:
    """The grid that coordinates are in: `own`, as far as the parameters do not correct it.

    `missing` is the refusal if neither names a grid.
    """

    def refuse(_: Crs) -> float:
        raise QgsProcessingException(missing)

    start = run.crs("STRIP")
    # A meridian alone describes a Gauss-Krüger strip, whatever other projection `own` claims.
    is_map = own and own.definition.conversion and not run.is_set("CENTRAL_MERIDIAN")
    if start is None and own and (own.strip or is_map):
        start = own
        grid_of(own, "INPUT")
    return _choose(run, start, own, refuse)


def read_overrides(run: Run) -> dict[str, Any]:
    """The values that override a grid's own, by the names of the fields of `Strip`."""
    given = {name: value for name in OVERRIDES if (value := run.number(name)) is not None}
    if given.get("SCALE", 1) <= 0:
        raise QgsProcessingException(
            tr(
                "$SCALE is {value:g}. Give a scale above 0, such as 1 or 0.9996, or leave it empty."
            ).format(value=given["SCALE"])
        )
    for name in ("SCALE", "FALSE_EASTING", "FALSE_NORTHING"):
        if abs(given.get(name, 0)) > _LARGEST:
            raise QgsProcessingException(
                tr("{parameter} is {value:g}. Give a value within the limit of {limit:g}.").format(
                    parameter=label_of(name), value=given[name], limit=_LARGEST
                )
            )
    for name, limit in (("ORIGIN_LATITUDE", 90), ("CENTRAL_MERIDIAN", 360)):
        if abs(given.get(name, 0)) > limit:
            raise QgsProcessingException(
                tr(
                    "{parameter} is {value:g}. Give degrees between -{limit} and {limit}, or leave "
                    "it empty."
                ).format(parameter=label_of(name), value=given[name], limit=limit)
            )
    values = {name.lower(): value for name, value in given.items()}
    return {**_CONVENTIONS[run.choice("CONVENTION")], **values}


def _choose(
    run: Run, start: Crs | None, own: Crs | None, middle: Callable[[Crs], float]
) -> ChosenGrid:
    values = read_overrides(run)
    datum = run.crs("DATUM") or start or own
    if datum is None:
        raise _no_crs()
    if start and start.strip is None:
        return _other_grid(run, start, datum, own)
    stated = start is not None or "central_meridian" in values
    if not stated:
        values["central_meridian"] = middle(datum.geographic)
    crs = changed_strip(start, datum, values, in_metres=run.choice("CONVENTION") > 0)
    crs = _with_epoch(crs, datum, own)
    # The CRS rounds to 15 digits. Computing with what it holds makes the way back exact.
    strip = crs.strip or Strip(datum.ellipsoid, **values)
    strip = replace(strip, method=METHODS[run.choice("METHOD")])
    if is_unwanted := not (stated or _wants_strip(run)):
        _ask_for_grid(run, crs, own)
    run.log.info(_description(strip, crs))
    if not (stated or is_unwanted or run.offers("LAYERS")):
        (run.log.warn if run.log.audience.in_batch else run.log.info)(
            tr(
                "No strip is given, so each layer gets one of its own, through its middle. Their "
                "coordinates do not fit together. For one strip for all, set $STRIP or "
                "$CENTRAL_MERIDIAN."
            )
        )
    return ChosenGrid(crs.with_projection(strip), strip, strip.central_meridian if stated else None)


def _wants_strip(run: Run) -> bool:
    """Whether a call has asked for a strip through the data, by its tool or by a parameter."""
    is_off = run.offers("OWN_GRID") and run.is_set("OWN_GRID") and not run.flag("OWN_GRID")
    return cast(Algorithm, run.algorithm).MAKES_STRIP or is_off or run.choice("CONVENTION") > 0


def _ask_for_grid(run: Run, strip: Crs, own: Crs | None) -> None:
    """A dialog stops and asks. Scripts, models and batches have always had the `strip`."""
    meridian, audience = strip.strip.central_meridian, run.log.audience
    remedy = tr(
        "Choose your grid as $STRIP, such as UTM zone {zone}. For a Gauss-Krüger strip through the "
        "data, set $CENTRAL_MERIDIAN to {meridian:.8g}."
    ).format(
        zone=int(ZoneSystem.UTM.zone_at(meridian + strip.definition.prime_meridian, 0)),
        meridian=meridian,
    )
    if audience.in_dialog and not audience.series:
        text = tr("The data are in {crs}, which is no grid for this tool.")
        raise QgsProcessingException(f"{text.format(crs=(own or strip.geographic).name)} {remedy}")
    text = tr(
        "No grid is given, so the values are those of a Gauss-Krüger strip through the data, where "
        "the scale is near 1 and the convergence near 0."
    )
    if own and not own.is_geographic and run.offers("OWN_GRID"):
        if conformal_grid(own):
            other = tr("For the data's own grid, {crs}, set $OWN_GRID to true.")
        else:
            other = tr(
                "{crs} is no conformal grid and has no single scale: for its scales use 'Add "
                "distortion measures' (widestrip:adddistortion)."
            )
        text += " " + other.format(crs=own.name)
    run.log.warn(f"{text} {remedy}")


def _other_grid(run: Run, start: Crs, datum: Crs, own: Crs | None) -> ChosenGrid:
    grid = grid_of(start, "STRIP")
    for name in filter(run.choice, ("CONVENTION", "METHOD")):
        raise not_applicable(name, start)
    crs = _with_epoch(changed_grid(start, datum, read_overrides(run)), datum, own)
    if crs is not start:
        grid = grid_of(crs, "STRIP")
    run.log.info(
        tr("Grid: {name}; datum {datum}, method {method}.").format(
            name=crs.name, datum=crs.definition.base.name, method=crs.definition.method
        )
    )
    return ChosenGrid(crs, grid, grid.cut.central_meridian if grid.cut else None)


def _with_epoch(crs: Crs, *others: Crs | None) -> Crs:
    """Coordinates that stay on their datum keep their epoch."""
    for other in filter(None, others):
        lacks_it = crs.definition.epoch is None and other.definition.epoch is not None
        if lacks_it and same_datum(other.qgis_geographic, crs.qgis_geographic):
            return read_crs(other.definition.dated(crs.qgis))
    return crs


def _description(strip: Strip, crs: Crs) -> str:
    return tr(
        "Strip: {name}; datum {datum}, central meridian {strip.central_meridian:.12g}°, scale "
        "{strip.scale:.12g}, origin latitude {strip.origin_latitude:.12g}°, false easting "
        "{strip.false_easting:.12g} m, false northing {strip.false_northing:.12g} m, method "
        "{strip.method}."
    ).format(name=crs.name, datum=crs.definition.base.name, strip=strip)


def _no_crs() -> QgsProcessingException:
    return QgsProcessingException(
        tr(
            "$INPUT has no CRS. Give it one with 'Assign projection', or set $DATUM to the "
            "geographic CRS of its coordinates."
        )
    )


def layer_crs(source: Reader) -> Crs | None:
    crs = source.crs
    return read_crs(crs) if crs.isValid() else None


def input_crs(run: Run, source: LayerReader) -> Crs:
    """The layer's CRS. A layer without one holds longitudes and latitudes on `DATUM`."""
    if source.wkb_type == compat.WkbType.NoGeometry:
        raise QgsProcessingException(
            tr(
                "$INPUT has no geometry. For a table of coordinates, use 'Convert a coordinate "
                "list'."
            )
        )
    return crs_or_datum(run, source.crs)


def crs_or_datum(run: Run, stated: QgsCoordinateReferenceSystem) -> Crs:
    if stated.isValid():
        return read_crs(stated)
    if (datum := run.crs("DATUM")) is None:
        raise _no_crs()
    return datum.geographic


def strip_for_layer(
    run: Run, source: LayerReader, crs: Crs, keep_own: bool = True, on_own_grid: bool = False
) -> ChosenGrid:
    """The strip to apply to a layer in `crs`; by default its own, or one through its middle."""

    def middle(datum: Crs) -> float:
        # The shift that is logged is the one to the strip itself.
        shift = run.job.quiet_shift(crs, datum)
        edges = LongEdges(run.job, crs, read_short_way(run))
        return middle_longitude(source, shift.transformation, edges.preview)

    chosen = choose_strip(run, crs, keep_own, middle, on_own_grid)
    sample = partial(first_vertices, source)
    check_meridian(run, crs, chosen.crs, chosen.stated_meridian, sample)
    return chosen


def strip_of_coordinates(run: Run, source: LayerReader) -> ChosenGrid:
    """The grid that a layer is in: its CRS, as far as the parameters do not correct it."""
    own = layer_crs(source)
    if not (own or run.is_set("STRIP") or run.is_set("DATUM")):
        text = tr("$INPUT has no CRS. Choose the grid of its coordinates as $STRIP.")
        raise QgsProcessingException(text + " " + tr("Or describe a strip, with its $DATUM."))
    missing = tr(
        "$INPUT is not in a transverse Mercator CRS. Set $STRIP, or $CENTRAL_MERIDIAN, to say "
        "which strip its coordinates are in."
    )
    chosen = described_strip(run, own, missing)
    if own:
        sample = partial(first_vertices, source)
        check_relabelling(run, own, chosen.crs, sample)
    return chosen


def add_own_grid(algorithm: QgsProcessingAlgorithm, label: str, help_text: str) -> None:
    # Optional, or else QGIS takes a model that lacks it for invalid.
    switch = QgsProcessingParameterBoolean("OWN_GRID", label, False, True)
    switch.setGuiDefaultValueOverride(True)
    add(algorithm, switch, help_text)


def add_grid_parameters(algorithm: QgsProcessingAlgorithm) -> None:
    add_own_grid(
        algorithm,
        tr("Use the layer's own grid"),
        tr(
            "Measures a layer in a Lambert, stereographic or other conformal CRS on that grid, "
            "unless a strip is given below. If off, such a layer is measured on a Gauss-Krüger "
            "strip through its middle."
        ),
    )
    add_strip_parameters(
        algorithm,
        tr("A layer in longitude and latitude needs it, or a central meridian."),
        tr("Grid (if empty: the layer's own)"),
    )


def grid_for_layer(run: Run, source: LayerReader, crs: Crs) -> ChosenGrid:
    """The grid on which to measure a layer in `crs`."""
    # No call that is older than OWN_GRID has had a site grid.
    on_own_grid = uses_own_grid(run, crs, is_new=crs.definition.is_derived)
    return strip_for_layer(run, source, crs, on_own_grid=on_own_grid)


def uses_own_grid(run: Run, crs: Crs, is_new: bool) -> bool:
    """Whether data on a grid that is no strip stay there.

    A call without `OWN_GRID` gets a strip as it always has, unless its input `is_new` to the tool.
    """
    is_stated = run.is_set("STRIP") or run.number("CENTRAL_MERIDIAN") is not None
    if is_stated or crs.is_geographic or crs.strip:
        return False
    if not (run.flag("OWN_GRID") if run.is_set("OWN_GRID") else is_new):
        return False
    try:
        grid_of(crs, "OWN_GRID")
    except QgsProcessingException as error:
        remedy = tr("Choose a grid as $STRIP, or turn $OWN_GRID off for a strip through the data.")
        raise QgsProcessingException(f"{error} {remedy}") from None
    return True
