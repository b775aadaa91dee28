"""Whole data sets: finding their tables, joining them, and assembling one GeoPackage."""
