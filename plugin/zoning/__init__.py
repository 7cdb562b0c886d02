"""Zones, treatment and protection areas, and the checks of a plan."""
