"""Grids, interpolation, validation and raster files.

Coordinates are eastings and northings in plain metres. In the shapes of arrays, "holes" counts the places
with data, "points" the places asked about, and "fields" the quantities that are interpolated together. A
variance is a share of the sill unless a unit is given.

A miss is a leave-one-out error: a hole's value less its estimate from the other holes.
"""
