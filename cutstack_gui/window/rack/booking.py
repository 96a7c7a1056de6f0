"""Booking a job and undoing that, each after showing what it will change."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QDialog, QVBoxLayout, QWidget

from cutstack_gui.cutting import Progress, pieces_short, replay
from cutstack_gui.i18n import format_number, tr, trn
from cutstack_gui.lengths import format_length
from cutstack_gui.orders.sheet import quoted
from cutstack_gui.reports.bar_layout import keeps_offcuts
from cutstack_gui.reports.phrases import material_name, one_line
from cutstack_gui.reports.rack_phrases import count_text, jobs_text
from cutstack_gui.storage.rack.booking import Booking, Movement
from cutstack_gui.storage.rack.rack import Rack, RackChangedError
from cutstack_gui.window.common.dialogs import DialogButtons, run_once
from cutstack_gui.window.common.messages import ask, ask_or_cancel, plain_label, tell, warn
from cutstack_gui.window.common.theme import warning_colours
from cutstack_gui.window.rack.text_table import TextTable, moment_text
from solver import Plan, Unit

_SIZE = QSize(900, 440)


def book(
    parent: QWidget, rack: Rack, job_id: str, title: str, plan: Plan, progress: Progress
) -> None:
    unit = plan.job.settings.unit
    if earlier := rack.booking_of(job_id):
        text = tr(
            "This job was booked on {date}, and cannot be booked twice.",
            date=moment_text(earlier.booked_at),
        )
        if ask(parent, text, tr("Undo the booking…"), tr("Close")):
            undo(parent, rack, earlier, unit)
        return
    cut = _what_was_cut(parent, plan, progress)
    if cut is None:
        return
    history = replay(plan, cut)
    while moves := rack.preview(history, job_id):
        warnings = _warnings_on(moves)
        if any(move.changed_since_planning for move in moves):
            warnings.append(tr("The rack has changed since this job was planned."))
        if pieces_short(plan, cut):
            warnings.append(tr("Spoiled pieces have not been cut again yet."))
        intro = tr("Booking takes these bars out of the rack and puts the offcuts in.")
        if not keeps_offcuts(plan.job):
            intro += " " + tr("This job keeps no offcuts, because no length is set for them.")
        if not _confirm(parent, tr("Book the job"), intro, warnings, moves, unit):
            return
        try:
            rack.book(job_id, title, moves)
        except RackChangedError as error:
            warn(parent, str(error))
        else:
            tell(parent, tr("The job is booked. You can undo that in the rack, under Bookings."))
            return
    tell(parent, tr("This job has used no bars, so there is nothing to book."))


def undo(parent: QWidget, rack: Rack, booking: Booking, unit: Unit) -> None:
    moves = rack.preview_undo(booking)
    intro = tr("Undoing puts these bars back in the rack and takes the offcuts out.")
    warnings = _warnings_on(moves)
    if missing := sum(move.missing for move in moves):
        warnings.append(
            trn(
                "{n} offcut of this job has left the rack since. If a later job used it, "
                "undo that booking first.",
                "{n} offcuts of this job have left the rack since. If a later job used them, "
                "undo that booking first.",
                missing,
            )
        )
    if _confirm(parent, tr("Undo the booking"), intro, warnings, moves, unit):
        rack.undo(booking, moves)


def _what_was_cut(parent: QWidget, plan: Plan, progress: Progress) -> Progress | None:
    """A shop that cuts from the printout records nothing, and books the plan as it is."""
    whole = replace(progress, bars=plan.bars)
    if progress.finished(plan) or not progress.started:
        return whole
    text = trn(
        "{n} bar of this plan is not marked as cut. A job can be booked only once.",
        "{n} bars of this plan are not marked as cut. A job can be booked only once.",
        plan.bars - progress.bars,
    )
    answer = ask_or_cancel(parent, text, tr("Book the whole plan"), tr("Book only what is marked"))
    return None if answer is None else whole if answer else progress


def _warnings_on(moves: Sequence[Movement]) -> list[str]:
    """What is cut is booked, whoever had reserved it."""
    warnings = []
    if jobs := [hold.title for move in moves if move.takes_reserved_bars for hold in move.holds]:
        text = tr(
            "This takes bars that are reserved for {jobs}, which will have to be planned again.",
            jobs=quoted(dict.fromkeys(map(one_line, jobs))),
        )
        warnings.append(text)
    if any(move.stands_in for move in moves):
        warnings.append(tr("Some bars are listed under another location or lot than in the job."))
    return warnings


def _remark(move: Movement) -> str:
    if move.missing and not move.listed:
        return tr("Not in the rack")
    if move.missing:
        return tr("{count} short", count=format_number(move.missing))
    if move.takes_reserved_bars:
        return tr("Reserved: {jobs}.", jobs=jobs_text(move.holds))
    if move.stands_in:
        return tr("Check the location and lot")
    if move.changed_since_planning and move.planned is not None:
        return tr("Planned with {count}", count=format_number(move.planned))
    return ""


def _cells(move: Movement, unit: Unit) -> list[str]:
    change = f"{'+' if move.wanted > 0 else '−'}{format_number(abs(move.wanted))}"
    counts = count_text(move.line.count), change, count_text(move.after)
    line, length = move.line, format_length(move.line.length, unit, with_unit=True)
    bars = material_name(line.material), tr("Offcut") if line.offcut else tr("New bar"), length
    return [*bars, one_line(line.location), one_line(line.lot), *counts, _remark(move)]


def _confirm(
    parent: QWidget,
    action: str,
    intro: str,
    warnings: Sequence[str],
    moves: Sequence[Movement],
    unit: Unit,
) -> bool:
    dialog = QDialog(parent)
    dialog.setWindowTitle(action)
    layout = QVBoxLayout(dialog)
    for text in intro, *warnings:
        label = plain_label(text, wrap=True)
        if text in warnings:
            ink, ground = (colour.name() for colour in warning_colours(dialog.palette()))
            label.setStyleSheet(f"color: {ink}; background: {ground}; padding: 8px")
        layout.addWidget(label)
    headings = [
        *(tr("Material"), tr("Kind"), tr("Length"), tr("Location"), tr("Lot")),
        *(tr("Before"), tr("Change"), tr("After"), tr("Note")),
    ]
    table = TextTable(action, headings, numeric=(2, 5, 6, 7))
    table.setSelectionMode(TextTable.SelectionMode.NoSelection)
    flagged = [row for row, move in enumerate(moves) if _remark(move)]
    table.fill([_cells(move, unit) for move in moves], flagged)
    buttons = DialogButtons(dialog)
    go_on, cancel = buttons.add_accept(action), buttons.add_reject(tr("Cancel"))
    layout.addWidget(table)
    layout.addWidget(buttons)
    default = cancel if warnings else go_on
    default.setDefault(True)
    default.setFocus()
    margins = layout.contentsMargins()
    width = max(_SIZE.width(), margins.left() + table.full_width() + margins.right())
    dialog.resize(QSize(width, _SIZE.height()).boundedTo(dialog.screen().availableSize()))
    return run_once(dialog)
