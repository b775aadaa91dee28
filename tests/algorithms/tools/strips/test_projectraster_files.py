"""What `projectraster` keeps of a raster, and what it refuses. GDAL reads the results."""

import re

import numpy as np
import pytest
from files import snapshot
from layers import Log, crs, run
from osgeo import gdal
from qgis.core import (
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPalettedRasterRenderer,
    QgsProcessingException,
    QgsRasterLayer,
    QgsRasterRange,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor
from rasters import Grid, project_raster, raster

from widestrip.core.lattice import grown

CLASSES = np.kron(np.random.default_rng(0).choice([0, 3, 9], (30, 30)), np.ones((10, 10)))
# The two zones are turned against each other, so the result has empty corners.
ZONE = {"STRIP": "EPSG:25833"}


def sheet(folder, values=CLASSES, **options):
    return raster(folder / "in.tif", values, 700_000, 5_500_000, 10, **options)


def files_in(folder):
    """Without the statistics that QGIS stores when it opens the input."""
    return {name: data for name, data in snapshot(folder).items() if name != "in.tif.aux.xml"}


def edit(path):
    return gdal.Open(path, gdal.GA_Update)


@pytest.mark.parametrize("kernel", [0, 1])
@pytest.mark.parametrize("kind", ["Byte", "Int16", "UInt32", "Float32", "CInt16", "Int64"])
def test_types_stay_and_the_corners_are_transparent(kind, kernel, tmp_path):
    source = sheet(tmp_path, [CLASSES, CLASSES + 1], kind=kind)
    grid = project_raster(source, tmp_path / "out.tif", RESAMPLING=kernel, **ZONE)
    assert gdal.GetDataTypeName(grid.band.DataType) == kind and len(grid.values) == 2
    assert not grid.shown[0, 0] and grid.shown.sum() == pytest.approx(CLASSES.size, rel=2e-3)
    assert ({*grid.values[0, grid.shown]} == {0, 3, 9}) == (kernel != 1)
    assert grid.band.GetBlockSize() == [256, 256] and grid.band.GetOverviewCount() == 1
    assert grid.file.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE") == "DEFLATE"
    assert {*files_in(tmp_path)} == {"in.tif", "out.tif"}
    assert not grid.result.log.warnings


def test_what_a_band_says_of_itself_stays(tmp_path):
    source = sheet(tmp_path, kind="Byte", no_data=9, scale=0.25)
    file, palette = edit(source), gdal.ColorTable()
    band = file.GetRasterBand(1)
    palette.SetColorEntry(3, (10, 200, 30))
    band.SetColorTable(palette)
    band.SetOffset(-5)
    band.SetUnitType("m")
    band.SetDescription("Höhe <&>")
    band.SetCategoryNames(["water", "", "", "wood"])
    band.ComputeStatistics(False)
    file.SetMetadataItem("SOURCE", "survey")
    del band, file
    grid = project_raster(source, tmp_path / "out.tif", **ZONE)
    band = grid.band
    assert (band.GetNoDataValue(), band.GetScale(), band.GetOffset()) == (9, 0.25, -5)
    assert (band.GetUnitType(), band.GetDescription()) == ("m", "Höhe <&>")
    assert band.GetColorTable().GetColorEntry(3) == (10, 200, 30, 255)
    assert band.GetCategoryNames()[3] == "wood" and "STATISTICS_MEAN" not in band.GetMetadata()
    assert grid.file.GetMetadataItem("SOURCE") == "survey" and not grid.result.log.warnings
    assert {*band.GetOverview(0).ReadRaster()} == {0, 3, 9}
    mixed = project_raster(source, tmp_path / "mixed.tif", RESAMPLING=1, **ZONE)
    assert mixed.result.warned("mixes them")


def with_mask(folder):
    path = sheet(folder, CLASSES * 10, kind="Byte")
    file = edit(path)
    file.CreateMaskBand(gdal.GMF_PER_DATASET)
    mask = np.where(CLASSES == 9, 0, 255).astype("u1")
    file.GetRasterBand(1).GetMaskBand().WriteRaster(0, 0, 300, 300, mask.tobytes())
    return path


def with_alpha(folder):
    # GDAL takes the fourth of four bands of bytes for alpha.
    return sheet(folder, [CLASSES * 10] * 3 + [np.where(CLASSES == 9, 0, 200)], kind="Byte")


def with_no_data(folder):
    return sheet(folder, CLASSES * 10, kind="Int16", no_data=90)


def with_nan(folder):
    return sheet(folder, np.where(CLASSES == 9, np.nan, CLASSES * 10))


def with_no_data_of_the_layer(folder):
    layer = QgsRasterLayer(sheet(folder, CLASSES * 10, kind="Byte"))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(90, 90)])
    return layer


