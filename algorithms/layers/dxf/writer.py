"""A layer's features as the entities of a DXF."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np

from ....core.arrays import Array
from ....core.geometry.edges import arc_bulges
from ....core.geometry.wkb import SURFACES, Kind, WkbNode, parse
from ...crs.definitions import Definition
from ...framework import compat
from ...framework.geometries import chords_of
from ...framework.i18n import tr
from ..batch import FeatureBatch
from ..destination import Destination
from ..file_schema import FileSchema
from ..file_writers import FileWriter
from ..gdal_calls import writing
from ..schema import Schema
from ..transaction import Transaction
from .drawing import DxfFile, Lettering, Pen
from .styles import STYLE_FIELD, number, numbers_in, settings_of

_LINES = (Kind.LINE, Kind.ARCS, Kind.COMPOUND_CURVE)
_COLOUR = re.compile(r"#[0-9a-fA-F]{6}(?:[0-9a-fA-F]{2})?")


class DxfWriter(FileWriter):
    """A point that has a `Text` becomes that text. A style gives colour, dashes and lettering."""

    def __init__(
        self, destination: Destination, schema: Schema, transaction: Transaction, stored: FileSchema
    ) -> None:
        self._drawing: DxfFile | None = None
        super().__init__(destination, schema, transaction, stored)
        crs = schema.crs
        metres = Definition.of(crs).unit if crs.isValid() and not crs.isGeographic() else 0.0
        self._usual_height = 1 / metres if metres else 1e-5
        with writing(destination.place.file):
            self._drawing = DxfFile(self._staged.path, metres)
        self._drawing.corners = self._expected.corners
        names = [name.lower() for name in schema.fields.names()]
        self._columns = {n: names.index(n) for n in self._format.own_fields if n in names}

    def _store(self, batch: FeatureBatch) -> None:
        columns = {name: batch.columns[index].tolist() for name, index in self._columns.items()}
        with writing(self._destination.place.file):
            for row, data in enumerate(batch.wkb):
                values = {n: str(c[row]) for n, c in columns.items() if not compat.is_null(c[row])}
                style = values.get(STYLE_FIELD.lower(), "")
                self._draw(data, parse(data), _pen(values, style), values.get("text", ""), style)

    def _draw(self, data: bytes, node: WkbNode, pen: Pen, text: str, style: str) -> None:
        drawing = self._drawing
        if not any(node.leaves()):
            return
        if node.kind == Kind.POINT:
            x, y, z, _ = node.coordinates(data)[0].tolist()
            if text:
                drawing.text(pen, x, y, z, text, _lettering(style, self._usual_height))
            else:
                drawing.point(pen, x, y, z)
        elif node.kind in _LINES:
            drawing.line(pen, *_edges(data, node))
        elif node.kind in SURFACES:
            rings = [_edges(data, ring) for ring in node.children if any(ring.leaves())]
            # GDAL gives the name of a hatch's pattern as its text, but not the pattern.
            is_solid = not style.startswith("BRUSH") or text.upper() in ("", "SOLID")
            is_level = not np.ptp(np.concatenate([rows[:, 2] for rows, _ in rings]))
            if is_solid and is_level and not any(turns.any() for _, turns in rings):
                drawing.hatch(pen, [rows for rows, _ in rings])
                return
            if not is_level:
                text = tr(
                    "A DXF hatch is flat, so polygons with Z are saved as closed 3D polylines."
                )
                self._log.warn_once(text)
            elif style.startswith("BRUSH"):
                text = tr("Hatches with a pattern or with arcs are saved as their outlines.")
                self._log.warn_once(text)
            for ring in rings:
                drawing.line(pen, *ring)
        else:
            for child in node.children:
                self._draw(data, child, pen, text, style)

    def _close_file(self) -> None:
        with writing(self._destination.place.file):
            self._drawing.save()

    def abandon(self) -> None:
        super().abandon()
        if self._drawing:
            self._drawing.close()


def _edges(data: bytes, node: WkbNode) -> tuple[Array, Array]:
    """A line's rows of x, y and z, and the radians by which each edge turns left."""
    leaves = [(leaf.kind, leaf.coordinates(data)[:, :3]) for leaf in node.leaves()]
    if node.kind != Kind.LINE and np.ptp(np.concatenate([rows[:, 2] for _, rows in leaves])):
        return _edges(chords := chords_of(data[node.start : node.end]), parse(chords))
    vertices, turns = [leaves[0][1][:1]], []
    for kind, rows in leaves:
        halves = 2 * arc_bulges(rows) if kind == Kind.ARCS else np.zeros(len(rows) - 1)
        if kind == Kind.ARCS and len(rows) % 2:
            # An arc needs no middle point, unless it is nearly a circle.
            whole = halves.reshape(-1, 2).sum(axis=1)
            if np.abs(whole).max(initial=0) < 1.9 * np.pi:
                rows, halves = rows[::2], whole
        vertices.append(rows[1:])
        turns.append(halves)
    return np.concatenate(vertices), np.concatenate(turns)


def _pen(values: Mapping[str, str], style: str) -> Pen:
    settings = settings_of(style)
    colour = _COLOUR.fullmatch(settings.get("c") or settings.get("fc", ""))
    line = settings if style.startswith("PEN") else {}
    dashes = tuple(map(abs, numbers_in(line.get("p", ""))))
    return Pen(
        values.get("layer", ""),
        colour[0] if colour else "",
        values.get("linetype", ""),
        dashes if any(dashes[1:]) else (),
        number(line, "w"),
        values.get("paperspace") in ("True", "1"),
    )


def _lettering(style: str, usual_height: float) -> Lettering:
    settings = settings_of(style) if style.startswith("LABEL") else {}
    return Lettering(
        abs(number(settings, "s")) or usual_height,
        number(settings, "a"),
        abs(number(settings, "w")) / 100 or 1.0,
        (int(number(settings, "p", 1)) - 1) % 12,
        complex(number(settings, "dx"), number(settings, "dy")),
    )
