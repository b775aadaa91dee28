"""The columns that make a leg of a traverse a circular arc."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from typing import Callable

from qgis.core import QgsProcessingAlgorithm

from ....core.lists.cells import Cell, text_of
from ....core.lists.leg_columns import curve_columns
from ....core.survey.curves import solve_curve
from ....core.survey.notation import NotationError
from ...framework.i18n import label_of, tr
from ...layers.lists.messages import excerpt
from ..parameters.lists import add_list_field
from .table import Table

CURVE_FIELDS = RADIUS, ARC, DELTA, SIDE = "RADIUS_FIELD", "ARC_FIELD", "DELTA_FIELD", "SIDE_FIELD"
_SIDE = r"(r|rt|right|rechts|cw|l|lt|left|links|ccw)\.?"
_VALUE = re.compile(
    rf"(?:[rlaδd] ?= ?)?(?:{_SIDE}(?![a-z]) *)?([-−+])? *(.*?)(?: *(?<![a-z]){_SIDE})?"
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
        add_list_field(algorithm, name, label, help_text, optional=True, advanced=True)


class Curves:
    """Reads the curves of a table whose bearings and distances are in the columns `taken`."""

    def __init__(self, table: Table, taken: list[int]) -> None:
        self._log, names = table.run.log, table.names
        given = {name: index for name in CURVE_FIELDS if (index := table.column(name)) is not None}
        found = {
            name: index
            for name, index in zip(CURVE_FIELDS, curve_columns(names, table.first_rows))
            if not (index is None or name in given or index in (*taken, *given.values()))
        }
        #: By their parameters.
        self.columns = {**given, **found} if given else {}
        # Some lists have the length of an arc where a straight leg has its distance.
        self._is_distance_an_arc = given.get(ARC) == taken[1]
        self._misfits: list[str] = []
        #: Each curve's radius, length and angle in turn: as stated, or else as they follow.
        self.elements: list[list[float]] = []
        if given:
            for name, index in found.items():
                text = tr("{parameter} is taken to be '{name}'.")
                self._log.info(text.format(parameter=label_of(name), name=excerpt(names[index])))
        elif found.keys() - {SIDE}:
            text = tr(
                "The columns {names} seem to describe curves, but were not used: every leg is "
                "straight. To draw arcs, set {parameter}."
            )
            unused = ", ".join(f"'{excerpt(names[index], 30)}'" for index in found.values())
            self._log.warn(text.format(names=unused, parameter=label_of(next(iter(found)))))

    def is_curve(self, cells: Mapping[str, Cell]) -> bool:
        """A radius of 0, or a dash, marks a straight leg."""
        names = (RADIUS, DELTA) if self._is_distance_an_arc else (RADIUS, ARC, DELTA)
        return any(re.search(r"[1-9]", text_of(cells.get(name, ""))) for name in names)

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
                values.append((read(number) or math.nan) if number else math.nan)
            except NotationError:
                problem = tr("{parameter}: '{value}' cannot be read. Write it like {example}.")
                example = {DELTA: "90°00'00\"", SIDE: "R"}.get(name, "100.00")
                raise CurveError(
                    problem.format(parameter=label_of(name), value=excerpt(text), example=example)
                ) from None
        if len(sides) > 1:
            raise CurveError(tr("The curve is said to turn both left and right. Keep one."))
        curve = solve_curve(math.nan if self._is_distance_an_arc else chord, *values[:3])
        if curve is None or (chord > 2.001 * values[0] and not self._is_distance_an_arc):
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

    def report(self) -> None:
        if self._misfits:
            text = tr(
                "The values of {count} curve(s) disagree, by so much length: {places}. Where there "
                "are a chord and a radius, those were used. Check the others."
            )
            places = ", ".join(self._misfits[:_NAMED]) + ", …" * (len(self._misfits) > _NAMED)
            self._log.warn(text.format(count=len(self._misfits), places=places))
