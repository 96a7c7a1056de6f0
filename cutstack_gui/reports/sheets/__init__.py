"""The printout for the shop floor: an overview, then every step as the sawyer needs it."""

from cutstack_gui.reports.sheets.document import Printout
from cutstack_gui.reports.sheets.printout import lay_out, write_printout
from cutstack_gui.reports.sheets.replacement import Reprint, replacement_pages

__all__ = ["Printout", "Reprint", "lay_out", "replacement_pages", "write_printout"]
