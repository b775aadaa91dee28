"""The parts of "Convert coordinate columns"."""
