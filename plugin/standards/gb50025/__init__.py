"""The rules and tables of GB 50025-2018, each with its clause."""
