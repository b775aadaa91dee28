"""Writing a DXF, by Autodesk's DXF Reference.

GDAL's own writer turns arcs into chords, and states inches for any unit. So it supplies only an
empty drawing, whose tables CAD programs insist on, and the entities are written here.
"""

from __future__ import annotations

import cmath
import math
import re
import shutil
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple
from uuid import uuid4

import numpy as np
from osgeo import gdal

from ....core.arrays import Array
from ..gdal_calls import quiet_gdal
from .styles import colour_number

# $INSUNITS by the metres in a unit.
_UNITS = {1.0: 6, 0.3048: 2, 1200 / 3937: 21, 1000.0: 7, 0.9144: 10, 0.0254: 1}
# Of the few line weights, in hundredths of a millimetre.
_WEIGHTS = (5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 120, 140, 200)
_NOT_IN_NAMES = re.compile(r'[<>/\\":;?*|=,`\x00-\x1f]')
# Above those of the empty drawing.
_FIRST_HANDLE = 0x20000
_LONGEST_LINE = 250


class Pen(NamedTuple):
    """How an entity looks. A `colour` is like #ff0000, and ends in 00 if it is hidden.

    `dashes` are the lengths of strokes and gaps in turn. `weight` is in millimetres.
    """

    layer: str = "0"
    colour: str = ""
    linetype: str = ""
    dashes: tuple[float, ...] = ()
    weight: float = 0.0
    is_on_paper: bool = False


class Lettering(NamedTuple):
    """A text's height, its angle counterclockwise in degrees, and its width as a factor.

    `anchor` counts left, centre and right on the baseline from 0, then in the middle, at the top
    and at the bottom. It lies at the `offset` from the text's point.
    """

    height: float
    angle: float = 0.0
    width: float = 1.0
    anchor: int = 0
    offset: complex = 0j


