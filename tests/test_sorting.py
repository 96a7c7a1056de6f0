from cutstack_gui.sorting import natural_key


def test_numbers_count_as_numbers_and_capitals_not_at_all():
    names = ["", "8 flat", "40x4", "40x10", "alu 9", "Alu 10", "Ø8", "Ø10", "Ø" + "9" * 5000]
    mixed = names[1::2] + names[::2]
    assert sorted(mixed, key=natural_key) == names
