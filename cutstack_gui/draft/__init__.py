"""The job as it is typed: its fields, its rows and its units. Imports no Qt."""
