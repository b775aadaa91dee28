"""Which columns hold the coordinates: by name, by the letters of `COLUMNS`, or by their headers."""

from __future__ import annotations

import re
from typing import NamedTuple

from qgis.core import QgsProcessingException

from .....core.lists.headers import clear_columns, words
from ....framework.i18n import tr
from ....framework.run import Run
from ....layers.lists.messages import excerpt
from ....layers.lists.parameters import text_parameter
from ....layers.lists.table import Table

FIELDS = ("EAST_FIELD", "NORTH_FIELD", "Z_FIELD", "ZONE_FIELD")


class Choice(NamedTuple):
    east: int
    north: int
    z: int | None
    #: Over how many columns east and north run by `COLUMNS`, as degrees, minutes and seconds.
    parts: tuple[int, int]


def column_letters(run: Run) -> str:
    given = text_parameter(run, "COLUMNS")
    letters = re.sub(r"[\s,;]", "", given).upper()
    single = re.sub(r"([NE])\1{1,2}", r"\1", letters)
    counts = [single.count(letter) for letter in "ENZ"]
    if letters and (set(letters) - set("PNEZD-") or counts not in ([1, 1, 0], [1, 1, 1])):
        raise QgsProcessingException(
            tr(
                "COLUMNS is '{value}'. Give a letter to each column, as in PNEZD or PENZD: P "
                "point, N north, E east, Z height, D description, - any other."
            ).format(value=excerpt(given))
        )
    return letters


def choose_columns(table: Table, are_angles: bool) -> Choice:
    run, names = table.run, table.names
    letters = column_letters(run)
    chosen = [table.column(parameter) for parameter in FIELDS[:3]]
    for axis, (parameter, letter) in enumerate(zip(FIELDS, "ENZ")):
        if (place := letters.find(letter)) < 0:
            continue
        if letters.rfind(letter) >= len(names):
            raise QgsProcessingException(
                tr("COLUMNS has {letter} in place {place}, but there are fewer columns.").format(
                    letter=letter, place=letters.rfind(letter) + 1
                )
                + f" {table.choice()}"
            )
        if chosen[axis] not in (None, place):
            raise QgsProcessingException(
                tr(
                    "{parameter} is '{name}', but by COLUMNS it would be '{other}'. Leave one of "
                    "them empty."
                ).format(parameter=parameter, name=names[chosen[axis]], other=names[place])
            )
        chosen[axis] = place

    clear = clear_columns(names, are_angles)
    east, north = (
        _clear(table, axis, clear) if chosen[axis] is None else chosen[axis] for axis in (0, 1)
    )
    if east == north:
        raise QgsProcessingException(
            tr(
                "EAST_FIELD and NORTH_FIELD are the same field. Choose two; if one holds both "
                "values, split it first."
            )
        )
    values = {"east": names[east], "north": names[north]}
    if letters and east in clear[1] and north in clear[0]:
        run.log.warn(
            tr(
                "By COLUMNS, '{east}' counts east and '{north}' north, against their names. Check "
                "the order of E and N."
            ).format(**values)
        )
    run.log.info(tr("East is read from '{east}', and north from '{north}'.").format(**values))
    parts = max(letters.count("E"), 1), max(letters.count("N"), 1)
    if max(parts) > 1 and not are_angles:
        raise QgsProcessingException(
            tr(
                "COLUMNS repeats N or E, as for degrees, minutes and seconds, but grid coordinates "
                "are expected. Check INVERSE and SOURCE_CRS."
            )
        )
    return Choice(east, north, chosen[2], parts)


def _clear(table: Table, axis: int, clear: tuple[list[int], list[int]]) -> int:
    if len(clear[axis]) == 1:
        return clear[axis][0]
    text = tr(
        "It is not clear which columns hold the coordinates; X and Y are not enough, since "
        "geodesists swap them. Set EAST_FIELD and NORTH_FIELD, or COLUMNS."
    )
    if not any("x" in words(name) for name in table.names):
        text = tr(
            "It is not clear which columns hold the coordinates. Set EAST_FIELD and NORTH_FIELD, "
            "or COLUMNS. If one column holds both, split it first."
        )
    raise QgsProcessingException(f"{text} {table.choice()}")
