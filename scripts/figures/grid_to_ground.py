"""The dialog of the walk-through "Grid to ground", filled in."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtGui import QFont
from qgis.PyQt.QtWidgets import QGroupBox

from figures import maps

VALUES = {"HEIGHT_UNIT": 2, "HEIGHT_FROM_Z": True, "GEOID_HEIGHT": -17, "LENGTH_UNIT": 2}


def main() -> None:
    application, _ = maps.start_qgis()
    # Processing can be imported only once QGIS has started.
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    application.setFont(QFont(application.font().family(), 9))
    traverse = QgsVectorLayer("LineStringZ?crs=EPSG:6428", "traverse", "memory")
    QgsProject.instance().addMapLayer(traverse)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("widestrip:reduce")
    dialog = AlgorithmDialog(algorithm)
    dialog.setParameters({"INPUT": traverse.id(), "OWN_GRID": True, **VALUES})
    dialog.resize(800, 780)
    dialog.show()
    application.processEvents()
    for group in dialog.findChildren(QGroupBox):
        group.setProperty("scrollOnExpand", False)
        group.setProperty("collapsed", False)
    for _ in range(5):
        application.processEvents()
    maps.save(dialog.grab().toImage(), maps.ROOT / "docs" / "images" / "reduce.png")


if __name__ == "__main__":
    main()
