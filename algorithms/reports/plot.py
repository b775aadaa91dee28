"""Plots and plans as SVG, for reports. A plan has one scale on both axes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from html import escape

import numpy as np
from numpy.typing import ArrayLike

from ...core.arrays import Array, Mask, Vectors

# Okabe and Ito's colours, which stay apart for colour-blind readers.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#888888")
WIDTH = 760
LEFT, RIGHT, TOP, _BOTTOM = 80, 736, 14, 334
_LEGEND_TOP, _LEGEND_ROW, _LETTER_WIDTH = 398, 20, 7
_MOST_TICKS = 9
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_TALLEST, _LOWEST = 480, 220
_LONGEST_ARROW, _HEAD = 60, 7
# In pixels: the side of a square of colour, and the width of a lone point.
_CELL, _DOT = 4, 9
# Blue to red through a grey that stands out from the page.
_CLASSES = ("#1f5591", "#4b8fc4", "#94c0de", "#d3e1ea", "#f0ddd0", "#f2ab87", "#d7664d", "#a5202c")


@dataclass(frozen=True)
class Axis:
    """An axis. It spans the data unless `limits` are given; values beyond them are left out.

    With a `period`, such as 360 for longitudes, the ticks are labelled modulo it, around zero.
    """

    label: str
    logarithmic: bool = False
    limits: tuple[float, float] | None = None
    period: float | None = None


@dataclass(frozen=True)
class Series:
    """A line or a scatter. A value that the axes cannot show, such as NaN, leaves a gap."""

    label: str
    x: ArrayLike
    y: ArrayLike
    scatter: bool = False
    dashed: bool = False


def plot(x_axis: Axis, y_axis: Axis, series: Sequence[Series]) -> str:
    """Draw the series with a grid and a legend, and return an SVG element."""
    across = Ruler(x_axis, [one.x for one in series], LEFT, RIGHT)
    up = Ruler(y_axis, [one.y for one in series], _BOTTOM, TOP)
    colours = [COLOURS[index % len(COLOURS)] for index in range(len(series))]
    marks = [
        _path(across.place(one.x), up.place(one.y), one, colour)
        for one, colour in zip(series, colours)
    ]
    legend, height = _legend(series, colours)
    return svg(y_axis.label, height, [*frame(across, up), *marks, *legend])


def svg(title: str, height: float, parts: Sequence[str]) -> str:
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" '
            f'viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" font-size="12" role="img">',
            f"<title>{escape(title)}</title>",
            f'<rect width="{WIDTH}" height="{height}" fill="#fff"/>',
            *parts,
            "</svg>",
        ]
    )


def round_step(least: float) -> float:
    """The first of 1, 2, 5, 10, 20 and so on that is not less."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(size * power for size in (1, 2, 5, 10, 20) if size * power >= least)


class Ruler:
    """Places an axis's values between two pixel positions."""

    def __init__(self, axis: Axis, data: Sequence[ArrayLike], start: float, end: float) -> None:
        self.axis, self.start, self.end = axis, start, end
        spanned = [axis.limits] if axis.limits else data
        values = np.concatenate([np.empty(0), *(self._linear(one) for one in spanned)])
        values = values[np.isfinite(values)]
        low, high = (values.min(), values.max()) if values.size else (0.0, 1.0)
        if high - low <= 1e-12 * abs(high):
            low, high = low - (abs(low) / 10 or 1), high + (abs(high) / 10 or 1)
        self._step = self._tick_step((high - low) / _MOST_TICKS)
        if not axis.limits:
            low = math.floor(low / self._step) * self._step
            high = math.ceil(high / self._step) * self._step
        self._low, self._high = low, high

    def place(self, values: ArrayLike) -> Array:
        """Pixel positions, NaN for what is off the axis."""
        return self._pixels(self._linear(values))

    def ticks(self) -> list[tuple[float, str]]:
        """The position and label of each tick."""
        first, last = math.floor(self._low / self._step), math.ceil(self._high / self._step)
        values = np.arange(first, last + 1) * self._step
        placed = zip(self._pixels(values), values)
        return [(pixel, self._label(value)) for pixel, value in placed if np.isfinite(pixel)]

    def _linear(self, values: ArrayLike) -> Array:
        flat = np.asarray(values, dtype=float).ravel()
        return np.log10(np.where(flat > 0, flat, np.nan)) if self.axis.logarithmic else flat

    def _pixels(self, linear: Array) -> Array:
        share = (linear - self._low) / (self._high - self._low)
        share = np.where(np.abs(share - 0.5) <= 0.5 + 1e-9, share, np.nan)
        return self.start + share * (self.end - self.start)

    def _tick_step(self, least: float) -> float:
        if self.axis.logarithmic:
            return math.ceil(least)
        return round_step(least)

    def _label(self, value: float) -> str:
        if self.axis.logarithmic:
            return "10" + str(round(value)).translate(_SUPERSCRIPTS)
        if self.axis.period:
            value = math.remainder(value, self.axis.period)
        decimals = max(0, -math.floor(math.log10(self._step)))
        figure = f"{value:.{decimals}f}" if 1e-6 <= self._step <= 1e7 else f"{value:.6g}"
        return figure.replace("-", "−") if float(figure) else "0"


