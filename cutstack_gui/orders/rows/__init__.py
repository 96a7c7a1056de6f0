"""Turns the cells of a table whose columns are known into parts and stock."""
