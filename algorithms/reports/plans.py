"""Plans as SVG, with one scale on both axes: arrows at points, and values over an area."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core.arrays import Array, Mask, Vectors
from .plot import COLOURS, LEFT, RIGHT, TOP, Axis, Ruler, frame, round_step, svg, text

_TALLEST, _LOWEST = 480, 220
_LONGEST_ARROW, _HEAD = 60, 7
# In pixels: the side of a square of colour, and the width of a lone point.
_CELL, _DOT = 4, 9
# Blue to red through a grey that stands out from the page.
_CLASSES = ("#1f5591", "#4b8fc4", "#94c0de", "#d3e1ea", "#f0ddd0", "#f2ab87", "#d7664d", "#a5202c")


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
