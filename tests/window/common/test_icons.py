from collections import Counter
from unittest.mock import Mock

import pytest
from PySide6.QtGui import QAction, QGuiApplication, QIcon, QPalette
from PySide6.QtWidgets import QLabel, QToolBar

from cutstack_gui.assets import resource
from cutstack_gui.window.common.icons import icon
from cutstack_gui.window.common.theme import apply_theme


def main_colour(pixmap):
    image = pixmap.toImage()
    pixels = (image.pixelColor(x, y) for x in range(image.width()) for y in range(image.height()))
    return Counter(pixel.name() for pixel in pixels if pixel.alpha() == 255).most_common(1)[0][0]


def test_every_button_has_its_icon_in_the_colours_of_the_theme(operator, qapp):
    toolbar = operator.window.findChild(QToolBar)
    actions = [action for action in toolbar.actions() if not action.isSeparator()]
    for theme in ("dark", "light"):
        apply_theme(qapp, theme)
        qapp.processEvents()
        enabled = qapp.palette().link().color().name()
        disabled = qapp.palette().color(QPalette.ColorGroup.Disabled, QPalette.ColorRole.Text)
        for action in actions:
            assert main_colour(action.icon().pixmap(40)) == enabled, action.text()
            assert main_colour(action.icon().pixmap(40, QIcon.Mode.Disabled)) == disabled.name()
        for button in operator.window.welcome.buttons:
            assert main_colour(button.findChild(QLabel).pixmap()) == enabled


def test_every_drawing_belongs_to_a_command(operator):
    with_icons = [a for a in operator.window.findChildren(QAction) if a.icon().availableSizes()]
    shown = [action.icon().pixmap(40).toImage() for action in with_icons]
    files = list(resource("icons").iterdir())
    assert files
    for file in files:
        assert icon(file.stem, operator.window.palette()).pixmap(40).toImage() in shown, file.name


@pytest.mark.parametrize("scale", [1, 1.25, 1.5, 1.75, 2])
def test_icons_are_drawn_for_the_screens_own_pixels(operator, monkeypatch, scale):
    screens = [Mock(devicePixelRatio=lambda: scale)]
    monkeypatch.setattr(QGuiApplication, "screens", lambda: screens)
    drawn = icon("save", operator.window.palette())
    on_the_toolbar = operator.window.findChild(QToolBar).iconSize()
    on_the_welcome_page = operator.window.welcome.buttons[0].findChild(QLabel).pixmap().size()
    for size in (on_the_toolbar, on_the_welcome_page):
        assert size * scale in drawn.availableSizes()
        assert drawn.pixmap(size, scale).size() == size * scale
