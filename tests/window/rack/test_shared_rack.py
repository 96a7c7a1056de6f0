"""Reserving bars and sharing the rack, through the real window."""

from dataclasses import replace

import pytest

from cutstack_gui.cutting import Progress, carry_over, job_to_plan
from cutstack_gui.storage.rack.lines import RackLine
from cutstack_gui.storage.rack.moving import FolderMove
from cutstack_gui.storage.rack.rack import Rack
from cutstack_gui.storage.shop_folder import chosen_folder
from cutstack_gui.storage.shop_materials import ShopMaterials
from cutstack_gui.window.rack.reserving import bars_needed
from cutstack_gui.window.rack.text_table import TextTable
from solver import Cut, Job, Part, Plan, Settings, Step, Stock
from tests.cutting.plans import small_plan
from tests.dialogs import press
from tests.rows import material_row
from tests.storage.rack.test_reserving import BARS, OFFCUT, free, taking
from tests.window.driving import MM, small_job

JOB = Job([Part("Rail", 1300 * MM, 5, "Alu")], [Stock(6000 * MM)], Settings(min_offcut=500 * MM))


@pytest.fixture
def planned(operator):
    """On one bar and the offcut."""
    Rack().add(BARS, OFFCUT)
    operator.load(JOB)
    operator.choose("rack_stock")
    operator.optimise()
    return operator


def test_a_reserved_offcut_is_left_out_for_the_next_job_until_booked(planned, dialogs, tmp_path):
    planned.choose("reserve")
    sign = planned.window.shop.sign
    planned.wait_until(lambda: sign.label.text() == "2 bars are reserved")
    planned.choose("rack_stock")
    assert not planned.document.stale
    dialogs.choose_file(tmp_path / "Smith.cutstack")
    planned.press("Ctrl+S")
    planned.wait_until(lambda: Rack().inventory().reservations[0].title == "Smith")

    planned.load(JOB)
    assert sign.label.text() == ""
    planned.choose("rack_stock")
    assert [(row.count, row.location, row.lot) for row in planned.document.draft.stock] == [
        (9, "Bay 1", "H1")
    ]
    planned.choose("undo")
    planned.window.open_file(tmp_path / "Smith.cutstack")
    planned.wait_until(lambda: sign.label.text() == "2 bars are reserved")
    dialogs.click("Book the job")
    dialogs.click("OK")
    planned.choose("book")
    planned.wait_until(lambda: not sign.label.text())
    kept = RackLine("Alu", 800 * MM, 1, None, True, "Bay 1", "H1")
    assert (Rack().lines(), free(Rack())) == ((replace(BARS, count=9), kept), [9, 1])


def test_a_clash_names_the_other_job_and_offers_what_is_free(planned, dialogs):
    Rack().reserve("other", "Jones", taking((OFFCUT, 1)))
    seen = dialogs.click("Take stock again")
    planned.choose("reserve")
    assert "Alu · Offcut · 1400 mm · Shelf · H1. Needed: 1. Free: 0." in seen.text
    assert "1 for “Jones”" in seen.text
    planned.optimise()
    planned.choose("reserve")
    assert free(Rack()) == [8, 0]


def test_a_job_loses_the_bars_that_it_drew_once_others_have_reserved_them_all(planned, dialogs):
    Rack().reserve("other", "Jones", taking((BARS, 10), (OFFCUT, 1)))
    seen = dialogs.click("Close")
    planned.choose("rack_stock")
    assert seen.text == "Other jobs have reserved all bars of: Alu"
    assert planned.document.draft.stock == ()


def test_booking_bars_that_another_job_reserved_warns_first(planned, dialogs):
    Rack().reserve("other", "Jones", taking((OFFCUT, 1)))
    seen = dialogs.click("Cancel")
    planned.choose("book")
    assert "reserved for “Jones”" in seen.text


def test_a_booking_shows_its_materials_however_much_else_it_has_to_say(planned, dialogs):
    def read(dialog):
        table = dialog.findChild(TextTable)
        assert table.columnWidth(0) >= table.horizontalHeader().sectionSizeHint(0)
        dialog.resize(table.full_width() + 100, dialog.height())
        assert table.horizontalHeader().length() == table.viewport().width()
        press(dialog, "Cancel")

    Rack().reserve("other", "Jones, second floor, east wing, " * 3, taking((OFFCUT, 1)))
    dialogs.expect(read)
    planned.choose("book")


