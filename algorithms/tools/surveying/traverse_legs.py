"""The rows of a traverse: their bearings and distances, and signs that those were misread."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from functools import partial
from itertools import islice
from typing import Callable, NamedTuple

import numpy as np
from qgis.core import QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingParameterEnum

from ....core.arrays import Array, Pair
from ....core.lists import unit_words
from ....core.lists.cells import Cell, text_of
from ....core.lists.headers import sexagesimal_parts
from ....core.lists.leg_columns import leg_columns
from ....core.survey import bearings, traverse
from ....core.survey.curves import tangent_bearings
from ....core.survey.notation import NotationError, Problem
from ...crs.reference_system import Crs
from ...framework.i18n import label_of, tr
from ...framework.log import Log
from ...layers.batch import FeatureBatch
from ...layers.lists.messages import excerpt
from ...pipeline.heights import Heights
from ..parameters.common import add, add_choice
from ..parameters.factors import unit_names, units_per_degree
from ..parameters.lists import decimal_mark
from ..run import Run
from .table import Table, TypedHeights
from .traverse_curves import CurveError, Curves

#: All rows are held in memory, since the misclosure moves every point.
MOST_LEGS = 250_000
#: The choices of `DISTANCE_TYPE`.
GRID, ELLIPSOID, GROUND = range(3)
# Two cells of N 45 30 E, of 45 30 15 or of 120,45.
_ONE_VALUE = re.compile(r"[NS] \d.*|-?\d+°? \d+'?")


class Legs(NamedTuple):
    """A traverse's rows, in degrees from north and metres. The list's `unit` is so many metres.

    An arc has the bearing and the distance of its chord, and a `turn` to the right. Its bearing is
    NaN if it is tangent to the leg before. `height` is what each row states, if rows do. `calls`
    has each leg's bearing, distance and curve in words.
    """

    batches: Sequence[FeatureBatch]
    places: Sequence[str]
    bearing: Array
    distance: Array
    turn: Array
    height: Array | None
    unit: float
    calls: Sequence[tuple[str, str, str]]

    def refusal(self, leg: int, reason: str) -> QgsProcessingException:
        return _refusal(self.places[leg], reason)


def _unit_names() -> list[str]:
    return [*unit_names(), tr("Chains"), tr("Links"), tr("Rods")]


def add_notation_parameters(algorithm: QgsProcessingAlgorithm) -> None:
    add_choice(
        algorithm,
        "DISTANCE_UNIT",
        tr("Distance unit"),
        [tr("The grid's unit"), *_unit_names()],
        tr("Also of the distances that are added. A chain is 66 US survey feet, or 100 links."),
    )
    add_choice(
        algorithm,
        "ANGLE_UNIT",
        tr("Angle unit"),
        [tr("Degrees"), tr("Gon"), tr("Radians")],
        tr("The unit of bearings that are bare numbers, and of the angles that are added."),
    )
    add_choice(
        algorithm,
        "ANGLE_FORMAT",
        tr("Bearing format"),
        [tr("As written"), tr("Packed DDD.MMSS")],
        tr("Calculators and instruments pack 45°30'15\" as 45.3015."),
    )
    options = [tr("North"), tr("South")]
    add(
        algorithm,
        QgsProcessingParameterEnum("ZERO", tr("Bearings count from"), options, optional=True),
        tr(
            "If not set: north. Directions on south-oriented grids, and old US azimuths, count "
            "clockwise from south. Quadrant bearings are not affected."
        ),
    )


def read_legs(run: Run, table: Table, crs: Crs, heights: Heights, known: Sequence[Pair]) -> Legs:
    """Stops at the first row that cannot be read. `known` are the start, and the end if any."""
    indices = _leg_columns(table)
    if indices[0] == indices[1]:
        raise QgsProcessingException(
            tr("$BEARING_FIELD and $DISTANCE_FIELD are the same column. Choose two.")
        )
    curves = Curves(table, indices)
    rows = _Rows(table, [*indices, *curves.columns.values()])
    unit = (crs.definition.unit, *bearings.DISTANCE_UNITS)[run.choice("DISTANCE_UNIT")]
    rows.leave_out_top(run.log, known, partial(bearings.read_distance, unit=unit, usual_mark="."))
    places, (angles, distances, *others) = rows.places, rows.cells
    faults = {**lost_days(table, angles), **rows.faults}
    stated, usual = decimal_mark(run), _usual_mark(table, angles, distances)
    read_distance = partial(bearings.read_distance, unit=unit, stated_mark=stated, usual_mark=usual)
    read_bearing = _bearing_reader(run)
    readers: list[Callable[[Cell], float]] = [read_bearing, read_distance]
    read_angle = partial(read_bearing, from_south=False)
    values, legs_follow = np.zeros((3, len(places))), run.choice("MODE") == 0
    for row, place in enumerate(places):
        run.log.check_canceled()
        if row in faults:
            raise _refusal(place, faults[row])
        curve = {name: column[row] for name, column in zip(curves.columns, others)}
        is_curve = curves.is_curve(curve)
        may_lack = is_curve and row > 0 and legs_follow, is_curve
        if is_curve:
            angles[row], distances[row] = curves.chord_cells(curve, (angles[row], distances[row]))
        for column, explain in enumerate((_bad_bearing, _bad_distance)):
            cell = rows.cells[column][row]
            try:
                is_left_out = may_lack[column] and text_of(cell).strip(" -–") == ""
                values[column, row] = math.nan if is_left_out else readers[column](cell)
            except NotationError as error:
                reason = explain(error.problem).format(value=str(cell)[:40])
                raise _refusal(place, reason) from error
        try:
            if is_curve:
                chord = values[1, row]
                values[1:, row] = curves.read(place, curve, chord, read_distance, read_angle)
        except CurveError as error:
            raise _refusal(place, str(error)) from None
    first = rows.batches[0].columns if values[2].any() else ()
    curves.report(places, values, [column.cells() for column in first])
    warn_of_bearings(run, crs, angles, values)
    warn_of_split_values(table, indices)
    warn_of_names(table, indices, unit, 1 / units_per_degree(run))
    height = None
    if heights.needs_features:
        typed = TypedHeights(heights, table, indices[1:], usual or ".")
        height = _heights(run, typed, rows.batches)
    needs_calls = run.is_set("LINES") or run.is_set("REPORT")
    calls = _calls(run, angles, values, curves) if needs_calls else []
    return Legs(rows.batches, places, values[0], values[1] * unit, values[2], height, unit, calls)


def _calls(
    run: Run, cells: Sequence[Cell], values: Array, curves: Curves
) -> list[tuple[str, str, str]]:
    """In one form for the whole list: by quadrant if it has that, and with its decimals."""
    given = [cell for cell in cells if cell != ""]
    spell = bearings.dms_bearing
    if all(map(bearings.names_direction, given)):
        spell = bearings.quadrant_bearing
    elif run.choice("ZERO") == 1:
        values = values + np.array([[180], [0], [0]])
    turn, per_degree = values[2], units_per_degree(run)
    typed = values[1][turn == 0]
    decimals = 2 + (not np.allclose(typed, typed.round(2), rtol=0, atol=1e-9))

    def angle(degrees: float, form: Callable[[float], str] = spell) -> str:
        if not run.choice("ANGLE_UNIT"):
            return form(degrees)
        return f"{degrees % 360 * per_degree:.4f} {('gon', 'rad')[run.choice('ANGLE_UNIT') - 1]}"

    calls, elements = [], iter(curves.elements)
    for bearing, chord, delta in zip(tangent_bearings(values[0], turn), *values[1:]):
        curve = ""
        if delta:
            radius, length, central = next(elements)
            curve = f"R={radius:.{decimals}f} L={length:.{decimals}f} "
            curve += f"Δ={angle(central, bearings.dms_bearing)} "
            curve += tr("right") if delta > 0 else tr("left")
        calls.append((angle(bearing), f"{chord:.{decimals}f}", curve))
    return calls


def _leg_columns(table: Table) -> list[int]:
    """The columns of the bearing and of the distance: as they are set, or as the list shows."""
    given = [table.column(name) for name in ("BEARING_FIELD", "DISTANCE_FIELD")]
    if None not in given:
        return given
    found = leg_columns(table.names, table.first_rows, *given)
    if found is None:
        text = tr(
            "It is not clear which columns hold the legs. Set $BEARING_FIELD and $DISTANCE_FIELD."
        )
        raise QgsProcessingException(f"{text} {table.choice()}")
    text = tr("The bearings are read from '{bearing}', and the distances from '{distance}'.")
    text = text.format(
        bearing=excerpt(table.names[found.bearing]), distance=excerpt(table.names[found.distance])
    )
    if found.is_guess:
        remedy = tr("That is a guess. If it is wrong, set $BEARING_FIELD and $DISTANCE_FIELD.")
        table.run.log.warn(f"{text} {remedy}")
    else:
        table.run.log.info(text)
    return [found.bearing, found.distance]


def _usual_mark(table: Table, angles: Sequence[Cell], distances: Sequence[Cell]) -> str | None:
    mark = bearings.decimal_mark_of(angles, distances)
    # Spreadsheets write semicolons where the comma marks decimals.
    if mark is None and table.delimiter == ";" and not any("." in str(cell) for cell in distances):
        return ","
    return mark


def _heights(run: Run, column: TypedHeights, batches: Sequence[FeatureBatch]) -> Array:
    """NaN where there is none. One that cannot be read stops the run if it would move points."""
    parts = []
    for rows in batches:
        values, reasons = column.read(rows)
        if reasons and run.choice("DISTANCE_TYPE") == GROUND:
            raise _refusal(rows.place(min(reasons)), reasons[min(reasons)])
        parts.append(values)
    return np.concatenate(parts)


class _Rows:
    """All rows of a table, with the `cells` of some columns: the bearing's and distance's first."""

    def __init__(self, table: Table, indices: Sequence[int]) -> None:
        self.batches: list[FeatureBatch] = []
        self.places: list[str] = []
        self.cells: list[list[Cell]] = [[] for _ in indices]
        self.faults: dict[int, str] = {}
        for rows in table.reader.batches():
            if len(self.places) + len(rows) > MOST_LEGS:
                raise QgsProcessingException(
                    tr("$INPUT has more than {limit} rows. Split it.").format(limit=MOST_LEGS)
                )
            self.faults.update({len(self.places) + row: text for row, text in rows.faults.items()})
            for column, index in zip(self.cells, indices):
                column += rows.cells(index)
            self.places += map(rows.place, range(len(rows)))
            self.batches.append(rows)
        if not self.places:
            raise QgsProcessingException(tr("$INPUT has no rows. Give one row to each leg."))

    def leave_out_top(self, log: Log, known: Sequence[Pair], read: Callable[[Cell], float]) -> None:
        """The first lines, while they hold a point or nothing. A faulty leg stays, to stop us."""
        count, first = 0, self.batches[0]
        for place, *cells in islice(zip(self.places, *self.cells), len(first) - 1):
            texts = [text_of(cell) for cell in cells]
            is_expected = not "".join(texts).strip(" -–")
            if not is_expected:
                pair = sorted(_size(text, read) for text in texts[:2])
                points = [sorted(np.abs(point).ravel()) for point in known]
                is_expected = any(np.allclose(pair, point, rtol=0, atol=0.01) for point in points)
                # A word before the point may have pushed one of its values out of these columns.
                is_expected |= pair[0] < 0 < pair[1] - 10_000 and pair[1] in np.ravel(points)
                # No bearing is so large, in any unit.
                if not (is_expected or pair[0] > 400):
                    break
            text = tr("{place} is no leg, and was left out: '{text}'.")
            text = text.format(place=place, text=excerpt(" ".join(texts)))
            if is_expected:
                log.info(text)
            else:
                log.warn(f"{text} {tr('It holds another point than $START. Check that.')}")
            count += 1
        if count:
            self.batches[0] = first.take(range(count, len(first)))
            self.places, self.cells = self.places[count:], [cells[count:] for cells in self.cells]
            self.faults = {row - count: text for row, text in self.faults.items()}


def _size(text: str, read: Callable[[Cell], float]) -> float:
    """−1 for what is no number."""
    try:
        return read(text.lstrip("-"))
    except NotationError:
        return -1


def _bearing_reader(run: Run) -> Callable[..., float]:
    packed, unit = run.choice("ANGLE_FORMAT") == 1, 1 / units_per_degree(run)
    from_south = run.is_set("ZERO") and run.choice("ZERO") == 1
    return partial(bearings.read_bearing, unit=unit, packed=packed, from_south=from_south)


def _refusal(place: str, reason: str) -> QgsProcessingException:
    text = tr("{place}: {reason} Nothing was written, since the other points may depend on it.")
    return QgsProcessingException(text.format(place=place, reason=reason))


def _bad_bearing(problem: Problem) -> str:
    return {
        Problem.EMPTY: tr("The bearing is empty. Fill it in, or remove the row."),
        Problem.GARBLED: tr("The bearing '{value}' is garbled. Set $ENCODING."),
        Problem.AMBIGUOUS_O: tr("The O in '{value}' may be east or west. Write E or W."),
        Problem.SIXTY: tr(
            "The bearing '{value}' has 60 or more minutes or seconds. Correct it, or $ANGLE_FORMAT."
        ),
        Problem.OUT_OF_RANGE: tr(
            "The bearing '{value}' exceeds its circle or quadrant. Correct it, or for gon set "
            "$ANGLE_UNIT."
        ),
    }.get(problem, tr("'{value}' is no bearing. Write it like 134.5, 134°30'00\" or S 45°30' E."))


def _bad_distance(problem: Problem) -> str:
    return {
        Problem.EMPTY: tr("The distance is empty. Fill it in, or remove the row."),
        Problem.AMBIGUOUS_MARK: tr(
            "The distance '{value}' may have decimals or thousands. Set $DECIMAL_MARK."
        ),
        Problem.OTHER_UNIT: tr("The distance '{value}' is in another unit. Set $DISTANCE_UNIT."),
        Problem.OUT_OF_RANGE: tr(
            "The distance '{value}' is negative or not finite. To go back, turn the bearing."
        ),
    }.get(problem, tr("'{value}' is no distance. Write one number, such as 120.45."))


def warn_of_bearings(run: Run, crs: Crs, cells: Sequence[Cell], values: Array) -> None:
    """`values` are the bearings, distances and turns as they were read."""
    is_as_written = run.choice("ANGLE_FORMAT") == run.choice("ANGLE_UNIT") == 0
    cells = [cell if known else "" for cell, known in zip(cells, np.isfinite(values[0]))]
    if is_as_written and bearings.look_packed(cells):
        text = tr(
            "The bearings were read as decimal degrees, but all of them could be packed "
            "DDD.MMSS. If they are, set $ANGLE_FORMAT; if not, give them a degree sign."
        )
        is_loop, from_south = run.flag("CLOSED") or run.is_set("POLYGON"), run.choice("ZERO") == 1
        plain, packed = _misclosures(cells, values, from_south) if is_loop else (0, 0)
        if packed < plain / 10:
            run.log.warn(f"{text} {tr('Read as packed, the loop closes far better.')}")
        elif packed <= 10 * plain:
            run.log.warn(text)
    southward = crs.axis_names == ("westing", "southing")
    is_named = all(bearings.names_direction(cell) for cell in cells if cell != "")
    if southward and not run.is_set("ZERO") and not is_named:
        run.log.warn(
            tr(
                "{crs} is south-oriented, but the bearings were counted from north. Set $ZERO to "
                "say which they count from."
            ).format(crs=crs.name)
        )


def _misclosures(cells: Sequence[Cell], values: Array, from_south: bool) -> tuple[float, float]:
    """Of a loop in the plane, with its bearings as they were read and as packed ones."""
    found = []
    for packed in (False, True):
        read = values[0].copy()
        for row, cell in enumerate(cells):
            if packed and cell != "" and bearings.could_be_packed(cell):
                read[row] = bearings.read_bearing(cell, packed=True, from_south=from_south)
        legs = traverse.vectors(tangent_bearings(read, values[2]), values[1])
        # Distances are rounded, so a better closure than this is chance.
        found.append(max(abs(legs.sum()), 0.005))
    return found[0], found[1]


def warn_of_names(table: Table, indices: Sequence[int], metres: float, degrees: float) -> None:
    """The columns of bearing and distance are read in units of so many `degrees` and `metres`."""
    bearing, distance = (table.names[index] for index in indices)
    angle = unit_words.degrees_in(unit_words.last_word(bearing))
    length = unit_words.metres_in(unit_words.last_word(distance))
    text = tr("The name '{field}' states another unit than the column is read in. Set {parameter}.")
    if angle and not math.isclose(angle, degrees):
        table.run.log.warn(text.format(field=bearing, parameter=label_of("ANGLE_UNIT")))
    if length and not unit_words.may_be(length, metres):
        table.run.log.warn(text.format(field=distance, parameter=label_of("DISTANCE_UNIT")))
    after = indices[0] + 1
    if after not in indices and sexagesimal_parts(table.names, indices[0]) > 1:
        text = tr(
            "The bearings were read from '{field}' alone, but '{following}' may hold their "
            "minutes. If so, join degrees, minutes and seconds in one column, as 45-30-15."
        )
        table.run.log.warn(text.format(field=bearing, following=table.names[after]))


def warn_of_split_values(table: Table, indices: Sequence[int]) -> None:
    """Without a header, nothing shows that the delimiter also stands inside a value."""
    for index in indices if table.splits_numbers else ():
        if index + 1 in (*indices, len(table.names)):
            continue
        if all(
            _ONE_VALUE.fullmatch(f"{first} {second}")
            for rows in table.reader.batches(with_progress=False)
            for first, second in zip(rows.cells(index), rows.cells(index + 1))
        ):
            text = tr(
                "{field} may hold only the start of each value, and {following} more of it. If so, "
                "put semicolons between the columns."
            )
            table.run.log.warn(
                text.format(field=table.names[index], following=table.names[index + 1])
            )


def lost_days(table: Table, cells: Sequence[Cell]) -> dict[int, str]:
    """The rows whose bearing may be a duration without its days: 134:30:00 as 14:30:00."""
    if not table.drops_days:
        return {}
    found = (re.fullmatch(r"(\d+):\d\d:\d\d", str(cell)) for cell in cells)
    hours = {row: match[1] for row, match in enumerate(found) if match}
    # A bearing that is no time of day shows that such cells are texts.
    if any(len(text) != 2 or text >= "24" for text in hours.values()):
        return {}
    reason = tr(
        "The bearing may have lost whole days, which GDAL drops from a duration in an XLS file. "
        "Save the workbook as XLSX."
    )
    return dict.fromkeys(hours, reason)