def frame(across: Ruler, up: Ruler) -> list[str]:
    """The grid, the ticks and the labels of the axes."""
    parts, bottom = [], up.start
    for x, label in across.ticks():
        parts.append(f'<path d="M{x:.1f} {TOP}V{bottom}" stroke="#e4e4e4"/>')
        parts.append(text(x, bottom + 17, label, "middle"))
    for y, label in up.ticks():
        colour = "#777" if label == "0" else "#e4e4e4"
        parts.append(f'<path d="M{LEFT} {y:.1f}H{RIGHT}" stroke="{colour}"/>')
        parts.append(text(LEFT - 7, y + 4, label, "end"))
    return [
        *parts,
        f'<path d="M{LEFT} {TOP}H{RIGHT}V{bottom}H{LEFT}Z" fill="none" stroke="#777"/>',
        text((LEFT + RIGHT) / 2, bottom + 38, across.axis.label, "middle"),
        '<g transform="rotate(-90)">',
        text(-(TOP + bottom) / 2, 16, up.axis.label, "middle"),
        "</g>",
    ]


def _path(x: Array, y: Array, series: Series, colour: str) -> str:
    shown = np.isfinite(x) & np.isfinite(y)
    joined = np.zeros(shown.size + 1, dtype=bool)
    if not series.scatter:
        joined[1:-1] = shown[1:] & shown[:-1]
    lone = shown & ~joined[:-1] & ~joined[1:]
    line = "".join(
        f"{'L' if joined[index] else 'M'}{x[index]:.1f} {y[index]:.1f}"
        for index in np.flatnonzero(shown & ~lone)
    )
    # A dot is a stroke of almost no length with round ends; those on one pixel are drawn once.
    pixels = sorted(set(zip(x[lone].round().tolist(), y[lone].round().tolist())))
    dots = "".join(f"M{column:.0f} {row:.0f}h.01" for column, row in pixels)
    dashes = ' stroke-dasharray="6 5"' if series.dashed else ""
    stroke = f'fill="none" stroke="{colour}" stroke-linecap="round" stroke-linejoin="round"'
    strokes = ((line, f'stroke-width="1.8"{dashes}'), (dots, 'stroke-width="4"'))
    return "".join(f'<path d="{path}" {stroke} {style}/>' for path, style in strokes if path)


def _legend(series: Sequence[Series], colours: Sequence[str]) -> tuple[list[str], int]:
    parts, x, y = [], LEFT, _LEGEND_TOP
    for one, colour in zip(series, colours):
        width = 48 + _LETTER_WIDTH * len(one.label)
        if x > LEFT and x + width > WIDTH:
            x, y = LEFT, y + _LEGEND_ROW
        parts.append(_path(x + np.array([0.0, 11, 22]), np.full(3, y - 4.0), one, colour))
        parts.append(text(x + 30, y, one.label, "start"))
        x += width
    return parts, y + 12


def text(x: float, y: float, words: str, anchor: str) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(words)}</text>'


class _Plan:
    """A frame round `points`, with at least `margin` pixels to spare."""

    def __init__(self, axes: tuple[Axis, Axis], points: Vectors, margin: float) -> None:
        low = complex(points.real.min(), points.imag.min())
        size = complex(points.real.max(), points.imag.max()) - low
        width = RIGHT - LEFT
        self.per_pixel = (
            max(size.real / (width - 2 * margin), size.imag / (_TALLEST - 2 * margin)) or 1 / width
        )
        height = round(max(_LOWEST, size.imag / self.per_pixel + 2 * margin))
        middle, reach = low + size / 2, complex(width, height) * self.per_pixel / 2
        start, end = middle - reach, middle + reach
        self._across = Ruler(replace(axes[0], limits=(start.real, end.real)), [], LEFT, RIGHT)
        self._up = Ruler(replace(axes[1], limits=(start.imag, end.imag)), [], TOP + height, TOP)
        self.frame = frame(self._across, self._up)
        self.legend = TOP + height + 66

    def place(self, points: Vectors) -> Vectors:
        return self._across.place(points.real) + 1j * self._up.place(points.imag)


