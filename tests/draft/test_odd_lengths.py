import pytest

from cutstack_gui.draft.fields import Unread
from cutstack_gui.draft.odd_lengths import odd_length
from cutstack_gui.lengths import parse_length, small_unit
from solver import Unit


def test_small_lengths_are_in_millimetres_or_inches():
    assert [small_unit(unit) for unit in Unit] == [Unit.MM] * 3 + [Unit.IN] * 2


@pytest.mark.parametrize(
    ("name", "typed", "unit", "sentence"),
    [
        ("kerf", "1/8", Unit.FT, 'X: 1 1/2" is unusually large. Did you mean 1/8"?'),
        ("kerf", '3"', Unit.FT, 'X: 3" is unusually large. Did you mean 3 mm?'),
        ("kerf", "3", Unit.IN, 'X: 3" is unusually large. Did you mean 3 mm?'),
        ("kerf", "3", Unit.CM, "X: 30 mm is unusually large. Did you mean 3 mm?"),
        ("kerf", "0.003", Unit.MM, "X: 0.003 mm is unusually small. Did you mean 3 mm?"),
        ("kerf", "1/8", Unit.MM, 'X: 0.125 mm is unusually small. Did you mean 1/8"?'),
        ("kerf", "300", Unit.MM, "X: 300 mm is unusually large."),
        ("trim_end", "2", Unit.M, "X: 2000 mm is unusually large. Did you mean 2 mm?"),
        ("trim_start", "2 m", Unit.MM, "X: 2000 mm is unusually large."),
        ("clamp", "0.15 mm", Unit.M, "X: 0.15 mm is unusually small. Did you mean 150 mm?"),
    ],
)
def test_an_odd_length_comes_with_its_likely_meaning(name, typed, unit, sentence):
    assert odd_length(name, parse_length(typed, unit), unit).sentence("X") == sentence


@pytest.mark.parametrize("unit", Unit)
def test_real_saws_draw_no_question(unit):
    real = {
        "kerf": ["0", "0.2 mm", '1/32"', "3.5 mm", '1/2"'],
        "trim_end": ["0", "1 mm", '12"', "400 mm"],
        "clamp": ["0", "20 mm", "1.2 m"],
        "min_offcut": ["0.1 mm", "12 m"],
    }
    for name, texts in real.items():
        assert not any(odd_length(name, parse_length(text, unit), unit) for text in texts)
    assert odd_length("kerf", Unread("3..2"), unit) is odd_length("height", None, unit) is None
