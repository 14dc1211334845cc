"""Reads a GIS office's files into features for `gis.layers`."""
