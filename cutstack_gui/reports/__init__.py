"""A plan as sheets, labels, a workbook, CSV and JSON. Only the modules that paint import Qt."""
