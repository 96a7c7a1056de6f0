"""`cutstack tradeoff`"""

from argparse import Namespace

from cutstack_gui.cli import status
from cutstack_gui.cli.destinations import check_destinations, wants_summary, write_json
from cutstack_gui.cli.exports import check_exports, write_exports
from cutstack_gui.cli.job_options import load_job, search_options
from cutstack_gui.cli.summary import print_front, report_shortcomings
from cutstack_gui.cli.terminal import complain, search
from cutstack_gui.cutting.carrying_on import last_number_begun, numbered_on
from cutstack_gui.cutting.locks import has_locks
from cutstack_gui.reports.exports.plan_json import plan_json
from solver import Plan, tradeoff


def run(options: Namespace) -> int:
    job, title, saved = load_job(options)
    check_destinations(options)
    check_exports(job, options)
    if has_locks(saved.plan, saved.progress):
        complain("warning: The plans that are compared do not keep the locked steps.")
    found = ""

    def note(plans: tuple[Plan, ...]) -> None:
        nonlocal found
        found = f"Plans so far: {len(plans)}."

    plans = search(
        lambda stop: tradeoff(job, **search_options(options), stop=stop, on_progress=note),
        lambda: found,
    )
    # Sheets and labels are for one plan: the one that `solve` would prefer.
    best = min(plans, key=lambda plan: plan.rank)
    if options.json:
        write_json({"plans": [plan_json(plan) for plan in plans]}, options.json)
    if wants_summary(options):
        print_front(plans, best)
    report_shortcomings(best)
    after = last_number_begun(saved.plan, saved.progress)
    write_exports(numbered_on(best, after), title, saved, options)
    return status.PIECES_UNCUT if any(plan.uncut for plan in plans) else status.DONE
