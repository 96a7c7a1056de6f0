from cutstack_gui.window.common.layouts import Stretch, vbox, widget_of
from cutstack_gui.window.common.unfolding import UnfoldingLine


def test_a_long_remark_takes_one_line_until_it_is_unfolded(qtbot):
    line = UnfoldingLine()
    panel = widget_of(vbox(line, Stretch(1)))
    qtbot.addWidget(panel)
    panel.resize(400, 300)
    panel.show()
    two_lines = 2 * line.fontMetrics().height()
    line.setText("Saves 1 bar.")
    assert not line.more.isVisible()
    line.setText("Saves 1 bar, 23 setups and 1 stack. " * 4)
    qtbot.wait(20)
    assert line.more.isVisible()
    assert line.height() < two_lines
    line.more.click()
    qtbot.waitUntil(lambda: line.height() >= two_lines)
