"""The rack's table in the real window, worked with keys."""

import sqlite3
from contextlib import closing
from dataclasses import replace
from fractions import Fraction
from functools import partial

import pytest
from PySide6.QtWidgets import QApplication

from cutstack_gui.draft.units import with_unit
from cutstack_gui.storage.rack.lines import RackLine
from cutstack_gui.storage.rack.moving import FolderMove
from cutstack_gui.storage.rack.rack import Rack
from solver import Unit
from tests.dialogs import press
from tests.storage.rack.test_reserving import BARS, OFFCUT, taking
from tests.window.driving import MM

STEEL = RackLine("Steel", 6000 * MM + 1, 4, Fraction(1000, 3))


@pytest.fixture
def in_rack(operator, dialogs):
    """Opens the rack for `work`, which queues its own answers and closes it."""

    def run(work):
        dialogs.expect(work)
        operator.choose("rack")

    return run


def type_count(operator, dialog, row, text):
    dialog.stock.go_to_cell(row, "count")
    operator.type(text + "\n")


def test_lines_are_typed_and_a_mistake_keeps_the_dialog_open_on_its_cell(operator, in_rack):
    def work(dialog):
        operator.type("Alu\t6 m\t10\t\t\tBay 1\tH1\nAlu\t14oo\t\t\t \tShelf\tH1\n")
        press(dialog, "OK")
        assert "row 2, Length: “14oo” is not a length" in dialog.mistake_notice.label.text()
        assert Rack().lines() == ()
        operator.type("1400\n")
        press(dialog, "OK")

    in_rack(work)
    assert Rack().lines() == (BARS, OFFCUT)


@pytest.mark.parametrize("headers", ["", "Profile\tLength\tQty\tPrice\tOffcut\tBay\tHeat\n"])
def test_200_lines_are_pasted_in_one_go_and_undone_in_one_step(operator, in_rack, headers):
    rows = "".join(f"M{n}\t6000\t{n}\t\t\tBay {n % 7}\t00{n}\n" for n in range(200))

    def work(dialog):
        QApplication.clipboard().setText(headers + rows)
        operator.press("Ctrl+V", "Ctrl+Z")
        assert dialog.stock.filled == []
        operator.press("Ctrl+Y")
        press(dialog, "OK")

    in_rack(work)
    assert set(Rack().lines()) == {
        RackLine(f"M{n}", 6000 * MM, n, None, False, f"Bay {n % 7}", f"00{n}") for n in range(200)
    }


@pytest.mark.parametrize("unit", [Unit.MM, Unit.FT])
def test_editing_a_count_leaves_the_length_and_cost_exact(operator, in_rack, unit):
    Rack().add(STEEL)
    operator.document.edit(with_unit(operator.document.draft, unit))
    in_rack(lambda dialog: (type_count(operator, dialog, 0, "9"), press(dialog, "OK")))
    assert Rack().lines() == (replace(STEEL, count=9),)


def test_rows_that_a_search_hides_are_neither_typed_in_nor_deleted(operator, in_rack):
    Rack().add(BARS, OFFCUT, STEEL)

    def work(dialog):
        operator.press("Ctrl+F")
        operator.type("6000\n")
        QApplication.clipboard().setText("7\n8\n")
        dialog.stock.go_to_cell(0, "count")
        operator.press("Ctrl+V")
        assert [line.count for line in dialog.stock.lines] == [7, 1, 8]
        operator.press("Ctrl+A", "Del")
        dialog.percent.setValue(30)
        press(dialog, "OK")

    in_rack(work)
    assert (Rack().lines(), Rack().offcut_percent()) == ((OFFCUT,), 30)


@pytest.mark.parametrize(("answer", "times"), [("Add to the counts", 2), ("Replace the counts", 1)])
def test_an_export_is_imported_as_a_delivery_or_a_count(in_rack, dialogs, tmp_path, answer, times):
    Rack().add(BARS, OFFCUT)

    def work(dialog):
        for button in ("Export…", "Import…"):
            dialogs.choose_file(tmp_path / "rack.xlsx")
            if button == "Import…":
                dialogs.click(answer)
            press(dialog, button)
        press(dialog, "OK")

    in_rack(work)
    assert [line.count for line in Rack().lines()] == [10 * times, times]


def test_a_change_from_another_computer_is_kept_or_shown_first(operator, in_rack, dialogs):
    Rack().add(BARS, OFFCUT)
    theirs = (replace(BARS, count=7), OFFCUT, STEEL)

    def work(dialog):
        type_count(operator, dialog, 0, "12")
        Rack().edit(Rack().lines(), theirs)
        seen = dialogs.click("OK")
        press(dialog, "OK")
        assert "Alu · 6000 mm · Bay 1 · H1. In the rack now: 7. Yours: 12." in seen.text
        assert Rack().lines() == theirs
        press(dialog, "OK")

    in_rack(work)
    assert Rack().lines() == (replace(BARS, count=12), OFFCUT, STEEL)


def test_a_count_below_what_is_reserved_is_marked_and_asked_about(operator, in_rack, dialogs):
    Rack().add(BARS)
    Rack().reserve("lost", "Smith", taking((BARS, 4)))

    def work(dialog):
        assert dialog.stock.rows.text(0, 7) == "4 for “Smith”"
        type_count(operator, dialog, 0, "3")
        assert dialog.stock.rows.text(0, 7) == "1 short · 4 for “Smith”"
        seen = dialogs.click("Go back")
        press(dialog, "OK")
        assert ("4 for “Smith”" in seen.text, Rack().lines()) == (True, (BARS,))
        dialog.tabs.setCurrentWidget(dialog.reservations)
        dialogs.click("Release")
        press(dialog, "Release…")
        press(dialog, "OK")

    in_rack(work)
    assert (Rack().lines(), Rack().reservation_of("lost")) == ((replace(BARS, count=3),), None)


def test_what_was_typed_outlasts_a_share_that_is_away(operator, in_rack, dialogs, tmp_path):
    Rack().add(BARS)
    (share := tmp_path / "share").mkdir()
    FolderMove(share).make(take_along=True)

    def work(dialog):
        type_count(operator, dialog, 0, "12")
        away = share.rename(tmp_path / "away")
        seen = dialogs.click("Not now")
        press(dialog, "OK")
        assert ("What you typed is still here" in seen.text, share.exists()) == (True, False)
        dialogs.expect(lambda box: (away.rename(share), press(box, "Try again")))
        press(dialog, "OK")

    in_rack(work)
    assert Rack().lines() == (replace(BARS, count=12),)


def test_a_locked_rack_can_be_tried_again(operator, dialogs, monkeypatch):
    Rack().add(BARS)
    monkeypatch.setattr("cutstack_gui.window.rack.commands.Rack", partial(Rack, patience=0))
    with closing(sqlite3.connect(Rack().path)) as other:
        other.execute("BEGIN EXCLUSIVE")
        seen = dialogs.expect(lambda box: (other.rollback(), press(box, "Try again")))
        dialogs.click("Cancel")
        operator.choose("rack")
    assert "Another program is using the rack" in seen.text


def test_closing_asks_before_it_discards(operator, in_rack, dialogs):
    def work(dialog):
        operator.type("Alu\t")
        for answer in ("Go back", "Discard"):
            dialogs.click(answer)
            operator.press("Esc")

    in_rack(work)
    assert Rack().lines() == ()
