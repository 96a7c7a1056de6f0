"""The columns of the rack, in the window and in its files. Its rows are those of a stock table."""

from dataclasses import replace

from cutstack_gui.draft.fields import CountField, Field
from cutstack_gui.draft.schema import STOCK
from cutstack_gui.i18n import tr_noop
from solver import MAX_QUANTITY

RACK_FIELDS: tuple[Field, ...] = (
    replace(
        STOCK["material"],
        help=tr_noop("As in the orders. Leave it empty for parts that name no material."),
        blank_means=tr_noop("Unnamed material"),
    ),
    STOCK["length"],
    CountField(
        "count",
        tr_noop("Count"),
        tr_noop("Bars on hand. Leave it empty for bars that are bought as needed."),
        most=MAX_QUANTITY,
        blank_means=tr_noop("As needed"),
    ),
    replace(
        STOCK["cost"],
        title=tr_noop("Cost of one bar"),
        help=tr_noop("Optional, and for new bars only."),
    ),
    STOCK["offcut"],
    replace(STOCK["location"], optional=False),
    replace(STOCK["lot"], optional=False),
)
RACK = {field.name: field for field in RACK_FIELDS}
