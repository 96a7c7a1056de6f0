"""The rack on screen: its stock, drawing from it, and booking jobs to it."""

from cutstack_gui.window.rack.commands import RackCommands

__all__ = ["RackCommands"]
