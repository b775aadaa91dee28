"""The parameters that define a strip. Each overrides the one before."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable, NamedTuple

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingOutputString

from ...core import Strip
from ...core.mapping import METHODS
from ..crs import wkt
from ..crs.datum_shift import DatumShifts, same_datum
from ..crs.definitions import METRE_AXES
from ..crs.reference_system import Crs, crs_parameter, read_crs
from ..crs.strip_crs import meridian_label, strip_crs
from ..framework import compat
from ..framework.i18n import tr
from ..framework.parameters import add, add_choice, add_crs, number
from ..framework.run import Run
from ..layers.middle import middle_longitude
from ..layers.source import Source

_GAUSS_KRUGER = {"scale": 1.0, "origin_latitude": 0.0, "false_easting": 0.0, "false_northing": 0.0}
_UTM = {**_GAUSS_KRUGER, "scale": 0.9996, "false_easting": 500_000.0}
_CONVENTIONS: tuple[dict[str, float], ...] = (
    {},
    _GAUSS_KRUGER,
    _UTM,
    {**_UTM, "false_northing": 10_000_000.0},
)
_NUMBERS = ("CENTRAL_MERIDIAN", "SCALE", "ORIGIN_LATITUDE", "FALSE_EASTING", "FALSE_NORTHING")
# Beyond this, coordinates would lose their micrometres or overflow.
_LARGEST = 1e9


class ChosenStrip(NamedTuple):
    """The strip in force, with its CRS."""

    crs: Crs
    strip: Strip
    # None if the central meridian was taken from the data.
    stated_meridian: float | None

    @property
    def outputs(self) -> dict[str, Any]:
        return {"STRIP_WKT": wkt.text_of(self.crs.qgis)}

    @property
    def label(self) -> str:
        """For a layer's name."""
        meridian = meridian_label(self.strip.central_meridian)
        return self.crs.qgis.authid() or tr("strip {meridian}").format(meridian=meridian)


