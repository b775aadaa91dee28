"""Measures the papers' methods for docs/methods.md: prints its tables and draws its figures.

Needs matplotlib, but not QGIS.
"""

from __future__ import annotations

import importlib.util
import sys
import time
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

ROOT = Path(__file__).resolve().parents[2]
_spec = importlib.util.spec_from_file_location("widestrip", ROOT / "__init__.py")
sys.modules["widestrip"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["widestrip"])

from widestrip.core import Ellipsoid, Strip  # noqa: E402
from widestrip.core.methods import PAPERS  # noqa: E402
from widestrip.core.methods.bounded import grid_error, ground_error  # noqa: E402
from widestrip.core.methods.mercator import complex_latitude, isometric_latitude  # noqa: E402

IMAGES = ROOT / "docs" / "images"
WGS84 = Ellipsoid(6378137.0, 298.257223563)
HAYFORD = Ellipsoid(6378388.0, 297.0)
BODIES = {
    "WGS 84": WGS84,
    "Mars": Ellipsoid(3396190.0, 169.894447),
    "1/50": Ellipsoid(6378137.0, 50.0),
}
COLOURS = dict(
    zip(PAPERS, ("#0072b2", "#56b4e9", "#009e73", "#cc79a7", "#d55e00", "#e69f00", "#000000"))
)
# Klotz's curves lie on Stuifbergen's.
STYLES = {name: (0, (2, 3)) if name == "klotz" else "-" for name in PAPERS}
DIRECTIONS = ("forward", "inverse")


def reach(name: str, ellipsoid: Ellipsoid, direction: str, latitudes: np.ndarray) -> np.ndarray:
    """For each latitude, the longitude up to which the method answers without a gap.

    Steps of 1° find the first gap and steps of 0.1° its edge.
    """
    strip, exact = Strip(ellipsoid, method=name), Strip(ellipsoid)
    edge = np.zeros(len(latitudes))
    for step, count in ((1.0, 91), (0.1, 10)):
        place = np.minimum(edge[:, None] + step * np.arange(count), 90), latitudes[:, None]
        given = place if direction == "forward" else exact.forward(*place)
        answered = np.isfinite(getattr(strip, direction)(*given)[0])
        edge += step * np.maximum(np.cumprod(answered, axis=1).sum(axis=1) - 1, 0)
    return np.minimum(edge, 90)


def draw_planes() -> None:
    """The graticule of one quadrant in each of the three planes, with Quaiser's example."""
    strip, e = Strip(HAYFORD), HAYFORD.eccentricity

    def images(longitude: np.ndarray, latitude: np.ndarray) -> list[np.ndarray]:
        w = isometric_latitude(np.radians(latitude), e) + 1j * np.radians(longitude)
        easting, northing = strip.forward(longitude, latitude)
        b = complex_latitude(w, e).angle
        return [w * 180 / np.pi, b * 180 / np.pi, (northing + 1j * easting) / 1e6]

    figure = Figure(figsize=(11, 3.2), layout="constrained")
    panels = figure.subplots(1, 3, width_ratios=[1, 3.3, 3.05])
    steps = np.arange(0, 81, 10)
    lines = [(np.linspace(0, 80, 200), np.full(200, step)) for step in steps]
    lines += [(np.full(400, step), np.linspace(0, 90, 400)) for step in steps[::-1]]
    for line in lines:
        colour, width = ("#d55e00", 2.2) if line is lines[-1] else ("#5b7f95", 0.8)
        for panel, image in zip(panels, images(*line)):
            panel.plot(image.imag, image.real, color=colour, linewidth=width)
    labels = (
        ("1. Mercator, w", "longitude (°)", "isometric latitude q (°)", 160),
        ("2. Complex latitude, b", "imaginary part (°)", "real part (°)", 95),
        ("3. Meridian arc of b", "easting (1000 km)", "northing (1000 km)", 10.5),
    )
    for panel, point, (title, across, up, top) in zip(
        panels, images(np.array([30.0]), np.array([52.0])), labels
    ):
        panel.plot(point.imag, point.real, "o", color="black", markersize=5)
        panel.set(title=title, xlabel=across, ylabel=up, ylim=(-0.03 * top, top), aspect="equal")
        panel.set_anchor("N")
        panel.spines[["top", "right"]].set_visible(False)
    figure.savefig(IMAGES / "methods-planes.png", dpi=100, bbox_inches="tight")


