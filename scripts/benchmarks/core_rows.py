"""`Strip` beside pyproj, on WGS 84 with UTM zone 33's parameters. Times are CPU times."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any, Callable

import numpy as np
import pyproj

from widestrip.core import Ellipsoid, Strip

from .timing import Row, race

POINTS = 1_000_000
STRIP = Strip(Ellipsoid(6378137.0, 298.257223563), 15, 0.9996, false_easting=500_000)
DEFINITION = "+proj=tmerc +algo=poder_engsager +lon_0=15 +k=0.9996 +x_0=500000 +ellps=WGS84"
PEER = f"pyproj, PROJ {pyproj.proj_version_str}"
FLOORS = {
    ("Europe", "forward"): 3,
    ("Europe", "inverse"): 3,
    ("Europe", "factors"): 8,
    ("the globe", "forward"): 2.5,
    ("the globe", "inverse"): 2.5,
}


def rows(rounds: int) -> Iterator[Row]:
    proj = pyproj.Proj(DEFINITION)
    peers = {"forward": proj, "inverse": partial(proj, inverse=True), "factors": proj.get_factors}
    random = np.random.default_rng(1)
    regions = {
        "Europe": (random.uniform(-10, 40, POINTS), random.uniform(35, 71, POINTS)),
        # Even by area, which puts more points far from the meridian than even by latitude.
        "the globe": (
            random.uniform(-180, 180, POINTS),
            np.degrees(np.arcsin(random.uniform(-1, 1, POINTS))),
        ),
    }

    def row(name: str, points: Any, work: str, batches: Callable[[Any], list[Any]]) -> Row:
        calls = batches(STRIP.forward(*points) if name == "inverse" else points)
        ours, theirs = (partial(_call_each, f, calls) for f in (getattr(STRIP, name), peers[name]))
        count = sum(np.size(first) for first, _ in calls)
        return Row(f"`{name}`, {work}", PEER, *race(ours, theirs, rounds), count, "point")

    for region, points in regions.items():
        for name in peers:
            whole = row(name, points, f"1 million points over {region}", lambda pair: [pair])
            yield whole._replace(floor=FLOORS.get((region, name)))
    for size, floor in ((4096, None), (256, 1)):
        for name in ("forward", "inverse"):
            part = row(name, regions["Europe"], f"Europe in batches of {size}", partial(_cut, size))
            yield part._replace(floor=floor)
    for name in peers:
        yield row(name, regions["Europe"], "Europe, one point a call", _single_points)


def _call_each(function: Callable[..., object], calls: list[Any]) -> None:
    for first, second in calls:
        function(first, second)


def _cut(size: int, pair: Any) -> list[Any]:
    return [(pair[0][i : i + size], pair[1][i : i + size]) for i in range(0, 200_000, size)]


def _single_points(pair: Any) -> list[Any]:
    return list(zip(pair[0][:10_000].tolist(), pair[1][:10_000].tolist()))
