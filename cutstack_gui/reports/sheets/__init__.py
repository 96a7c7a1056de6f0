"""The shop-floor sheets: an overview, then every step as the sawyer needs it."""

from cutstack_gui.reports.sheets.document import Printout, write_sheets

__all__ = ["Printout", "write_sheets"]
