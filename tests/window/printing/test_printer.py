"""Qt's printer can write a PDF, which stands in for paper. Wine has a real one too."""

import pytest
from PySide6.QtGui import QPageSize
from PySide6.QtPrintSupport import QPrinter, QPrinterInfo
from PySide6.QtWidgets import QApplication, QDialog

from build_scripts.wine import printer as wine_printer
from cutstack_gui.reports.labels.document import write_labels
from cutstack_gui.reports.sheets import Printout
from cutstack_gui.window.common import progress
from cutstack_gui.window.printing import printer
from cutstack_gui.window.printing.choices import remember
from solver import Part
from tests.dialogs import press
from tests.reports.plans import MM, chain, inch_job, one_part, workshop
from tests.reports.reading import ink_box, page_size, page_texts

A4, LETTER = QPageSize.PageSizeId.A4, QPageSize.PageSizeId.Letter


@pytest.fixture(autouse=True)
def installed(monkeypatch):
    """The names of this computer's printers."""
    names = ["Office"]
    monkeypatch.setattr(QPrinterInfo, "availablePrinterNames", lambda: names)
    return names


def print_to(dialogs, path, pages=None, paper=None, *, as_a_file=False):
    def choose(dialog):
        assert isinstance(dialog, printer.QPrintDialog)
        chosen = dialog.printer()
        chosen.setOutputFileName(str(path))
        if not as_a_file:
            chosen.outputFormat = lambda: QPrinter.OutputFormat.NativeFormat
        if pages:
            chosen.setPrintRange(QPrinter.PrintRange.PageRange)
            chosen.setFromTo(*pages)
        if paper is not None:
            chosen.setPageSize(QPageSize(paper))
        QDialog.accept(dialog)

    return dialogs.expect(choose)


def press_print(dialog):
    press(dialog, "Print…")
    if dialog.isVisible():
        dialog.reject()


@pytest.fixture
def cancel_on_page(monkeypatch):
    """The operator presses Cancel while that page is being sent."""
    monkeypatch.setattr(progress, "_SHOW_AFTER_SECONDS", 0)
    monkeypatch.setattr(progress, "_REFRESH_SECONDS", 0)

    def arrange(number, paint=Printout.paint_page):
        def paint_page(printout, painter, index):
            if index + 1 == number:
                press(QApplication.activeModalWidget(), "Cancel")
            paint(printout, painter, index)

        monkeypatch.setattr(Printout, "paint_page", paint_page)

    return arrange


def test_printing_all_pages_or_some(printing, dialogs, reports, tmp_path):
    print_to(dialogs, tmp_path / "all.pdf")
    printing.send_to_printer(chain(9), "Job")
    print_to(dialogs, tmp_path / "some.pdf", (2, 3), as_a_file=True)
    printing.send_to_printer(chain(9), "Job")
    assert page_texts(tmp_path / "some.pdf") == page_texts(tmp_path / "all.pdf")[1:3]
    assert "Page 3 of" in page_texts(tmp_path / "some.pdf")[1]
    assert reports == ["Sent to the printer"] * 2


@pytest.mark.parametrize(
    ("as_a_file", "cause"), [(False, "did not take the pages"), (True, "folder does not exist")]
)
def test_a_printer_that_refuses_is_reported(printing, dialogs, reports, tmp_path, as_a_file, cause):
    print_to(dialogs, tmp_path / "gone" / "out.pdf", as_a_file=as_a_file)
    message = dialogs.click("OK")
    printing.send_to_printer(workshop(), "Job")
    assert cause in message.text
    assert not reports


def test_with_no_printer_the_pdf_is_offered(printing, dialogs, reports, installed, tmp_path):
    installed.clear()
    message = dialogs.click("Cancel")
    printing.send_to_printer(workshop(), "Job")
    assert "No printer is installed" in message.text
    assert not reports
    dialogs.click("Save as PDF…")
    dialogs.choose_file(tmp_path / "plan.pdf")
    printing.send_to_printer(workshop(), "Miller house")
    assert "Miller house" in page_texts(tmp_path / "plan.pdf")[0]
    assert reports == [f"Saved {tmp_path / 'plan.pdf'}"]


def test_with_no_printer_labels_are_offered_as_a_pdf_too(printing, dialogs, installed, tmp_path):
    installed.clear()
    remember("folder", str(tmp_path))
    dialogs.expect(press_print)
    dialogs.click("Save as PDF…")
    dialogs.expect(lambda dialog: dialog.accept())
    printing.labels(inch_job(), "Job")
    assert page_texts(tmp_path / "Job - Labels.pdf")[0].count("Step 1") == 6


