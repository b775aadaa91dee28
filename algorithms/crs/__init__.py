"""QGIS's CRSs: WKT, definitions, datum shifts and geodesics."""
