"""A job as the user describes it, and the way from that to its results."""
