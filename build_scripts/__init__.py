"""Set-up, translation and packaging. `run.py` is the way in."""
