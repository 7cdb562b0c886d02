"""A master plan against the ground: buildings, water, works and the survey that they need."""
