"""A CAD master plan, sorted into its boundary, buildings, pipes and ponds."""
