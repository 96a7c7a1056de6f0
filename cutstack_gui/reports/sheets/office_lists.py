"""The pages for the office: what to buy, and what each customer's order weighs and costs."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from cutstack_gui.i18n import format_number, percent_text, tr, trn
from cutstack_gui.lengths import format_total
from cutstack_gui.reports import figures, phrases
from cutstack_gui.reports.order_shares import OrderShare, order_shares
from cutstack_gui.reports.painting.lettering import RIGHT, lettering
from cutstack_gui.reports.painting.shapes import GREY
from cutstack_gui.reports.sections import Section
from cutstack_gui.reports.sheets.blocks import Block, boxed, gap, heading, paragraph
from cutstack_gui.reports.sheets.document import PageFrame
from cutstack_gui.reports.sheets.excerpt import Excerpt
from cutstack_gui.reports.sheets.overview import title_blocks
from cutstack_gui.reports.sheets.table import Column, table
from solver import Plan


class _Amounts:
    """The columns for weight and cost, as far as a plan has those."""

    def __init__(self, plan: Plan) -> None:
        self._unit, self._priced = plan.job.settings.unit, figures.is_priced(plan)
        self._weighed = figures.weight_of(plan) is not None
        self.columns = [Column(tr("Weight"), RIGHT, least=240)] if self._weighed else []
        self.columns += [Column(tr("Cost"), RIGHT, least=240)] if self._priced else []

    def cells(self, weights: Sequence[Fraction | None], cents: int) -> list[str]:
        cells = [self._weight_text(weights)] if self._weighed else []
        return [*cells, figures.money_text(Fraction(cents, 100))] if self._priced else cells

    def _weight_text(self, weights: Sequence[Fraction | None]) -> str:
        if not any(weights):
            return "–" if weights else ""
        text = figures.weight_text(sum(filter(None, weights), Fraction(0)), self._unit)
        return text if all(weights) else tr("over {weight}", weight=text)


def buying_list(excerpt: Excerpt, frame: PageFrame) -> Iterator[Block]:
    plan, width, amounts = excerpt.printed, frame.width, _Amounts(excerpt.printed)
    yield from _opening(excerpt, frame, Section.BUYING)
    if not plan.steps:
        return
    bought, on_hand = (figures.bars_to_fetch(plan, on_hand=which) for which in (False, True))
    cents = figures.apportioned(round(100 * plan.cost), [f.cost for f in (*bought, *on_hand)])
    yield from heading(tr("Bars to buy"))
    if bought:
        yield from _bars(plan, amounts, bought, cents[: len(bought)], width)
    else:
        yield paragraph(tr("None: the bars on hand are enough."), width, lettering(10))
    if on_hand:
        yield from heading(tr("Bars on hand"))
        yield from _bars(plan, amounts, on_hand, cents[len(bought) :], width)
        text = tr("These are the offcuts, and the bars of stock lines that give a number of bars.")
        yield from (gap(14), paragraph(text, width, lettering(9), GREY))


def list_by_order(excerpt: Excerpt, frame: PageFrame) -> Iterator[Block]:
    plan, width, amounts = excerpt.printed, frame.width, _Amounts(excerpt.printed)
    yield from _opening(excerpt, frame, Section.ORDERS)
    if not plan.steps:
        return
    shares = order_shares(plan)
    yield from (gap(10), *_orders(plan, amounts, shares, width), gap(14))
    if figures.is_priced(plan):
        text = tr("The pieces of each material share the cost of its bars, by their length.")
    else:
        text = tr(
            "The bars have no prices, so it is their length that each material's pieces share."
        )
    text += " " + tr(
        "Scrap is shared in the same way, whichever bar it falls on. Offcuts that are kept bear "
        "their own length. Lengths and weights are those of the finished pieces."
    )
    yield paragraph(text, width, lettering(9), GREY)
    for share in shares:
        if share.parts:
            title = heading(lettering(12, bold=True).shorten(_order_title(share), width))
            yield from (*title, *_parts(plan, amounts, share, width, above=title[-1]))


def _opening(excerpt: Excerpt, frame: PageFrame, section: Section) -> Iterator[Block]:
    kind = section.caption
    if excerpt.is_rest_of_job:
        kind = tr("{list}, for the rest of the job", list=kind)
    yield from title_blocks(excerpt, frame, kind)
    if missing := sum(entry.quantity for entry in excerpt.printed.uncut):
        text = trn(
            "This leaves out {n} piece that is not cut.",
            "This leaves out {n} pieces that are not cut.",
            missing,
        )
        yield from (boxed(text, frame.width), gap(10))
    if not excerpt.printed.steps:
        yield paragraph(tr("There is nothing to cut."), frame.width, lettering(13, bold=True))


def _bars(
    plan: Plan,
    amounts: _Amounts,
    fetches: Sequence[figures.Fetch],
    cents: Sequence[int],
    width: float,
) -> list[Block]:
    unit = plan.job.settings.unit
    columns = [
        Column(tr("Material"), share=1),
        Column(tr("Length"), RIGHT, points=10, bold=True),
        Column(tr("Bars"), RIGHT, least=160, points=11, bold=True),
        Column(tr("Total length"), RIGHT, least=260),
    ]
    rows = [
        [
            phrases.stock_name(fetch.material, offcut=fetch.offcut),
            phrases.length_text(plan.job, fetch.length),
            format_number(fetch.bars),
            format_total(fetch.length * fetch.bars, unit),
            *amounts.cells([fetch.weight], own),
        ]
        for fetch, own in zip(fetches, cents, strict=True)
    ]
    total = [tr("Total"), "", format_number(sum(fetch.bars for fetch in fetches))]
    total.append(format_total(sum(fetch.length * fetch.bars for fetch in fetches), unit))
    total += amounts.cells([fetch.weight for fetch in fetches], sum(cents))
    return table([*columns, *amounts.columns], [*rows, total], width, totalled=True)


def _order_title(share: OrderShare) -> str:
    if share.order is None:
        return tr("Offcuts to keep")
    return phrases.order_name(share.order) if share.order else tr("Parts with no order")


def _orders(
    plan: Plan, amounts: _Amounts, shares: Sequence[OrderShare], width: float
) -> list[Block]:
    def row(name: str, summed: Sequence[OrderShare]) -> list[str]:
        parts = [part for share in summed for part in share.parts]
        return [
            name,
            format_number(sum(part.pieces for part in parts)) if parts else "",
            format_total(sum(p.length for p in parts), plan.job.settings.unit) if parts else "",
            *amounts.cells([part.weight for part in parts], sum(share.cents for share in summed)),
            percent_text(sum(share.tenths for share in summed) / 1000),
        ]

    columns = [
        Column(tr("Order"), share=1, bold=True),
        Column(tr("Pieces"), RIGHT, least=160),
        Column(tr("Total length"), RIGHT, least=260),
        *amounts.columns,
        Column(tr("Share"), RIGHT, least=180),
    ]
    rows = [row(_order_title(share), [share]) for share in shares]
    return table(columns, [*rows, row(tr("Total"), shares)], width, totalled=True)


def _parts(
    plan: Plan, amounts: _Amounts, share: OrderShare, width: float, above: Block
) -> list[Block]:
    job = plan.job
    columns = [
        Column(tr("Part"), share=3),
        Column(tr("Material"), share=2),
        Column(tr("Length"), RIGHT, least=220),
        Column(tr("Pieces"), RIGHT, least=140),
        *amounts.columns,
    ]
    rows = [
        [
            phrases.part_name(job, each.part),
            phrases.one_line(job.parts[each.part].material),
            phrases.length_text(job, job.parts[each.part].length),
            format_number(each.pieces),
            *amounts.cells([each.weight], each.cents),
        ]
        for each in share.parts
    ]
    return table(columns, rows, width, above=(above,))
