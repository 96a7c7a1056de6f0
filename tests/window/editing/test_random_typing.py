import random

import pytest
from PySide6.QtWidgets import QApplication

from cutstack_gui.storage.job_file import open_job, save_job
from tests.window.driving import small_job

KEYS = [
    *("Tab", "Shift+Tab", "Return", "Shift+Return", "Up", "Down", "Right", "Shift+Down", "F2"),
    *("Esc", "Del", "Ctrl+A", "Ctrl+C", "Ctrl+X", "Ctrl+Z", "Ctrl+Del", "Ctrl+Shift+I", "Space"),
]
TEXTS = ["12", "2.4 m", "Alu", "1,5", "x", "0", "99999999999999", "-"]


@pytest.mark.parametrize("seed", range(4))
def test_whatever_is_typed_can_be_saved_and_undone(operator, tmp_path, seed):
    dice, order, document = random.Random(seed), operator.window.order, operator.document
    operator.load(small_job())
    start = document.draft
    for _ in range(120):
        if dice.random() < 0.1 or not order.splitter.isAncestorOf(QApplication.focusWidget()):
            table = dice.choice([order.parts, order.stock])
            operator.go_to(table, dice.randrange(5), dice.randrange(5))
        if dice.random() < 0.03:
            order.current_table.sort_rows()
        elif QApplication.focusWidget() is order.stock_notice.length:
            operator.press("Tab")
        elif dice.random() < 0.4:
            operator.type(dice.choice(TEXTS))
        else:
            operator.press(dice.choice(KEYS))
    order.finish_typing()
    assert document.draft != start
    save_job(document.job, tmp_path / "job.cutstack")
    assert open_job(tmp_path / "job.cutstack").draft == document.draft
    while operator.can("undo"):
        operator.choose("undo")
    assert document.draft == start
