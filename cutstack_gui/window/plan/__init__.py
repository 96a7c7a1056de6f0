"""The plan on screen: its figures, its steps drawn to scale, and the stacks over time."""

from cutstack_gui.window.plan.panel import PlanPanel

__all__ = ["PlanPanel"]
