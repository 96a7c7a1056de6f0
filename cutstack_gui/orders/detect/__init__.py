"""Finds the tables on a sheet, and tells what each of their columns is for."""
