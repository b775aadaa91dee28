"""Line and scatter plots as SVG, for reports."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

import numpy as np
from numpy.typing import ArrayLike

from ...core.arrays import Array

# Okabe and Ito's colours, which stay apart for colour-blind readers.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#888888")
WIDTH = 760
LEFT, RIGHT, TOP, _BOTTOM = 80, 736, 14, 334
_LEGEND_TOP, _LEGEND_ROW, _LETTER_WIDTH = 398, 20, 7
_MOST_TICKS = 9
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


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
