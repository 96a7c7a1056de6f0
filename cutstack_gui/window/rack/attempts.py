"""Working on a rack that may be locked or out of reach."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtWidgets import QWidget

from cutstack_gui.i18n import tr
from cutstack_gui.storage.rack.database import RackAwayError, RackError
from cutstack_gui.window.common.messages import ask, warn

Result = TypeVar("Result")


def attempt(parent: QWidget, work: Callable[[], Result], comfort: str = "") -> Result | None:
    """For as long as the operator wants it tried again. None where it could not be done."""
    while True:
        try:
            return work()
        except RackAwayError as error:
            text = f"{error}\n\n{comfort or tr('Nothing is lost, and you can plan without it.')}"
            if not ask(parent, text, tr("Try again"), tr("Not now")):
                return None
        except RackError as error:
            warn(parent, f"{error}\n\n{comfort}".strip())
            return None
