import pytest

from cutstack_gui.draft.length_lists import parse_lengths
from cutstack_gui.draft.material_schema import MATERIAL
from cutstack_gui.lengths import LengthError
from solver import Unit

MM, IN = Unit.MM.nanometres, Unit.IN.nanometres


@pytest.mark.parametrize(
    ("text", "unit", "mark", "millimetres"),
    [
        ("6000; 6500", "mm", ".", [6000, 6500]),
        ("6000, 6500, 6000", "mm", ".", [6000, 6500]),
        ("6000,6500", "mm", ",", [6000, 6500]),
        ("6000,6500,7000", "mm", ".", [6000, 6500, 7000]),
        ("6000 6500", "mm", ".", [6000, 6500]),
        ("6000/6500", "mm", ".", [6000, 6500]),
        ("6 000 6 500", "mm", ",", [6000, 6500]),
        ("6,000, 6,500", "mm", ".", [6000, 6500]),
        ("6.000; 6.500", "mm", ",", [6000, 6500]),
        ("6000,5", "mm", ".", [6000.5]),
        ("6000 mm,6500 mm", "mm", ".", [6000, 6500]),
        ("6,5 m", "mm", ",", [6500]),
        ("6,5 m", "mm", ".", [6500]),
        ("6,5 7,5", "m", ",", [6500, 7500]),
        ("6, 12 m", "mm", ".", [6000, 12000]),
        ("6 12 m", "mm", ".", [6000, 12000]),
        ("6000 and 12 m", "mm", ".", [6000, 12000]),
        ("6 1/2", "m", ".", [6500]),
        ("6/12", "m", ".", [6000, 12000]),
        ("600 650", "mm", ".", [600, 650]),
    ],
)
def test_metric_lengths(text, unit, mark, millimetres):
    assert parse_lengths(text, Unit(unit), mark) == tuple(n * MM for n in millimetres)


@pytest.mark.parametrize(
    ("text", "unit", "inches"),
    [
        ("20' 24'", "in", [240, 288]),
        ("20' 6\" 24'", "in", [246, 288]),
        ("20' 6 1/2\", 24'", "mm", [246.5, 288]),
        ("20, 24 ft", "in", [240, 288]),
        ("240,288", "in", [240, 288]),
        ("240 1/2 288", "in", [240.5, 288]),
        ("20/24", "ft", [240, 288]),
        ("20'/24'", "in", [240, 288]),
        ("240-1/2 / 288", "in", [240.5, 288]),
        ("20' 1/2\"", "in", [240.5]),
        ("20 24", "ft", [240, 288]),
    ],
)
def test_feet_and_inches(text, unit, inches):
    assert parse_lengths(text, Unit(unit), ".") == tuple(n * IN for n in inches)


@pytest.mark.parametrize(
    ("text", "cause"), [("20,24", "one length or two"), ("20; long", "“long”"), (";", "not a")]
)
def test_what_is_in_doubt_is_refused(text, cause):
    with pytest.raises(LengthError, match=cause):
        parse_lengths(text, Unit.FT, ".")


@pytest.mark.parametrize("unit", Unit)
def test_what_is_shown_reads_back(unit):
    field, lengths = MATERIAL["bars"], (6500 * MM, 246 * IN + IN // 2, 3000 * MM)
    assert field.read(field.show(lengths, unit), unit) == lengths
