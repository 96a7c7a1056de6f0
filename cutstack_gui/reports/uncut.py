"""Why a piece is not cut."""

from cutstack_gui.i18n import tr
from cutstack_gui.reports.mitre_phrases import to_tape
from cutstack_gui.reports.phrases import UNCUT_REASONS, length_text
from solver import Job, Part, Plan, Uncut, UncutReason


def uncut_reason(plan: Plan, uncut: Uncut) -> str:
    if uncut.reason is UncutReason.TOO_LONG:
        return _too_long(plan.job, plan.job.parts[uncut.part])
    return tr(UNCUT_REASONS[uncut.reason])


def _too_long(job: Job, part: Part) -> str:
    """Names the clamp, and the mitre's wider cut, where the piece would fit but for them."""
    saw, reason = job.settings_for(part.material), tr(UNCUT_REASONS[UncutReason.TOO_LONG])
    longest = job.longest_stock(part.material)
    room = longest - saw.trim_start - saw.trim_end
    if saw.clamp:
        widths = part.cut_widths(saw.kerf)
        cut = min(widths) if saw.turn else widths[1]
        before_clamp, clamp = longest - saw.trim_start - saw.clamp, length_text(job, saw.clamp)
        if part.length <= min(room, before_clamp - saw.kerf):
            reason = tr(
                "Too long: the mitre's wider cut would leave less than the {clamp} that the "
                "clamp needs.",
                clamp=clamp,
            )
        elif part.length <= room:
            reason = tr("Too long: the clamp needs {clamp} of the bar.", clamp=clamp)
        fits = before_clamp - cut
        room = min(room, fits if cut == saw.kerf else to_tape(fits, saw.unit, down=True))
    if 0 < room < part.length:
        return f"{reason} {tr('At most {length} fits.', length=length_text(job, room))}"
    return reason
