import pytest

from cutstack_gui.translations import LANGUAGES, install_language
from tests.window.plan.plans import long_plan


@pytest.mark.parametrize("code", LANGUAGES)
def test_on_a_laptop_no_name_is_cut_short_and_no_note_wraps(panel, show, code):
    install_language(code)
    panel.resize(775, 620)
    show(long_plan(120))
    install_language("en")
    figures = panel.figures
    for card in figures.bars, figures.shares, figures.setups, figures.stacks:
        for label in (card.name,) if card is figures.bars else (card.name, card.note):
            widest = max(map(label.fontMetrics().horizontalAdvance, label.text().splitlines()))
            assert label.width() >= widest, label.text()
