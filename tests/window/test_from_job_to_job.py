"""What one job may hand on to the next, and what it may not."""

from dataclasses import replace

import pytest
from PySide6.QtWidgets import QApplication, QLabel

from cutstack_gui.storage.preferences import saw
from cutstack_gui.storage.rack.lines import RackLine
from cutstack_gui.storage.rack.rack import Rack
from solver import Job, Material, Part, Settings, Stock, Unit
from tests.window.driving import MM

ORDER = "Part\tLength\tQuantity\tMaterial\nShim\t27\t56\tSteel\n"
AS_NEEDED = Stock(12000 * MM, material="Steel")
COUNTED = Stock(6000 * MM, 2, material="Steel")
OFFCUT = Stock(2500 * MM, 1, material="Steel", offcut=True)
BEAMS = Job(
    [Part("Beam", 2400 * MM, 5, "Steel")], [COUNTED, OFFCUT, AS_NEEDED], Settings(kerf=3 * MM)
)


def bring_in(operator, dialogs, start, *captions):
    answers = [dialogs.click(caption) for caption in captions]
    start()
    operator.wait_until(lambda: all(seen.answered for seen in answers))
    operator.turn_to(operator.window)


def paste_order(operator, dialogs, *captions):
    QApplication.clipboard().setText(ORDER)
    bring_in(operator, dialogs, lambda: operator.choose("paste_order"), *captions)


def cut_and_book(operator, dialogs):
    Rack().add(RackLine("Steel", 6000 * MM, 2))
    Rack().add(RackLine("Steel", 2500 * MM, 1, offcut=True))
    operator.load(replace(BEAMS, stock=[COUNTED, OFFCUT]))
    operator.optimise()
    bring_in(operator, dialogs, lambda: operator.choose("book"), "Book the job", "OK")
    assert [line.count for line in Rack().lines()] == [0]


def stock(operator):
    return [(row.length, row.count) for row in operator.document.draft.stock]


def words_in_sight(widget):
    return " ".join(label.text() for label in widget.findChildren(QLabel) if label.isVisible())


def test_a_slitters_limit_is_in_sight_in_the_next_job(operator, dialogs):
    operator.press("Ctrl+T")
    form = operator.window.order.settings
    form.go_to("max_pieces")
    operator.type("8\t")
    form.more.click()
    operator.press("Ctrl+N")
    paste_order(operator, dialogs, "Import")
    assert operator.document.draft.settings.max_pieces == 8
    assert "Pieces per bar: 8" in words_in_sight(form).replace("\xa0", " ")


def test_an_eighth_is_an_eighth_of_an_inch_in_a_job_in_feet(operator):
    operator.press("Ctrl+T")
    operator.window.order.settings.chosen["unit"].setFocus()
    operator.press("End")
    operator.type("\t1/8\t")
    settings = operator.document.draft.settings
    assert (settings.unit, settings.kerf) == (Unit.FT, 3_175_000)


@pytest.mark.parametrize("way", ["paste", "file", "emptied first"])
def test_bars_that_were_cut_and_booked_are_not_in_the_next_job(operator, dialogs, tmp_path, way):
    cut_and_book(operator, dialogs)
    if way == "paste":
        paste_order(operator, dialogs, "Replace the order")
    elif way == "file":
        (path := tmp_path / "shims.csv").write_text(ORDER, "utf-8")
        bring_in(operator, dialogs, lambda: operator.window.open_file(path), "Replace the order")
    else:
        operator.go_to(operator.window.order.parts, 0, 0)
        operator.choose("delete_rows")
        paste_order(operator, dialogs, "Import")
    assert operator.document.draft.parts[0].label == "Shim"
    assert stock(operator) == []
    assert operator.window.order.stock_notice.isVisible()


