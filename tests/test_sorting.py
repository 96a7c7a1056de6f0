from cutstack_gui.sorting import natural_key


def test_numbers_count_as_numbers_and_capitals_not_at_all():
    names = ["", "8 flat", "40x4", "40x10", "alu 9", "Alu 10", "Ø8", "Ø10", "Ø" + "9" * 5000]
    assert sorted(reversed(names), key=natural_key) == names
