"""The ways in which a finished output takes its place."""
