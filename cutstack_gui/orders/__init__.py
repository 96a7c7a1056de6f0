"""Orders as shops keep them: from a spreadsheet or a text file to parts. Imports no Qt."""

from cutstack_gui.orders.formats import ORDER_SUFFIXES
from cutstack_gui.orders.order import Order, OrderError
from cutstack_gui.orders.strict import read_order

__all__ = ["ORDER_SUFFIXES", "Order", "OrderError", "read_order"]
