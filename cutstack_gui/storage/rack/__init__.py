"""The shop's stock between jobs, in one SQLite file."""
