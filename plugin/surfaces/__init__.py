"""Grids, interpolation, validation and raster files. All coordinates are plain metres."""
