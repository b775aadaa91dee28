"""Draws docs/images/world.png: the world in one strip, by Wide Strip and by QGIS's own tools."""

from __future__ import annotations

from typing import Any

from osgeo import gdal
from qgis import processing
from qgis.core import QgsLayoutExporter, QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QRectF

from figures import maps

MERIDIAN = 15


def with_backdrop(countries: QgsVectorLayer) -> list[QgsVectorLayer]:
    """The projected countries above a graticule and the whole ellipsoid's outline."""
    given = {"CRS": countries.crs(), "OUTPUT": "memory:", "OUTLINE": "memory:"}
    drawn = processing.run(
        "widestrip:graticule", {"EXTENT": "-180,180,-90,90 [EPSG:4326]", **given}
    )
    sea = maps.fill(drawn["OUTLINE"], maps.SEA, maps.GRID)
    return [maps.fill(countries), maps.stroke(drawn["OUTPUT"]), sea]


def loaded(tool: str, **parameters: Any) -> QgsMapLayer:
    """A result with the style that the desktop gives it."""
    project = QgsProject.instance()
    before = {*project.mapLayers()}
    processing.runAndLoadResults(tool, {"OUTPUT": "TEMPORARY_OUTPUT", **parameters})
    return project.mapLayer(({*project.mapLayers()} - before).pop())


def summary(countries: QgsVectorLayer) -> str:
    valid = sum(feature.geometry().isGeosValid() for feature in countries.getFeatures())
    return f"{valid} of {maps.world_map().featureCount()} countries are valid polygons"


def main() -> None:
    maps.start_qgis()
    from widestrip.algorithms.desktop import layout, samples

    project = QgsProject.instance()
    (sample,) = (each for each in samples.samples() if "coasts.tif" in each.files)
    countries, coasts = project.addMapLayers(samples.layers_of(sample))
    given = {"CENTRAL_MERIDIAN": MERIDIAN, "RESOLUTION": 20_000, "RESAMPLING": 1}
    relief = loaded("widestrip:projectraster", INPUT=coasts, **given)
    ours = loaded("widestrip:project", INPUT=countries, CENTRAL_MERIDIAN=MERIDIAN, TOLERANCE=1)
    project.setCrs(ours.crs())
    sheet = layout.new_layout(project, relief.extent(), [ours, relief])
    left = QgsLayoutExporter(sheet).renderRegionToImage(QRectF(18, 10, 261, 184), dpi=92)

    theirs = maps.run("native:reprojectlayer", INPUT=countries, TARGET_CRS=ours.crs())
    invalid = maps.run(
        "native:extractbyexpression", INPUT=theirs, EXPRESSION="not is_valid($geometry)"
    )
    box = relief.extent()
    warped = gdal.Warp(
        "/vsimem/warped.tif",
        coasts.source(),
        dstSRS=ours.crs().toWkt(),
        outputBounds=(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()),
        width=1300,
        dstNodata=0,
    )
    del warped
    gappy = QgsRasterLayer("/vsimem/warped.tif")
    gappy.setRenderer(coasts.renderer().clone())
    layers = [maps.fill(invalid, "#50e4572e", "#a3300f"), maps.fill(theirs, "#00000000"), gappy]
    captions = (
        f"Wide Strip, central meridian {MERIDIAN}° E\n{summary(ours)}",
        f"“Reproject layer” and gdalwarp, same CRS\n{summary(theirs)}; the invalid ones are red",
    )
    images = left, maps.render(layers, 780, box.scaled(1.08))
    path = maps.ROOT / "docs" / "images" / "world.png"
    maps.save(maps.panels(list(zip(captions, images))), path, few_colours=True)
    print(*captions, path, sep="\n")
    project.clear()


if __name__ == "__main__":
    main()
