"""Draws docs/images/sphere.png: the world on Lapaine's sphere, with its two gaps."""

from __future__ import annotations

from qgis.core import QgsRectangle

from figures import maps
from figures.world import MERIDIAN, geographic_layer


def main() -> None:
    maps.start_qgis()
    globe = geographic_layer("Polygon", ["((-180 -90, 180 -90, 180 90, -180 90, -180 -90))"])
    land, sea = (
        maps.run("widestrip:sphere", INPUT=layer, CENTRAL_MERIDIAN=MERIDIAN, TOLERANCE=500)
        for layer in (maps.world_map(), globe)
    )
    layers = [maps.fill(land), maps.fill(sea, maps.SEA, maps.GRID)]
    gap = QgsRectangle(MERIDIAN + 90 - 15, -8, MERIDIAN + 90 + 15, 8)
    pictures = [
        (f"The sphere of meridian {MERIDIAN}°", maps.render(layers, 560)),
        ("Its eastern gap", maps.render(layers, 540, gap)),
    ]
    maps.save(maps.panels(pictures), maps.ROOT / "docs" / "images" / "sphere.png")


if __name__ == "__main__":
    main()
