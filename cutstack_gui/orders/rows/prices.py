"""A price as it is written in a stock table: with a currency, and perhaps a unit that it is per."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from cutstack_gui.orders.cells import NumberCell
from cutstack_gui.orders.detect.vocabulary import OTHER_MEASURES, fold
from cutstack_gui.orders.rows import decimal_marks

_PER = re.compile(r"(?:/|\b(?:per|pro|por|par|je) ) ?([^\W\d]\w*)", re.IGNORECASE)
# Swiss and German prices end in .- or ,- and Indian ones in /-.
_AMOUNT = re.compile(r"(\D*?)([-−]?[.,]?\d(?:[\d.,'’ ]*\d)?(?:e[-+]?\d+)?)(?:[.,/][-–—]+)?(\D*)")
_CURRENCY_WORDS = frozenset(
    "aud brl cad chf cny czk dkk eur gbp huf inr jpy mxn nok nzd pln rmb rub sek usd zar "  # noqa: SIM905
    "euro euros dollar dollars pesos reais fr sfr kr dkr nkr zł zl kč kc ft lei лв din дин kn km "
    "tl r rs rp rm ksh s/ bs q dh р руб грн тг đ đồng บาท 元 円 원 人民币 د.إ ر.س".split()
)


class Price(NamedTuple):
    """`per` is the word after a slash, as in `4,10 €/m`."""

    amount: str
    per: str = ""


def unit_priced(text: str) -> str:
    """The `m` of `Price per m` or `€/m`."""
    return found[1] if (found := _PER.search(text)) else ""


def cost_mark(amounts: Sequence[str], around: set[str]) -> decimal_marks.Verdict:
    doubtful = decimal_marks.doubtful_cells(amounts)
    for shown in (decimal_marks.marks_shown(amounts), around):
        if len(shown) == 1 or not doubtful:
            return decimal_marks.Verdict(min(shown, default="."))
    # Prices seldom have three decimals.
    return decimal_marks.Verdict("," if "." in doubtful[0] else ".", doubtful[0])


def _is_currency(word: str) -> bool:
    """A sign with perhaps its country, such as `€` or `US$`, a code, or a usual short form."""
    if any(unicodedata.category(sign) == "Sc" for sign in word):
        return len(word) <= 4 and not word.startswith(("-", "−", "("))
    is_code = re.fullmatch("[A-Z]{3}", word) is not None and fold(word) not in OTHER_MEASURES
    return is_code or word.lower().rstrip(".") in _CURRENCY_WORDS


def price_in(cell: str) -> Price:
    """Text that is no price is given back whole, for the message that says so."""
    per = _PER.search(cell)
    match = _AMOUNT.fullmatch(cell[: per.start()] + cell[per.end() :] if per else cell)
    if match is None:
        return Price(cell)
    before, amount, after = match.groups()
    if before[-1:].isalpha():
        amount = amount.removeprefix(".")  # Rs.500
    if not all(map(_is_currency, f"{before} {after}".split())):
        return Price(cell)
    return Price(
        NumberCell(amount) if isinstance(cell, NumberCell) else amount, per[1] if per else ""
    )
