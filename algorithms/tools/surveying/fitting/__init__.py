"""The helpers of `fitstrip`."""
