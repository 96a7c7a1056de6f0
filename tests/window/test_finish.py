from collections import Counter

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible, QAction, QPalette
from PySide6.QtWidgets import QApplication, QDialog, QLabel, QWidget

from cutstack_gui.draft.fields import Unread
from cutstack_gui.i18n import tr
from cutstack_gui.translations import install_language
from cutstack_gui.window.common.theme import error_colours, is_dark, warning_colours
from tests.window.driving import small_job

Role = QPalette.ColorRole


def pick(operator, submenu, text):
    [action] = [a for a in operator.window.commands.submenus[submenu].actions() if a.text() == text]
    action.trigger()


def contrast(*colours):
    def luminance(colour):
        channels = colour.getRgbF()[:3]
        r, g, b = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels)
        return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05

    return max(map(luminance, colours)) / min(map(luminance, colours))


@pytest.mark.parametrize("theme", ["Light", "Dark"])
def test_all_text_has_the_contrast_that_wcag_asks_for(operator, qtbot, theme):
    pick(operator, "theme", theme)
    qtbot.waitUntil(lambda: is_dark(operator.window.palette()) == (theme == "Dark"))
    palette = operator.window.palette()
    [title] = [w for w in operator.window.welcome.findChildren(QLabel) if w.text() == "CutStack"]
    assert title.palette().color(Role.WindowText) == palette.color(Role.WindowText)
    inks = (Role.Text, Role.WindowText, Role.PlaceholderText, Role.Link)
    pairs = [(ink, ground) for ink in inks for ground in (Role.Base, Role.Window)]
    pairs += [(Role.HighlightedText, Role.Highlight), (Role.ButtonText, Role.Button)]
    colours = [tuple(map(palette.color, pair)) for pair in pairs]
    for pair in (*colours, error_colours(palette), warning_colours(palette)):
        assert contrast(*pair) >= 4.5, [colour.name() for colour in pair]


def test_another_language_takes_hold_at_once_and_loses_nothing(operator, request):
    request.addfinalizer(lambda: install_language("en"))
    operator.load(small_job())
    operator.optimise()
    operator.go_to(operator.window.order.parts, 0, 1)
    operator.type("1180.5\n9oo")
    english = operator.window
    pick(operator, "language", "Deutsch")
    operator.wait_until(lambda: operator.window is not english)
    assert operator.window.order.parts.rows.text(0, 1) == "1180,5"
    assert operator.document.draft.parts[1][1] == Unread("9oo")
    assert operator.window.search.button.text() == tr("Optimise")
    operator.press("Ctrl+Z", "Ctrl+Z")
    assert operator.can("print")


def test_every_control_has_an_accessible_name(operator):
    operator.load(small_job())
    operator.optimise()
    controls = [
        widget
        for widget in operator.window.findChildren(QWidget)
        if widget.focusPolicy() & Qt.FocusPolicy.TabFocus
        and widget.focusProxy() is None
        and widget.window() is operator.window
    ]
    nameless = [
        widget
        for widget in controls
        if not widget.accessibleName()
        and not QAccessible.queryAccessibleInterface(widget).text(QAccessible.Text.Name)
    ]
    assert len(controls) > 20
    assert not nameless


def test_no_two_commands_share_a_key(operator):
    actions = operator.window.findChildren(QAction)
    keys = Counter(key.toString() for action in actions for key in action.shortcuts())
    assert keys.most_common(1)[0][1] == 1


def test_one_key_goes_round_the_panels(operator):
    operator.load(small_job())
    window, visited = operator.window, []
    for _ in range(4):
        operator.press("F6")
        visited.append(QApplication.focusWidget())
    order = window.order
    assert visited == [
        order.stock,
        order.settings.chosen["unit"],
        window.search.button,
        order.parts,
    ]


def test_the_window_fits_a_full_hd_screen_at_200_percent(operator):
    operator.load(small_job())
    operator.optimise()
    window = operator.window
    window.order.settings.more.setChecked(True)
    window.showNormal()
    window.resize(960, 490)
    QApplication.processEvents()
    assert window.size().toTuple() == (960, 490)
    assert window.search.button.visibleRegion().boundingRect() == window.search.button.rect()


def test_the_guide_opens(operator):
    operator.press("F1")
    [guide] = [dialog for dialog in operator.window.findChildren(QDialog) if dialog.isVisible()]
    assert "guide" in guide.windowTitle()
    guide.reject()


def test_the_order_fits_a_full_hd_screen_at_200_percent(operator):
    operator.window.showNormal()
    operator.window.resize(960, 540)
    operator.load(small_job())
    QApplication.processEvents()
    field = operator.window.order.settings.typed["min_offcut"]
    assert field.visibleRegion().boundingRect() == field.rect()
