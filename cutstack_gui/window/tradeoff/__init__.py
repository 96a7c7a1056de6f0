"""Material against stacks: what more or less room on the floor would mean."""

from cutstack_gui.window.tradeoff.dialog import TradeoffDialog

__all__ = ["TradeoffDialog"]