class DxfFile:
    """A file at `path` whose unit is so many `metres`, or 0 if it has none. It may raise `OSError`.

    A layer takes the pen of its first entity, so that entities are "by layer" as drafters expect.
    """

    def __init__(self, path: Path, metres: float) -> None:
        self._path, self._metres, self._handle = path, metres, _FIRST_HANDLE
        # The tables come first in the file, but are known only at the end.
        self._spool = path.parent.with_name("entities").open("w+", encoding="cp1252")
        self._layers: dict[str, Pen] = {}
        self._linetypes: dict[tuple[float, ...], str] = {(): "Continuous"}
        self._tags: dict[Pen, str] = {}
        #: West, south, east and north, for the view that the drawing opens with.
        self.corners = np.full(4, np.nan)
        #: The size of a point's cross; 0 leaves points as dots.
        self.point_size = 0.0

    def point(self, pen: Pen, x: float, y: float, z: float) -> None:
        self._add("POINT", pen, f"100\nAcDbPoint\n{_place(x, y, z)}")

    def text(self, pen: Pen, x: float, y: float, z: float, text: str, style: Lettering) -> None:
        (row, column), (height, angle, width, _, offset) = divmod(style.anchor, 3), style
        text = re.sub(r"[\x00-\x09\x0b-\x1f]", " ", text.replace("\r\n", "\n")).replace("^", "^ ")
        # Two percent signs begin a code, and three stand for one.
        text = text.replace("%", "%%%") if "%%" in text else text
        if "\n" in text or len(text) > _LONGEST_LINE:
            text = _encoded(re.sub(r"[\\{}]", r"\\\g<0>", text).replace("\n", "\\P"))
            *parts, last = re.findall(f".{{1,{_LONGEST_LINE}}}", text)
            tags = f"100\nAcDbMText\n{_place(x + offset.real, y + offset.imag, z)}40\n{height!r}\n"
            tags += f"71\n{(7, 4, 1, 7)[row] + column}\n" + "".join(f"3\n{p}\n" for p in parts)
            self._add("MTEXT", pen, f"{tags}1\n{last}\n50\n{angle!r}\n")
            return
        text = _encoded(re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", text))
        tags = f"100\nAcDbText\n{_place(x, y, z)}40\n{height!r}\n1\n{text}\n"
        tags += f"50\n{angle!r}\n" * bool(angle) + f"41\n{width!r}\n" * (width != 1)
        if style.anchor:
            tags += f"72\n{column}\n{_place(x + offset.real, y + offset.imag, z, 11)}"
        self._add("TEXT", pen, f"{tags}100\nAcDbText\n" + f"73\n{(0, 2, 3, 1)[row]}\n" * bool(row))

    def line(self, pen: Pen, rows: Array, turns: Array) -> None:
        """Rows of x, y and z, and the radians that each edge turns left by. Arcs must be level."""
        points, z = (rows[:, 0] + 1j * rows[:, 1]).tolist(), float(rows[0, 2])
        is_closed = len(rows) > 2 and bool((rows[0] == rows[-1]).all())
        if len(rows) == 2 and not turns.any():
            start, (x, y, z) = rows.tolist()
            self._add("LINE", pen, f"100\nAcDbLine\n{_place(*start)}{_place(x, y, z, 11)}")
        elif np.ptp(rows[:, 2]):
            self._add("POLYLINE", pen, f"100\nAcDb3dPolyline\n66\n1\n{_place(0, 0, 0)}70\n8\n")
            for row in rows.tolist():
                kinds = "100\nAcDbVertex\n100\nAcDb3dPolylineVertex\n"
                self._add("VERTEX", pen, f"{kinds}{_place(*row)}70\n32\n")
            self._add("SEQEND", pen, "")
        elif circle := _circle(points, turns.tolist()):
            centre, radius = circle
            tags = f"100\nAcDbCircle\n{_place(centre.real, centre.imag, z)}40\n{radius!r}\n"
            ends = [math.degrees(cmath.phase(points[end] - centre)) for end in (0, -1)]
            first, last = ends if turns[0] > 0 else ends[::-1]
            tags += f"100\nAcDbArc\n50\n{first % 360!r}\n51\n{last % 360!r}\n" * (not is_closed)
            self._add("CIRCLE" if is_closed else "ARC", pen, tags)
        else:
            bulges = [*np.tan(turns / 4).tolist(), 0][: len(rows) - is_closed]
            tags = f"100\nAcDbPolyline\n90\n{len(bulges)}\n70\n{is_closed:d}\n"
            tags += f"38\n{z!r}\n" * bool(z)
            tags += "".join(_vertex(p) + f"42\n{b!r}\n" * bool(b) for p, b in zip(points, bulges))
            self._add("LWPOLYLINE", pen, tags)

    def hatch(self, pen: Pen, rings: Sequence[Array]) -> None:
        """A solid fill between level rings."""
        tags = f"100\nAcDbHatch\n{_place(0, 0, float(rings[0][0, 2]))}{_place(0, 0, 1, 210)}"
        tags += f"2\nSOLID\n70\n1\n71\n0\n91\n{len(rings)}\n"
        for ring in rings:
            vertices = "".join(_vertex(complex(x, y)) for x, y, _ in ring[:-1].tolist())
            tags += f"92\n2\n72\n0\n73\n1\n93\n{len(ring) - 1}\n{vertices}97\n0\n"
        self._add("HATCH", pen, f"{tags}75\n0\n76\n1\n98\n0\n")

    def _add(self, kind: str, pen: Pen, tags: str) -> None:
        if pen not in self._tags:
            self._tags[pen] = self._pen_tags(pen)
        self._spool.write(f"{self._start(kind)}100\nAcDbEntity\n{self._tags[pen]}{tags}")

    def _start(self, kind: str) -> str:
        self._handle += 1
        return f"0\n{kind}\n5\n{self._handle:X}\n"

    def _pen_tags(self, pen: Pen) -> str:
        pen = pen._replace(layer=_name(pen.layer) or "0")
        # The empty drawing has the layer 0 already.
        first = Pen(colour="#000000") if pen.layer == "0" else pen
        layer = self._layers.setdefault(pen.layer.lower(), first)
        if pen.dashes not in self._linetypes:
            name, taken = _name(pen.linetype), {*map(str.lower, self._linetypes.values())}
            is_free = name.lower() not in {"", "bylayer", "byblock", *taken}
            self._linetypes[pen.dashes] = name if is_free else f"DASHED_{len(taken)}"
        own, usual = self._looks(pen), self._looks(layer)
        tags = "".join(a for a, b in zip(own, usual) if a != b)
        # A layer is off while all its entities are hidden.
        if pen.colour[7:] != "00":
            self._layers[pen.layer.lower()] = layer._replace(colour=layer.colour[:7])
        elif layer.colour[7:] != "00":
            tags += "60\n1\n"
        return "67\n1\n" * pen.is_on_paper + f"8\n{layer.layer}\n{tags}"

    def _looks(self, pen: Pen, of_layer: bool = False) -> list[str]:
        number, is_exact = colour_number(pen.colour or "#000000")
        colour = f"62\n{-number if of_layer and pen.colour[7:] == '00' else number}\n"
        weight = min(_WEIGHTS, key=lambda each: abs(each - 100 * pen.weight)) if pen.weight else -3
        return [
            colour if is_exact else f"{colour}420\n{int(pen.colour[1:7], 16)}\n",
            f"6\n{self._linetypes[pen.dashes]}\n",
            f"370\n{weight}\n",
        ]

    def save(self) -> None:
        """Writes the file."""
        head, start, tail = _empty_drawing().partition("0\nSECTION\n2\nENTITIES\n")
        with self._path.open("w", encoding="cp1252") as file:
            file.write(self._with_header(self._with_tables(head)) + start)
            self._spool.seek(0)
            shutil.copyfileobj(self._spool, file)
            file.write(tail)

    def _with_tables(self, head: str) -> str:
        record = "100\nAcDbSymbolTableRecord\n100\nAcDb{}TableRecord\n2\n{}\n70\n0\n".format
        tables = {"LTYPE": "", "LAYER": ""}
        for dashes, name in [*self._linetypes.items()][1:]:
            parts = "".join(f"49\n{x * (-1) ** i!r}\n74\n0\n" for i, x in enumerate(dashes))
            tags = f"3\n\n72\n65\n73\n{len(dashes)}\n40\n{sum(dashes)!r}\n{parts}"
            tables["LTYPE"] += self._start("LTYPE") + record("Linetype", name) + tags
        # AutoCAD refuses a layer without a plot style.
        plot_style = "".join(re.findall(r"(?<=\n)390\n\w+\n", head)[:1])
        for pen in (pen for name, pen in self._layers.items() if name != "0"):
            tags = "".join(self._looks(pen, of_layer=True)) + plot_style
            tables["LAYER"] += self._start("LAYER") + record("Layer", pen.layer) + tags
        for name, records in tables.items():
            end = head.index("0\nENDTAB\n", head.index(f"0\nTABLE\n2\n{name}\n"))
            head = head[:end] + records + head[end:]
        return head

    def _with_header(self, head: str) -> str:
        unit = next((code for size, code in _UNITS.items() if math.isclose(size, self._metres)), 0)
        west, south, east, north = np.nan_to_num(self.corners).tolist()
        settings: dict[str, dict[int, object]] = {
            "$INSUNITS": {70: unit},
            "$MEASUREMENT": {70: int(unit in (6, 7))},
            "$HANDSEED": {5: f"{self._handle + 1:X}"},
            "$EXTMIN": {10: west, 20: south},
            "$EXTMAX": {10: east, 20: north},
            "$PDMODE": {70: 3 * bool(self.point_size)},
            "$PDSIZE": {40: self.point_size},
            "*Active": {
                12: (west + east) / 2,
                22: (south + north) / 2,
                40: 1.2 * max(east - west, north - south, 20 * self.point_size) or 1,
            },
        }
        lines = head.split("\n")
        new: dict[int, object] = {}
        for index in range(0, len(lines) - 1, 2):
            code, value = int(lines[index]), lines[index + 1]
            new = settings.get(value, {}) if code in (0, 2, 9) else new
            lines[index + 1] = str(new.get(code, value))
        return "\n".join(lines)

    def close(self) -> None:
        """Lets go of the entities. It may be called twice."""
        # On a full disk, closing fails too, but it does close.
        with suppress(OSError):
            self._spool.close()


def _empty_drawing() -> str:
    """GDAL's, with each code and value on a line of its own and without spaces round it."""
    path, data = f"/vsimem/{uuid4().hex}.dxf", b""
    with quiet_gdal() as errors:
        if empty := gdal.GetDriverByName("DXF").Create(path, 0, 0, 0, gdal.GDT_Unknown):
            empty.CreateLayer("entities")
            empty = None
            file = gdal.VSIFOpenL(path, "rb")
            data = gdal.VSIFReadL(1, gdal.VSIStatL(path).size, file)
            gdal.VSIFCloseL(file)
            gdal.Unlink(path)
    if not data.rstrip().endswith(b"EOF"):
        raise OSError("".join(errors[:1]) or "GDAL")
    return "".join(f"{line.strip()}\n" for line in data.decode("cp1252").splitlines())


def _place(x: float, y: float, z: float, code: int = 10) -> str:
    return f"{code}\n{x!r}\n{code + 10}\n{y!r}\n{code + 20}\n{z!r}\n"


def _vertex(point: complex) -> str:
    return f"10\n{point.real!r}\n20\n{point.imag!r}\n"


def _circle(points: Sequence[complex], turns: Sequence[float]) -> tuple[complex, float] | None:
    """The centre and the radius, if some edges are all arcs of one circle."""
    if len(turns) > 4 or not turns or min(turn * turns[0] for turn in turns) <= 0:
        return None
    centres = [a + (b - a) / (1 - cmath.exp(1j * t)) for a, b, t in zip(points, points[1:], turns)]
    radius = abs(points[0] - centres[0])
    # A change of grid bends a circle, but hardly.
    is_one = all(abs(centre - centres[0]) < 1e-6 * radius for centre in centres)
    return (centres[0], radius) if is_one and abs(sum(turns)) < 2.001 * math.pi else None


def _name(text: str) -> str:
    return _encoded(_NOT_IN_NAMES.sub("_", text).strip()[:255])


def _encoded(text: str) -> str:
    """With a code for each letter that the drawing's code page lacks."""
    if text.isascii():
        return text
    return "".join(
        letter
        if letter.encode("cp1252", "ignore")
        else re.sub("....", r"\\U+\g<0>", letter.encode("utf-16-be", "replace").hex().upper())
        for letter in text
    )
