"""The rack's pages of jobs: those that have reserved bars, and those that are booked."""

from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QWidget

from cutstack_gui.i18n import format_number, tr
from cutstack_gui.reports.phrases import one_line
from cutstack_gui.reports.rack_phrases import line_name
from cutstack_gui.storage.rack.booking import Booking
from cutstack_gui.storage.rack.inventory import Inventory, Reservation
from cutstack_gui.storage.rack.rack import Rack
from cutstack_gui.window.common.dialogs import side_button
from cutstack_gui.window.common.layouts import hbox, vbox
from cutstack_gui.window.common.messages import ask
from cutstack_gui.window.common.widgets import quiet_label
from cutstack_gui.window.rack.booking import undo
from cutstack_gui.window.rack.text_table import TextTable, moment_text
from solver import Unit

# Carries out a change of the rack, and then shows the rack as it is.
Changer = Callable[[Callable[[], None]], None]


class _JobsPage(QWidget):
    """A list of jobs, and a button for the chosen one."""

    def __init__(self, table: TextTable, advice: str, button: str, act: Callable[[], None]) -> None:
        super().__init__()
        self.table, self._button = table, side_button(button, act)
        table.setSelectionMode(TextTable.SelectionMode.SingleSelection)
        table.selectionModel().selectionChanged.connect(self._follow_choice)
        self.box = vbox(hbox((quiet_label(advice, wrap=True), 1), self._button), (table, 1))
        self.setLayout(self.box)

    def _fill(self, rows: Sequence[Sequence[str]], flagged: Sequence[int] = ()) -> None:
        self.table.fill(rows, flagged)
        self.table.selectRow(0)
        self._follow_choice()

    def _follow_choice(self) -> None:
        self._button.setEnabled(bool(self.table.chosen_rows()))


class BookingsPage(_JobsPage):
    def __init__(self, rack: Rack, unit: Unit, change: Changer) -> None:
        headings = [tr("Job"), tr("Date"), tr("Bars out"), tr("Offcuts in")]
        table = TextTable(tr("Bookings"), headings, numeric=(2, 3))
        super().__init__(table, "", tr("Undo the booking…"), self._undo)
        self._rack, self._unit, self._change = rack, unit, change
        self._bookings: Sequence[Booking] = ()

    def show_bookings(self, bookings: Sequence[Booking]) -> None:
        self._bookings = bookings
        self._fill(
            [
                [
                    one_line(b.title),
                    moment_text(b.booked_at),
                    *map(format_number, (b.bars, b.offcuts)),
                ]
                for b in bookings
            ]
        )

    def _undo(self) -> None:
        booking = self._bookings[self.table.chosen_rows()[0]]
        self._change(lambda: undo(self, self._rack, booking, self._unit))


class ReservationsPage(_JobsPage):
    def __init__(self, rack: Rack, unit: Unit, change: Changer) -> None:
        headings = [tr("Job"), tr("Computer"), tr("Date"), tr("Bars"), tr("Note")]
        table = TextTable(tr("Reservations"), headings, numeric=(3,))
        advice = tr("A reservation ends when its job is booked, or when you release it.")
        super().__init__(table, advice, tr("Release…"), self._release)
        self._rack, self._unit, self._change = rack, unit, change
        self._jobs: Sequence[Reservation] = ()
        self.bars = TextTable(tr("Reserved"), [tr("Reserved"), tr("Bars")], numeric=(1,))
        self.bars.setSelectionMode(TextTable.SelectionMode.NoSelection)
        self.box.addWidget(self.bars, 1)

    def show_reservations(self, inventory: Inventory) -> None:
        self._jobs = inventory.reservations
        short = inventory.jobs_short
        rows = [
            [
                one_line(job.title),
                one_line(job.computer),
                moment_text(job.reserved_at),
                format_number(job.total),
                tr("Some are no longer in the rack") if job.job_id in short else "",
            ]
            for job in self._jobs
        ]
        self._fill(rows, [row for row, job in enumerate(self._jobs) if job.job_id in short])

    def _follow_choice(self) -> None:
        super()._follow_choice()
        chosen = (bars for row in self.table.chosen_rows() for bars in self._jobs[row].bars)
        self.bars.fill([[line_name(line, self._unit), format_number(n)] for line, n in chosen])

    def _release(self) -> None:
        job = self._jobs[self.table.chosen_rows()[0]]
        text = tr("Release the bars of “{job}”? Other jobs can then take them.", job=job.title)
        if ask(self, text, tr("Release"), tr("Cancel")):
            self._change(lambda: self._rack.release(job.job_id))
