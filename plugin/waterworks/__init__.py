"""The job for water works on loess."""
