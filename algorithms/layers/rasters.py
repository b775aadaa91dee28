"""Reading any raster in windows, and writing a GeoTIFF that is like it.

Cells are arrays of the shape (planes, rows, columns). A transparent cell is marked in one of two
ways: by the no-data value, or by 0 in the last plane. That plane is the raster's alpha band, or
else an extra one that becomes the file's mask.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import reduce
from typing import Any, Callable

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsProviderRegistry

from ...core.arrays import Array, Mask, Pair
from ..crs import wkt
from ..crs.vertical import KNOWS_HEIGHT_DATUMS
from ..framework.i18n import tr
from .destination import Destination
from .gdal_calls import GDAL_VERSION, cannot_write, configured, quiet_gdal, root_cause, stated_crs
from .snapshots import RasterSnapshot
from .staging import stage_files
from .transaction import Transaction
from .verification import is_equivalent, refuse_full_disk

Cells = Any

#: The side of a GeoTIFF's tiles.
BLOCK = 256
#: A visible cell in the extra plane. Every type can hold this number.
VISIBLE = 127
# GDAL's cache of blocks would otherwise grow to a twentieth of the computer's memory.
_CACHE_BYTES = 128 << 20
# Those of GDAL's types that numpy calls otherwise. It has no complex integers.
_NUMPY_NAMES = {"Byte": "uint8", "CFloat32": "complex64", "CFloat64": "complex128"}
_COLOURS = [gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand]


@contextmanager
def small_cache() -> Iterator[None]:
    """A run that finds the cache small already leaves it to the one that made it so."""
    earlier = gdal.GetCacheMax()
    if earlier <= _CACHE_BYTES:
        yield
        return
    gdal.SetCacheMax(_CACHE_BYTES)
    try:
        yield
    finally:
        gdal.SetCacheMax(earlier)


class RasterReader:
    """The file behind a raster layer. Only one thread may use it.

    `stored_type` is GDAL's type for the result, and `type` the one that cells are held in.
    """

    def __init__(self, layer: RasterSnapshot, transaction: Transaction) -> None:
        self.name = layer.name
        self.dataset = dataset = self._open(layer)
        transaction.cleanup.callback(self.__dict__.clear)
        self.width, self.height = dataset.RasterXSize, dataset.RasterYSize
        self.bands = [dataset.GetRasterBand(n + 1) for n in range(dataset.RasterCount)]
        self.has_alpha = len(self.bands) > 1 and (
            self.bands[-1].GetColorInterpretation() == gdal.GCI_AlphaBand
        )
        #: Before GDAL 3.7, these were bytes with a remark.
        self.has_signed_bytes = GDAL_VERSION < 3_07_00_00 and bool(
            self.bands[0].GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE")
        )
        self._hold(reduce(_type_for_both, {band.DataType for band in self.bands}))
        data = self.bands[: -1 if self.has_alpha else None]
        self._no_data = [self._no_data_of(band, layer) for band in data]
        self.no_data = self._no_data[0]
        if len({*map(str, self._no_data)}) > 1:
            text = tr(
                "The bands have different no-data values, and a GeoTIFF holds only one. So the "
                "result has floating-point numbers, with NaN for no data."
            )
            transaction.log.warn(text)
            self._hold(_type_for_both(self.type, gdal.GDT_Float32))
            self.no_data = None
        if self.no_data is None and self.dtype.kind == "f" and not self.has_alpha:
            self.no_data = np.nan
        self.needs_mask = self.no_data is None and not self.has_alpha
        self.planes = len(self.bands) + self.needs_mask
        self._geotransform = dataset.GetGeoTransform(can_return_null=True)
        self._transformer = None if self._geotransform else self._other_georeference()

    def _open(self, layer: RasterSnapshot) -> gdal.Dataset:
        if layer.address.provider != "gdal":
            text = tr(
                "'{layer}' is no raster that GDAL reads. Save it as a file first, with Export, "
                "Save As."
            )
            raise QgsProcessingException(text.format(layer=self.name))
        registry = QgsProviderRegistry.instance()
        parts = registry.decodeUri("gdal", layer.provider.dataSourceUri(True))
        options, dataset = parts.pop("openOptions", None) or [], None
        with quiet_gdal() as errors:
            flags = gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR
            dataset = gdal.OpenEx(registry.encodeUri("gdal", parts), flags, open_options=options)
        if dataset is None:
            raise self._unreadable("".join(errors[:1]))
        if not dataset.RasterCount:
            text = tr("'{layer}' holds several rasters. Load the one that you mean, and choose it.")
            raise QgsProcessingException(text.format(layer=self.name))
        return dataset

    def _hold(self, kind: int) -> None:
        name = gdal.GetDataTypeName(kind)
        is_known = name in _NUMPY_NAMES or not name.startswith("C")
        self.stored_type, self.type = kind, kind if is_known else gdal.GDT_CFloat64
        name = "Int8" if self.has_signed_bytes else gdal.GetDataTypeName(self.type)
        self.dtype = np.dtype(_NUMPY_NAMES.get(name, name.lower()))

    def _no_data_of(self, band: gdal.Band, layer: RasterSnapshot) -> Any:
        """The file's value, or else the one that the layer's properties give."""
        value = band.GetNoDataValue()
        if value is None:
            added = layer.provider.userNoDataValues(band.GetBand())
            value = next((each.min() for each in added if each.min() == each.max()), None)
        if value is not None and self.dtype.kind in "iu":
            limits = np.iinfo(self.dtype)
            return int(value) if limits.min <= value <= limits.max and not value % 1 else None
        return value

    def _other_georeference(self) -> gdal.Transformer:
        """By control points, a sensor model or geolocation arrays, as QGIS draws it."""
        with quiet_gdal():
            if transformer := gdal.Transformer(self.dataset, None, []):
                return transformer
        text = tr("'{layer}' does not say where it lies. Place it with the Georeferencer first.")
        raise QgsProcessingException(text.format(layer=self.name))

    def _unreadable(self, cause: str) -> QgsProcessingException:
        text = tr("Could not read '{layer}': {cause}. Check that its files are whole and in place.")
        return QgsProcessingException(text.format(layer=self.name, cause=root_cause(cause)))

    @property
    def has_classes(self) -> bool:
        return any(band.GetColorTable() or band.GetCategoryNames() for band in self.bands)

    @property
    def is_affine(self) -> bool:
        return self._transformer is None

    def coordinates(self, column: Array, row: Array) -> Pair:
        """x and y in the raster's CRS. Columns and rows count from its corner."""
        if self._transformer:
            return self._transformed(column, row, inverse=False)
        left, a, b, top, c, d = self._geotransform
        return left + a * column + b * row, top + c * column + d * row

    def position(self, x: Array, y: Array) -> Pair:
        """The column and the row at some coordinates."""
        if self._transformer:
            return self._transformed(x, y, inverse=True)
        left, a, b, top, c, d = self._geotransform
        x, y = (x - left) / (a * d - b * c), (y - top) / (a * d - b * c)
        return d * x - b * y, a * y - c * x

    def _transformed(self, x: Array, y: Array, inverse: bool) -> Pair:
        result, known = np.full((len(x), 2), np.nan), np.flatnonzero(np.isfinite(x + y))
        if len(known):
            with quiet_gdal():
                points = np.column_stack([x, y])[known].tolist()
                found, succeeded = self._transformer.TransformPoints(int(inverse), points)
                result[known] = np.where(np.c_[succeeded], np.array(found)[:, :2], np.nan)
        return result[:, 0], result[:, 1]

    def blank(self, rows: int, columns: int) -> Cells:
        """Transparent cells."""
        cells = np.full((self.planes, rows, columns), self.no_data or 0, self.dtype)
        if self.has_alpha:
            cells[-1] = 0
        return cells

    def visible(self, cells: Cells) -> Mask:
        if self.no_data is None or self.has_alpha:
            return cells[-1] != 0
        return ((cells != self.no_data) & ~np.isnan(cells)).any(axis=0)

    def needs_double(self, cells: Cells) -> bool:
        """Whether 32-bit floats, in which older versions of GDAL pick values, would change one."""
        if self.dtype.itemsize < 4 or self.dtype == np.float32 or self.dtype.kind == "c":
            return False
        changed = (cells.astype(np.float32) != cells) & (cells != self.no_data)
        return bool((changed & ~np.isnan(cells)).any())

    def read(self, left: int, top: int, columns: int, rows: int) -> Cells:
        """A window within the raster."""

        def of(source: Any, dtype: Any, kind: int) -> Cells:
            data = None
            with quiet_gdal() as errors:
                data = source.ReadRaster(left, top, columns, rows, buf_type=kind)
            if data is None or errors:
                raise self._unreadable("".join(errors[:1]))
            return np.frombuffer(data, dtype).reshape(-1, rows, columns)

        cells = np.empty((self.planes, rows, columns), self.dtype)
        cells[len(self.bands) :] = VISIBLE
        cells[: len(self.bands)] = of(self.dataset, self.dtype, self.type)
        for plane, band, own in zip(cells, self.bands, self._no_data):
            if own is not None and str(own) != str(self.no_data):
                plane[plane == own] = self.no_data
            flags = band.GetMaskFlags()
            is_last_plane = self.has_alpha and flags & gdal.GMF_ALPHA
            if not (flags in (gdal.GMF_ALL_VALID, gdal.GMF_NODATA) or is_last_plane):
                hidden = of(band.GetMaskBand(), np.uint8, gdal.GDT_Byte)[0] == 0
                (cells[-1] if self.no_data is None else plane)[hidden] = self.no_data or 0
        return cells


