"""The rack's stock, reservations and bookings. What is typed is stored with OK, all at once."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QDialog, QLineEdit, QSpinBox, QTabWidget, QWidget

from cutstack_gui.draft.rack_schema import RACK
from cutstack_gui.i18n import tr
from cutstack_gui.reports.rack_phrases import count_text, jobs_text, line_name
from cutstack_gui.storage.rack.database import RackAwayError, RackError
from cutstack_gui.storage.rack.editing import EditClash, merged
from cutstack_gui.storage.rack.inventory import Inventory
from cutstack_gui.storage.rack.lines import RackLine
from cutstack_gui.storage.rack.rack import Rack, RackChangedError
from cutstack_gui.window.common.dialogs import DialogButtons, side_button
from cutstack_gui.window.common.layouts import Stretch, hbox, vbox, widget_of
from cutstack_gui.window.common.listing import listing
from cutstack_gui.window.common.messages import ask, warn
from cutstack_gui.window.common.theme import error_colours
from cutstack_gui.window.common.widgets import Notice, OneLine, label_for, quiet_label
from cutstack_gui.window.rack.attempts import attempt
from cutstack_gui.window.rack.job_pages import BookingsPage, ReservationsPage
from cutstack_gui.window.rack.table import RackTable
from solver import Unit

_SIZE = QSize(1040, 680)


class RackDialog(QDialog):
    """Raises RackError if the rack cannot be read to begin with."""

    def __init__(self, rack: Rack, unit: Unit, materials: Sequence[str], parent: QWidget) -> None:
        self._stored, bookings = rack.inventory(), rack.bookings()
        self._stored_percent = rack.offcut_percent()
        super().__init__(parent)
        self.setWindowTitle(tr("Rack"))
        self._rack = rack
        self.stock = RackTable(self._stored.lines, unit, materials)
        self.search = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True)
        self.percent = QSpinBox(maximum=100, singleStep=5, suffix=" %", value=self._stored_percent)
        self.mistake_notice = Notice(error_colours)
        self.reservations = ReservationsPage(rack, unit, self._change)
        self.bookings = BookingsPage(rack, unit, self._change)
        self.tabs = QTabWidget()
        self._lay_out()
        self.search.textChanged.connect(self.stock.search)
        self.stock.document.draft_changed.connect(self._show_mistake)
        self.stock.row_left.connect(self._show_mistake)
        QShortcut(QKeySequence(QKeySequence.StandardKey.Find), self, self.search.setFocus)
        self._show_reservations()
        self.bookings.show_bookings(bookings)
        self.resize(_SIZE.boundedTo(self.screen().availableSize()))
        self.stock.setFocus()

    def _lay_out(self) -> None:
        self.search.setAccessibleName(tr("Search"))
        self.search.returnPressed.connect(self.stock.setFocus)
        tools = hbox(
            (self.search, 1),
            side_button(tr("Import…"), self.stock.import_file),
            side_button(tr("Export…"), self.stock.export_file),
        )
        advice = tr(
            "Type the bars that you keep, or paste them from a spreadsheet. Booked jobs add their "
            "offcuts."
        )
        share = tr("Offcuts cost this share of new bars, so that plans use them first:")
        price = hbox(label_for(self.percent, share), self.percent, Stretch())
        page = vbox(quiet_label(advice, wrap=True), tools, self.stock, self.mistake_notice, price)
        self.tabs.addTab(widget_of(page), tr("Stock"))
        self.tabs.addTab(self.reservations, tr("Reservations"))
        self.tabs.addTab(self.bookings, tr("Bookings"))
        folder = OneLine()
        if self._rack.shared:
            folder.setText(tr("Kept in {folder}", folder=self._rack.path.parent))
        buttons = DialogButtons(self)
        buttons.add_accept(tr("OK"))
        buttons.add_reject(tr("Cancel"))
        self.setLayout(vbox(self.tabs, hbox((folder, 1), buttons)))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter ends a search, and must not close the dialog too."""
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def accept(self) -> None:
        self.stock.finish_typing()
        self.stock.rows.row_being_typed = None
        if mistake := self.stock.first_mistake():
            self.tabs.setCurrentIndex(0)
            self.stock.go_to_cell(mistake.row, mistake.field.name)
            self._show_mistake()
            return
        comfort = tr("What you typed is still here. You can also export it, and import it later.")
        if attempt(self, self._store, comfort):
            super().accept()

    def reject(self) -> None:
        self.stock.finish_typing()
        unchanged = not self._is_edited() and self.percent.value() == self._stored_percent
        question = tr("Discard your changes to the rack?")
        if unchanged or ask(self, question, tr("Discard"), tr("Go back")):
            super().reject()

    def _is_edited(self) -> bool:
        lines = self.stock.lines
        return set(lines) != set(self._stored.lines) or len(lines) != len(self.stock.filled)

    def _store(self) -> bool:
        if self._is_edited():
            if not self._may_leave_jobs_short():
                return False
            try:
                self._rack.edit(self._stored.lines, self.stock.lines)
            except RackChangedError:
                self._catch_up()
                return False
            # Should the share go away now, trying again must not find these lines changed.
            self._stored = self.stock.rows.inventory
            self.stock.start_from(self._stored.lines)
        if self.percent.value() != self._stored_percent:
            self._rack.set_offcut_percent(self.percent.value())
        return True

    def _may_leave_jobs_short(self) -> bool:
        now = self._rack.inventory()
        lines, clashes = merged(self._stored.lines, self.stock.lines, now.lines)
        then = Inventory(tuple(lines), now.reservations)
        reserved = (bars.line for job in now.reservations for bars in job.bars)
        named = {line.key: line for line in (*reserved, *lines)}
        short = [
            f"{line_name(named[key], self.stock.unit)}: {jobs_text(then.holds[key])}"
            for key, number in then.shortages.items()
            if number > now.shortages.get(key, 0)
        ]
        text = listing(tr("This leaves fewer bars than are reserved."), short)
        return bool(clashes) or not short or ask(self, text, tr("Store it anyway"), tr("Go back"))

    def _change(self, action: Callable[[], None]) -> None:
        """Whatever comes of it, show the rack as it now is: another copy may have changed it."""
        self.stock.finish_typing()

        def change() -> None:
            try:
                action()
            except RackAwayError:
                raise
            except RackError as error:
                warn(self, str(error))
            self._catch_up()

        attempt(self, change)

    def _catch_up(self) -> None:
        """Take in what has changed in the file, and keep what was typed."""
        now, bookings = self._rack.inventory(), self._rack.bookings()
        lines, clashes = merged(self._stored.lines, self.stock.lines, now.lines)
        if now.lines != self._stored.lines:
            self.stock.start_from(lines)
        self._stored = now
        self._show_reservations()
        self.bookings.show_bookings(bookings)
        if clashes:
            self.tabs.setCurrentIndex(0)
            keys = [line.key for line in self.stock.lines]
            if clashes[0].line.key in keys:
                self.stock.go_to_cell(keys.index(clashes[0].line.key), "count")
            opening = tr("Nothing was stored, since lines that you edited have changed meanwhile.")
            closing = tr("The table still shows your figures. Check them, and then press OK.")
            warn(
                self, listing(opening, [_clash_text(c, self.stock.unit) for c in clashes], closing)
            )

    def _show_reservations(self) -> None:
        self.stock.rows.show_reservations(self._stored.reservations)
        self.reservations.show_reservations(self._stored)

    def _show_mistake(self) -> None:
        self.mistake_notice.say(str(self.stock.first_mistake() or ""))


def _clash_text(clash: EditClash, unit: Unit) -> str:
    with_cost = clash.mine and clash.theirs and clash.mine.cost != clash.theirs.cost

    def state(line: RackLine | None) -> str:
        if line is None:
            return tr("removed")
        cost = RACK["cost"].show(line.cost, unit) if with_cost else ""
        return count_text(line.count) + (f" ({tr('Cost')} {cost})" if cost else "")

    return tr(
        "{line}. In the rack now: {theirs}. Yours: {mine}.",
        line=line_name(clash.line, unit),
        theirs=state(clash.theirs),
        mine=state(clash.mine),
    )
