"""A table of materials, from a file of its own, a workbook's sheet or the clipboard."""
