"""The parts of a datum shift: QGIS's operations, their steps and their areas of use."""
