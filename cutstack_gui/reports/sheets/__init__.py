"""The printout for the shop floor: an overview, then every step as the sawyer needs it."""

from cutstack_gui.reports.sheets.document import Printout, write_printout

__all__ = ["Printout", "write_printout"]
