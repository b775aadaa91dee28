"""CRSs made from other grids: site grids, ground grids, and their plain equivalents."""
