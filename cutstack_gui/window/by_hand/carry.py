"""A piece or a step that has been picked up, and what would come of putting it down somewhere."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from cutstack_gui.cutting import step_text
from cutstack_gui.cutting.by_hand import Change, ChangeRefusedError, PieceAt, PlanEditor
from cutstack_gui.cutting.patterns import pieces_on
from cutstack_gui.i18n import tr, trn
from cutstack_gui.reports.bar_layout import stretches_of

# Trying more at once would hold up the start of a drag.
_MOST_STEPS_TRIED = 60


class Spot(NamedTuple):
    """For a piece: a step's rest, or its piece `along`. For a step: the gap before a step."""

    step: int
    along: int | None = None


class SpotVerdict(NamedTuple):
    """With no `change`, the `text` is the reason."""

    change: Change | None
    text: str


class Carry:
    """`home` is where it came from, and `spot` where it is held now."""

    def __init__(self, editor: PlanEditor, home: Spot) -> None:
        """Raises ChangeRefusedError for a step that may not be changed."""
        editor.free_bars(home.step)
        self.plan, self._editor = editor.plan, editor
        self.home = self.spot = home
        self.part = None
        if home.along is not None:
            self.part = pieces_on(self.plan.steps[home.step])[home.along].part
        self._verdicts: dict[Spot, SpotVerdict] = {}

    @property
    def rows(self) -> int:
        return self.plan.setups + (self.part is None)

    def is_home(self, spot: Spot) -> bool:
        if self.part is None:
            return spot.step in (self.home.step, self.home.step + 1)
        return spot == self.home

    def spots_in(self, step: int) -> list[Spot]:
        """From left to right: one for each run of equal pieces, and the rest."""
        if self.part is None:
            return [Spot(step)]
        stretches = stretches_of(self.plan, self.plan.steps[step])
        return [*(Spot(step, stretch.first) for stretch in stretches), Spot(step)]

    def fitting(self, steps: Iterable[int]) -> Iterator[Spot]:
        """Its own bar is left out: it fits there anyway."""
        for step in steps:
            if self.part is None or step != self.home.step:
                spots = (spot for spot in self.spots_in(step) if not self.is_home(spot))
                yield from (spot for spot in spots if self.verdict(spot).change)

    @cached_property
    def fits_nowhere(self) -> bool:
        """False also where there are too many steps to try."""
        steps, material = self.plan.steps, self.plan.steps[self.home.step].material
        rows = [r for r in range(self.rows) if self.part is None or steps[r].material == material]
        return len(rows) <= _MOST_STEPS_TRIED and next(self.fitting(rows), None) is None

    def verdict(self, spot: Spot) -> SpotVerdict:
        if spot not in self._verdicts:
            try:
                self._verdicts[spot] = self._put_down(spot)
            except ChangeRefusedError as refusal:
                self._verdicts[spot] = SpotVerdict(None, self._refusal(spot, str(refusal)))
        return self._verdicts[spot]

    def _put_down(self, spot: Spot) -> SpotVerdict:
        editor, home = self._editor, self.home
        if home.along is None:
            change = editor.move_step(home.step, spot.step)
            if not spot.step:
                return SpotVerdict(change, tr("Cut it first"))
            after = step_text(self.plan, spot.step - 1)
            return SpotVerdict(change, tr("Cut it after step {step}", step=after))
        piece, number = PieceAt(home.step, home.along), step_text(self.plan, spot.step)
        if spot.step == home.step:
            last = self.plan.steps[home.step].pieces_per_bar - 1
            change = editor.slide_piece(piece, last if spot.along is None else spot.along)
            return SpotVerdict(change, tr("Cut it at this spot of the bar"))
        if spot.along is None:
            change = editor.move_piece(piece, spot.step)
            text = trn(
                "Move {n} piece to step {step}",
                "Move {n} pieces to step {step}, one to each bar",
                change.bars,
                step=number,
            )
        else:
            change = editor.swap_pieces(piece, PieceAt(spot.step, spot.along))
            text = trn(
                "Swap {n} piece with step {step}",
                "Swap {n} pieces with step {step}, one on each bar",
                change.bars,
                step=number,
            )
        return SpotVerdict(change, text)

    def _refusal(self, spot: Spot, reason: str) -> str:
        if spot.along is not None and spot.step != self.home.step:
            return tr("These two cannot be swapped. {reason}", reason=reason)
        return tr("It cannot go there. {reason}", reason=reason)
