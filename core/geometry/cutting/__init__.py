"""Where edges meet the cut or the outline of a map, and how a cut polygon is closed."""
