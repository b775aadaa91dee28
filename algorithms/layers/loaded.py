"""Layers that are open on a destination."""

from __future__ import annotations

import os
from collections.abc import Sequence

from qgis.core import (
    QgsDataProvider,
    QgsDataSourceUri,
    QgsProcessingContext,
    QgsProcessingException,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from ..framework.i18n import tr
from .places import Place, place_of
from .source import open_file


def _open_layers(context: QgsProcessingContext) -> list[QgsVectorLayer]:
    stores = (context.project(), context.temporaryLayerStore())
    layers = (
        layer for store in stores if store is not None for layer in store.mapLayers().values()
    )
    return [layer for layer in layers if isinstance(layer, QgsVectorLayer)]


def layers_on(place: Place, context: QgsProcessingContext) -> list[QgsVectorLayer]:
    # A look at the name first spares opening every file of a large project.
    stems = {path.stem.lower() for path in (place.path, place.real_path)}

    def may_be_on_it(layer: QgsVectorLayer) -> bool:
        source = layer.source()
        return any(stem in source.lower() for stem in stems) or os.path.islink(source.split("|")[0])

    named = filter(may_be_on_it, _open_layers(context))
    return [layer for layer in named if (own := place_of(layer)) and place.overwrites(own)]


def layers_on_table(uri: QgsDataSourceUri, context: QgsProcessingContext) -> list[QgsVectorLayer]:
    def key(uri: QgsDataSourceUri) -> tuple[str, ...]:
        return uri.service(), uri.host(), uri.database(), uri.schema() or "public", uri.table()

    layers = (layer for layer in _open_layers(context) if layer.providerType() == "postgres")
    return [layer for layer in layers if key(QgsDataSourceUri(layer.source())) == key(uri)]


def refuse_edited(name: str, layers: Sequence[QgsVectorLayer]) -> None:
    for layer in layers:
        if layer.isEditable():
            raise QgsProcessingException(
                tr(
                    "{parameter} would replace the layer '{layer}', which is being edited. Stop "
                    "editing it, or choose another destination."
                ).format(parameter=name, layer=layer.name())
            )


def forget(uri: str, context: QgsProcessingContext) -> None:
    """QGIS keeps a pool of open files for reading, which would still show the old one."""
    open_file(uri, context).reload()


def reload(layers: Sequence[QgsVectorLayer]) -> None:
    """Show the new rows, fields and CRS. Each layer does so on its own thread."""
    for layer in layers:
        if not sip.isdeleted(layer):
            _Reloader(layer).asked.emit()


_WAITING: set[QObject] = set()


class _Reloader(QObject):
    asked = pyqtSignal()

    def __init__(self, layer: QgsVectorLayer) -> None:
        super().__init__()
        self._layer = layer
        _WAITING.add(self)
        self.moveToThread(layer.thread())
        self.asked.connect(self._reload)

    @pyqtSlot()
    def _reload(self) -> None:
        _WAITING.discard(self)
        layer = self._layer
        if not sip.isdeleted(layer):
            layer.reload()
            options = QgsDataProvider.ProviderOptions()
            options.transformContext = layer.transformContext()
            layer.setDataSource(_plain_source(layer), layer.name(), layer.providerType(), options)
            layer.triggerRepaint()


def _plain_source(layer: QgsVectorLayer) -> str:
    """The address of a PostGIS layer repeats the CRS of the old table."""
    if layer.providerType() != "postgres":
        return layer.source()
    uri = QgsDataSourceUri(layer.source())
    uri.setSrid("")
    return uri.uri(False)
