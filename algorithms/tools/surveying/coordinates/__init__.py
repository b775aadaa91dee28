"""The parts of "Convert a coordinate list"."""