def test_cancel_says_what_was_sent(printing, dialogs, reports, cancel_on_page, tmp_path):
    cancel_on_page(4)
    print_to(dialogs, tmp_path / "paper.pdf", (2, 6))
    message = dialogs.click("OK")
    printing.send_to_printer(chain(40), "Job")
    assert "3 of 5 pages had already gone to the printer, the last being page 4" in message.text
    pages = page_texts(tmp_path / "paper.pdf")
    assert (len(pages), "Page 4 of" in pages[-1]) == (3, True)
    assert not reports


def test_cancel_leaves_a_file_as_it_was(printing, dialogs, reports, cancel_on_page, tmp_path):
    (tmp_path / "plan.pdf").write_text("old")
    cancel_on_page(4)
    print_to(dialogs, tmp_path / "plan.pdf", as_a_file=True)
    printing.send_to_printer(chain(40), "Job")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]
    assert not reports


@pytest.mark.skipif(not wine_printer.UNDER_WINE, reason="only Wine has a printer without paper")
def test_windows_prints_just_what_cancel_says(printing, dialogs, cancel_on_page, tmp_path):
    cancel_on_page(3)
    dialogs.expect(QDialog.accept)
    message = dialogs.click("OK")
    with wine_printer.installed(tmp_path / "paper.ps"):
        printing.send_to_printer(chain(40), "Job")
    assert "3 of " in message.text
    assert len(wine_printer.printed_pages(tmp_path / "paper.ps")) == 3


def test_labels_on_a_part_used_sheet(printing, dialogs, tmp_path):
    def choose(dialog):
        dialog.kind.setCurrentText("Each offcut to keep")
        assert not dialog.print_button.isEnabled()
        dialog.kind.setCurrentIndex(0)
        dialog.paper.setCurrentIndex(dialog.paper.findData("a4-14"))
        dialog.start.setValue(13)
        assert dialog.total.text() == "6 labels on 2 sheets"
        press(dialog, "Print…")

    dialogs.expect(choose)
    print_to(dialogs, tmp_path / "labels.pdf")
    printing.labels(inch_job(), "Job")
    assert [page.count("Step 1") for page in page_texts(tmp_path / "labels.pdf")] == [2, 4]


@pytest.mark.parametrize(
    ("layout", "paper", "needed", "chosen"),
    [
        ("a4-21", LETTER, "210 × 297 mm (A4)", "216 × 279 mm (Letter)"),
        ("letter-30", A4, "216 × 279 mm (Letter)", "210 × 297 mm (A4)"),
        ("roll-89x36", A4, "89 × 36 mm", "297 × 210 mm (A4)"),
    ],
)
def test_labels_on_other_paper_are_asked_about_and_never_scaled(
    printing, dialogs, tmp_path, layout, paper, needed, chosen
):
    remember("labels", layout)
    plan = one_part(Part("Peg", 50 * MM, 9), 9)
    for answer in ("Cancel", "Print anyway"):
        assert not (tmp_path / "printed.pdf").exists()
        dialogs.expect(press_print)
        print_to(dialogs, tmp_path / "printed.pdf", paper=paper)
        message = dialogs.click(answer)
        printing.labels(plan, "Job")
        text = " ".join(message.text.split())
        assert f"need paper of {needed}, but the printer is set to {chosen}." in text
    write_labels(plan, tmp_path / "true.pdf", title="Job", layout=layout)
    true_size = pytest.approx(ink_box(tmp_path / "true.pdf"), abs=0.3)
    assert ink_box(tmp_path / "printed.pdf") == true_size


def test_the_paper_can_be_put_right_before_labels_print(printing, dialogs, reports, tmp_path):
    dialogs.expect(press_print)
    print_to(dialogs, tmp_path / "labels.pdf", paper=LETTER)
    dialogs.click("Printer settings…")
    print_to(dialogs, tmp_path / "labels.pdf", paper=A4)
    printing.labels(inch_job(), "Job")
    assert page_size(tmp_path / "labels.pdf") == (210, 297)
    assert reports == ["Sent to the printer"]


def test_sheets_shrink_to_fit_other_paper(printing, dialogs, tmp_path):
    for name, paper in (("a4.pdf", A4), ("letter.pdf", LETTER)):
        print_to(dialogs, tmp_path / name, paper=paper)
        printing.send_to_printer(workshop(), "Job")
    shrunk = [edge * 279.4 / 297 for edge in ink_box(tmp_path / "a4.pdf")]
    assert ink_box(tmp_path / "letter.pdf") == pytest.approx(shrunk, abs=0.5)
