"""The light and the dark look. Widgets take their colours from the palette set here."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

_Role = QPalette.ColorRole
_LIGHT_AND_DARK = {
    _Role.Window: ("#f3f4f6", "#24272c"),
    _Role.WindowText: ("#1b1f24", "#e8eaed"),
    _Role.Base: ("#ffffff", "#191b1f"),
    _Role.AlternateBase: ("#f7f8fa", "#1f2227"),
    _Role.Text: ("#1b1f24", "#e8eaed"),
    _Role.PlaceholderText: ("#626b76", "#9ba3ae"),
    _Role.Button: ("#f8f9fa", "#33373e"),
    _Role.ButtonText: ("#1b1f24", "#e8eaed"),
    _Role.BrightText: ("#ffffff", "#ffffff"),
    _Role.ToolTipBase: ("#ffffff", "#33373e"),
    _Role.ToolTipText: ("#1b1f24", "#e8eaed"),
    _Role.Highlight: ("#1464b4", "#2f74c0"),
    _Role.Accent: ("#1464b4", "#2f74c0"),
    _Role.HighlightedText: ("#ffffff", "#ffffff"),
    _Role.Link: ("#1464b4", "#7db7f5"),
    _Role.LinkVisited: ("#1464b4", "#7db7f5"),
    _Role.Light: ("#ffffff", "#4a505a"),
    _Role.Midlight: ("#e4e7eb", "#353a42"),
    _Role.Mid: ("#c5cad1", "#4a505a"),
    _Role.Dark: ("#9aa1ab", "#121417"),
    _Role.Shadow: ("#626b76", "#000000"),
}
_DIMMED = (_Role.WindowText, _Role.Text, _Role.ButtonText, _Role.PlaceholderText)


def apply_theme(app: QApplication, theme: str) -> None:
    """`theme` is "light" or "dark"; anything else follows the system."""
    schemes = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    hints = app.styleHints()
    hints.setColorScheme(schemes.get(theme, Qt.ColorScheme.Unknown))
    dark = schemes.get(theme, hints.colorScheme()) == Qt.ColorScheme.Dark
    if app.style().name() != "fusion":
        app.setStyle("Fusion")
    palette = QPalette()
    for role, colours in _LIGHT_AND_DARK.items():
        palette.setColor(role, QColor(colours[dark]))
    for role in _DIMMED:
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(("#979ea8", "#70777f")[dark]))
    app.setPalette(palette)
    for kind in ("QCheckBox", "QRadioButton"):
        app.setPalette(for_tick_boxes(palette), kind)  # type: ignore[arg-type]
    # A style sheet keeps the colours that it first found until it is set again.
    for widget in app.allWidgets():
        if style_sheet := widget.styleSheet():
            widget.setStyleSheet(style_sheet)


def for_tick_boxes(palette: QPalette) -> QPalette:
    """Fusion outlines a tick box in a shade of the window's colour, which is lost in the dark."""
    outlined = QPalette(palette)
    if is_dark(palette):
        outlined.setColor(_Role.Window, palette.color(_Role.PlaceholderText))
    return outlined


def is_dark(palette: QPalette) -> bool:
    return palette.color(_Role.Window).lightness() < 128


def error_colours(palette: QPalette) -> tuple[QColor, QColor]:
    """Ink and background for something that must be put right."""
    ink, background = ("#ffb4ab", "#4d2022") if is_dark(palette) else ("#a3160e", "#fde7e5")
    return QColor(ink), QColor(background)


def warning_colours(palette: QPalette) -> tuple[QColor, QColor]:
    """Ink and background for something that deserves a look."""
    ink, background = ("#ffdf9e", "#453611") if is_dark(palette) else ("#5f4200", "#fff3d1")
    return QColor(ink), QColor(background)
