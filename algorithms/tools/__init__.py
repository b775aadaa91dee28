"""One algorithm to a file, by toolbox group, with its own helpers beside it."""
