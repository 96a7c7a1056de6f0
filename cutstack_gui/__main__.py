"""`python -m cutstack_gui` is the `cutstack` command."""

import sys

from cutstack_gui.cli import main

sys.exit(main())
