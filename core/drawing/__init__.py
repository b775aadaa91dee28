"""What to draw to show a map's distortion: the region, its graticule and its isolines.

A line is a complex array of longitude + i·latitude, in degrees.
"""
