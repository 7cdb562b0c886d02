"""The job for karst and soil-rock ground."""
