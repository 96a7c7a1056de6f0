"""Line icons, drawn in the palette's ink so that they suit both themes and any scaling."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QIcon, QPainter, QPalette, QPen, QPixmap

# Lines through x,y points on a grid of 24, with a semicolon wherever the pen is lifted.
_DRAWINGS = {
    "import_order": "4,15 4,20 20,20 20,15; 12,3 12,15; 7,10 12,15 17,10",
    "open": "3,19 3,5 9,5 11,8 19,8 19,11; 3,19 6,11 22,11 19,19 3,19",
    "save": "4,4 17,4 20,7 20,20 4,20 4,4; 8,4 8,9 15,9 15,4; 8,20 8,14 16,14 16,20",
    "undo": "9,4 4,9 9,14; 4,9 15,9 18,10 20,13 20,16 18,19 15,20 10,20",
    "redo": "15,4 20,9 15,14; 20,9 9,9 6,10 4,13 4,16 6,19 9,20 14,20",
    "tradeoff": "4,4 4,20 21,20; 8,6 11,12 15,15 21,16",
    "print": "7,8 7,3 17,3 17,8; 7,17 3,17 3,8 21,8 21,17 17,17; 7,13 17,13 17,21 7,21 7,13",
    "save_pdf": "5,3 14,3 19,8 19,21 5,21 5,3; 14,3 14,8 19,8; 9,13 15,13; 9,17 15,17",
    "labels": "3,3 12,3 21,12 12,21 3,12 3,3; 7,7 8,7 8,8 7,8 7,7",
    "run": "7,4 20,12 7,20 7,4",
    "rack": "4,3 4,21; 4,8 20,8; 4,14 20,14; 4,20 20,20; 8,5 18,5; 8,11 14,11; 8,17 17,17",
    "type_order": "3,5 21,5 21,19 3,19 3,5; 3,10 21,10; 3,14.5 21,14.5; 10,5 10,19",
    "example": "2,5 22,5 22,10 2,10 2,5; 10,5 10,10; 17,5 17,10; "
    "2,14 22,14 22,19 2,19 2,14; 7,14 7,19; 14,14 14,19",
}
_PIXELS = 96


def icon(name: str, palette: QPalette) -> QIcon:
    """Empty for a name that has no drawing."""
    drawn = QIcon()
    if name not in _DRAWINGS:
        return drawn
    lines = [
        [QPointF(*map(float, point.split(","))) for point in line.split()]
        for line in _DRAWINGS[name].split(";")
    ]
    inks = {
        QIcon.Mode.Normal: palette.color(QPalette.ColorRole.Link),
        QIcon.Mode.Disabled: palette.color(QPalette.ColorGroup.Disabled, QPalette.ColorRole.Text),
    }
    for mode, ink in inks.items():
        pixmap = QPixmap(_PIXELS, _PIXELS)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.scale(_PIXELS / 24, _PIXELS / 24)
            painter.setPen(QPen(ink, 1.8, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin))
            for line in lines:
                painter.drawPolyline(line)
        drawn.addPixmap(pixmap, mode)
    return drawn
