"""The rack on screen: its stock, drawing from it, reserving its bars and booking jobs to it."""

from cutstack_gui.window.rack.commands import RackCommands
from cutstack_gui.window.rack.reservation_sign import ReservationSign

__all__ = ["RackCommands", "ReservationSign"]
