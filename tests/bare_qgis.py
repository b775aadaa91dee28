"""A program: QGIS without the plugin, in a new profile, applies the CRSs that it is handed.

Its argument is a folder. Each folder `case-*` in it holds the files that `applied` names.
"""

import json
import os
import sys
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize


def is_drawn_on(drawing, source):
    """Whether the first point of the drawing shows within a unit of that of the source."""
    settings = QgsMapSettings()
    settings.setLayers([drawing])
    settings.setDestinationCrs(source.crs())
    settings.setOutputSize(QSize(41, 41))
    settings.setExtent(next(source.getFeatures()).geometry().boundingBox().buffered(1))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage().pixelColor(20, 20) != settings.backgroundColor()


def applied(case):
    from layers import crs
    from sites import reproject

    source, project = QgsVectorLayer(str(case / "map.gpkg")), QgsProject()
    assert project.read(str(case / "site.qgz"))
    (drawing,) = project.mapLayers().values()
    stored, shapefile = (QgsVectorLayer(str(case / name)) for name in ("site.gpkg", "site.shp"))
    systems = {
        "WKT": crs((case / "site.wkt").read_text(encoding="utf-8")),
        "GeoPackage": stored.crs(),
        "project": project.crs(),
        ".prj": shapefile.crs(),
    }
    layers = stored, drawing, shapefile
    return {
        "there": {way: reproject(source, each).xy.tolist() for way, each in systems.items()},
        "back": [reproject(each, source.crs()).xy.tolist() for each in layers],
        "drawn": [is_drawn_on(each, source) for each in layers],
    }


def main(folder):
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(folder / "profile")
    application = QgsApplication([], False)
    application.createDatabase()
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath(), "python", "plugins")))
    from processing.core.Processing import Processing

    Processing.initialize()
    assert application.processingRegistry().providerById("widestrip") is None
    # This user has other CRSs under the numbers that the sender's have.
    cases = sorted(folder.glob("case-*"))
    registry = application.coordinateReferenceSystemRegistry()
    for number in range(len(cases)):
        other = QgsCoordinateReferenceSystem(f"EPSG:{32601 + number}")
        assert registry.addUserCrs(other, f"Other {number}") == 100_000 + number
    for case in cases:
        (case / "found.json").write_text(json.dumps(applied(case)))
    # Old versions of QGIS can crash while Python frees their objects.
    os._exit(0)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
