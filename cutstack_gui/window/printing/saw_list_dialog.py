"""Chooses the form of a saw's list, with its first rows shown as they will be written."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtCore import QSize
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QPlainTextEdit, QWidget

from cutstack_gui.i18n import format_number, tr
from cutstack_gui.reports.exports.saw_csv import ROUNDED_PLACES, saw_csv_sample
from cutstack_gui.storage.preferences import saw as stored
from cutstack_gui.storage.preferences.saw import Saw
from cutstack_gui.storage.saw_list_format import STANDARD, SawListFormat
from cutstack_gui.window.common.dialogs import DialogButtons, side_button
from cutstack_gui.window.common.layouts import Gap, Stretch, hbox, vbox
from cutstack_gui.window.common.theme import warning_colours
from cutstack_gui.window.common.widgets import Notice, explain, label_for, quiet_label
from cutstack_gui.window.printing.materials_button import MaterialsButton
from cutstack_gui.window.printing.saw_list_columns import SawListColumns
from solver import Cut, Job, Part, Plan, Settings, Step, Stock, Unit

_SAMPLE_ROWS = 6


class SawListDialog(QDialog):
    """`saw` is the job's, if it is on one. What is chosen is kept with the saws once accepted."""

    def __init__(
        self, parent: QWidget, plan: Plan | None, saw: Saw | None, bars_before: int
    ) -> None:
        super().__init__(parent, sizeGripEnabled=True)
        self.setWindowTitle(tr("Saw list"))
        self.wants_file = False
        self._plan, self._saws = plan or _example(), stored.saws()
        self._forms: dict[Saw, SawListFormat] = {}
        self._bars_before = bars_before if plan else 0
        self._is_filling = False
        self.saw = _combo({each.name: each.number for each in self._saws})
        self.saw.setCurrentIndex(self.saw.findData((saw or stored.picked()).number))
        self.materials = MaterialsButton(self._plan)
        self.columns = SawListColumns()
        self.separator = _combo(
            {tr("Comma"): ",", tr("Semicolon"): ";", tr("Tab"): "\t", tr("Vertical bar"): "|"}
        )
        self.decimal_mark = _combo({tr("Point"): ".", tr("Comma"): ","})
        self.unit = _combo({tr("As in the job"): ""} | {unit.value: unit.value for unit in Unit})
        self.heading = QCheckBox(tr("Heading row"))
        self.byte_order_mark = QCheckBox(tr("Byte order mark"))
        hint = tr("Excel needs it for accents. Untick it if the stop cannot read the first cell.")
        explain(self.byte_order_mark, tr("Byte order mark"), hint)
        self.sample = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.sample.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.sample.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.sample.setFixedHeight((_SAMPLE_ROWS + 2) * self.sample.fontMetrics().lineSpacing())
        self.notes, self.warning = quiet_label(wrap=True), Notice(warning_colours)
        buttons = DialogButtons(self)
        self._ways_on = [buttons.add_accept(tr("OK"))]
        if plan:
            self._ways_on.append(buttons.add_action(tr("Export…"), self._export))
        buttons.add_reject(tr("Cancel"))
        self._lay_out(buttons, is_example=plan is None, is_on_saw=saw is not None)
        self._ways_on[-1].setDefault(True)

        self.saw.currentIndexChanged.connect(self._show_saw)
        self.decimal_mark.currentIndexChanged.connect(self._avoid_clash)
        for combo in (self.separator, self.decimal_mark, self.unit):
            combo.currentIndexChanged.connect(self._refresh)
        for tick in (self.heading, self.byte_order_mark):
            tick.toggled.connect(self._refresh)
        self.columns.changed.connect(self._choose_columns)
        self.materials.changed.connect(self._refresh)
        self.accepted.connect(self._remember)
        self._show_saw()

    def form(self) -> SawListFormat:
        """Raises ValueError while the choices do not go together."""
        return SawListFormat(
            self._columns,
            self.heading.isChecked(),
            self.separator.currentData(),
            self.decimal_mark.currentData(),
            Unit(unit) if (unit := self.unit.currentData()) else None,
            self.byte_order_mark.isChecked(),
        )

    def _lay_out(self, buttons: DialogButtons, *, is_example: bool, is_on_saw: bool) -> None:
        kept = tr("The choices below are kept with this saw.")
        if not is_on_saw and self._saws[1:]:
            kept = tr("This job has its own settings. Choose the saw that the list is for.")
        moves = hbox(
            side_button(tr("Move up"), partial(self.columns.move_current, -1), "Alt+Up"),
            side_button(tr("Move down"), partial(self.columns.move_current, 1), "Alt+Down"),
        )
        choices = vbox(
            label_for(self.separator, tr("Separator")),
            self.separator,
            label_for(self.decimal_mark, tr("Decimal mark")),
            self.decimal_mark,
            label_for(self.unit, tr("Unit")),
            self.unit,
            Gap(6),
            self.heading,
            self.byte_order_mark,
            Stretch(),
            side_button(tr("Back to the standard list"), partial(self._fill, STANDARD)),
        )
        columns = vbox(label_for(self.columns, tr("Columns")), self.columns, moves)
        caption = tr("An example") if is_example else tr("The first rows")
        self.setLayout(
            vbox(
                hbox(label_for(self.saw, tr("Saw")), self.saw, (quiet_label(kept, wrap=True), 1)),
                Gap(4),
                (hbox((columns, 3), Gap(10), (choices, 2)), 1),
                Gap(4),
                hbox(label_for(self.sample, caption), Stretch(), self.materials),
                self.sample,
                self.notes,
                self.warning,
                buttons,
            )
        )
        line = self.fontMetrics().height()
        self.resize(QSize(44 * line, 42 * line).boundedTo(self.screen().availableSize() * 0.9))

    def _saw(self) -> Saw:
        return Saw(self.saw.currentData())

    def _show_saw(self) -> None:
        self._fill(self._forms.get(self._saw()) or self._saw().list_format())

    def _fill(self, form: SawListFormat) -> None:
        self._is_filling, self._columns = True, form.columns
        self.columns.choose(form.columns_for(mitred=self._plan.job.mitred))
        self.decimal_mark.setCurrentIndex(self.decimal_mark.findData(form.decimal_mark))
        self.separator.setCurrentIndex(self.separator.findData(form.separator))
        self.unit.setCurrentIndex(self.unit.findData(form.unit.value if form.unit else ""))
        self.heading.setChecked(form.heading)
        self.byte_order_mark.setChecked(form.byte_order_mark)
        self._is_filling = False
        self._refresh()

    def _choose_columns(self) -> None:
        """The standard ones stay standard, so that a job with mitres still gets its angles."""
        chosen, standard = self.columns.chosen(), STANDARD.columns_for(mitred=self._plan.job.mitred)
        self._columns = None if chosen == standard else chosen
        self._refresh()

    def _avoid_clash(self) -> None:
        if self.decimal_mark.currentData() == self.separator.currentData():
            self.separator.setCurrentIndex(self.separator.findData(";"))

    def _refresh(self) -> None:
        if self._is_filling:
            return
        try:
            form = self._forms[self._saw()] = self.form()
        except ValueError as error:
            sample, notes, warning = "", "", str(error)
        else:
            sample = saw_csv_sample(
                self._plan, form, self.materials.chosen(), _SAMPLE_ROWS, self._bars_before
            )
            notes, warning = _notes(form, self._plan.job), ""
        self.sample.setPlainText(sample)
        self.notes.setText(notes)
        self.warning.say(warning)
        for button in self._ways_on:
            button.setEnabled(not warning)

    def _export(self) -> None:
        self.wants_file = True
        self.accept()

    def _remember(self) -> None:
        for saw, form in self._forms.items():
            # Another window may have removed the saw, which this would bring back in part.
            if saw in stored.saws() and form != saw.list_format():
                saw.remember_list_format(form)


