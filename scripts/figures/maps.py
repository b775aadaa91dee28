"""Draws maps with QGIS's renderer and no window, for the demo and the manual's figures.

For example:

    start_qgis()
    countries = run("widestrip:project", INPUT=world_map(), CENTRAL_MERIDIAN=15, TOLERANCE=100)
    save(render([fill(countries)]), "world.png")
"""

from __future__ import annotations

import atexit
import functools
import importlib.util
import os
import shutil
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessing,
    QgsRectangle,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRect, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter

ROOT = Path(__file__).resolve().parents[2]
LAND = "#e4d9b8"
BORDER = "#7d7355"
SEA = "#dcebf3"
GRID = "#a9c3d2"
INK = "#22303a"


@functools.cache
def start_qgis(checkout: Path = ROOT) -> tuple[QgsApplication, Any]:
    """Start QGIS in a throwaway profile, with Processing and the checkout's plugin.

    Afterwards the checkout can be imported as `widestrip`. Returns the application and the plugin.
    """
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    profile = tempfile.mkdtemp(prefix="widestrip-")
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile
    os.environ.setdefault("XDG_RUNTIME_DIR", profile)
    application = QgsApplication([], False)
    application.initQgis()

    sys.path.append(os.path.join(QgsApplication.pkgDataPath(), "python", "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()

    spec = importlib.util.spec_from_file_location("widestrip", checkout / "__init__.py")
    package = sys.modules["widestrip"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)
    plugin = package.classFactory(None)
    plugin.initProcessing()
    return application, plugin


def world_map() -> QgsVectorLayer:
    """The countries of the world map that QGIS ships, in WGS 84."""
    path = os.path.join(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    # GDAL warns of a harmless time stamp in this file.
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        return open_layer(f"{path}|layername=countries")
    finally:
        gdal.PopErrorHandler()


def open_layer(source: str | Path) -> QgsVectorLayer:
    layer = QgsVectorLayer(str(source), Path(source).stem)
    if not layer.isValid():
        raise OSError(f"QGIS cannot open {source}")
    return layer


def run(algorithm: str, **parameters: Any) -> QgsVectorLayer:
    """Run a Processing algorithm and return its OUTPUT as a layer in memory."""
    from qgis import processing

    parameters["OUTPUT"] = QgsProcessing.TEMPORARY_OUTPUT
    return processing.run(algorithm, parameters)["OUTPUT"]


def fill(
    layer: QgsVectorLayer, colour: str = LAND, outline: str = BORDER, width: float = 0.15
) -> QgsVectorLayer:
    """Style a polygon layer and return it. Colours may be "#aarrggbb"; widths are in mm."""
    properties = {"color": colour, "outline_color": outline, "outline_width": str(width)}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(properties)))
    return layer


def stroke(layer: QgsVectorLayer, colour: str = GRID, width: float = 0.2) -> QgsVectorLayer:
    """Style a line layer and return it."""
    properties = {"line_color": colour, "line_width": str(width)}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple(properties)))
    return layer


def extent_of(layers: Sequence[QgsMapLayer]) -> QgsRectangle:
    """The rectangle round all layers, with a margin."""
    extent = QgsRectangle(layers[0].extent())
    for layer in layers[1:]:
        extent.combineExtentWith(layer.extent())
    extent.grow(0.02 * max(extent.width(), extent.height()))
    return extent


def render(
    layers: Sequence[QgsMapLayer], width: int = 1000, extent: QgsRectangle | None = None
) -> QImage:
    """Draw layers, the first on top, at the coordinates they hold. The height follows the extent.

    The map has no CRS, so that QGIS reprojects nothing: PROJ would spoil a wide strip.
    """
    if extent is None:
        extent = extent_of(layers)
    settings = QgsMapSettings()
    settings.setLayers(list(layers))
    settings.setBackgroundColor(QColor("white"))
    settings.setOutputDpi(96)
    settings.setOutputSize(QSize(width, round(width * extent.height() / extent.width())))
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    if job.errors():
        raise RuntimeError("; ".join(error.message for error in job.errors()))
    return job.renderedImage()


def panels(maps: Sequence[tuple[str, QImage]], columns: int | None = None) -> QImage:
    """Set (caption, map) pairs side by side, in rows of `columns`.

    A caption's first line is its title; further lines are set smaller.
    """
    columns = columns or len(maps)
    rows = -(-len(maps) // columns)
    title_height, line_height = 40, 22
    caption_height = title_height + line_height * max(text.count("\n") for text, _ in maps)
    width = max(image.width() for _, image in maps)
    height = max(image.height() for _, image in maps) + caption_height
    sheet = QImage(columns * width, rows * height, QImage.Format.Format_RGB32)
    sheet.fill(QColor("white"))
    painter = QPainter(sheet)
    painter.setPen(QColor(INK))
    centred = Qt.AlignmentFlag.AlignCenter
    for index, (caption, image) in enumerate(maps):
        left, top = index % columns * width, index // columns * height
        title, _, notes = caption.partition("\n")
        painter.setFont(_font(20, bold=True))
        painter.drawText(QRect(left, top, width, title_height), centred, title)
        painter.setFont(_font(16))
        box = QRect(left, top + title_height, width, caption_height - title_height)
        painter.drawText(box, centred, notes)
        painter.drawImage(left + (width - image.width()) // 2, top + caption_height, image)
    painter.end()
    return sheet


def _palette(image: QImage) -> list[int]:
    """128 colours: each is the one worst served by those before, counting how common it is."""
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint32)
    colours, counts = np.unique(pixels, return_counts=True)
    channels = colours.view(np.uint8).reshape(-1, 4).astype(float)
    error = np.full(len(colours), 1e6)
    chosen = []
    for _ in range(128):
        chosen.append(np.argmax(error * counts))
        error = np.minimum(error, ((channels - channels[chosen[-1]]) ** 2).sum(axis=1))
    return colours[chosen].tolist()


def save(image: QImage, path: str | Path, few_colours: bool = False) -> None:
    """`few_colours` keep the file small."""
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    if few_colours:
        exact = Qt.ImageConversionFlag.ThresholdDither
        image = image.convertToFormat(QImage.Format.Format_Indexed8, _palette(image), exact)
    if not image.save(str(path)):
        raise OSError(f"Cannot write {path}")


def _font(pixels: int, bold: bool = False) -> QFont:
    font = QFont("DejaVu Sans")
    font.setPixelSize(pixels)
    font.setBold(bold)
    return font
