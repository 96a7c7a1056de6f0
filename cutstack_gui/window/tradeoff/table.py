"""The chart's points as a list, for exact figures and for the keyboard."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from cutstack_gui.i18n import format_number, tr
from cutstack_gui.reports.figures import cost_total, is_priced, stock_total
from cutstack_gui.window.common.messages import tooltip
from cutstack_gui.window.common.painting import RIGHT, bold
from cutstack_gui.window.tradeoff.options import Comparison, Option, fits


class OptionTable(QTreeWidget):
    def __init__(self) -> None:
        super().__init__()
        self.options: list[Option] = []
        self.setAccessibleName(tr("Plans found"))
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAllColumnsShowFocus(True)
        self.setAlternatingRowColors(True)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionsMovable(False)
        self.header().setMinimumSectionSize(round(3.4 * self.fontMetrics().height()))
        self.setHeaderLabels([""])
        # Kept from the start, so that the chart beside it does not move as plans come.
        usual = tr("Fewer setups"), tr("Needs more room"), tr("Two-stage plan")
        self._remark_width = max(map(self.fontMetrics().horizontalAdvance, usual))
        self._widen(8 * self.header().minimumSectionSize() + self._remark_width)

    @property
    def selected(self) -> Option | None:
        rows = self.selectedIndexes()
        return self.options[rows[0].row()] if rows else None

    def select(self, option: Option) -> None:
        if item := self.topLevelItem(self.options.index(option)):
            self.setCurrentItem(item)

    def show_comparison(self, comparison: Comparison) -> None:
        selected, scrolled = self.selected, self.verticalScrollBar().value()
        self.clearSelection()
        self.clear()
        self.options = list(comparison.options)
        first = self.options[0]
        cost = cost_total if all(is_priced(o.plan) for o in self.options) else stock_total
        shares = (share.name for share in first.shares)
        titles = [tr("Stacks"), tr("Bars"), cost(first.plan).name, *shares, tr("Setups"), ""]
        self.setHeaderLabels(titles)
        for option in self.options:
            remark = _remark(option, comparison)
            item = QTreeWidgetItem(
                [
                    format_number(option.stacks),
                    format_number(option.plan.bars),
                    cost(option.plan).text,
                    *(share.text for share in option.shares),
                    format_number(option.plan.setups),
                    "  " + remark,
                ]
            )
            item.setSizeHint(0, QSize(0, round(1.7 * self.fontMetrics().height())))
            item.setToolTip(len(titles) - 1, tooltip(remark))
            for column in range(len(titles)):
                if titles[column]:
                    item.setData(column, Qt.ItemDataRole.TextAlignmentRole, RIGHT)
                    self.headerItem().setData(column, Qt.ItemDataRole.TextAlignmentRole, RIGHT)
                if option not in comparison.leading:
                    item.setForeground(column, self.palette().placeholderText())
                if option is comparison.current:
                    item.setFont(column, bold(self.font()))
            self.addTopLevelItem(item)
        if selected is not None and selected in self.options:
            self.select(selected)
        self.verticalScrollBar().setValue(scrolled)
        self._make_room_for_titles()

    def _make_room_for_titles(self) -> None:
        """Some languages need more than was kept. It only grows, so that the chart stays put."""
        header = self.header()
        figures = range(self.columnCount() - 1)
        wanted = sum(max(header.sectionSizeHint(n), self.sizeHintForColumn(n)) for n in figures)
        self._widen(wanted + self._remark_width + header.minimumSectionSize())

    def _widen(self, wanted: int) -> None:
        most = self.screen().availableSize().width() // 2
        self.setMinimumWidth(max(self.minimumWidth(), min(wanted, most)))


def _remark(option: Option, comparison: Comparison) -> str:
    least_uncut = min(each.shortfall for each in comparison.options)
    remarks = (
        tr("Current plan") if option is comparison.current else "",
        tr("Two-stage plan") if option is comparison.two_stage else "",
        tr("Leaves more uncut") if option.shortfall > least_uncut else "",
    )
    if any(remarks):
        return " · ".join(remark for remark in remarks if remark)
    if not fits(option, comparison.room):
        return tr("Needs more room")
    fewer_setups = option.plan.setups < comparison.front[option.stacks].plan.setups
    return tr("Fewer setups") if fewer_setups else ""
