"""The parameters that define a strip. Each step overrides the one before."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable, NamedTuple

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingOutputString,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
)

from ...core import Strip
from ...core.mapping import METHODS
from . import compat, wkt
from .base import Run
from .definitions import METRE_AXES
from .frames import Frame, frame_of
from .i18n import tr
from .parameters import add, number
from .reading import middle_longitude
from .strip_crs import meridian_label, strip_crs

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

    frame: Frame
    strip: Strip
    # None if the central meridian was taken from the data.
    stated_meridian: float | None

    @property
    def outputs(self) -> dict[str, Any]:
        return {"STRIP_WKT": wkt.text_of(self.frame.crs)}

    @property
    def label(self) -> str:
        """For a layer's name."""
        meridian = meridian_label(self.strip.central_meridian)
        return self.frame.crs.authid() or tr("strip {meridian}").format(meridian=meridian)


def add_strip_block(
    algorithm: QgsProcessingAlgorithm, if_empty: str = "", basic: bool = False
) -> None:
    """`if_empty` says where the strip comes from by default; `basic` shows more up front."""
    if_empty = if_empty or tr(
        "If empty: the layer's CRS, or, if that is no strip, Gauss-Krüger through the middle of "
        "the data."
    )
    add(
        algorithm,
        QgsProcessingParameterCrs("STRIP", tr("Strip"), optional=True),
        tr("Any transverse Mercator CRS; the values below override it.") + " " + if_empty,
    )
    conventions = [
        tr("Keep the strip's values"),
        tr("Gauss-Krüger (scale 1, no offsets)"),
        tr("UTM north"),
        tr("UTM south"),
    ]
    add(
        algorithm,
        QgsProcessingParameterEnum("CONVENTION", tr("Convention"), conventions, defaultValue=0),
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
    add(
        algorithm,
        QgsProcessingParameterCrs("DATUM", tr("Datum"), optional=True),
        tr(
            "The geographic CRS that the strip lies on; a custom one gives any ellipsoid. A layer "
            "without a CRS is taken to be on it."
        ),
        advanced=True,
    )
    add(
        algorithm,
        QgsProcessingParameterEnum("METHOD", tr("Method"), list(METHODS), defaultValue=0),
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


def _given_strip(run: Run) -> Frame | None:
    frame = run.frame("STRIP")
    if frame and frame.strip is None:
        raise QgsProcessingException(
            tr(
                "STRIP: {crs} is not a transverse Mercator CRS. Choose a Gauss-Krüger or UTM CRS, "
                "or leave STRIP empty and set CENTRAL_MERIDIAN."
            ).format(crs=frame.name)
        )
    return frame


def choose_strip(
    run: Run, home: Frame | None, keep_home: bool, middle: Callable[[Frame], float]
) -> ChosenStrip:
    """Read the block, and log the strip.

    Without `STRIP`, the start is `home` itself if that is a strip and `keep_home` is set, or else
    a Gauss-Krüger strip on its datum, whose meridian `middle` finds for that datum.
    """
    values = _overrides(run)
    start = _given_strip(run) or (home if keep_home and home and home.strip else None)
    given_datum = run.frame("DATUM")
    datum = given_datum or start or home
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
    frame = frame_of(strip_crs(strip, datum.definition, axes))
    same_datum = start and datum.geographic_crs == start.geographic_crs
    if start and same_datum and strip == base and _same_axes(frame, start):
        frame = start
    # The CRS rounds to 15 digits. Computing with what it holds makes the way back exact.
    strip = replace(frame.strip or strip, method=METHODS[run.choice("METHOD")])
    run.info(_description(strip, frame))
    return ChosenStrip(
        frame.with_projection(strip), strip, strip.central_meridian if stated else None
    )


def _same_axes(one: Frame, other: Frame) -> bool:
    mine, theirs = one.definition, other.definition
    return (mine.unit, mine.directions) == (theirs.unit, theirs.directions)


def _description(strip: Strip, frame: Frame) -> str:
    return tr(
        "Strip: {name}; datum {datum}, central meridian {strip.central_meridian:.12g}°, scale "
        "{strip.scale:.12g}, origin latitude {strip.origin_latitude:.12g}°, false easting "
        "{strip.false_easting:.12g} m, false northing {strip.false_northing:.12g} m, method "
        "{strip.method}."
    ).format(name=frame.name, datum=frame.definition.base.name, strip=strip)


def _no_crs() -> QgsProcessingException:
    return QgsProcessingException(
        tr(
            "INPUT has no CRS. Give it one with 'Assign projection', or set DATUM to the "
            "geographic CRS of its coordinates."
        )
    )


def layer_frame(run: Run, source: QgsProcessingFeatureSource) -> Frame | None:
    crs = run.crs(source)
    return frame_of(crs) if crs.isValid() else None


def input_frame(run: Run, source: QgsProcessingFeatureSource) -> Frame:
    """The layer's CRS. A layer without one holds longitudes and latitudes on `DATUM`."""
    if source.wkbType() == compat.WkbType.NoGeometry:
        raise QgsProcessingException(
            tr(
                "INPUT has no geometry. For a table of coordinates, use 'Convert coordinate "
                "columns'."
            )
        )
    frame = layer_frame(run, source)
    if frame is None:
        datum = run.frame("DATUM")
        if datum is None:
            raise _no_crs()
        frame = datum.geographic
    return frame


def strip_for_layer(
    run: Run, source: QgsProcessingFeatureSource, frame: Frame, keep_home: bool = True
) -> ChosenStrip:
    """The strip to apply to a layer in `frame`; by default its own, or one through its middle."""

    def middle(datum: Frame) -> float:
        return middle_longitude(run, source, run.shift(frame, datum).leg)

    return choose_strip(run, frame, keep_home, middle)


def strip_of_coordinates(run: Run, source: QgsProcessingFeatureSource) -> ChosenStrip:
    """The strip that a layer is in: its CRS, as far as the block does not correct it."""
    home = layer_frame(run, source)

    def no_meridian(_: Frame) -> float:
        raise QgsProcessingException(
            tr(
                "INPUT is not in a transverse Mercator CRS. Set STRIP, or CENTRAL_MERIDIAN, to say "
                "which strip its coordinates are in."
            )
        )

    chosen = choose_strip(run, home, True, no_meridian)
    contradicted = home and home.strip != replace(chosen.strip, method="auto")
    if home and contradicted and (home.strip is None or run.is_set("STRIP")):
        run.warn(
            tr(
                "The layer's CRS is {crs}, but its coordinates are read as those of the strip "
                "given here. If its CRS is right, leave the strip's parameters empty."
            ).format(crs=home.name)
        )
    return chosen
