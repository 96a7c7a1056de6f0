import re
from collections import Counter

import pytest
from PySide6.QtCore import QUrl
from PySide6.QtGui import QTextCursor

from build_scripts.translate import TARGETS
from cutstack_gui.assets import document, translation_of
from cutstack_gui.i18n import Language, use_language
from cutstack_gui.translations import install_language
from cutstack_gui.window.support import guide as guide_module
from cutstack_gui.window.support.guide import GuideWindow
from cutstack_gui.window.support.manual_links import anchors_in, headings
from tests.dialogs import press

FILLER = "\nWords.\n" * 200
ENGLISH = f"""# Guide

![Window](w.png)
{FILLER}
## 2. The saw

See [the rack](rack.md#lines) and [the keys](#keys).
{FILLER}
## Keys

| Key | Does |
| --- | --- |
| F5 | Optimises |
{FILLER}"""
GERMAN = (
    ENGLISH.replace("Guide", "Anleitung")
    .replace("The saw", "Die Säge")
    .replace("Keys", "Tasten")
    .replace("#keys", "#tasten")
)


def outline(page):
    """For each section: its level, its table rows, and where its links and pictures lead."""
    text = re.sub(r"(?ms)^```.*?^```", "", page.read_text("utf-8"))
    own = {f"#{anchor}": f"section {n}" for n, anchor in enumerate(anchors_in(page), 1)}
    return [
        (
            section.split()[0],
            len(re.findall(r"(?m)^ *\|", section)),
            Counter(
                picture + own.get(target, target)
                for picture, target in re.findall(r"(!?)\[[^]]*\]\(([^)]+)\)", section)
            ),
        )
        for section in re.split(r"(?m)^(?=#+ )", text)[1:]
    ]


@pytest.mark.parametrize("code", TARGETS)
def test_each_translation_has_all_that_the_guide_has(code):
    english = document("guide.md")
    translation = translation_of(english, code)
    assert translation.is_file()
    assert outline(translation) == outline(english)
    anchors = anchors_in(translation)
    assert len(set(anchors)) == len(anchors), "A link cannot tell two equal headings apart."
    assert anchors != anchors_in(english)


@pytest.fixture
def manual(tmp_path):
    folder = tmp_path / "Área de trabalho"
    folder.mkdir()
    pages = {
        "guide.md": ENGLISH,
        "guide.de.md": GERMAN,
        "rack.md": f"# Rack\n{FILLER}\n## Lines\n{FILLER}",
    }
    for name, text in pages.items():
        (folder / name).write_text(text, "utf-8")
    return folder


@pytest.mark.parametrize(
    ("whole", "damaged"),
    [
        ("## Tasten", "Tasten"),
        ("| F5 | Optimises |", ""),
        ("[the rack](rack.md#lines)", "the rack"),
        ("![Window]", "[Window]"),
        ("#tasten", "#keys"),
    ],
)
def test_what_a_translation_lacks_is_noticed(manual, whole, damaged):
    assert outline(manual / "guide.de.md") == outline(manual / "guide.md")
    (manual / "guide.de.md").write_text(GERMAN.replace(whole, damaged), "utf-8")
    assert outline(manual / "guide.de.md") != outline(manual / "guide.md")


@pytest.fixture
def open_guide(manual, qtbot):
    def open_in(code):
        use_language(Language(code=code))
        window = GuideWindow(QUrl.fromLocalFile(manual / "guide.md"), None)
        qtbot.addWidget(window)
        window.show()
        return window

    return open_in


def heading_at_top(guide):
    page = guide.page
    heights = {
        b.text(): page.cursorRect(QTextCursor(b)).top() for _, b in headings(page.document())
    }
    return next((text for text, height in heights.items() if 0 <= height < 60), None)


def test_links_lead_to_english_pages_and_back_to_the_translated_section(open_guide):
    guide = open_guide("de")
    assert heading_at_top(guide) == "Anleitung"
    for link, heading in [
        ("#tasten", "Tasten"),
        ("rack.md#lines", "Lines"),
        ("guide.md#2-the-saw", "2. Die Säge"),
        ("#tasten", "Tasten"),
        ("#2-die-säge", "2. Die Säge"),
        ("rack.md", "Rack"),
    ]:
        guide.page.anchorClicked.emit(QUrl(link))
        assert heading_at_top(guide) == heading
    press(guide, "First page")
    assert heading_at_top(guide) == "Anleitung"


def test_a_language_with_no_translation_gets_the_english_guide(open_guide):
    assert heading_at_top(open_guide("es")) == "Guide"


def test_a_section_is_not_guessed_where_the_headings_differ(open_guide, manual):
    (manual / "guide.de.md").write_text(GERMAN.replace("## 2. ", ""), "utf-8")
    guide = open_guide("de")
    guide.page.anchorClicked.emit(QUrl("guide.md#2-the-saw"))
    assert heading_at_top(guide) == "2. The saw"


def test_help_follows_a_change_of_language(operator, manual, monkeypatch):
    monkeypatch.setattr(guide_module, "document", manual.joinpath)
    first = operator.window
    languages = first.commands.submenus["language"].actions()
    next(action for action in languages if action.text() == "Deutsch").trigger()
    operator.wait_until(lambda: operator.window is not first)
    operator.choose("guide")
    guide = operator.window.findChild(GuideWindow)
    guide.close()
    install_language("en")
    assert guide.page.toPlainText().startswith("Anleitung")
