"""Rows and columns of widgets, written as the list of what they hold."""

from dataclasses import dataclass
from typing import TypeVar

from PySide6.QtWidgets import QBoxLayout, QHBoxLayout, QLayout, QVBoxLayout, QWidget


@dataclass(frozen=True)
class Gap:
    pixels: int


@dataclass(frozen=True)
class Stretch:
    """Empty room that grows."""

    factor: int = 0


# The number in a pair is the item's stretch factor.
Item = QWidget | QLayout | tuple[QWidget | QLayout, int] | Gap | Stretch
Margins = tuple[int, int, int, int]
NO_MARGINS = (0, 0, 0, 0)
_Box = TypeVar("_Box", bound=QBoxLayout)


def hbox(*items: Item, margins: Margins | None = None, spacing: int | None = None) -> QHBoxLayout:
    return _filled(QHBoxLayout(), items, margins, spacing)


def vbox(*items: Item, margins: Margins | None = None, spacing: int | None = None) -> QVBoxLayout:
    return _filled(QVBoxLayout(), items, margins, spacing)


def widget_of(layout: QLayout) -> QWidget:
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def _filled(
    box: _Box, items: tuple[Item, ...], margins: Margins | None, spacing: int | None
) -> _Box:
    if margins is not None:
        box.setContentsMargins(*margins)
    if spacing is not None:
        box.setSpacing(spacing)
    for entry in items:
        item, stretch = entry if isinstance(entry, tuple) else (entry, 0)
        match item:
            case Gap(pixels):
                box.addSpacing(pixels)
            case Stretch(factor):
                box.addStretch(factor)
            case QLayout():
                box.addLayout(item, stretch)
            case QWidget():
                box.addWidget(item, stretch)
    return box
