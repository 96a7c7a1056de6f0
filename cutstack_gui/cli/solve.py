"""`cutstack solve`"""

from argparse import Namespace
from functools import partial

from cutstack_gui.cli import status
from cutstack_gui.cli.destinations import check_destinations, wants_summary, write_json
from cutstack_gui.cli.exports import check_exports, write_exports
from cutstack_gui.cli.job_options import load_job, search_options
from cutstack_gui.cli.summary import print_plan, report_shortcomings
from cutstack_gui.cli.terminal import complain, search
from cutstack_gui.cutting.around_locks import LocksInTheWayError
from cutstack_gui.cutting.carrying_on import last_number_begun
from cutstack_gui.cutting.locks import locks_for
from cutstack_gui.reports.exports.plan_json import plan_json
from cutstack_gui.reports.planning import plan_the_rest
from solver import Method, Plan


def run(options: Namespace) -> int:
    job, title, saved = load_job(options)
    check_destinations(options)
    check_exports(job, options)
    locks = locks_for(job, saved.plan, saved.progress)
    for warning in locks.notes:
        complain(f"warning: {warning}")
    after, best = last_number_begun(saved.plan, saved.progress), ""

    def note(plan: Plan) -> None:
        nonlocal best
        best = f"Best so far: bars {plan.bars}, setups {plan.setups}, stacks {plan.peak_stacks}."

    plan_it = partial(plan_the_rest, job, locks.kept, after, **search_options(options))
    try:
        plan = search(lambda stop: plan_it(stop=stop, on_progress=note), lambda: best)
    except LocksInTheWayError as error:
        raise status.Refusal(f"{options.file}: {error}") from error
    if options.json:
        write_json(plan_json(plan), options.json)
    if wants_summary(options):
        print_plan(plan, title, Method(options.method))
    report_shortcomings(plan)
    write_exports(plan, title, saved, options)
    return status.PIECES_UNCUT if plan.uncut else status.DONE
