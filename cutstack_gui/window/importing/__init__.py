"""Importing an order: reading it off the window's thread, and the dialog that checks it."""

from cutstack_gui.window.importing.importer import OrderImporter

__all__ = ["OrderImporter"]
