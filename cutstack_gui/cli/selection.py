"""What of a job goes onto its sheets, labels and saw list."""

from argparse import Namespace

from cutstack_gui.cli.status import Refusal
from cutstack_gui.draft.details import detail_headers
from cutstack_gui.draft.materials import name_key
from solver import Job

_MOST_NAMED = 20


def chosen_details(job: Job, options: Namespace) -> list[str]:
    """The headers that --detail names, whatever their capitals."""
    headers = detail_headers(job.parts) if options.detail else []
    chosen: set[str] = set()
    for name in options.detail:
        named = [header for header in headers if header.casefold() == name.casefold()]
        if not named and name != "all":
            known = f"Its details are: {', '.join(headers)}." if headers else "It has none."
            raise Refusal(f"--detail {name}: the order has no such detail. {known}")
        chosen.update(named or headers)
    return [header for header in headers if header in chosen]


def chosen_materials(job: Job, options: Namespace) -> frozenset[str] | None:
    """Those that --only-material names, as the job spells them. None stands for all."""
    chosen: set[str] = set()
    for name in options.only_material:
        alike = [each for each in job.materials if name_key(each) == name_key(name)]
        if not alike:
            names = [each for each in job.materials if each]
            listed = ", ".join(names[:_MOST_NAMED]) + ("…" if len(names) > _MOST_NAMED else ".")
            known = f"Its materials are: {listed}" if names else "It names none."
            raise Refusal(f"--only-material {name}: the order has no such material. {known}")
        chosen.update([name] if name in alike else alike)
    return frozenset(chosen) or None