def test_a_job_is_told_when_its_reserved_bars_have_gone(planned):
    planned.choose("reserve")
    Rack().book("other", "Jones", Rack().preview(taking((OFFCUT, 1))))
    saved, notice = planned.document.job, planned.window.shop.sign.notice
    planned.load(JOB)
    planned.document.load(saved)
    planned.wait_until(lambda: "no longer in the rack" in notice.label.text())


def test_a_new_plan_shows_that_the_reservation_is_behind_until_it_is_renewed(planned):
    planned.choose("reserve")
    planned.go_to(planned.window.order.parts, 0, 2)
    planned.type("9\n")
    planned.optimise()
    sign = planned.window.shop.sign
    planned.wait_until(sign.notice.isVisible)
    press(sign, "Reserve again")
    planned.wait_until(lambda: sign.label.text() == "3 bars are reserved")
    assert free(Rack()) == [8, 0]
    planned.choose("release")
    assert free(Rack()) == [10, 1]


@pytest.mark.parametrize(("answer", "left"), [("Release them", [10, 1]), ("Keep them", [9, 0])])
def test_starting_afresh_asks_about_the_reservation(planned, dialogs, answer, left):
    planned.choose("reserve")
    dialogs.click("Start afresh")
    dialogs.click(answer)
    planned.choose("afresh")
    assert (free(Rack()), Rack().reservation_of(planned.document.job.job_id)) == (left, None)


def test_a_partly_cut_job_reserves_what_is_cut_too_but_not_its_own_offcuts():
    Rack().add(RackLine("Alu", 6000 * MM, 10))
    first = small_plan(10)
    progress = Progress().bend(first).step_done(first).bar_done(first).spoil(2)
    second = Plan(job_to_plan(first.job, first, progress), (Step("Alu", 1, 1, (Cut(2, 1),)),))
    Rack().reserve("a", "", bars_needed(second, carry_over(first, progress)))
    assert free(Rack()) == [6]


def test_the_folder_is_chosen_and_the_rack_taken_along(operator, dialogs, tmp_path):
    Rack().add(BARS)
    ShopMaterials().save([], [material_row("Oak")])

    def share(dialog):
        dialogs.choose_file(tmp_path)
        question = dialogs.click("Take them along")
        press(dialog, "Choose a folder…")
        assert question.text.startswith(str(tmp_path))
        assert (chosen_folder(), Rack().lines()) == (tmp_path, (BARS,))
        assert operator.document.shop_materials.rows() == (material_row("Oak"),)
        press(dialog, "Use this computer's own")
        press(dialog, "Close")

    dialogs.expect(share)
    operator.choose("rack_folder")
    assert chosen_folder() is None


def test_the_window_starts_and_plans_while_the_share_is_away(start_cutstack, dialogs, tmp_path):
    (share := tmp_path / "share").mkdir()
    FolderMove(share).make(take_along=False)
    away = share.rename(tmp_path / "away")
    operator = start_cutstack()
    operator.load(replace(small_job(), stock=[Stock(6000 * MM, 50)]))
    for quantity in ("3", "4"):
        operator.go_to(operator.window.order.parts, 0, 2)
        operator.type(quantity + "\n")
        operator.optimise()
    assert operator.document.plan.pieces[0] == 4
    notes = operator.window.order.material_notes
    assert "cannot be reached" in notes.label.text()
    seen = dialogs.click("Not now")
    operator.choose("book")
    assert ("cannot be reached" in seen.text, share.exists()) == (True, False)
    away.rename(share)
    press(notes, "Try again")
    assert not notes.isVisible()


def test_materials_typed_while_the_share_went_away_are_stored_later(operator, dialogs, tmp_path):
    (share := tmp_path / "share").mkdir()
    FolderMove(share).make(take_along=False)

    def work(dialog):
        operator.type("Oak\n")
        away = share.rename(tmp_path / "away")
        dialogs.click("Not now")
        press(dialog, "OK")
        dialogs.expect(lambda box: (away.rename(share), press(box, "Try again")))
        press(dialog, "OK")

    dialogs.expect(work)
    operator.choose("materials")
    assert ShopMaterials().rows() == (material_row("Oak"),)


def test_location_and_lot_are_switched_on_for_a_jobs_own_stock(operator):
    operator.load(JOB)
    order = operator.window.order
    assert len(order.stock.rows.columns) == 5
    next(a for a in order.stock_columns_menu.actions() if a.text() == "Lot").trigger()
    operator.type("H7\n")
    assert operator.document.draft.job().stock[0].lot == "H7"