def draw_errors() -> None:
    """The unchecked methods' errors along the equator."""
    longitude = np.arange(0.25, 83, 0.5)
    place = longitude, np.zeros_like(longitude)
    exact = Strip(WGS84)
    grid, scale = exact.forward(*place), exact.factors(*place).scale
    figure = Figure(figsize=(11, 4.2), layout="constrained")
    panels = figure.subplots(1, 2, sharey=True)
    for name, paper in PAPERS.items():
        method = paper(WGS84)
        errors = (
            grid_error(method.forward(*place), grid, scale),
            ground_error(WGS84, method.inverse(*grid), place),
        )
        for panel, error in zip(panels, errors):
            style = {"color": COLOURS[name], "linestyle": STYLES[name], "label": name}
            panel.semilogy(longitude, np.maximum(error, 1e-9), **style)
    for panel, direction in zip(panels, DIRECTIONS):
        panel.set(title=direction.title(), xlim=(0, 90), ylim=(5e-10, 1e3))
        panel.set_xlabel("longitude from the central meridian, on the equator (°)")
        for bound, text in ((1e-6, "1 µm"), (1e-2, "1 cm")):
            panel.axhline(bound, color="#777", linewidth=0.7)
            panel.text(89, bound * 1.5, text, color="#555", ha="right")
    panels[0].set_ylabel("error on the ground (m)")
    panels[0].legend(loc="upper left", bbox_to_anchor=(0.28, 0.96), frameon=False)
    figure.savefig(IMAGES / "methods-errors.png", dpi=100)


def draw_domains() -> None:
    """Draw each method's domain on WGS 84, and print it as a table."""
    latitudes = np.concatenate([np.arange(0, 6, 0.25), np.arange(6, 50.0), np.arange(50, 90, 3.0)])
    figure = Figure(figsize=(11, 4.2), layout="constrained")
    panels = figure.subplots(1, 2, sharey=True)
    print("method, direction, reach at every latitude, latitude from which all is reached")
    for panel, direction in zip(panels, DIRECTIONS):
        for name in PAPERS:
            edge = reach(name, WGS84, direction, latitudes)
            first_whole = np.flatnonzero(edge < 90).max() + 1
            whole_from = np.append(latitudes, np.nan)[first_whole]
            print(f"  {name:13}{direction:8}{edge.min():6.1f}{whole_from:7.2f}")
            shown = slice(first_whole + 1)
            style = {"color": COLOURS[name], "linestyle": STYLES[name], "label": name}
            panel.plot(edge[shown], latitudes[shown], **style)
        panel.plot([(1 - WGS84.eccentricity) * 90, 90], [0, 0], color="black", linewidth=4)
        panel.text(89.5, 0.7, "cut", ha="right")
        panel.set(title=direction.title(), xlim=(0, 90), ylim=(0, 50))
        panel.set_xlabel("longitude from the central meridian (°)")
        panel.grid(color="#e8e8e8")
    panels[0].set_ylabel("latitude (°)")
    panels[0].legend(loc="center left", bbox_to_anchor=(0.15, 0.5), framealpha=1)
    figure.savefig(IMAGES / "methods-domains.png", dpi=100)


def print_other_bodies() -> None:
    print("reach on the equator, forward and inverse:", *BODIES, sep="  ")
    for name in PAPERS:
        edges = [
            reach(name, body, direction, np.zeros(1))[0]
            for body in BODIES.values()
            for direction in DIRECTIONS
        ]
        print(f"  {name:13}", *(f"{edge:6.1f}" for edge in edges))


def print_costs() -> None:
    """Time over latitudes 35–72° within 30° of the meridian, the check included."""
    random = np.random.default_rng(0)
    place = random.uniform(-30, 30, 100_000), random.uniform(35, 72, 100_000)
    grid = Strip(WGS84).forward(*place)

    def seconds(name: str, direction: str) -> float:
        count = 500 if name == "simpson" else 100_000
        given = [axis[:count] for axis in (place if direction == "forward" else grid)]
        times = []
        for _ in range(5):
            start = time.process_time()
            getattr(Strip(WGS84, method=name), direction)(*given)
            times.append(time.process_time() - start)
        return min(times) / count

    print("time as a multiple of auto's, forward and inverse")
    for name in PAPERS:
        ratios = (seconds(name, direction) / seconds("auto", direction) for direction in DIRECTIONS)
        print(f"  {name:13}", *(f"{ratio:8.0f}" for ratio in ratios))


if __name__ == "__main__":
    IMAGES.mkdir(parents=True, exist_ok=True)
    draw_planes()
    draw_errors()
    draw_domains()
    print_other_bodies()
    print_costs()
