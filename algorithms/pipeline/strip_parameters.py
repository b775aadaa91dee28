"""The parameters that define a strip. Each overrides the one before."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any, Callable, NamedTuple

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingOutputString

from ...core import Strip
from ...core.methods import METHODS
from ...core.projection import ConformalGrid
from ..crs import wkt
from ..crs.datum_shift import DatumShift, same_datum
from ..crs.grids import grid_of
from ..crs.reference_system import Crs, crs_parameter, read_crs
from ..crs.strip_crs import strip_label
from ..framework import compat
from ..framework.i18n import tr
from ..framework.parameters import add, add_choice, add_crs, number
from ..framework.run import Run
from ..layers.middle import middle_longitude
from ..layers.source import Source
from . import strip_warnings
from .long_edges import LongEdges
from .strip_overrides import NUMBERS, changed_grid, changed_strip, not_applicable, read_overrides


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
                    "STRIP: {crs} is not a transverse Mercator CRS, and this tool works with that "
                    "projection's formulas. Choose a Gauss-Krüger or UTM CRS, such as the one that "
                    "a site grid was fitted on, or leave STRIP empty and set CENTRAL_MERIDIAN."
                ).format(crs=self.crs.name)
            )
        return self.grid

    @property
    def outputs(self) -> dict[str, Any]:
        return {"STRIP_WKT": wkt.text_of(self.crs.qgis)}

    @property
    def label(self) -> str:
        """For a layer's name."""
        if self.crs.code or self.crs.strip is None:
            return self.crs.name
        values = strip_label(self.crs.strip, self.crs.definition.axes)
        return tr("strip {meridian}").format(meridian=values)


def add_strip_parameters(
    algorithm: QgsProcessingAlgorithm,
    if_empty: str = "",
    basic: bool = False,
    transverse_only: bool = False,
) -> None:
    """`if_empty` says where the strip comes from by default; `basic` shows more up front."""
    if_empty = if_empty or tr(
        "If empty: the layer's CRS, or, if that is no strip, Gauss-Krüger through the middle of "
        "the data."
    )
    if transverse_only:
        allowed = tr("Any transverse Mercator CRS; the values below override it.")
    else:
        allowed = tr(
            "Any conformal projected CRS, such as a transverse Mercator, Lambert or stereographic "
            "one, or a site grid; the values below override it."
        )
    add_crs(algorithm, "STRIP", tr("Grid CRS (zone or strip)"), f"{allowed} {if_empty}")
    conventions = [
        tr("Keep the strip's values"),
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
        advanced=not basic,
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
    for name, (label, help_text) in zip(NUMBERS, texts):
        add(algorithm, number(name, label), help_text, not basic or name != "CENTRAL_MERIDIAN")
    add_crs(
        algorithm,
        "DATUM",
        tr("Datum (a geographic CRS)"),
        tr(
            "The geographic CRS that the strip lies on; a custom one gives any ellipsoid. A layer "
            "without a CRS is taken to be on it."
        ),
        advanced=True,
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
        advanced=True,
    )
    algorithm.addOutput(QgsProcessingOutputString("STRIP_WKT", tr("Grid CRS as WKT")))


def choose_strip(
    run: Run, own: Crs | None, keep_own: bool, middle: Callable[[Crs], float]
) -> ChosenGrid:
    """Read the parameters, and log the strip.

    Without `STRIP`, the start is `own` itself if that is a strip and `keep_own` is set, or else
    a Gauss-Krüger strip on its datum, whose meridian `middle` finds for that datum.
    """
    start = crs_parameter(run, "STRIP") or (own if keep_own and own and own.strip else None)
    return _choose(run, start, own, middle)


def described_strip(run: Run, own: Crs | None, missing: str) -> ChosenGrid:
    """The grid that coordinates are in: `own`, as far as the parameters do not correct it.

    `missing` is the refusal if neither names a grid.
    """

    def refuse(_: Crs) -> float:
        raise QgsProcessingException(missing)

    start = crs_parameter(run, "STRIP")
    # A meridian alone describes a Gauss-Krüger strip, whatever other projection `own` claims.
    is_map = own and own.definition.conversion and not run.is_set("CENTRAL_MERIDIAN")
    if start is None and own and (own.strip or is_map):
        start = own
        grid_of(own, "INPUT")
    return _choose(run, start, own, refuse)


def _choose(
    run: Run, start: Crs | None, own: Crs | None, middle: Callable[[Crs], float]
) -> ChosenGrid:
    values = read_overrides(run)
    datum = crs_parameter(run, "DATUM") or start or own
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
    run.log.info(_description(strip, crs))
    if not stated:
        (run.log.warn if run.log.audience.in_batch else run.log.info)(
            tr(
                "No strip is given, so each layer gets one of its own, through its middle. Their "
                "coordinates do not fit together. For one strip for all, set STRIP or "
                "CENTRAL_MERIDIAN."
            )
        )
    return ChosenGrid(crs.with_projection(strip), strip, strip.central_meridian if stated else None)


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
            "INPUT has no CRS. Give it one with 'Assign projection', or set DATUM to the "
            "geographic CRS of its coordinates."
        )
    )


def layer_crs(source: Source) -> Crs | None:
    crs = source.crs
    return read_crs(crs) if crs.isValid() else None


def input_crs(run: Run, source: Source) -> Crs:
    """The layer's CRS. A layer without one holds longitudes and latitudes on `DATUM`."""
    if source.wkb_type == compat.WkbType.NoGeometry:
        raise QgsProcessingException(
            tr(
                "INPUT has no geometry. For a table of coordinates, use 'Convert a coordinate "
                "list'."
            )
        )
    crs = layer_crs(source)
    if crs is None:
        datum = crs_parameter(run, "DATUM")
        if datum is None:
            raise _no_crs()
        crs = datum.geographic
    return crs


def strip_for_layer(run: Run, source: Source, crs: Crs, keep_own: bool = True) -> ChosenGrid:
    """The strip to apply to a layer in `crs`; by default its own, or one through its middle."""

    def middle(datum: Crs) -> float:
        # The shift that is logged is the one to the strip itself.
        shift = DatumShift(crs, datum, run.context.transformContext())
        return middle_longitude(source, shift.transformation, read=LongEdges.of(run, crs).preview)

    chosen = choose_strip(run, crs, keep_own, middle)
    sample = partial(strip_warnings.first_vertices, source)
    strip_warnings.check_meridian(run, crs, chosen.crs, chosen.stated_meridian, sample)
    return chosen


def strip_of_coordinates(run: Run, source: Source) -> ChosenGrid:
    """The grid that a layer is in: its CRS, as far as the parameters do not correct it."""
    own = layer_crs(source)
    missing = tr(
        "INPUT is not in a transverse Mercator CRS. Set STRIP, or CENTRAL_MERIDIAN, to say "
        "which strip its coordinates are in."
    )
    chosen = described_strip(run, own, missing)
    if own:
        sample = partial(strip_warnings.first_vertices, source)
        strip_warnings.check_relabelling(run, own, chosen.crs, sample)
    return chosen
