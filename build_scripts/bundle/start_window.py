"""The packaged `cutstack-gui`, which has no console."""

import sys

from cutstack_gui.cli.launch import open_window

sys.exit(open_window())
