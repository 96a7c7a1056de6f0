"""The `cutstack` command. Each command imports only what it needs, so that it starts fast."""

from cutstack_gui.cli.dispatch import main

__all__ = ["main"]
