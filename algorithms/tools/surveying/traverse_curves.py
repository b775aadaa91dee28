"""The columns that make a leg of a traverse a circular arc."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Callable

import numpy as np
from qgis.core import QgsProcessingAlgorithm

from ....core.arrays import Array
from ....core.cuts import turn as angle_between
from ....core.lists.cells import Cell, text_of
from ....core.lists.headers import words
from ....core.lists.leg_columns import SIDE_WORD, curve_columns
from ....core.survey.curves import solve_curve, tangent_bearings
from ....core.survey.notation import NotationError, Problem
from ...framework.i18n import label_of, tr
from ...layers.lists.messages import excerpt
from ..parameters.lists import add_list_field
from .table import Table

CURVE_FIELDS = RADIUS, ARC, DELTA, SIDE = "RADIUS_FIELD", "ARC_FIELD", "DELTA_FIELD", "SIDE_FIELD"
# These have no parameters. On a curve they stand in for the bearing and the distance.
_CHORD_COLUMNS = "chord bearing", "chord"
_VALUE = re.compile(
    r"(?:[rlaδd] ?= ?|(?:curve )?(?:to the )?)"
    rf"(?:{SIDE_WORD}(?![a-z]) *)?([-−+])? *(.*?)(?: *(?<![a-z]){SIDE_WORD})?"
)
_NAMED = 5


class CurveError(Exception):
    """A row's values make no curve. Its text says why."""


def add_curve_fields(algorithm: QgsProcessingAlgorithm) -> None:
    for name, label, help_text in (
        (
            RADIUS,
            tr("Radius column"),
            tr(
                "Makes a leg an arc on its chord: positive or with R to the right, negative or "
                "with L to the left. Columns named arc, delta and side are then read too."
            ),
        ),
        (ARC, tr("Arc length column"), tr("With the radius, it gives a curve without a chord.")),
        (
            DELTA,
            tr("Central angle column"),
            tr("Written like a bearing. A curve without a bearing is tangent to the leg before."),
        ),
        (SIDE, tr("Curve side column"), tr("R or L, if the radius does not say it.")),
    ):
        add_list_field(algorithm, name, label, help_text, optional=True)


