"""The full-screen view that the person at the saw follows."""

from cutstack_gui.window.run.view import RunView

__all__ = ["RunView"]
