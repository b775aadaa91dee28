"""Signs that a list of legs, though readable, may have been misread."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from .....core.lists import unit_words
from .....core.lists.cells import Cell
from .....core.lists.headers import sexagesimal_parts
from .....core.survey import bearings
from ....crs.reference_system import Crs
from ....framework.i18n import tr
from ....framework.run import Run
from ....layers.lists.table import Table

# By chance, one bearing in three could be packed; so many in a row, one list in 450.
_PACKED_EVIDENCE = 6
# Two cells of N 45 30 E, of 45 30 15 or of 120,45.
_ONE_VALUE = re.compile(r"[NS] \d.*|-?\d+°? \d+'?")


def warn_of_bearings(run: Run, crs: Crs, cells: Sequence[Cell]) -> None:
    if run.choice("ANGLE_FORMAT") == run.choice("ANGLE_UNIT") == 0:
        votes = [vote for vote in map(bearings.could_be_packed, cells) if vote is not None]
        if len(votes) >= _PACKED_EVIDENCE and all(votes):
            run.log.warn(
                tr(
                    "The bearings were read as decimal degrees, but all of them could be packed "
                    "DDD.MMSS. If they are, set ANGLE_FORMAT."
                )
            )
    southward = set(crs.definition.directions) == {"west", "south"}
    if southward and not run.is_set("ZERO") and not all(map(bearings.names_direction, cells)):
        run.log.warn(
            tr(
                "{crs} is south-oriented, but the bearings were counted from north. Set ZERO to "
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
        table.run.log.warn(text.format(field=bearing, parameter="ANGLE_UNIT"))
    if length and not unit_words.may_be(length, metres):
        table.run.log.warn(text.format(field=distance, parameter="DISTANCE_UNIT"))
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
            for rows in table.batches(with_progress=False)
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
