"""Projecting a raster: where its cells lie, the grid of the result, and the resampling."""
