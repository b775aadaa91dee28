"""The array work of moving geometry between coordinate systems: reading, cutting, densifying."""
