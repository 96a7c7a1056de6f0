from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cutstack_gui.i18n import Language, language, use_language
from cutstack_gui.lengths import (
    LengthError,
    format_length,
    format_total,
    parse_length,
    parse_number,
    to_decimal,
    typed_length,
)
from solver import MAX_LENGTH, Unit

MM, INCH = 10**6, 25_400_000
ENGLISH, GERMAN = Language(), Language(decimal_mark=",", group_mark=".")


@contextmanager
def speaking(chosen: Language) -> Iterator[None]:
    before = language()
    use_language(chosen)
    try:
        yield
    finally:
        use_language(before)


@pytest.mark.parametrize(
    ("text", "millimetres"),
    [
        ("0", 0),
        ("1180.5", 1180.5),
        ("1180,5", 1180.5),
        ("1,250", 1250),
        ("1.250,5", 1250.5),
        ("2\xa0150", 2150),
        ("1'250.5", 1250.5),
        ("2.4 m", 2400),
        ("1,250 m", 1250),
        ("118,5CM", 1185),
        ("905 мм.", 905),
        ("１２００", 1200),
        ("1.2E+03", 1200),
        ("640.0000000001", 640),
    ],
)
def test_metric_lengths(text, millimetres):
    assert parse_length(text, Unit.MM) == millimetres * MM


@pytest.mark.parametrize(
    "text",
    [
        "4' 7 3/4\"",
        "4'-7 3/4\"",
        "4' - 7-3/4''",
        "4′7¾″",
        "4’ 7 3/4”",
        "4ft 7.75in",
        "4 ft. 7 3/4 in.",
        "4'7.75",
        '55 3/4"',
        "55¾ in",
        "55³⁄₄ inches",
    ],
)
def test_feet_and_inches_as_people_type_them(text):
    assert parse_length(text, Unit.MM) == 55.75 * INCH


def test_a_dash_parts_feet_from_inches_only_in_feet():
    assert parse_length("4-7 3/4", Unit.FT) == 55.75 * INCH
    with pytest.raises(LengthError):
        parse_length("4-7", Unit.IN)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "12OO",
        "-5",
        "+-5",
        "1/0",
        "113/16",
        "4' 13\"",
        "12 34",
        "1.2.3",
        "40x20",
        "nan",
        "1001 m",
    ],
)
def test_what_is_no_length_is_refused(text):
    with pytest.raises(LengthError):
        parse_length(text, Unit.MM)


def test_the_locale_decides_only_what_reads_either_way():
    with speaking(GERMAN):
        assert parse_length("1.250", Unit.MM) == 1250 * MM
        assert parse_length("1,250", Unit.MM) == 1.25 * MM
        assert parse_length("2.4 m", Unit.MM) == 2400 * MM
        assert format_length(1_180_500_000, Unit.MM, with_unit=True) == "1180,5 mm"
        assert format_total(1_234_540 * MM, Unit.MM) == "1.234,5 m"


def test_numbers():
    assert parse_number(" 1,200 ") == 1200
    assert parse_number("12,75") == Fraction(51, 4)
    for text in ("", "-1", "two", "3 m"):
        with pytest.raises(LengthError):
            parse_number(text)


def test_inch_jobs_are_shown_in_fractions():
    length = parse_length("55.75", Unit.IN)
    assert format_length(length, Unit.IN) == "55 3/4"
    assert format_length(length, Unit.FT) == "4' 7 3/4\""
    assert format_length(INCH // 64, Unit.IN, with_unit=True) == '1/64"'
    assert format_length(120 * INCH, Unit.FT) == "10'"
    assert format_length(INCH // 10, Unit.IN) == "0.1"
    assert format_total(1200 * INCH, Unit.IN) == "100 ft"


@pytest.mark.parametrize(
    ("length", "unit", "text"),
    [
        (3 * MM, Unit.IN, "3 mm"),
        (2_200_000, Unit.FT, "2.2 mm"),
        (3_175_000, Unit.IN, "1/8"),
        (INCH * 118 // 1000, Unit.IN, "0.118"),
        (INCH // 8, Unit.MM, "3.175"),
        (INCH * 3 // 32, Unit.MM, '3/32"'),
    ],
)
def test_a_length_is_typed_in_the_system_where_it_is_round(length, unit, text):
    assert typed_length(length, unit) == text


@pytest.mark.parametrize(
    ("length", "unit", "text"),
    [
        (1000 * MM, Unit.IN, "39.37"),
        (1180 * MM, Unit.FT, "3' 10.456\""),
        (INCH * 123456 // 10_000, Unit.IN, "12.3456"),
        (INCH * 3523 // 64, Unit.MM, "1398.19"),
        (1_180_001_000, Unit.M, "1.180001"),
        (1000, Unit.IN, "0.00003937"),
    ],
)
def test_a_length_from_the_other_system_is_read_rounded_but_never_as_0(length, unit, text):
    assert format_length(length, unit) == text


def test_decimals_carry_no_noise():
    assert str(to_decimal(6000 * MM, Unit.MM)) == "6000"
    assert to_decimal(3300 * MM, Unit.M) == Decimal("3.3")
    assert to_decimal(INCH // 64, Unit.IN) == Decimal("0.015625")
    assert to_decimal(1000 * MM, Unit.IN) == Decimal("39.37007874")


@settings(derandomize=True, max_examples=600, deadline=None)
@given(
    length=st.integers(0, MAX_LENGTH)
    | st.integers(0, 10**6).map(lambda n: n * INCH // 64)
    | st.integers(0, 10**7).map(lambda n: n * 1000),
    unit=st.sampled_from(Unit),
    other=st.sampled_from(Unit),
    locale=st.sampled_from([ENGLISH, GERMAN]),
)
def test_lengths_survive_format_then_parse(length, unit, other, locale):
    with speaking(locale):
        assert parse_length(typed_length(length, unit), unit) == length
        assert parse_length(typed_length(length, unit, with_unit=True), other) == length
        assert 0 <= length - parse_length(format_length(length, unit), unit) < INCH // 1000


@settings(derandomize=True, max_examples=500, deadline=None)
@given(st.text("0123456789.,'\"/ -+emft½²٣", max_size=12), st.sampled_from(Unit))
def test_any_text_gives_a_length_or_the_error(text, unit):
    try:
        assert 0 <= parse_length(text, unit) <= MAX_LENGTH
    except LengthError as error:
        assert text.strip() in str(error)
