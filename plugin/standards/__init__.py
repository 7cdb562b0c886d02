"""The codes' rules: pure functions on numpy arrays, tables as data, each with its clause.

A name ends in its unit, as in ``depth_m`` and ``psh_kpa``. An array has a value for each place, hole or
slice, and a function gives the shape that it takes unless it says otherwise.
"""
