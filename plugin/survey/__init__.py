"""Files and tables in, one validated survey out."""
