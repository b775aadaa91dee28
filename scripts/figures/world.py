"""Draws docs/images/world.png: the world in one strip, by Wide Strip and by "Reproject layer"."""

from __future__ import annotations

from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

from figures import maps

MERIDIAN = 15


def project(layer: QgsVectorLayer, tolerance: float = 1000) -> QgsVectorLayer:
    return maps.run(
        "widestrip:project",
        INPUT=layer,
        CENTRAL_MERIDIAN=MERIDIAN,
        TOLERANCE=tolerance,
        ADD_FACTORS=False,
    )


def geographic_layer(geometry_type: str, shapes: list[str]) -> QgsVectorLayer:
    layer = QgsVectorLayer(f"{geometry_type}?crs=EPSG:4326", geometry_type, "memory")
    for shape in shapes:
        feature = QgsFeature()
        feature.setGeometry(QgsGeometry.fromWkt(f"{geometry_type}{shape}"))
        layer.dataProvider().addFeature(feature)
    return layer


def with_backdrop(countries: QgsVectorLayer) -> list[QgsVectorLayer]:
    """The projected countries above a 15° graticule and the whole ellipsoid's outline."""
    meridians = [f"({longitude} -90, {longitude} 90)" for longitude in range(-180, 180, 15)]
    parallels = [f"(-180 {latitude}, 180 {latitude})" for latitude in range(-75, 90, 15)]
    graticule = geographic_layer("LineString", meridians + parallels)
    globe = geographic_layer("Polygon", ["((-180 -90, 180 -90, 180 90, -180 90, -180 -90))"])
    return [
        maps.fill(countries),
        maps.stroke(project(graticule)),
        maps.fill(project(globe), maps.SEA, maps.GRID),
    ]


def summary(countries: QgsVectorLayer) -> str:
    valid = sum(feature.geometry().isGeosValid() for feature in countries.getFeatures())
    return f"{valid} of {maps.world_map().featureCount()} countries are valid polygons"


def main() -> None:
    maps.start_qgis()
    ours = project(maps.world_map(), tolerance=1)
    theirs = maps.run("native:reprojectlayer", INPUT=maps.world_map(), TARGET_CRS=ours.crs())
    valid = maps.run("native:extractbyexpression", INPUT=theirs, EXPRESSION="is_valid($geometry)")
    left = with_backdrop(ours)
    right = [maps.fill(valid), maps.fill(theirs, "#60e4572e", "#a3300f")]
    extent = maps.extent_of(left)
    captions = (
        f"Wide Strip, central meridian {MERIDIAN}° E\n{summary(ours)}",
        f"QGIS's “Reproject layer”, same CRS\n{summary(theirs)}; the invalid ones are red",
    )
    images = [maps.render(layers, 800, extent) for layers in (left, right)]
    path = maps.ROOT / "docs" / "images" / "world.png"
    maps.save(maps.panels(list(zip(captions, images))), path)
    print(*captions, path, sep="\n")


if __name__ == "__main__":
    main()
