"""Reading and writing whole columns, through the Arrow interface of GDAL 3.8 and later."""
