"""All that needs QGIS's window. `qgis_process` imports none of it."""
