"""What a printout can hold. Each section starts on a page of its own."""

from enum import StrEnum

from cutstack_gui.i18n import tr


class Section(StrEnum):
    CUTTING = "cutting"
    BUYING = "buying"
    ORDERS = "orders"

    @property
    def caption(self) -> str:
        return {
            Section.CUTTING: tr("Cutting plan"),
            Section.BUYING: tr("Buying list"),
            Section.ORDERS: tr("List by order"),
        }[self]
