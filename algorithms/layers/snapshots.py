"""All that a run needs of its layers, taken before the work starts.

A layer belongs to the window's thread, where the user may change or remove it at any moment. So a
snapshot is made on that thread, and holds nothing that points to the layer. The work, which runs on
another thread, sees only snapshots.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsDataProvider,
    QgsDataSourceUri,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsMapLayer,
    QgsMapLayerStore,
    QgsProcessingContext,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsVectorLayerSelectedFeatureSource,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSignal, pyqtSlot
from qgis.PyQt.QtXml import QDomDocument

from .places import Address

_OUR_PROPERTIES = "widestrip/"
_WATCHER = "widestrip_edit_watcher"


class EditWatcher:
    """Follows a layer's editing in plain values, which any thread may read.

    `saves` counts how often the user has saved edits.
    """

    def __init__(self, layer: QgsVectorLayer) -> None:
        self.saves, self.is_editable = 0, layer.isEditable()
        layer.beforeCommitChanges.connect(lambda *_: setattr(self, "saves", self.saves + 1))
        layer.editingStarted.connect(lambda: setattr(self, "is_editable", True))
        layer.editingStopped.connect(lambda: setattr(self, "is_editable", False))

    @classmethod
    def of(cls, layer: QgsMapLayer) -> EditWatcher | None:
        """Each vector layer gets only one, which lives as long as it does."""
        if isinstance(layer, QgsVectorLayer) and layer.property(_WATCHER) is None:
            layer.setProperty(_WATCHER, cls(layer))
        return layer.property(_WATCHER)


class LayerSnapshot:
    """A vector layer as it is now, or the part that a selection, a limit or a filter leaves.

    `count` is −1 if it is unknown, and may be an estimate.
    """

    def __init__(
        self,
        layer: QgsVectorLayer,
        selected_only: bool = False,
        limit: int = -1,
        expression: str = "",
    ) -> None:
        provider = layer.dataProvider()
        self.id, self.name, self.address = layer.id(), layer.name(), address_of(layer)
        self.fields, self.wkb_type, self.crs = (
            QgsFields(layer.fields()),
            layer.wkbType(),
            layer.crs(),
        )
        if not (self.crs.isValid() or layer.isSpatial()):
            # For a layer of collections only its provider knows the CRS.
            self.crs = provider.crs()
        self.driver, self.encoding = layer.storageType(), provider.encoding()
        self.key_fields = layer.primaryKeyAttributes()
        self.properties = {
            key: layer.customProperty(key)
            for key in layer.customPropertyKeys()
            if key.startswith(_OUR_PROPERTIES)
        }

        #: Of a layer of the project: its style in QML, its metadata in QMD, and for each relation
        #: its own field, the other layer's id and that layer's field.
        self.style = self.metadata = ""
        self.references: list[tuple[str, str, str]] = []
        if project := layer.project():
            self.style, self.metadata = _style_of(layer), _metadata_of(layer)
            for relation in project.relationManager().referencingRelations(layer):
                if len(pairs := relation.fieldPairs()) == 1:
                    ((own, key),) = pairs.items()
                    self.references.append((own, relation.referencedLayerId(), key))

        self.is_part = selected_only or limit >= 0 or bool(expression)
        self.is_editable, self.is_modified = layer.isEditable(), layer.isModified()
        self.has_extra_fields = self.fields.names() != provider.fields().names()
        self._watcher = EditWatcher.of(layer)
        self._saves = self._watcher.saves
        edits = layer.editBuffer()
        self.moved_ids = set(edits.changedGeometries()) if edits else set()

        count = layer.selectedFeatureCount() if selected_only else layer.featureCount()
        self.count = -1 if expression else count if limit < 0 else min(count, limit)
        #: Of the provider's rows, without edits or a selection.
        self.stored_count = provider.featureCount()
        self._limit, self._expression = limit, expression
        # A temporary layer would give its selection in another order each time.
        self._needs_sorting = selected_only and layer.providerType() == "memory"
        self._extent = None if selected_only else layer.extent()
        # Unlike the source that Processing offers, these two copy what they need of the layer.
        kind = QgsVectorLayerSelectedFeatureSource if selected_only else QgsVectorLayerFeatureSource
        self._source: Any = kind(layer)

    def features(self, request: QgsFeatureRequest) -> Iterator[QgsFeature]:
        """All features, invalid ones too, whatever Processing is set to do with those."""
        if self._expression:
            request.combineFilterExpression(self._expression)
        if self._needs_sorting:
            request.addOrderBy("$id")
        return self._source.getFeatures(request.setLimit(self._limit))

    @property
    def was_saved(self) -> bool:
        """Whether edits have changed its data since. Only a temporary layer's rows are copied."""
        return self._watcher.saves != self._saves and self.address.provider != "memory"

    def extent(self) -> QgsRectangle:
        return self._source.sourceExtent() if self._extent is None else self._extent


def _style_of(layer: QgsMapLayer) -> str:
    document = QDomDocument()
    layer.exportNamedStyle(document)
    return document.toString()


