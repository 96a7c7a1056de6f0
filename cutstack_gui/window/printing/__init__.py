"""Preview, printing, labels and exports, as the window offers them."""

from cutstack_gui.window.printing.commands import PrintCommands

__all__ = ["PrintCommands"]
