import re
from dataclasses import replace
from fractions import Fraction

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from cutstack_gui.window.materials.dialog import MaterialsDialog
from solver import Material, Part, Prefer, Settings, StackBy
from tests.window.driving import MM, small_job

EVERYTHING = Settings(
    stack_by=StackBy.ORDER,
    max_pieces=8,
    surplus=Fraction(5),
    setup_cost=Fraction(40),
    clamp=150 * MM,
    prefer=Prefer.OFFCUTS,
    urgent_first=True,
    height=70 * MM,
    nest_mitres=True,
    turn=True,
)


def named(operator):
    folded = operator.window.order.settings.folded
    text = folded.text().replace("\xa0", " ") if folded.isVisible() else ""
    return re.findall(r">([^<]*)</a>", text)


def click_the_first(folded):
    QApplication.processEvents()
    QTest.mouseClick(folded, Qt.MouseButton.LeftButton, pos=QPoint(10, folded.height() // 2))


def test_a_plain_job_shows_nothing_more(operator):
    operator.load(small_job())
    form = operator.window.order.settings
    assert not any(w.isVisible() for w in (form.folded, form.questions, *form.ticked.values()))


def test_every_setting_in_use_is_named_while_it_is_folded_away(operator):
    operator.load(replace(small_job(), settings=EVERYTHING))
    assert named(operator) == [
        "A stack holds: One order",
        "Pieces per bar: 8",
        "Surplus: 5.0%",
        "Setup cost: 40.00",
        "Clamp: 150 mm",
        "At equal cost: Longer offcuts",
        "Urgent work first: Yes",
        "Height: 70 mm",
        "Nest mitres: Yes",
        "Pieces may be turned: Yes",
    ]
    operator.window.order.settings.more.click()
    assert named(operator) == []


def test_a_click_leads_to_the_setting(operator):
    operator.load(replace(small_job(), settings=Settings(max_pieces=8)))
    form = operator.window.order.settings
    click_the_first(form.folded)
    assert QApplication.focusWidget() is form.typed["max_pieces"]
    operator.press("Del", "Tab")
    assert operator.document.draft.settings.max_pieces is None


def test_the_mitre_settings_come_out_when_the_order_has_angles(operator):
    parts = [Part("Head", 996 * MM, 6, right=Fraction(45))]
    operator.load(replace(small_job(), parts=parts, settings=Settings(nest_mitres=True)))
    form = operator.window.order.settings
    controls = (form.typed["height"], form.ticked["nest_mitres"], form.ticked["turn"])
    assert all(control.isVisible() for control in controls)
    assert named(operator) == []
    form.go_to("height")
    assert not form.more.isChecked()


def test_materials_with_settings_of_their_own_are_never_out_of_sight(operator, dialogs):
    table = [Material("Alu", kerf=5 * MM), Material("Oak", weight=Fraction(2))]
    operator.load(replace(small_job(), material_table=table))
    operator.window.order.settings.more.click()
    assert named(operator) == ["Alu has settings of its own"]
    operator.load(replace(small_job(), material_table=[table[0], Material("Oak", clamp=0)]))
    assert named(operator) == ["2 materials have settings of their own"]
    opened = []
    dialogs.expect(lambda dialog: opened.append(type(dialog)) or dialog.reject())
    click_the_first(operator.window.order.settings.folded)
    assert opened == [MaterialsDialog]