def _metadata_of(layer: QgsVectorLayer) -> str:
    """Empty unless someone has described the layer."""
    document, own = QDomDocument(), layer.metadata()
    if (
        own.title()
        or own.abstract()
        or own.keywords()
        or own.licenses()
        or own.contacts()
        or own.history()
    ):
        layer.exportNamedMetadata(document, "")
    return document.toString()


class RasterSnapshot:
    """A raster layer with a provider of its own, since the layer's belongs to another thread."""

    def __init__(self, layer: QgsRasterLayer, with_style: bool = False) -> None:
        self.name, self.crs, self.address = layer.name(), layer.crs(), address_of(layer)
        self.provider = layer.dataProvider().clone()
        #: In QML. Processing opens a file without the style that lies beside it.
        self.style = _style_of(layer) if with_style and layer.project() else ""
        if with_style and not self.style:
            with suppress(OSError, ValueError):
                self.style = Path(layer.styleURI()).read_text("utf-8")


def address_of(layer: QgsMapLayer) -> Address:
    subset = layer.subsetString() if isinstance(layer, QgsVectorLayer) else ""
    return Address(layer.providerType(), layer.source(), subset, layer.isSpatial())


def addresses_read(layer: QgsMapLayer | None, context: QgsProcessingContext) -> Iterator[Address]:
    """That of a layer, and those of the layers behind it if it is virtual or has joins."""
    if layer is None:
        return
    yield address_of(layer)
    if isinstance(layer, QgsVectorLayer):
        yield from map(address_of, filter(None, (join.joinLayer() for join in layer.vectorJoins())))
    if layer.providerType() == "virtual":
        definition = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(layer.source().encode()))
        for entry in definition.sourceLayers():
            if entry.reference():
                yield from addresses_read(context.getMapLayer(entry.reference()), context)
            else:
                yield from addresses_read(
                    QgsVectorLayer(entry.source(), "", entry.provider()), context
                )
        for dependency in layer.dependencies():
            yield from addresses_read(context.getMapLayer(dependency.layerId()), context)


class LoadedLayer(NamedTuple):
    """A layer of the project or of a model, which an output may replace under it."""

    store: QgsMapLayerStore
    id: str
    name: str
    address: Address
    #: None for a raster.
    edits: EditWatcher | None

    def reload(self) -> None:
        """Has it show the new rows, fields and CRS, on its own thread and if it is still there."""
        if not sip.isdeleted(self.store):
            _Reloader(self).asked.emit()


def loaded_layers(context: QgsProcessingContext) -> list[LoadedLayer]:
    stores = [context.temporaryLayerStore()]
    if context.project() is not None:
        stores.append(context.project().layerStore())
    return [
        LoadedLayer(store, layer.id(), layer.name(), address_of(layer), EditWatcher.of(layer))
        for store in stores
        for layer in store.mapLayers().values()
        if isinstance(layer, (QgsVectorLayer, QgsRasterLayer))
    ]


# Python would free a reloader before its thread has come to it.
_WAITING: set[QObject] = set()


class _Reloader(QObject):
    """Carries the request to reload a layer over to the thread that owns it."""

    asked = pyqtSignal()

    def __init__(self, loaded: LoadedLayer) -> None:
        super().__init__()
        self._loaded = loaded
        _WAITING.add(self)
        self.moveToThread(loaded.store.thread())
        self.asked.connect(self._reload)

    @pyqtSlot()
    def _reload(self) -> None:
        _WAITING.discard(self)
        store = self._loaded.store
        layer: Any = None if sip.isdeleted(store) else store.mapLayer(self._loaded.id)
        if layer is not None:
            with _side_file_kept(layer):
                layer.reload()
            options = QgsDataProvider.ProviderOptions()
            options.transformContext = layer.transformContext()
            layer.setDataSource(_plain_source(layer), layer.name(), layer.providerType(), options)
            layer.triggerRepaint()


@contextmanager
def _side_file_kept(layer: QgsMapLayer) -> Iterator[None]:
    """On closing the old raster, GDAL saves its statistics and its CRS beside the new one."""
    file = Path(f"{layer.source()}.aux.xml")
    is_raster = isinstance(layer, QgsRasterLayer)
    kept = file.read_bytes() if is_raster and file.exists() else None
    yield
    with suppress(OSError):
        if kept is not None:
            file.write_bytes(kept)
        elif is_raster:
            file.unlink()


def _plain_source(layer: QgsMapLayer) -> str:
    """The address of a PostGIS layer repeats the CRS of the old table."""
    if layer.providerType() != "postgres":
        return layer.source()
    uri = QgsDataSourceUri(layer.source())
    uri.setSrid("")
    return uri.uri(False)


def open_file(uri: str, context: QgsProcessingContext, name: str = "") -> QgsVectorLayer:
    """A layer for the calling thread alone, without a style or a question about its CRS."""
    options = QgsVectorLayer.LayerOptions(context.transformContext(), False)
    options.skipCrsValidation = True
    return QgsVectorLayer(uri, name, "ogr", options)
