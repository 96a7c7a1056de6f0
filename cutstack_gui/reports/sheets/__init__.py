"""The shop-floor sheets: an overview, then every step as the sawyer needs it."""

from cutstack_gui.reports.sheets.document import Sheets, write_sheets

__all__ = ["Sheets", "write_sheets"]
