"""The example on a laptop's screen."""

import pytest
from PySide6.QtGui import QFont

from cutstack_gui.reports.painting.fonts import load_fonts
from tests.window.driving import small_job


@pytest.fixture
def order(operator):
    operator.window.setFont(QFont(load_fonts(), 10))
    operator.window.showNormal()
    operator.window.resize(1366, 768)
    operator.choose("example")
    operator.wait_until(lambda: operator.window.order.parts.isVisible())
    return operator.window.order


def test_both_angles_are_in_view_and_a_plain_job_has_its_low_headings_back(operator, order):
    parts, header = order.parts, order.parts.horizontalHeader()
    operator.wait_until(lambda: header.length() <= parts.viewport().width())
    assert [column.name for column in parts.rows.columns[-2:]] == ["left", "right"]
    assert header.height() > order.stock.horizontalHeader().height()
    operator.load(small_job())
    operator.wait_until(lambda: header.height() == order.stock.horizontalHeader().height())


def test_settings_that_every_material_overrules_are_folded_away(operator, order):
    form, document = order.settings, operator.document
    controls = form.ticked["nest_mitres"], form.ticked["turn"], form.typed["height"]
    assert [each.isVisible() for each in controls] == [True, False, False]
    form.go_to("turn")
    assert all(each.isVisible() for each in controls)
    form.more.setChecked(False)
    order.parts.rows.type_in([(0, 3, "Oak")])
    assert "Oak" in document.draft.materials()
    assert all(each.isVisible() for each in controls)
