"""Runs first in the packaged program.

PyInstaller points LD_LIBRARY_PATH at the bundled libraries. This process has read it by now, and
a browser or file manager that it starts must not load them in place of the system's.
"""

import os

if "LD_LIBRARY_PATH" in os.environ:
    os.environ["LD_LIBRARY_PATH"] = os.environ.pop("LD_LIBRARY_PATH_ORIG", "")
