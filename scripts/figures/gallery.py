"""Draws the pictures of docs/gallery.md with the plugin's own algorithms and styles."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QImage, QPainter

from figures import maps
from figures.world import with_backdrop

SCALE_ERROR, CONVERGENCE, AREA_ERROR, ANGULAR_DISTORTION = range(4)
TOLERANCE = 1000


class Sheet:
    """The world on one map, and drawings in its CRS."""

    def __init__(self, algorithm: str, **parameters: Any) -> None:
        given = {"INPUT": maps.world_map(), "TOLERANCE": TOLERANCE, **parameters}
        land, _, sea = with_backdrop(maps.run(f"widestrip:{algorithm}", **given))
        self.crs, self.backdrop = land.crs(), [maps.fill(land, outline="#b3a883"), sea]

    def draw(self, algorithm: str, labelled: bool = True, **parameters: Any) -> QgsVectorLayer:
        """Run an algorithm and load its result as the desktop does, which styles it."""
        from qgis import processing

        parameters = {"CRS": self.crs, "OUTPUT": "TEMPORARY_OUTPUT", **parameters}
        result = processing.runAndLoadResults(f"widestrip:{algorithm}", parameters)
        layer = QgsProject.instance().mapLayer(result["OUTPUT"])
        layer.setLabelsEnabled(labelled)
        return layer

    def picture(
        self, drawings: list[QgsVectorLayer], width: int, extent: QgsRectangle | None = None
    ) -> QImage:
        layers = [*drawings, *self.backdrop]
        return maps.render(layers, width, extent or maps.extent_of(layers))


def save(name: str, *panels: tuple[str, QImage]) -> None:
    path = maps.ROOT / "docs" / "images" / f"gallery-{name}.png"
    maps.save(maps.panels(panels), path, few_colours=True)
    print(path)


def with_margin(image: QImage, pixels: int = 12) -> QImage:
    framed = QImage(image.width() + 2 * pixels, image.height(), image.format())
    framed.fill(Qt.GlobalColor.white)
    painter = QPainter(framed)
    painter.drawImage(pixels, 0, image)
    painter.end()
    return framed


def pseudo_map(name: str, title: str, measure: int, **parameters: Any) -> None:
    sheet = Sheet("pseudoproject", **parameters)
    graticule = sheet.draw("graticule", labelled=False, SPACING=15)
    ellipses = sheet.draw("indicatrices", labelled=False, SPACING=30, RADIUS=450_000)
    extent = maps.extent_of([ellipses, graticule])
    caption = {AREA_ERROR: "Area error", ANGULAR_DISTORTION: "Angular distortion"}[measure]
    isolines = sheet.draw("isolines", MEASURE=measure)
    save(
        name,
        (title, sheet.picture([ellipses, graticule], 620, extent)),
        (caption, sheet.picture([isolines], 620, extent)),
    )


def whole_strip() -> None:
    sheet = Sheet("project", CENTRAL_MERIDIAN=0, ADD_FACTORS=False)
    graticule = sheet.draw("graticule", SPACING=10)
    # The labels stand outside the map.
    whole = sheet.picture([graticule], 1100, graticule.extent().scaled(1.1))
    save("strip", ("The whole ellipsoid in one strip", whole))
    save(
        "strip-isolines",
        ("Scale error", sheet.picture([sheet.draw("isolines", MEASURE=SCALE_ERROR)], 700)),
        ("Convergence", sheet.picture([sheet.draw("isolines", MEASURE=CONVERGENCE)], 700)),
    )


def utm_zone() -> None:
    sheet = Sheet("project", STRIP="EPSG:32632", ADD_FACTORS=False)
    window = QgsRectangle(150_000, 5_200_000, 1_000_000, 6_150_000)
    extent = "150000,1000000,5200000,6150000 [EPSG:32632]"
    graticule = sheet.draw("graticule", labelled=False, EXTENT=extent, SPACING=1)
    scale = sheet.draw("isolines", MEASURE=SCALE_ERROR, EXTENT=extent, SPACING=200)
    convergence = sheet.draw("isolines", MEASURE=CONVERGENCE, EXTENT=extent)
    pictures = (sheet.picture([lines, graticule], 560, window) for lines in (scale, convergence))
    save("utm", *zip(("Scale error in UTM zone 32", "Convergence"), map(with_margin, pictures)))


def main() -> None:
    maps.start_qgis()
    pseudo_map("werner", "Stab-Werner", ANGULAR_DISTORTION, PROJECTION=1)
    pseudo_map("bonne", "Bonne, standard parallel 45° N", ANGULAR_DISTORTION, PROJECTION=0)
    pseudo_map("wiechel", "Wiechel", ANGULAR_DISTORTION, PROJECTION=2)
    pseudo_map("equidistant", "Equidistant pseudoazimuthal", AREA_ERROR, PROJECTION=3)
    whole_strip()
    utm_zone()
    QgsProject.instance().clear()


if __name__ == "__main__":
    main()
