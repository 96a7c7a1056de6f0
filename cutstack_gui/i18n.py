"""Words and numbers in the operator's language. Imports no Qt, so every layer can use it."""

from collections.abc import Callable
from dataclasses import dataclass

from solver import SolverError

_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")


@dataclass(frozen=True)
class Language:
    """`lookup(text, n)` gives a translation or None; `n` is -1 where no plural is involved.

    `day_first` says whether 3/4/2031 is in April, and is None where that cannot be told.
    """

    lookup: Callable[[str, int], str | None] = lambda text, n: None
    decimal_mark: str = "."
    group_mark: str = ","
    months: tuple[str, ...] = _MONTHS
    day_first: bool | None = None
    code: str = "en"


_language = Language()


def use_language(language: Language) -> None:
    global _language
    _language = language


def language() -> Language:
    return _language


def tr_noop(text: str) -> str:
    """Flag a literal for translation where `tr` is only called on it later."""
    return text


def tr(text: str, /, **values: object) -> str:
    """Translate `text` and fill its `{fields}`. Values are inserted as they are."""
    return (_language.lookup(text, -1) or text).format(**values)


def trn(singular: str, plural: str, n: int, /, **values: object) -> str:
    """Like `tr`, in the form that suits the count, which fills `{n}`."""
    text = _language.lookup(plural, min(n, 2**31 - 1)) or (singular if n == 1 else plural)
    return text.format(n=format_number(n), **values)


def format_number(number: float, decimals: int = 0) -> str:
    """A count, cost or percentage as the locale writes it."""
    marks = {ord(","): _language.group_mark, ord("."): _language.decimal_mark}
    return f"{number:,.{decimals}f}".translate(marks)


def percent_text(share: float, decimals: int = 1) -> str:
    return tr("{number}%", number=format_number(100 * share, decimals))


def error_text(error: SolverError) -> str:
    return tr(error.template, **error.values)
