"""Rows to checked holes, samples, strata and plans."""
