"""The shop's materials and the job's copy of them: their dialog, and what the window says."""

from cutstack_gui.window.materials.dialog import edit_materials
from cutstack_gui.window.materials.notes import MaterialNotes, StockSource, materials_button

__all__ = ["MaterialNotes", "StockSource", "edit_materials", "materials_button"]
