import re
from pathlib import Path

import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage, QTextDocument
from PySide6.QtWidgets import QLineEdit, QWidget

from cutstack_gui import __version__
from cutstack_gui.assets import document
from cutstack_gui.window.support import show_about, show_guide
from cutstack_gui.window.support.guide import GuideWindow
from cutstack_gui.window.support.manual_page import PICTURE_WIDTH
from tests.dialogs import press, text_of


@pytest.fixture
def guide(tmp_path):
    folder = tmp_path / "Área de trabalho"
    folder.mkdir()
    (folder / "first.md").write_text("# First\n\nKerf, then kerf.\n\n![Wide](w.png)\n", "utf-8")
    filler = "Words.\n\n" * 200
    (folder / "second.md").write_text(f"# Second\n{filler}## The saw's kerf\n{filler}", "utf-8")
    QImage(2 * PICTURE_WIDTH, 100, QImage.Format.Format_RGB32).save(str(folder / "w.png"))
    window = GuideWindow(QUrl.fromLocalFile(folder / "first.md"), None)
    window.show()
    yield window
    window.close()


def test_a_link_leads_to_its_heading_and_back(guide):
    guide.page.anchorClicked.emit(QUrl("second.md#the-saws-kerf"))
    view = guide.page.viewport().rect()
    near_the_top = guide.page.cursorForPosition(view.topLeft()).block()
    assert "The saw's kerf" in (near_the_top.text(), near_the_top.next().text())
    press(guide, "Back")
    assert guide.page.toPlainText().startswith("First")


def test_a_link_to_nowhere_leaves_the_page_alone(guide):
    guide.page.anchorClicked.emit(QUrl("../README.md"))
    assert guide.page.toPlainText().startswith("First")


def test_a_wide_picture_is_fitted_to_the_page(guide):
    picture = guide.page.document().resource(QTextDocument.ResourceType.ImageResource, "w.png")
    assert picture.deviceIndependentSize().width() == PICTURE_WIDTH


def test_finding_wraps_round_and_says_when_there_is_nothing(guide, qtbot):
    search = guide.findChild(QLineEdit)
    search.setText("kerf")
    found = []
    for _ in range(3):
        qtbot.keyClick(search, Qt.Key.Key_Return)
        found.append(guide.page.textCursor().selectedText())
    assert found == ["Kerf", "kerf", "Kerf"]
    search.setText("lathe")
    qtbot.keyClick(search, Qt.Key.Key_Return)
    assert "Not found" in text_of(guide)


def test_help_opens_the_guide_once(qtbot):
    parent = QWidget()
    qtbot.addWidget(parent)
    show_guide(parent)
    show_guide(parent)
    (window,) = parent.findChildren(GuideWindow)
    window.close()
    title = document("guide.md").read_text("utf-8").splitlines()[0].removeprefix("# ")
    assert window.page.toPlainText().startswith(title)


def test_all_that_the_manual_links_to_ships_with_it():
    links = {
        (page.name, target)
        for page in document().glob("*.md")
        for target in re.findall(r"\]\((?!https:|#)([^)#]+)", page.read_text("utf-8"))
    }
    assert links
    assert [(p, t) for p, t in links if t.startswith("..") or not document(t).is_file()] == []


def test_about_gives_the_version_and_the_log(dialogs, home):
    seen = dialogs.click("Close")
    show_about(None)
    assert f"CutStack {__version__}" in seen.text
    assert str(home) in seen.text


def test_a_table_after_code_reads_as_it_was_written(guide):
    page = Path(guide.page.source().toLocalFile()).with_name("table.md")
    page.write_text("```\ncode\n```\n\n| Option |\n| --- |\n| `mm\\|in` |\n", "utf-8")
    guide.page.anchorClicked.emit(QUrl(page.name))
    (table,) = guide.page.document().rootFrame().childFrames()
    cells = [table.cellAt(row, 0).firstCursorPosition().block().text() for row in (0, 1)]
    assert cells == ["Option", "mm|in"]