class Curves:
    """Reads the curves of a table whose bearings and distances are in the columns `taken`."""

    def __init__(self, table: Table, taken: list[int]) -> None:
        self._log, names = table.run.log, table.names
        given = {name: index for name in CURVE_FIELDS if (index := table.column(name)) is not None}
        found: dict[str, int] = {}
        candidates = curve_columns(names, table.first_rows)
        for name, indices in zip((*CURVE_FIELDS, *_CHORD_COLUMNS), candidates):
            # A column named Bearing/Delta has the central angle where a leg is a curve.
            used = {*taken[name == DELTA :], *given.values(), *found.values()}
            if name not in given and (free := [index for index in indices if index not in used]):
                found[name] = free[0]
        #: By their parameters.
        self.columns = {**given, **found} if given else {}
        self._table, self._taken = table, taken
        self._shares = self.columns.get(DELTA) == taken[0], self.columns.get(ARC) == taken[1]
        # These columns show that a leg is a curve. A mere "length" may be that of any leg.
        is_vague = ARC in found and words(names[found[ARC]])[0] in ("l", "length")
        self._signs = [
            name
            for name in (RADIUS, DELTA, ARC)[: 3 - is_vague]
            if self.columns.get(name) not in taken
        ]
        self._misfits: list[str] = []
        #: Each curve's radius, length and angle in turn: as stated, or else as they follow.
        self.elements: list[list[float]] = []
        if given and found:
            text = tr("For curves, the columns {names} are read too.")
            self._log.info(text.format(names=self._listed(found.values())))
        elif not given and (meant := [name for name in self._signs if name in found]):
            text = tr(
                "The columns {names} seem to describe curves, but were not used: every leg is "
                "straight. To draw arcs, set {parameter}."
            )
            unused = self._listed(found.values())
            self._log.warn(text.format(names=unused, parameter=label_of(meant[0])))

    def _listed(self, indices: Iterable[int]) -> str:
        return ", ".join(f"'{excerpt(self._table.names[index], 30)}'" for index in indices)

    def is_curve(self, cells: Mapping[str, Cell]) -> bool:
        """A radius of 0, or a dash, marks a straight leg."""
        return any(re.search(r"[1-9]", text_of(cells.get(name, ""))) for name in self._signs)

    def chord_cells(self, cells: Mapping[str, Cell], usual: Sequence[Cell]) -> list[Cell]:
        """A curve's chord bearing and chord. `usual` are its cells of bearing and distance."""
        return [
            cells.get(name, "") or ("" if is_shared else cell)
            for name, cell, is_shared in zip(_CHORD_COLUMNS, usual, self._shares)
        ]

    def read(
        self,
        place: str,
        cells: Mapping[str, Cell],
        chord: float,
        read_length: Callable[[Cell], float],
        read_angle: Callable[[Cell], float],
    ) -> tuple[float, float]:
        """A curve's chord, and the degrees that it turns right by. `chord` is NaN if it lacks."""
        values, sides = [], set()
        for name in CURVE_FIELDS:
            text = text_of(cells.get(name, "")).strip()
            before, sign, number, after = _VALUE.fullmatch(" ".join(text.lower().split())).groups()
            sides |= {word[0] == "r" or word == "cw" for word in (before, after) if word}
            sides |= {False} if number and sign and sign != "+" else set()
            try:
                read = read_angle if name == DELTA else read_length
                number = cells[name] if number and not isinstance(cells[name], str) else number
                number = number if isinstance(number, str) else abs(number)
                if name == SIDE and number:
                    raise NotationError(Problem.UNREADABLE)
                values.append((read(number) or math.nan) if number else math.nan)
            except NotationError:
                problem = tr("{parameter}: '{value}' cannot be read. Write it like {example}.")
                example = {DELTA: "90°00'00\"", SIDE: "R"}.get(name, "100.00")
                raise CurveError(
                    problem.format(parameter=label_of(name), value=excerpt(text), example=example)
                ) from None
        if len(sides) > 1:
            raise CurveError(tr("The curve is said to turn both left and right. Keep one."))
        curve = solve_curve(chord, *values[:3])
        if curve is None or chord > 2.001 * values[0]:
            raise CurveError(
                tr(
                    "These values make no curve. Give two of chord, radius, arc length and central "
                    "angle. The chord must be shorter than the arc and the diameter."
                )
            )
        radius = curve.chord / (2 * math.sin(math.radians(curve.angle) / 2))
        drawn = radius, radius * math.radians(curve.angle), curve.angle
        self.elements.append([b if math.isnan(a) else a for a, b in zip(values, drawn)])
        # Lengths are rounded to a hundredth, and the angle to a second.
        if curve.misfit > 0.025 + 1e-5 * radius:
            self._misfits.append(f"{place} ({curve.misfit:.2f})")
        return curve.chord, -curve.angle if False in sides else curve.angle

    def report(
        self, places: Sequence[str], values: Array, columns: Sequence[Sequence[Cell]]
    ) -> None:
        """`values` are the legs' bearings, chords and turns, and `columns` their first cells."""
        turn = values[2]
        if self._misfits:
            text = tr(
                "The values of {count} curve(s) disagree; the difference in length is in brackets: "
                "{places}. Where there are a chord and a radius, those were used. Check the others."
            )
            self._log.warn(text.format(count=len(self._misfits), places=_first(self._misfits)))
        chords = tangent_bearings(values[0], turn)
        kink = np.abs(angle_between(chords[:-1] + turn[:-1] / 2, chords[1:] + turn[1:] / 2))
        if len(mirrored := np.flatnonzero((kink < 0.02) & (np.abs(turn[1:]) > 0.2)) + 1):
            text = tr(
                "{places}: the curve would be tangent to the leg before if it turned the other "
                "way. Check its side. Where none is given, it turns right."
            )
            self._log.warn(text.format(places=_first([places[leg] for leg in mirrored])))
        unused = [
            index
            for index, cells in enumerate(columns if not turn.all() else ())
            if index not in (*self._taken, *self.columns.values())
            and {bool(turn[leg]) for leg, cell in enumerate(cells) if cell != ""} == {True}
        ]
        if unused:
            text = tr(
                "The columns {names} have values for curves alone, but were not used. If they give "
                "a side, an arc length or an angle, set $SIDE_FIELD, $ARC_FIELD or $DELTA_FIELD."
            )
            self._log.warn(text.format(names=self._listed(unused)))


def _first(places: Sequence[str]) -> str:
    return ", ".join(places[:_NAMED]) + ", …" * (len(places) > _NAMED)
