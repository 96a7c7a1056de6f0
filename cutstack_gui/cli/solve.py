"""`cutstack solve`"""

from argparse import Namespace

from cutstack_gui.cli import status
from cutstack_gui.cli.destinations import check_destinations, wants_summary, write_json
from cutstack_gui.cli.exports import check_exports, write_exports
from cutstack_gui.cli.job_options import load_job, search_options
from cutstack_gui.cli.summary import print_plan, report_shortcomings
from cutstack_gui.cli.terminal import search
from cutstack_gui.reports.exports.plan_json import plan_json
from cutstack_gui.reports.urgency_cost import solve_and_compare
from solver import Method, Plan


def run(options: Namespace) -> int:
    job, title = load_job(options)
    check_destinations(options)
    check_exports(job, options)
    best = ""

    def note(plan: Plan) -> None:
        nonlocal best
        best = f"Best so far: bars {plan.bars}, setups {plan.setups}, stacks {plan.peak_stacks}."

    plan = search(
        lambda stop: solve_and_compare(job, **search_options(options), stop=stop, on_progress=note),
        lambda: best,
    )
    if options.json:
        write_json(plan_json(plan), options.json)
    if wants_summary(options):
        print_plan(plan, title, Method(options.method))
    report_shortcomings(plan)
    write_exports(plan, title, options)
    return status.PIECES_UNCUT if plan.uncut else status.DONE
