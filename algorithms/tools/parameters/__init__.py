"""The groups of parameters that tools share: how each is declared, and how it is read."""
