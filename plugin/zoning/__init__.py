"""Zones and the maps of what they require; and the invented examples."""