def add_strip_parameters(
    algorithm: QgsProcessingAlgorithm, if_empty: str = "", basic: bool = False
) -> None:
    """`if_empty` says where the strip comes from by default; `basic` shows more up front."""
    if_empty = if_empty or tr(
        "If empty: the layer's CRS, or, if that is no strip, Gauss-Krüger through the middle of "
        "the data."
    )
    add_crs(
        algorithm,
        "STRIP",
        tr("Strip"),
        tr("Any transverse Mercator CRS; the values below override it.") + " " + if_empty,
    )
    conventions = [
        tr("Keep the strip's values"),
        tr("Gauss-Krüger (scale 1, no offsets)"),
        tr("UTM north"),
        tr("UTM south"),
    ]
    add_choice(
        algorithm,
        "CONVENTION",
        tr("Convention"),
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
    for name, (label, help_text) in zip(_NUMBERS, texts):
        add(algorithm, number(name, label), help_text, not basic or name != "CENTRAL_MERIDIAN")
    add_crs(
        algorithm,
        "DATUM",
        tr("Datum"),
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
    algorithm.addOutput(QgsProcessingOutputString("STRIP_WKT", tr("Strip as WKT")))


def _overrides(run: Run) -> dict[str, Any]:
    given = {name: value for name in _NUMBERS if (value := run.number(name)) is not None}
    if given.get("SCALE", 1) <= 0:
        raise QgsProcessingException(
            tr(
                "SCALE is {value:g}. Give a scale above 0, such as 1 or 0.9996, or leave it empty."
            ).format(value=given["SCALE"])
        )
    for name in ("SCALE", "FALSE_EASTING", "FALSE_NORTHING"):
        if abs(given.get(name, 0)) > _LARGEST:
            raise QgsProcessingException(
                tr("{parameter} is {value:g}. Give a value within the limit of {limit:g}.").format(
                    parameter=name, value=given[name], limit=_LARGEST
                )
            )
    for name, limit in (("ORIGIN_LATITUDE", 90), ("CENTRAL_MERIDIAN", 360)):
        if abs(given.get(name, 0)) > limit:
            raise QgsProcessingException(
                tr(
                    "{parameter} is {value:g}. Give degrees between -{limit} and {limit}, or leave "
                    "it empty."
                ).format(parameter=name, value=given[name], limit=limit)
            )
    values = {name.lower(): value for name, value in given.items()}
    return {**_CONVENTIONS[run.choice("CONVENTION")], **values}


def _given_strip(run: Run) -> Crs | None:
    crs = crs_parameter(run, "STRIP")
    if crs and crs.strip is None:
        raise QgsProcessingException(
            tr(
                "STRIP: {crs} is not a transverse Mercator CRS. Choose a Gauss-Krüger or UTM CRS, "
                "or leave STRIP empty and set CENTRAL_MERIDIAN."
            ).format(crs=crs.name)
        )
    return crs


def choose_strip(
    run: Run, own: Crs | None, keep_own: bool, middle: Callable[[Crs], float]
) -> ChosenStrip:
    """Read the parameters, and log the strip.

    Without `STRIP`, the start is `own` itself if that is a strip and `keep_own` is set, or else
    a Gauss-Krüger strip on its datum, whose meridian `middle` finds for that datum.
    """
    values = _overrides(run)
    start = _given_strip(run) or (own if keep_own and own and own.strip else None)
    given_datum = crs_parameter(run, "DATUM")
    datum = given_datum or start or own
    if datum is None:
        raise _no_crs()
    stated = start is not None or "central_meridian" in values
    if not stated:
        values["central_meridian"] = middle(datum.geographic)
    base = start.strip if start and start.strip else Strip(datum.ellipsoid)
    if start and datum is not start and "central_meridian" not in values:
        # The meridian stays where it is on the earth, whatever it is counted from.
        moved = start.definition.prime_meridian - datum.definition.prime_meridian
        values["central_meridian"] = base.central_meridian + moved
    strip = replace(base, ellipsoid=datum.ellipsoid, **values)

    axes = start.definition.axes if start and not run.choice("CONVENTION") else METRE_AXES
    grid = start if start and same_datum(datum.qgis_geographic, start.qgis_geographic) else None
    usage = grid.definition.usage if grid else []
    crs = read_crs(strip_crs(strip, datum.definition, [*axes, *usage]))
    if grid and strip == base and _same_axes(crs, grid):
        crs = grid
    crs = _with_epoch(crs, datum, own)
    # The CRS rounds to 15 digits. Computing with what it holds makes the way back exact.
    strip = replace(crs.strip or strip, method=METHODS[run.choice("METHOD")])
    run.log.info(_description(strip, crs))
    return ChosenStrip(
        crs.with_projection(strip), strip, strip.central_meridian if stated else None
    )


def _with_epoch(crs: Crs, *others: Crs | None) -> Crs:
    """Coordinates that stay on their datum keep their epoch."""
    for other in filter(None, others):
        lacks_it = crs.definition.epoch is None and other.definition.epoch is not None
        if lacks_it and same_datum(other.qgis_geographic, crs.qgis_geographic):
            return read_crs(other.definition.dated(crs.qgis))
    return crs


def _same_axes(one: Crs, other: Crs) -> bool:
    mine, theirs = one.definition, other.definition
    return (mine.unit, mine.directions) == (theirs.unit, theirs.directions)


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
                "INPUT has no geometry. For a table of coordinates, use 'Convert coordinate "
                "columns'."
            )
        )
    crs = layer_crs(source)
    if crs is None:
        datum = crs_parameter(run, "DATUM")
        if datum is None:
            raise _no_crs()
        crs = datum.geographic
    return crs


def strip_for_layer(run: Run, source: Source, crs: Crs, keep_own: bool = True) -> ChosenStrip:
    """The strip to apply to a layer in `crs`; by default its own, or one through its middle."""

    def middle(datum: Crs) -> float:
        return middle_longitude(source, DatumShifts.of(run).between(crs, datum).transformation)

    return choose_strip(run, crs, keep_own, middle)


def strip_of_coordinates(run: Run, source: Source) -> ChosenStrip:
    """The strip that a layer is in: its CRS, as far as the parameters do not correct it."""
    own = layer_crs(source)

    def no_meridian(_: Crs) -> float:
        raise QgsProcessingException(
            tr(
                "INPUT is not in a transverse Mercator CRS. Set STRIP, or CENTRAL_MERIDIAN, to say "
                "which strip its coordinates are in."
            )
        )

    chosen = choose_strip(run, own, True, no_meridian)
    contradicted = own and own.strip != replace(chosen.strip, method="auto")
    if own and contradicted and (own.strip is None or run.is_set("STRIP")):
        run.log.warn(
            tr(
                "The layer's CRS is {crs}, but its coordinates are read as those of the strip "
                "given here. If its CRS is right, leave the strip's parameters empty."
            ).format(crs=own.name)
        )
    return chosen
