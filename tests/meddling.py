"""Runs one tool as a background task, while the user takes away what it uses.

Usage: meddling.py TOOL FOLDER. It prints how each run has ended, unless QGIS crashes first.
The task is held at its first word or progress, until the deed is done on the window's thread.
"""

import faulthandler
import os
import sys
import threading
from pathlib import Path

import numpy as np
from figures import maps
from layers import Log, layer, save
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsProperty,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)
from qgis.PyQt.QtCore import QEvent
from rasters import raster

ROWS = 5000
TERRAIN = {"DEM": "terrain"}
MAP = {"CRS": "input", "EXTENT": "input"}
# Names stand for the layers of the project.
TOOLS = {
    "project": TERRAIN,
    "projectdataset": {"INPUT": None, "LAYERS": ["input"]},
    "projectraster": {"INPUT": "terrain", "RESAMPLING": 1, "OUTPUT": "TEMPORARY_OUTPUT"},
    "unproject": {"ADD_FACTORS": True, **TERRAIN},
    "addfactors": {"HEIGHT": "strip_scale($geometry) * d"},
    "addzones": TERRAIN,
    "reduce": TERRAIN,
    "convertfields": {"EAST_FIELD": "e", "NORTH_FIELD": "n", "SOURCE_CRS": "input", **TERRAIN},
    "traverse": {
        "BEARING_FIELD": "b",
        "DISTANCE_FIELD": "d",
        "CRS": "input",
        "START": "500000,5500000 []",
        **TERRAIN,
    },
    "exportpoints": {"CRS": "EPSG:25833", "OUTPUT": "TEMPORARY_OUTPUT"},
    "sitegrid": {"EAST_FIELD": "e", "NORTH_FIELD": "n"},
    "groundgrid": {"CRS": "input", "BASE_POINT": "500000,5500000 []", **TERRAIN},
    "fitstrip": TERRAIN,
    "comparemethods": {},
    "sphere": {},
    "pseudoproject": {},
    "adddistortion": {"CRS": "input"},
    "graticule": MAP,
    "isolines": MAP,
    "indicatrices": MAP,
}


class Held(Log):
    def __init__(self):
        super().__init__()
        self.is_waiting, self.may_go_on = threading.Event(), threading.Event()

    def isCanceled(self):
        self.wait()
        return super().isCanceled()

    def pushInfo(self, text):
        self.wait()

    def wait(self):
        if threading.current_thread() is not threading.main_thread():
            self.is_waiting.set()
            # Unloading the plugin cancels the run, and then waits for it.
            while not (self.may_go_on.wait(0.01) or super().isCanceled()):
                pass


def fill_project(tool, folder, kind):
    project = QgsProject.instance()
    project.clear()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:32632"))
    rows = [
        [500_000.0 + row, 5_500_000.0 + row**2 % 4999, 1.0 + row % 3, 1.0] for row in range(ROWS)
    ]
    shape = "LineString({0} {1}, {0} 5490000)" if tool == "reduce" else "Point({0} {1})"
    source = layer(
        [shape.format(*row) for row in rows],
        "EPSG:32632",
        None,
        "e:double,n:double,b:double,d:double",
        rows,
    )
    if kind == "file":
        source = QgsVectorLayer(save(source, folder / "input.gpkg"))
    if kind in ("joined", "virtual"):
        behind = project.addMapLayer(source)
        behind.setName("behind")
        source = (
            behind.clone()
            if kind == "joined"
            else QgsVectorLayer("?query=SELECT * FROM behind", "", "virtual")
        )
    if kind == "joined":
        join = QgsVectorLayerJoinInfo()
        join.setJoinLayer(behind)
        join.setJoinFieldName("e")
        join.setTargetFieldName("e")
        join.setJoinFieldNamesSubset(["b"])
        join.setUsingMemoryCache(True)
        source.addJoin(join)
    source.setName("input")
    project.addMapLayer(source).selectAll()
    project.addMapLayer(terrain(folder)).setName("terrain")
    return project, source


def terrain(folder):
    heights = np.full((40, 20), 100.0)
    return QgsRasterLayer(raster(folder / "dem.tif", heights, 490e3, 5520e3, 1e3, "EPSG:32632"))


def edit(project, source):
    source.startEditing()
    source.deleteAttribute(0)
    source.deleteFeatures(source.allFeatureIds())
    source.commitChanges()
    source.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))


def main(tool, folder):
    faulthandler.enable()
    _, plugin = maps.start_qgis()
    deeds = {
        "remove": ("memory", lambda project, _: project.removeAllMapLayers()),
        "edit": ("memory", edit),
        "close": ("file", lambda project, _: project.clear()),
        "selection": ("selection", lambda project, _: project.removeAllMapLayers()),
        "join": ("joined", lambda project, _: project.removeAllMapLayers()),
        "virtual": ("virtual", lambda project, _: project.removeAllMapLayers()),
        "unload": ("memory", lambda *_: plugin.unload()),
    }
    for name, (kind, deed) in deeds.items():
        if name in ("join", "virtual") and tool != "project":
            continue
        project, source = fill_project(tool, folder, kind)
        parameters = {"INPUT": source.id(), "OUTPUT": "memory:", **TOOLS[tool]}
        if tool == "projectdataset":
            parameters["OUTPUT"] = str(folder / f"{name}.gpkg")
        elif kind == "selection" and tool != "projectraster":
            parameters["INPUT"] = QgsProcessingFeatureSourceDefinition(source.id(), True)
        if "HEIGHT" in parameters:
            parameters["HEIGHT"] = QgsProperty.fromExpression(f"{parameters['HEIGHT']} / 1e5")
        print(name, run_task(tool, parameters, project, lambda: deed(project, source)), flush=True)  # noqa: B023
    os._exit(0)


def run_task(tool, parameters, project, deed):
    context, log, ends = QgsProcessingContext(), Held(), []
    context.setProject(project)
    # As in a dialog, which goes on using its copy of the tool.
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"widestrip:{tool}")
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    task.executed.connect(lambda succeeded, results: ends.append((succeeded, results)))
    QgsApplication.taskManager().addTask(task)
    while not (log.is_waiting.is_set() or ends):
        QgsApplication.processEvents()
    assert not ends, log.warnings
    deed()
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    # Freed memory is reused, so that a dangling pointer shows.
    litter = [np.full(size, 0xFF, np.uint8) for size in range(8, 2000, 8) for _ in range(8)]
    log.may_go_on.set()
    while not ends:
        QgsApplication.processEvents()
    assert litter and algorithm.id() == f"widestrip:{tool}"
    (succeeded, results), *_ = ends
    if not succeeded:
        return "canceled" if log.isCanceled() else f"stopped: {log.warnings}"
    output = context.getMapLayer(results.get("OUTPUT", ""))
    if "TABLES" in results:
        output = QgsVectorLayer(results["TABLES"][0])
    return f"finished {output.featureCount() if output else 0}"


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
