"""The sample data of the walk-throughs, which `scripts/make_samples.py` writes."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsApplication,
    QgsFillSymbol,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QTimer, QUrl

from ..framework.i18n import tr

SHIPPED = Path(__file__).resolve().parents[2] / "samples"
# The countries are not among our files, since every QGIS has them.
_WORLD = "world_map.gpkg"
_DELIMITERS = {"points.csv": ";", "lot.csv": ",", "topo.txt": ",&useHeader=No"}


class Sample(NamedTuple):
    """One entry of "Load sample data".

    `files` are listed from the top layer down. `advice` says what to try on them.
    """

    title: str
    files: tuple[str, ...]
    advice: str


def samples() -> list[Sample]:
    def try_tool(name: str, text: str) -> str:
        tool = QgsApplication.processingRegistry().algorithmById(f"widestrip:{name}")
        return f"{text} " + tr("Try '{tool}' in the toolbox.").format(tool=tool.displayName())

    return [
        Sample(
            tr("A country"),
            ("country.geojson",),
            try_tool("project", tr("Kazakhstan spans eight UTM zones.")),
        ),
        Sample(
            tr("The world"),
            (_WORLD, "coasts.tif"),
            try_tool("projectraster", tr("The raster shows the distance from the coast.")),
        ),
        Sample(
            tr("Districts in three zones"),
            tuple(f"zone{zone}/districts.geojson" for zone in (3, 2, 4)),
            try_tool("projectdataset", tr("Gauss-Krüger zones 2, 3 and 4, with pinned labels.")),
        ),
        Sample(
            tr("Boundary stones"),
            ("stones.geojson",),
            try_tool("project", tr("Two points in Gauss-Krüger zone 4, near zone 3.")),
        ),
        Sample(
            tr("A coordinate list"),
            ("points.csv",),
            try_tool("convertfields", tr("Typed longitudes and latitudes, two of them faulty.")),
        ),
        Sample(
            tr("A point file"),
            ("topo.txt",),
            try_tool("convertfields", tr("Points in the order PNEZD, in EPSG:6428.")),
        ),
        Sample(
            tr("Parcels on State Plane"),
            ("traverse.geojson", "parcels.geojson"),
            try_tool(
                "reduce",
                tr("Z is the height above sea level in US survey feet; the geoid is at −17 m."),
            ),
        ),
        Sample(
            tr("Control points and a site drawing"),
            ("control.geojson", "drawing.dxf"),
            try_tool("sitegrid", tr("The drawing is in site coordinates, and has no CRS yet.")),
        ),
        Sample(
            tr("Bearings and distances"),
            ("lot.csv",),
            try_tool("traverse", tr("A lot in EPSG:6428 that starts at 3140000, 1695000.")),
        ),
    ]


def layers_of(sample: Sample) -> list[QgsMapLayer]:
    """Copies in the profile are loaded, so that a saved project outlives the plugin's update."""
    folder = Path(QgsApplication.qgisSettingsDirPath()) / "widestrip-samples"
    layers = []
    for name in sample.files:
        # A copy that the user has edited is theirs.
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        for file in (Path(name), Path(name).with_suffix(".qml")):
            if (SHIPPED / file).exists() and not (folder / file).exists():
                shutil.copyfile(SHIPPED / file, folder / file)
        layers.append(_layer(folder / name))
        layers[-1].setName(Path(name).with_suffix("").as_posix())
    return layers


def load(sample: Sample, iface: Any) -> None:
    layers = layers_of(sample)
    project, top = QgsProject.instance(), layers[0]
    if top.crs().isValid() and not any(each.isSpatial() for each in project.mapLayers().values()):
        project.setCrs(top.crs())
    for layer in reversed(layers):
        project.addMapLayer(layer)
    iface.setActiveLayer(top)
    if top.isSpatial():
        # QGIS sets the map's extent only later, if these are its first layers.
        QTimer.singleShot(0, iface.zoomToActiveLayer)
    else:
        iface.showAttributeTable(top)


def _layer(path: Path) -> QgsMapLayer:
    options = QgsVectorLayer.LayerOptions()
    options.skipCrsValidation = True
    source, provider = str(path), "ogr"
    if path.name == _WORLD:
        source = f"{QgsApplication.pkgDataPath()}/resources/data/{_WORLD}|layername=countries"
    if delimiter := _DELIMITERS.get(path.name):
        address = QUrl.fromLocalFile(source).toEncoded().data().decode()
        # A mark of seconds is no quote.
        settings = f"type=csv&delimiter={delimiter}&quote=&escape=&detectTypes=no&geomType=none"
        source, provider = f"{address}?{settings}", "delimitedtext"
    if path.suffix == ".tif":
        layer: Any = QgsRasterLayer(source, path.stem)
    else:
        layer = QgsVectorLayer(source, path.stem, provider, options)
    if not layer.isValid():
        raise OSError(tr("Cannot read {path}. Delete it and try again.").format(path=path))
    if path.name == _WORLD:
        borders = {"style": "no", "outline_color": "#4a4433", "outline_width": "0.12"}
        layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(borders)))
    return layer
