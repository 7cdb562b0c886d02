"""The codes' rules: pure functions on numpy arrays, tables as data, each with its clause."""
