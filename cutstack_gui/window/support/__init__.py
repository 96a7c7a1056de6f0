"""Help, About, and what happens when something unexpected fails."""

from cutstack_gui.window.support.about import show_about
from cutstack_gui.window.support.failures import install_error_handler
from cutstack_gui.window.support.guide import show_guide

__all__ = ["install_error_handler", "show_about", "show_guide"]
