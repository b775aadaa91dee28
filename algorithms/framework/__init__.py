"""The base class, parameters, the log, and what differs between QGIS versions."""
