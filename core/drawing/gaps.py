"""Breaking lines where a map ends or tears, for maps that do not say where that is."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Indices, Mask, Vectors
from ..geometry.coordinate_systems import CoordinateSystem

# In degrees at the body's centre. Beyond 20 radii lie only points on their way to infinity.
_FAR = 1150.0
# Halvings that bring a step of one degree down to a tenth of a millimetre.
_HALVINGS = 30


def image(system: CoordinateSystem, points: Vectors) -> Vectors:
    """x + i·y of longitude + i·latitude, in degrees at the body's centre; NaN off the map."""
    x, y = system.from_lonlat(points.real.ravel(), points.imag.ravel())
    found = ((x + 1j * y) * system.degrees_per_unit).reshape(points.shape)
    return np.where(abs(found) < _FAR, found, np.nan)


def runs(line: Vectors, kept: Mask) -> list[Vectors]:
    """The stretches of a line that have two or more kept vertices in a row."""
    bounds = np.flatnonzero(np.diff(kept, prepend=False, append=False)).reshape(-1, 2)
    return [line[start:end] for start, end in bounds if end - start > 1]


def unbroken_parts(lines: Sequence[Vectors], system: CoordinateSystem) -> list[list[Vectors]]:
    """For each line, the parts whose image is continuous. They reach up to each edge or tear.

    The lines must be sampled so finely that no step meets more than one.
    """
    if not lines:
        return []
    points = np.concatenate(lines)
    owner = np.repeat(np.arange(len(lines)), [len(line) for line in lines])
    images = image(system, points)
    shown = np.isfinite(images)
    steps = np.flatnonzero((owner[:-1] == owner[1:]) & (shown[:-1] | shown[1:]))
    broken, before, after = _find_breaks(
        system, points[steps], points[steps + 1], images[steps], images[steps + 1]
    )
    steps = steps[broken]
    # Each break becomes three vertices: the last before it, one to drop, and the first after it.
    at = np.repeat(steps + 1, 3)
    points = np.insert(points, at, np.column_stack([before, before, after]).ravel())
    sides = np.column_stack([shown[steps], np.zeros(len(steps), bool), shown[steps + 1]])
    shown, owner = np.insert(shown, at, sides.ravel()), np.insert(owner, at, owner[at])
    starts = np.flatnonzero(np.diff(owner)) + 1
    return [
        [part for part in runs(line, kept) if abs(part - part[0]).max() > 1e-8]
        for line, kept in zip(np.split(points, starts), np.split(shown, starts))
    ]


def _find_breaks(
    system: CoordinateSystem, start: Vectors, end: Vectors, start_image: Vectors, end_image: Vectors
) -> tuple[Indices, Vectors, Vectors]:
    """Which steps break, and the points on either side of each break.

    Each step is halved towards its longer image. A smooth step soon splits evenly and is dropped.
    """
    index = np.arange(len(start))
    for _ in range(_HALVINGS):
        if not len(index):
            break
        middle = (start + end) / 2
        middle_image = image(system, middle)
        first, second = abs(middle_image - start_image), abs(end_image - middle_image)
        ends_early = np.isfinite(start_image) != np.isfinite(middle_image)
        in_first = ends_early | (first > second)
        smooth = (abs(first - second) <= 0.2 * (first + second)) | (first + second < 1e-5)
        start, start_image = (
            np.where(in_first, old, new)[~smooth]
            for old, new in ((start, middle), (start_image, middle_image))
        )
        end, end_image = (
            np.where(in_first, new, old)[~smooth]
            for old, new in ((end, middle), (end_image, middle_image))
        )
        index = index[~smooth]
    return index, start, end
