"""Takes a layer through read, transform and write; its parameter groups and messages."""
