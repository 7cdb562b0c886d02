"""The calculation report, its figures and the workbook."""
