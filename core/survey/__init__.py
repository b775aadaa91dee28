"""Fitting grids, reducing measures, and reading typed coordinates."""
