"""The pictures of the manual and the demo. `scripts/draw` runs them."""
