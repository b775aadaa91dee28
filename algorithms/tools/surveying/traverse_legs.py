"""The rows of a traverse: their bearings and distances, and signs that those were misread."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from functools import partial
from typing import Callable, NamedTuple

import numpy as np
from qgis.core import QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingParameterEnum

from ....core.arrays import Array
from ....core.lists import unit_words
from ....core.lists.cells import Cell
from ....core.lists.headers import sexagesimal_parts
from ....core.lists.leg_columns import leg_columns
from ....core.survey import bearings
from ....core.survey.notation import NotationError, Problem
from ...crs.reference_system import Crs
from ...framework.i18n import label_of, tr
from ...layers.batch import FeatureBatch
from ...layers.lists.messages import excerpt
from ...pipeline.heights import Heights
from ..parameters.common import add, add_choice
from ..parameters.factors import unit_names, units_per_degree
from ..parameters.lists import decimal_mark
from ..run import Run
from .table import Table, TypedHeights

#: All rows are held in memory, since the misclosure moves every point.
MOST_LEGS = 250_000
#: The choices of `DISTANCE_TYPE`.
GRID, ELLIPSOID, GROUND = range(3)
# By chance, one bearing in three could be packed; so many in a row, one list in 450.
_PACKED_EVIDENCE = 6
# Two cells of N 45 30 E, of 45 30 15 or of 120,45.
_ONE_VALUE = re.compile(r"[NS] \d.*|-?\d+°? \d+'?")


class Legs(NamedTuple):
    """A traverse's rows, in degrees from north and metres. The list's `unit` is so many metres.

    `height` is what each row states, if rows do.
    """

    batches: Sequence[FeatureBatch]
    places: Sequence[str]
    bearing: Array
    distance: Array
    height: Array | None
    unit: float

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
        advanced=True,
    )
    add_choice(
        algorithm,
        "ANGLE_UNIT",
        tr("Angle unit"),
        [tr("Degrees"), tr("Gon"), tr("Radians")],
        tr("The unit of bearings that are bare numbers, and of the angles that are added."),
        advanced=True,
    )
    add_choice(
        algorithm,
        "ANGLE_FORMAT",
        tr("Bearing format"),
        [tr("As written"), tr("Packed DDD.MMSS")],
        tr("Calculators and instruments pack 45°30'15\" as 45.3015."),
        advanced=True,
    )
    options = [tr("North"), tr("South")]
    add(
        algorithm,
        QgsProcessingParameterEnum("ZERO", tr("Bearings count from"), options, optional=True),
        tr(
            "If not set: north. Directions on south-oriented grids, and old US azimuths, count "
            "clockwise from south. Quadrant bearings are not affected."
        ),
        advanced=True,
    )


def read_legs(run: Run, table: Table, crs: Crs, heights: Heights) -> Legs:
    """Stops at the first row that cannot be read."""
    indices = _leg_columns(table)
    if indices[0] == indices[1]:
        raise QgsProcessingException(
            tr("$BEARING_FIELD and $DISTANCE_FIELD are the same column. Choose two.")
        )
    batches, places, cells, faults = _rows(table, indices)
    faults = {**lost_days(table, cells[0]), **faults}
    unit = (crs.definition.unit, *bearings.DISTANCE_UNITS)[run.choice("DISTANCE_UNIT")]
    stated, usual = decimal_mark(run), _usual_mark(table, *cells)
    read_distance = partial(bearings.read_distance, unit=unit, stated_mark=stated, usual_mark=usual)
    readers = _bearing_reader(run), read_distance
    values = np.empty((2, len(places)))
    for row, place in enumerate(places):
        run.log.check_canceled()
        if row in faults:
            raise _refusal(place, faults[row])
        for column, explain in enumerate((_bad_bearing, _bad_distance)):
            cell = cells[column][row]
            try:
                values[column, row] = readers[column](cell)
            except NotationError as error:
                reason = explain(error.problem).format(value=str(cell)[:40])
                raise _refusal(place, reason) from error
    warn_of_bearings(run, crs, cells[0])
    warn_of_split_values(table, indices)
    warn_of_names(table, indices, unit, 1 / units_per_degree(run))
    height = None
    if heights.needs_features:
        height = _heights(run, TypedHeights(heights, table, indices[1:], usual or "."), batches)
    return Legs(batches, places, values[0], values[1] * unit, height, unit)


def _leg_columns(table: Table) -> list[int]:
    """The columns of the bearing and of the distance: as they are set, or as the list shows."""
    given = [table.column(name) for name in ("BEARING_FIELD", "DISTANCE_FIELD")]
    if None not in given:
        return given
    first = next(table.reader.batches(with_progress=False), None)
    columns = [column.cells() for column in first.columns] if first else []
    found = leg_columns(table.names, columns, *given)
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


def _rows(
    table: Table, indices: Sequence[int]
) -> tuple[list[FeatureBatch], list[str], list[list[Cell]], dict[int, str]]:
    batches: list[FeatureBatch] = []
    places: list[str] = []
    cells: list[list[Cell]] = [[], []]
    faults: dict[int, str] = {}
    for rows in table.reader.batches():
        if len(places) + len(rows) > MOST_LEGS:
            raise QgsProcessingException(
                tr("$INPUT has more than {limit} rows. Split it.").format(limit=MOST_LEGS)
            )
        faults.update({len(places) + row: reason for row, reason in rows.faults.items()})
        for column, index in zip(cells, indices):
            column += rows.cells(index)
        places += map(rows.place, range(len(rows)))
        batches.append(rows)
    if not places:
        raise QgsProcessingException(tr("$INPUT has no rows. Give one row to each leg."))
    return batches, places, cells, faults


def _bearing_reader(run: Run) -> Callable[[Cell], float]:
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


def warn_of_bearings(run: Run, crs: Crs, cells: Sequence[Cell]) -> None:
    if run.choice("ANGLE_FORMAT") == run.choice("ANGLE_UNIT") == 0:
        votes = [vote for vote in map(bearings.could_be_packed, cells) if vote is not None]
        if len(votes) >= _PACKED_EVIDENCE and all(votes):
            run.log.warn(
                tr(
                    "The bearings were read as decimal degrees, but all of them could be packed "
                    "DDD.MMSS. If they are, set $ANGLE_FORMAT."
                )
            )
    southward = set(crs.definition.directions) == {"west", "south"}
    if southward and not run.is_set("ZERO") and not all(map(bearings.names_direction, cells)):
        run.log.warn(
            tr(
                "{crs} is south-oriented, but the bearings were counted from north. Set $ZERO to "
                "say which they count from."
            ).format(crs=crs.name)
        )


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
