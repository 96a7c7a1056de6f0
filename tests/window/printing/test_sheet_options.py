from dataclasses import replace

import pytest
from PySide6.QtPrintSupport import QPrinterInfo
from PySide6.QtWidgets import QDialog

from cutstack_gui.cutting.changed_pages import changed_pages
from cutstack_gui.cutting.label_changes import changed_labels
from cutstack_gui.reports.sections import Section
from tests.dialogs import press
from tests.reports.plans import workshop
from tests.reports.reading import page_texts
from tests.reports.test_changed_pages import page_with, posts, split
from tests.window.printing.test_printer import print_to


@pytest.fixture
def records(printing):
    seen = []
    printing.sheets_printed.connect(seen.append)
    return seen


@pytest.fixture
def saved(dialogs, tmp_path):
    """Runs a command, after `choose` has set its preview, and gives the pages that it saves."""

    def run(command, *arguments, choose=None):
        if choose:
            dialogs.expect(lambda dialog: (choose(dialog), press(dialog, "Save as PDF…")))
        dialogs.choose_file(path := tmp_path / "pages.pdf")
        command(*arguments)
        pages = page_texts(path)
        path.unlink()
        return pages

    return run


def test_the_layout_is_remembered_but_never_the_materials_or_the_lists(printing, saved):
    def choose(dialog):
        dialog.options.sheet_layout.setCurrentText("Compact")
        next(a for a in dialog.options.materials.menu().actions() if a.text() == "Steel").trigger()
        dialog.options.sections[Section.BUYING].click()

    cutting, buying = saved(printing.preview, workshop(), "Job", choose=choose)
    assert ("Oak" in cutting + buying, "40.00" in cutting, "40.00" in buying) == (
        False,
        False,
        True,
    )
    for command, choice in ((printing.save_pdf, None), (printing.preview, lambda dialog: None)):
        (page,) = saved(command, workshop(), "Job", choose=choice)
        assert all(text in page for text in ("Count 24, clear B", "Oak", "Steel"))


def test_costs_and_new_pages_are_remembered(printing, saved):
    def choose(dialog):
        dialog.options.costs.click()
        dialog.options.page_per_material.click()

    pages = saved(printing.preview, workshop(), "Job", choose=choose)
    assert pages[-1].startswith("Change material: Steel")
    assert "140.00" not in pages[0]
    assert saved(printing.save_pdf, workshop(), "Job") == pages


def test_lists_alone_and_a_preview_that_is_closed_leave_the_record(
    printing, saved, records, dialogs
):
    def choose(dialog):
        dialog.options.sections[Section.CUTTING].click()
        assert not dialog.print_button.isEnabled()
        dialog.options.sections[Section.ORDERS].click()

    (page,) = saved(printing.preview, workshop(), "Job", choose=choose)
    assert "Order W-17" in page
    dialogs.cancel()
    printing.preview(workshop(), "Job")
    assert (records, printing.printed_sheets) == ([], None)


def test_changed_pages_are_printed_once(printing, saved, records, dialogs):
    plan = posts()
    saved(printing.save_pdf, plan, "Job")
    assert records == [printing.printed_sheets] == [printing.assumed_sheets(plan, "Job")]
    new, page = split(plan, 9, 3), page_with(records[0], "10")
    dialogs.cancel()
    printing.print_changed_pages(new, "Job", 0, None)
    assert changed_pages(printing.printed_sheets, new, 0).replace == (page,)
    pages = saved(printing.print_changed_pages, new, "Job", 0, None, choose=lambda dialog: None)
    assert (len(pages), f"Replaces page {page} " in pages[0]) == (2, True)
    assert records[1:] == [printing.printed_sheets]
    message = dialogs.click("OK")
    printing.print_changed_pages(new, "Job", 0, None)
    assert "still right" in message.text


def test_pages_that_only_have_to_go(printing, records, dialogs):
    plan = posts()
    printing.printed_sheets = printed = printing.assumed_sheets(plan, "Job")
    last = printed.sets[0].pages[-1]
    shorter = replace(plan, steps=plan.steps[: -len(last.steps)])
    message = dialogs.click("Done")
    printing.print_changed_pages(shorter, "Job", shorter.bars, None)
    assert f"Page {last.name} is no longer needed" in message.text
    assert not changed_pages(records[0], shorter, shorter.bars)


def test_a_few_pages_of_a_later_plan_do_not_pass_for_all(
    printing, records, dialogs, tmp_path, monkeypatch
):
    monkeypatch.setattr(QPrinterInfo, "availablePrinterNames", lambda: ["Office"])
    printing.printed_sheets = printing.assumed_sheets(posts(), "Job")
    for pages, count in (((1, 2), 0), (None, 1)):
        print_to(dialogs, tmp_path / "out.pdf", pages)
        printing.send_to_printer(split(posts(), 9, 3), "Job")
        assert len(records) == count


def test_labels_are_recorded_once_they_are_saved(printing, saved, dialogs):
    seen = []
    printing.labels_printed.connect(seen.append)
    dialogs.cancel()
    printing.labels(posts(2), "Job")
    assert seen == []
    saved(printing.labels, posts(2), "Job", choose=lambda dialog: None)
    assert seen == [printing.printed_labels]
    assert not changed_labels(seen[0], posts(2), 0)


def test_the_preview_belongs_to_the_view_that_is_in_front(printing, dialogs):
    parents = []

    def in_front(view):
        dialogs.expect(lambda dialog: parents.append(dialog.parent() is view) or dialog.reject())
        printing.print_changed_pages(workshop(), "Job", 0, None)
        view.reject()

    dialogs.expect(in_front)
    QDialog(printing.parent()).exec()
    assert parents == [True]
