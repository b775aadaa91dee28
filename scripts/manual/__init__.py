"""Builds the manual as a site for use offline."""
