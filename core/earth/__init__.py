"""The ellipsoid, its latitudes and its meridian arc."""
