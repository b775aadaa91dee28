"""A table as `INPUT`. Text files and workbooks are read here, since QGIS guesses at them."""
