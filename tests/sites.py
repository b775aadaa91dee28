"""Control points, and the ways in which a CRS is handed on and applied by QGIS itself."""

from pathlib import Path

import numpy as np
from layers import crs, points, run, save
from qgis.core import QgsProject, QgsVectorLayer

# Question 350228 on GIS Stack Exchange: site coordinates, then EPSG:28350.
MINE = np.array(
    [
        (2453.122, 3210.002, 563053.406, 7431461.771),
        (-1735.225, -853.240, 557798.872, 7428929.256),
        (5663.648, 7386.580, 567416.171, 7434410.368),
        (12607.859, -1438.839, 571218.306, 7423848.605),
        (8502.840, 2620.240, 568605.287, 7428993.832),
        (-2500.032, 3457.767, 558433.331, 7433259.449),
    ]
)
# Metres from the middle of a site, out to 2 km.
AROUND = np.array([(0, 0), (2000, 0), (-1400, 1400), (-300, -1950), (900, 1100), (-1700, -600)])


def control(grid, site, system="EPSG:28350"):
    rows = [(f"P{n}", float(east), float(north)) for n, (east, north) in enumerate(site, 1)]
    return points(grid, system, fields="name:string,e:double,n:double", rows=rows)


def site_grid(source=None, **parameters):
    source = control(MINE[:, 2:], MINE[:, :2]) if source is None else source
    return run("sitegrid", source, **{"EAST_FIELD": "e", "NORTH_FIELD": "n", **parameters})


def turned(offsets, degrees):
    """Offsets as a grid sees them whose north has this bearing: their bearings fall by it."""
    bearing = np.arctan2(*np.transpose(offsets)) - np.radians(degrees)
    return np.hypot(*np.transpose(offsets))[:, None] * np.c_[np.sin(bearing), np.cos(bearing)]


def reproject(source, target):
    return run("native:reprojectlayer", source, TARGET_CRS=crs(target))


def handed_on(text, grid, system, folder):
    """The points as "Reproject layer" gives them from the WKT, a GeoPackage and a project.

    Each way is also taken back, and must end at the points.
    """
    source, local = points(grid, system), reproject(points(grid, system), text)
    stored = QgsVectorLayer(save(local.output, folder / "stored.gpkg"), "stored")

    project, reopened = QgsProject(), QgsProject()
    drawing = QgsVectorLayer(save(points(local.xy, None), folder / "drawing.shp"), "drawing")
    drawing.setCrs(crs(text))
    project.setCrs(crs(text))
    project.addMapLayer(drawing)
    assert project.write(str(folder / "site.qgs")) and reopened.read(str(folder / "site.qgs"))

    for layer in (local.output, stored, *reopened.mapLayers().values()):
        np.testing.assert_allclose(reproject(layer, system).xy, grid, rtol=0, atol=1e-3)
    return [local.xy, reproject(source, stored.crs()).xy, reproject(source, reopened.crs()).xy]


def by_prj(path, grid, system):
    """The points in the CRS of a .prj file, which GDAL reads beside a shapefile."""
    text = Path(path).read_text(encoding="utf-8")
    assert text.startswith("PROJCS[")
    shapefile = Path(save(points([(0, 0)], None), Path(path).with_name("beside.shp")))
    shapefile.with_suffix(".prj").write_text(text, encoding="utf-8")
    return reproject(points(grid, system), QgsVectorLayer(str(shapefile)).crs()).xy