@pytest.mark.parametrize("kernel", [0, 1, 3])
@pytest.mark.parametrize(
    "make", [with_mask, with_alpha, with_no_data, with_nan, with_no_data_of_the_layer]
)
def test_transparent_cells_stay_so_and_are_not_mixed_in(make, kernel, tmp_path):
    grid = project_raster(make(tmp_path), tmp_path / "out.tif", RESAMPLING=kernel, **ZONE)
    visible = CLASSES != 9
    # An average is there if any cell under it is.
    most = grown(visible) if kernel == 3 else visible
    assert 0.997 * visible.sum() < grid.shown.sum() < 1.003 * most.sum()
    assert grid.values[0, grid.shown].max() == pytest.approx(30)
    if make is with_alpha and kernel != 3:
        # GDAL 3.6 makes an average opaque.
        assert np.median(grid.values[3, grid.shown]) == 200
        assert grid.band.GetColorInterpretation() == gdal.GCI_RedBand


@pytest.mark.parametrize("kernel", [0, 4])
@pytest.mark.parametrize("no_data", [None, 2])
def test_long_numbers_are_never_rounded_in_silence(no_data, kernel, tmp_path):
    source = sheet(tmp_path, CLASSES + 20_000_000, kind="Int32", no_data=no_data)
    grid = project_raster(source, tmp_path / "out.tif", RESAMPLING=kernel, **ZONE)
    assert grid.shown.sum() == pytest.approx(CLASSES.size, rel=2e-3)
    assert {*grid.values[0, grid.shown] - 20_000_000} == {0, 3, 9}
    overview = {*np.frombuffer(grid.band.GetOverview(0).ReadRaster(), "i4")} - {0, 2}
    assert (overview == {*grid.values[0, grid.shown]}) != bool(grid.result.warned("overviews"))


@pytest.mark.parametrize("target", [{"TARGET_CRS": "EPSG:25833"}, {"CENTRAL_MERIDIAN": 10}])
def test_a_terrain_model_keeps_its_height_datum(target, tmp_path):
    grid = project_raster(sheet(tmp_path, system="EPSG:25832+7837"), tmp_path / "o.tif", **target)
    assert "DHHN2016" in grid.file.GetProjection() and not grid.result.log.warnings


def test_bands_with_different_no_data_values_lose_nothing(tmp_path):
    source = sheet(tmp_path, [CLASSES, CLASSES], kind="Byte")
    stack = gdal.Translate(str(tmp_path / "in.vrt"), source)
    for number, value in ((1, 0), (2, 9)):
        stack.GetRasterBand(number).SetNoDataValue(value)
    del stack
    grid = project_raster(str(tmp_path / "in.vrt"), tmp_path / "out.tif", **ZONE)
    assert [{*band[~np.isnan(band)]} for band in grid.values] == [{3, 9}, {0, 3}]
    assert grid.result.warned("different no-data values")


@pytest.mark.parametrize("name", ["in.gpkg", "in.nc", "in.png", "in.asc", "in.img"])
def test_other_formats_give_the_same_cells(name, tmp_path):
    source = sheet(tmp_path, CLASSES + 1, kind="Byte")
    gdal.Translate(str(tmp_path / name), source)
    plain, other = (
        project_raster(path, tmp_path / f"{n}.tif", **ZONE)
        for n, path in enumerate((source, str(tmp_path / name)))
    )
    assert (other.shown == plain.shown).all()
    assert (other.values[0] == plain.values[0])[plain.shown].all()


def test_an_extent_in_the_new_crs_is_kept_as_it_is(tmp_path):
    extent = "267503,268503,5499001,5499501 [EPSG:25833]"
    grid = project_raster(sheet(tmp_path), tmp_path / "o.tif", EXTENT=extent, RESOLUTION=4, **ZONE)
    assert (grid.left, grid.top, grid.shown.shape) == (267503, 5499501, (125, 250))


def test_an_extent_in_another_crs_is_covered(tmp_path):
    extent = "701000,702000,5498000,5499000 [EPSG:25832]"
    grid = project_raster(sheet(tmp_path), tmp_path / "out.tif", EXTENT=extent, **ZONE)
    assert grid.shown.all() and all(107 <= side <= 110 for side in grid.shown.shape)