def test_starting_a_booked_job_afresh_leaves_out_the_bars_that_it_used(operator, dialogs):
    cut_and_book(operator, dialogs)
    bring_in(operator, dialogs, lambda: operator.choose("afresh"), "Start afresh")
    assert stock(operator) == []
    assert not operator.can("print")
    operator.press("Ctrl+Z")
    assert (len(stock(operator)), operator.can("print")) == (2, True)


def test_starting_afresh_keeps_bars_that_were_never_booked(operator, dialogs):
    operator.load(BEAMS)
    operator.optimise()
    bring_in(operator, dialogs, lambda: operator.choose("afresh"), "Start afresh")
    assert len(stock(operator)) == 3
    assert not Rack().path.exists()


@pytest.mark.parametrize(("answer", "rows"), [("Start afresh", 0), ("Cancel", 2)])
def test_work_added_to_a_booked_job_is_not_planned_on_its_bars_unasked(
    operator, dialogs, answer, rows
):
    cut_and_book(operator, dialogs)
    paste_order(operator, dialogs, "Add to the order")
    bring_in(operator, dialogs, lambda: operator.press("F5"), answer)
    assert (len(stock(operator)), operator.window.optimiser.running) == (rows, False)
    assert operator.document.stale


def test_bars_that_are_bought_as_needed_stay_and_the_others_are_spoken_of(operator, dialogs):
    operator.load(BEAMS)
    paste_order(operator, dialogs, "Replace the order")
    assert stock(operator) == [(12000 * MM, None)]
    assert "counted bars" in operator.window.statusBar().currentMessage()


def test_bars_that_are_counted_before_the_order_comes_are_for_it(operator, dialogs):
    operator.press("Ctrl+T")
    operator.go_to(operator.window.order.stock, 0, 0)
    operator.type("6000\t4\n")
    paste_order(operator, dialogs, "Import")
    assert stock(operator) == [(6000 * MM, 4)]


@pytest.mark.parametrize("command", ["new", "example"])
def test_neither_a_new_job_nor_the_example_has_the_last_jobs_bars(operator, dialogs, command):
    cut_and_book(operator, dialogs)
    bring_in(operator, dialogs, lambda: operator.choose(command), "Don't save")
    assert "Steel" not in {row.material for row in operator.document.draft.stock}


@pytest.mark.parametrize("way", ["new", "import", "restart"])
def test_what_belongs_to_the_job_stays_with_it(start_cutstack, dialogs, way):
    operator = start_cutstack()
    paste_order(operator, dialogs, "Import")
    form = operator.window.order.settings
    for name, keys in {"height": "70\t", "clamp": "90\t", "turn": " ", "urgent_first": " "}.items():
        form.go_to(name)
        operator.type(keys)
    form.ticked["nest_mitres"].click()
    typed = operator.document.draft.settings
    assert (typed.height, typed.turn, typed.urgent_first) == (70 * MM, True, True)
    assert form.saws.text() == "Saw 1"
    if way == "new":
        bring_in(operator, dialogs, lambda: operator.choose("new"), "Don't save")
    elif way == "import":
        paste_order(operator, dialogs, "Replace the order")
    settings = saw.blank_draft().settings if way == "restart" else operator.document.draft.settings
    assert settings == replace(typed, height=None, turn=False, urgent_first=False)
    assert (settings.clamp, settings.nest_mitres) == (90 * MM, True)


def test_each_material_books_the_offcuts_that_it_keeps(operator, dialogs):
    parts = [Part("Beam", 5000 * MM, 1, name) for name in ("Alu", "Brass", "Steel")]
    own = [Material("Brass", min_offcut=200 * MM), Material("Steel", min_offcut=1500 * MM)]
    settings = Settings(kerf=4 * MM, min_offcut=1200 * MM)
    operator.load(Job(parts, [Stock(6000 * MM)], settings, material_table=own))
    operator.optimise()
    bring_in(operator, dialogs, lambda: operator.choose("book"), "Book the job", "OK")
    assert Rack().lines() == (RackLine("Brass", 996 * MM, 1, offcut=True),)
