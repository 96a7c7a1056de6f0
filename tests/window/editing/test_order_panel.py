from PySide6.QtWidgets import QApplication

from tests.window.driving import small_job


def test_notices_that_wrap_do_not_cover_the_table_above_them(operator):
    operator.load(small_job())
    order = operator.window.order
    operator.window.showNormal()
    operator.window.resize(1366, 768)
    QApplication.processEvents()
    order.splitter.setSizes([1000, 1])
    for notice in (order.stock_notice, order.cost_notice):
        notice.say("A sentence that goes on for several lines. " * 6)
    for _ in range(5):
        QApplication.processEvents()
    assert order.stock.geometry().bottom() < order.stock_notice.y()
    label = order.cost_notice.label
    assert label.height() >= label.heightForWidth(label.width())