def test_too_large_a_result_is_refused_with_a_resolution_that_fits(tmp_path):
    with pytest.raises(QgsProcessingException, match="limit of 4,000,000,000") as error:
        project_raster(sheet(tmp_path), tmp_path / "out.tif", RESOLUTION=1e-3, STRIP="EPSG:25832")
    assert re.search("RESOLUTION to ([\\d.]+)", str(error.value))[1] == "0.048"
    assert 3000 / 0.048 < 4e9**0.5 < 3000 / 0.047


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"RESOLUTION": 0}, "above 0"),
        ({"RESOLUTION": 1e-300}, "limit of"),
        ({"RESOLUTION": 6000, "RESAMPLING": 3}, "would span 600"),
        ({"EXTENT": "0,10,0,10 [EPSG:25833]", **ZONE}, "No cell of the result"),
        ({"TARGET_CRS": "EPSG:4258", **ZONE}, "Leave one of the two"),
        ({"OUTPUT": "out.png"}, "ends in .tif"),
        ({"OUTPUT": "in.tif"}, "would overwrite"),
    ],
)
def test_a_refusal_leaves_all_files_alone(given, message, tmp_path):
    source = sheet(tmp_path)
    before = files_in(tmp_path)
    given = {**given, "OUTPUT": str(tmp_path / given.get("OUTPUT", "out.tif"))}
    with pytest.raises(QgsProcessingException, match=message):
        run("projectraster", source, **given)
    assert files_in(tmp_path) == before


def test_an_input_that_is_cut_short_replaces_nothing(tmp_path):
    source = sheet(tmp_path)
    with open(source, "r+b") as file:
        file.truncate(400_000)
    (tmp_path / "out.tif").write_text("old")
    with pytest.raises(QgsProcessingException, match="Could not read"):
        project_raster(source, tmp_path / "out.tif", **ZONE)
    assert (tmp_path / "out.tif").read_text() == "old"


def test_a_raster_without_a_crs_or_a_place_is_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match="has no CRS"):
        project_raster(sheet(tmp_path, system=""), tmp_path / "out.tif")
    gdal.GetDriverByName("GTiff").Create(str(tmp_path / "photo.tif"), 9, 9)
    with pytest.raises(QgsProcessingException, match="Georeferencer"):
        project_raster(str(tmp_path / "photo.tif"), tmp_path / "out.tif")


@pytest.mark.parametrize("percent", [20, 90])
def test_cancel_keeps_the_old_file(percent, tmp_path):
    source, log, seen = sheet(tmp_path), Log(), []
    (tmp_path / "out.tif").write_text("old")
    before = files_in(tmp_path)
    log.progressChanged.connect(
        lambda value: (seen.append(value), value > percent and log.cancel())
    )
    result = run("projectraster", source, log=log, OUTPUT=str(tmp_path / "out.tif"), RESOLUTION=2)
    assert result.warned("Canceled") and files_in(tmp_path) == before
    assert seen == sorted(seen) and len(seen) > 2


def test_the_side_files_of_an_old_result_go_and_its_layer_is_reloaded(tmp_path, qgis_project):
    source, output = sheet(tmp_path), tmp_path / "out.tif"
    run("projectraster", source, OUTPUT=str(output), RESOLUTION=100)
    loaded = qgis_project.addMapLayer(QgsRasterLayer(str(output)))
    for name in ("out.tfw", "out.tif.ovr", "out.tif.msk"):
        (tmp_path / name).write_text("stale")
    run("projectraster", source, OUTPUT=str(output), **ZONE)
    assert {*files_in(tmp_path)} <= {"in.tif", "out.tif", "out.tif.aux.xml"}
    assert "STATISTICS_MEAN" not in Grid(output).band.GetMetadata()
    assert loaded.width() == Grid(output).shown.shape[1] and loaded.crs() == crs("EPSG:25833")


def test_the_loaded_result_looks_like_the_input(tmp_path, qgis_project, monkeypatch):
    import processing

    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)
    layer = qgis_project.addMapLayer(QgsRasterLayer(sheet(tmp_path, kind="Byte"), "land"))
    colours = {0: "#0000ff", 3: "#00ff00", 9: "#ff0000"}
    classes = [QgsPalettedRasterRenderer.Class(n, QColor(c)) for n, c in colours.items()]
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))
    given = {"INPUT": layer, "OUTPUT": "TEMPORARY_OUTPUT", **ZONE}
    processing.runAndLoadResults("widestrip:projectraster", given)
    (result,) = {*qgis_project.mapLayers().values()} - {layer}
    settings = QgsMapSettings()
    settings.setLayers([result])
    settings.setDestinationCrs(result.crs())
    settings.setOutputSize(QSize(100, 100))
    settings.setExtent(result.extent())
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    assert image.pixelColor(1, 1).name() == "#ffffff"
    assert {image.pixelColor(n, 50).name() for n in range(10, 90)} == {*colours.values()}
    assert result.name() in ("land (EPSG:25833)", "OUTPUT")
