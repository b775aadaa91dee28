"""The parts of "Points from bearings and distances"."""
