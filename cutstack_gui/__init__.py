"""The CutStack application: window, command line, files and printed pages."""

__version__ = "1.0.0"
