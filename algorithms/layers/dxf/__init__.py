"""CAD drawings: what GDAL leaves out in reading one, and writing one."""
