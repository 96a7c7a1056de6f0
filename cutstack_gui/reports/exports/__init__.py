"""A plan for other programs: JSON, a workbook and the saw's CSV. Imports no Qt."""
