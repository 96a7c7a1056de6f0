"""Preview, printing, labels and exports, as the window offers them."""

from cutstack_gui.window.printing.commands import Printing

__all__ = ["Printing"]
