"""How the last search went: its cost and bound over time, its columns and its proofs."""

from cutstack_gui.window.search_view.dialog import SearchView

__all__ = ["SearchView"]