def _combo(entries: Mapping[str, object]) -> QComboBox:
    combo = QComboBox()
    for text, value in entries.items():
        combo.addItem(text, value)
    return combo


def _notes(form: SawListFormat, job: Job) -> str:
    columns, notes = form.columns_for(mitred=job.mitred), []
    if "quantity" not in columns:
        notes.append(tr("With no quantity column, each piece has a row of its own."))
    if form.unit in ROUNDED_PLACES:
        places = ROUNDED_PLACES[form.unit]
        finest = f"{format_number(10**-places, places)} {form.unit}"
        notes.append(tr("A length with no exact decimal is rounded to {finest}.", finest=finest))
    if form.unit is None and "unit" not in columns:
        notes.append(tr("Each job's list is in that job's unit, and does not say which."))
    if job.mitred and not {"left", "right"} <= set(columns):
        notes.append(tr("This job has mitres, but the list lacks their angles."))
    return " ".join(notes)


def _example() -> Plan:
    mm = Unit.MM.nanometres
    parts = Part("A1", 2100 * mm, 4, "M-60", "W-17"), Part("A2", 2361 * mm // 2, 2, "M-60", "W-17")
    job = Job(parts, (Stock(6000 * mm),), Settings(kerf=3 * mm))
    return Plan(job, (Step("M-60", 0, 2, (Cut(0, 2), Cut(1, 1))),))
