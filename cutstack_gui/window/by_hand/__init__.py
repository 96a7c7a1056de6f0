"""Changing the plan by hand, with the mouse and from the keyboard."""

from cutstack_gui.window.by_hand.commands import HandCommands

__all__ = ["HandCommands"]
