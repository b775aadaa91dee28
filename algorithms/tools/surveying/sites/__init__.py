"""The helpers of `sitegrid` and `groundgrid`."""
