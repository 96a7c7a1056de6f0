"""The icons in resources/icons, each named after its command, in the theme's colours.

QIcon by itself paints an SVG's `currentColor` black, and a QIconEngine written in Python crashes
when Qt copies it. So each size is drawn beforehand.
"""

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer

from cutstack_gui.assets import resource

_SIDES = (20, 44)  # on the toolbar and on the welcome page
_SPARE_SCALE = 3  # Qt shrinks this one for a screen that is plugged in later


def icon(name: str, palette: QPalette) -> QIcon:
    """Empty for a name that has no drawing."""
    drawn, file = QIcon(), resource("icons", f"{name}.svg")
    if not file.exists():
        return drawn
    colours = {
        QIcon.Mode.Normal: palette.color(QPalette.ColorRole.Link),
        QIcon.Mode.Disabled: palette.color(QPalette.ColorGroup.Disabled, QPalette.ColorRole.Text),
    }
    scales = {_SPARE_SCALE, *(screen.devicePixelRatio() for screen in QGuiApplication.screens())}
    for mode, colour in colours.items():
        svg = QSvgRenderer(file.read_bytes().replace(b"currentColor", colour.name().encode()))
        for pixels in (round(side * scale) for side in _SIDES for scale in scales):
            pixmap = QPixmap(pixels, pixels)
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as painter:
                svg.render(painter)
            drawn.addPixmap(pixmap, mode)
    return drawn
