"""With menu.py, all that needs QGIS's window. `qgis_process` imports neither."""
