import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QTextDocumentFragment

from cutstack_gui.window.common.messages import ask, ask_or_cancel, tooltip, warn


@pytest.mark.parametrize(("caption", "answer"), [("Keep", True), ("Drop", False), ("Cancel", None)])
def test_each_button_gives_its_answer(dialogs, caption, answer):
    dialogs.click(caption)
    assert ask_or_cancel(None, "Well?", "Keep", "Drop") is answer


def test_closing_a_question_means_no(dialogs):
    dialogs.cancel()
    assert ask(None, "Well?", "Yes", "No") is False


def test_markup_stays_text(dialogs):
    text = "<b>Rail</b> & post"
    formats = []
    seen = dialogs.expect(lambda box: (formats.append(box.textFormat()), box.accept()))
    warn(None, text)
    assert (seen.text, formats) == (text, [Qt.TextFormat.PlainText])
    assert QTextDocumentFragment.fromHtml(tooltip(text)).toPlainText() == text
