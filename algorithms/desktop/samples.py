"""The sample data of the walk-throughs, which `scripts/make_samples.py` writes."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer, QUrl

from ..framework.i18n import tr

SHIPPED = Path(__file__).resolve().parents[2] / "samples"
_DELIMITERS = {"points.csv": ";", "lot.csv": ","}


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


def load(sample: Sample, iface: Any) -> None:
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


def _layer(path: Path) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions()
    options.skipCrsValidation = True
    source, provider = str(path), "ogr"
    if delimiter := _DELIMITERS.get(path.name):
        address = QUrl.fromLocalFile(source).toEncoded().data().decode()
        # A mark of seconds is no quote.
        settings = f"type=csv&delimiter={delimiter}&quote=&escape=&detectTypes=no&geomType=none"
        source, provider = f"{address}?{settings}", "delimitedtext"
    layer = QgsVectorLayer(source, path.stem, provider, options)
    if not layer.isValid():
        raise OSError(tr("Cannot read {path}. Delete it and try again.").format(path=path))
    return layer