def _type_for_both(one: int, other: int) -> int:
    return gdal.DataTypeUnion(one, other) if hasattr(gdal, "DataTypeUnion") else gdal.GDT_Float64


class GeoTiffWriter:
    """Stages a tiled, compressed GeoTIFF with the bands of the raster `like`."""

    def __init__(
        self,
        transaction: Transaction,
        destination: Destination,
        like: RasterReader,
        size: tuple[int, int],
        geotransform: tuple[float, ...],
    ) -> None:
        self._place, self._like, self._log = destination.place, like, transaction.log
        self._staged = stage_files(transaction, destination)
        transaction.afterwards += [each.reload for each in destination.replaces(transaction.loaded)]
        self._dataset: Any = None
        # Windows cannot remove the staged file while it is open.
        transaction.cleanup.callback(self._close)
        with self._writing():
            self._dataset = gdal.GetDriverByName("GTiff").Create(
                self._staged.file, *size, len(like.bands), like.stored_type, self._options()
            )
        with self._writing():
            self._dataset.SetGeoTransform(geotransform)
            if like.needs_mask:
                with configured("GDAL_TIFF_INTERNAL_MASK", "YES"):
                    self._dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
        self._describe()

    def _options(self) -> list[str]:
        like = self._like
        meanings = [band.GetColorInterpretation() for band in like.bands]
        options = ["TILED=YES", f"BLOCKXSIZE={BLOCK}", f"BLOCKYSIZE={BLOCK}", "BIGTIFF=IF_SAFER"]
        options += ["COMPRESS=DEFLATE", "NUM_THREADS=ALL_CPUS"]
        if gdal.GCI_PaletteIndex not in meanings:
            options += [f"PHOTOMETRIC={'RGB' if meanings[:3] == _COLOURS else 'MINISBLACK'}"]
            if like.dtype.kind != "c" and (like.dtype.kind == "f" or like.dtype.itemsize < 8):
                options += [f"PREDICTOR={3 if like.dtype.kind == 'f' else 2}"]
        options += ["INTERLEAVE=BAND"] * (len(meanings) > 4)
        return options + ["PIXELTYPE=SIGNEDBYTE"] * like.has_signed_bytes

    def _describe(self) -> None:
        """Copies what the input says of its values, but for statistics and georeferencing."""
        like, dataset = self._like, self._dataset

        def metadata(holder: Any) -> dict[str, str]:
            stale = ("STATISTICS_", "TIFFTAG_XRES", "TIFFTAG_YRES", "NETCDF_DIM_")
            items = holder.GetMetadata().items()
            return {k: v for k, v in items if not k.startswith(stale) and "#" not in k}

        dataset.SetMetadata(metadata(like.dataset))
        for number, given in enumerate(like.bands, 1):
            band = dataset.GetRasterBand(number)
            band.SetMetadata(metadata(given))
            with self._writing():
                if like.no_data is not None:
                    band.SetNoDataValue(like.no_data)
            for value, store in (
                (given.GetDescription(), band.SetDescription),
                (given.GetUnitType(), band.SetUnitType),
                (given.GetScale(), band.SetScale),
                (given.GetOffset(), band.SetOffset),
                (given.GetCategoryNames(), band.SetCategoryNames),
                (given.GetDefaultRAT(), band.SetDefaultRAT),
                (given.GetColorTable(), band.SetColorTable),
                (given.GetColorInterpretation(), band.SetColorInterpretation),
            ):
                # Not every band can have a palette, which `finish` then reports.
                with quiet_gdal():
                    if value:
                        store(value)

    @contextmanager
    def _writing(self) -> Iterator[None]:
        with quiet_gdal() as errors:
            yield
        self._log.check_canceled()
        if errors:
            raise cannot_write(self._place.file, errors[0])

    def _close(self) -> list[str]:
        with quiet_gdal() as errors:
            self._dataset = None
        return errors

    def write(self, left: int, top: int, cells: Cells) -> None:
        like, window = self._like, (left, top, cells.shape[2], cells.shape[1])
        if GDAL_VERSION < 3_10_00_00 and like.dtype.kind in "iu" and like.needs_double(cells):
            text = tr(
                "This version of GDAL rounds values above 16,777,216 in overviews. The cells are "
                "right, but QGIS may show other numbers when zoomed out."
            )
            self._log.warn_once(text)
        with self._writing():
            values = cells[: len(like.bands)].tobytes()
            self._dataset.WriteRaster(*window, values, buf_type=like.type)
            if like.needs_mask:
                mask = (cells[-1] != 0).view(np.uint8) * np.uint8(255)
                self._dataset.GetRasterBand(1).GetMaskBand().WriteRaster(*window, mask.tobytes())

    def finish(self, crs: QgsCoordinateReferenceSystem, overviews: str) -> None:
        """Adds the CRS, and overviews by GDAL's method of that name. Then checks the file."""

        def progress(share: float, *_: object) -> int:
            self._log.progress(share)
            return int(not self._log.is_canceled)

        longest = max(self._dataset.RasterXSize, self._dataset.RasterYSize)
        # They end with the first that fits into a block.
        factors = [2 << n for n in range(max(((longest - 1) // BLOCK).bit_length(), longest > 1))]
        with self._writing(), configured("GDAL_NUM_THREADS", "ALL_CPUS"):
            self._dataset.SetSpatialRef(self._spatial_reference(crs))
            self._dataset.BuildOverviews(overviews, factors, progress)
            self._dataset.FlushCache()
        for error in self._close():
            raise cannot_write(self._place.file, error)
        self._verify(crs)
        refuse_full_disk(self._staged, self._place)

    def _spatial_reference(self, crs: QgsCoordinateReferenceSystem) -> osr.SpatialReference:
        """With the height datum of the input's file, which QGIS does not know of before 3.38."""
        tree, system = wkt.parse(wkt.text_of(crs)), osr.SpatialReference()
        given = self._like.dataset.GetSpatialRef()
        if given and given.IsCompound() and tree.keyword in ("PROJCRS", "GEOGCRS"):
            heights = wkt.parse(given.ExportToWkt(["FORMAT=WKT2_2019"])).find("VERTCRS")
            if heights and not KNOWS_HEIGHT_DATUMS:
                name = wkt.quoted(f"{tree.name} + {heights.name}")
                tree = wkt.node("COMPOUNDCRS", name, tree, heights)
        system.ImportFromWkt(str(tree))
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        if hasattr(system, "SetCoordinateEpoch") and not np.isnan(crs.coordinateEpoch()):
            system.SetCoordinateEpoch(crs.coordinateEpoch())
        return system

    def _reading(self, question: Callable[[gdal.Dataset], Any]) -> Any:
        with self._writing():
            dataset = gdal.OpenEx(self._staged.file, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)
            answer = dataset and question(dataset)
            del dataset
        return answer

    def _verify(self, crs: QgsCoordinateReferenceSystem) -> None:
        size = self._staged.path.stat().st_size
        if not self._reading(lambda dataset: _has_all_blocks(dataset, size)):
            raise cannot_write(self._place.file, tr("it is incomplete"))
        name = self._place.path.name
        if self._reading(_palettes) != _palettes(self._like.dataset):
            text = tr("'{path}' cannot hold the input's palette in full. Give the layer a style.")
            self._log.warn(text.format(path=name))
        if not is_equivalent(crs, self._reading(stated_crs)):
            # In a file that is open for reading, GDAL puts the whole WKT into the side file.
            self._reading(lambda dataset: dataset.SetSpatialRef(self._spatial_reference(crs)))
        if not is_equivalent(crs, self._reading(stated_crs)):
            text = tr("'{path}' cannot hold this CRS. Assign it to the layer after loading.")
            self._log.warn(text.format(path=name))
        elif self._staged.path.with_name(f"{self._staged.path.name}.aux.xml").exists():
            text = tr("Keep '{path}.aux.xml' beside the raster. It holds what a GeoTIFF cannot.")
            self._log.info(text.format(path=name))


def _palettes(dataset: gdal.Dataset) -> list[dict[int, tuple[int, ...]]]:
    """Each band's colours, but for that of no-data and the black that a TIFF pads with."""
    found = []
    for band in map(dataset.GetRasterBand, range(1, dataset.RasterCount + 1)):
        table = band.GetColorTable()
        colours = {n: table.GetColorEntry(n) for n in range(table.GetCount() if table else 0)}
        colours.pop(band.GetNoDataValue(), None)
        found.append({n: colour for n, colour in colours.items() if colour != (0, 0, 0, 255)})
    return found


def _has_all_blocks(dataset: gdal.Dataset, size: int) -> bool:
    """Whether every tile of a GeoTIFF lies within the file's `size`, those of overviews too."""
    bands = [*map(dataset.GetRasterBand, range(1, dataset.RasterCount + 1))]
    bands += [band.GetOverview(n) for band in bands for n in range(band.GetOverviewCount())]
    for band in bands:
        across, down = band.GetBlockSize()
        for row, column in np.ndindex(-(-band.YSize // down), -(-band.XSize // across)):
            start, length = (
                int(band.GetMetadataItem(f"BLOCK_{key}_{column}_{row}", "TIFF") or 0)
                for key in ("OFFSET", "SIZE")
            )
            if not (length and start + length <= size):
                return False
    return True