def arrow_plan(
    axes: tuple[Axis, Axis],
    points: Vectors,
    arrows: Vectors,
    unit: str,
    labels: Sequence[str],
    marked: Mask,
) -> str:
    """Enlarged arrows from labelled points, and a key in `unit`. `marked` ones stand out."""
    plan = _Plan(axes, points, _LONGEST_ARROW + 10)
    # An arrow for round-off would look like a finding.
    key = round_step(max(np.abs(arrows).max(), 0.001) / 2.5)
    enlargement = _LONGEST_ARROW / max(np.abs(arrows).max(), key)
    parts = []
    for start, arrow, label, is_marked in zip(plan.place(points), arrows, labels, marked):
        colour = COLOURS[1 if is_marked else 0]
        parts.append(_arrow(start, arrow.conjugate() * enlargement, colour))
        parts.append(_dots(np.array([start]), colour, 7))
        if label:
            side, anchor = (-8, "end") if arrow.real > 0 else (8, "start")
            parts.append(text(start.real + side, start.imag + 4, label, anchor))
    parts.append(_arrow(complex(LEFT, plan.legend - 4), key * enlargement, COLOURS[0]))
    parts.append(text(LEFT + key * enlargement + 8, plan.legend, f"{key:g} {unit}", "start"))
    return svg(axes[1].label, plan.legend + 12, [*plan.frame, *parts])


def outline_plan(axes: tuple[Axis, Axis], paths: Vectors, labels: Sequence[str]) -> str:
    """A line through each row of `paths`, with a label at its end."""
    plan, parts = _Plan(axes, paths.ravel(), 24), []
    pixels = plan.place(paths.ravel()).reshape(paths.shape)
    for path, label in zip(pixels, labels):
        parts.append(_path(path.real, path.imag, Series("", (), ()), COLOURS[0]))
        parts += [text(path[-1].real + 7, path[-1].imag - 6, label, "start")] * bool(label)
    parts += [_dots(pixels[:, -1], COLOURS[0], 7), _dots(pixels[0, :1], COLOURS[1], 9)]
    return svg(axes[1].label, plan.legend - 18, [*plan.frame, *parts])


def value_plan(axes: tuple[Axis, Axis], points: Vectors, values: Array, title: str) -> str:
    """Colours for values on both sides of 0. Points that lie close together form an area."""
    known = np.isfinite(points) & np.isfinite(values)
    points, values = points[known], values[known]
    plan, half = _Plan(axes, points, 16), len(_CLASSES) // 2
    step = round_step(max(np.abs(values).max(), 1e-4) / half)
    pixels = plan.place(points)
    keys = (pixels.imag // _CELL * 1000 + pixels.real // _CELL).astype(np.intp)
    cells, cell = np.unique(keys, return_inverse=True)
    means = np.bincount(cell, values) / np.bincount(cell)
    classes = np.clip(means // step + half, 0, len(_CLASSES) - 1)
    rows, columns = np.divmod(cells, 1000)
    corners = _CELL * (columns + 1j * rows)
    lone = ~np.isin(cells[:, None] + [-1, 1, -1000, 1000], cells).any(axis=1)

    parts = [_dots(corners[lone] + _CELL * (0.5 + 0.5j), "#777", _DOT + 2)]
    for rank, colour in enumerate(_CLASSES):
        own = corners[(classes == rank) & ~lone]
        squares = "".join(f"M{z.real:.0f} {z.imag:.0f}h{_CELL}v{_CELL}h-{_CELL}z" for z in own)
        parts.append(f'<path d="{squares}" fill="{colour}"/>' if squares else "")
        parts.append(_dots(corners[(classes == rank) & lone] + _CELL * (0.5 + 0.5j), colour, _DOT))
        box = f'x="{LEFT + 50 * rank}" y="{plan.legend - 12}" width="50" height="14"'
        parts.append(f'<rect {box} fill="{colour}"/>')
    figures = [f"{steps * step:.6g}".replace("-", "−") for steps in range(-half, half + 1)]
    # Longer figures would run into each other.
    for rank in range(0, len(figures), 1 if max(map(len, figures)) <= 5 else 2):
        parts.append(text(LEFT + 50 * rank, plan.legend + 17, figures[rank], "middle"))
    parts.append(text(LEFT + 50 * len(_CLASSES) + 14, plan.legend, title, "start"))
    return svg(title, plan.legend + 26, [*plan.frame, *filter(None, parts)])


def _arrow(start: complex, along: complex, colour: str) -> str:
    if abs(along) < 1:
        return ""
    tip, back = start + along, -along / abs(along) * min(_HEAD, abs(along) / 2)
    corners = zip("MLMLL", (start, tip, tip + back * (1 + 0.5j), tip, tip + back * (1 - 0.5j)))
    path = "".join(f"{command}{z.real:.1f} {z.imag:.1f}" for command, z in corners)
    return f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="1.8"/>'


def _dots(pixels: Vectors, colour: str, width: float) -> str:
    path = "".join(f"M{z.real:.1f} {z.imag:.1f}h.01" for z in pixels)
    style = f'stroke="{colour}" stroke-width="{width}" stroke-linecap="round"'
    return f'<path d="{path}" {style}/>' if path else ""
