"""The paper, layout, labels, details and folder that were chosen last."""

from collections.abc import Collection
from pathlib import Path

from PySide6.QtWidgets import QWidget

from cutstack_gui.cutting.printed_sheets import SheetChoices, SheetLayout
from cutstack_gui.draft.details import detail_headers
from cutstack_gui.i18n import tr, tr_noop
from cutstack_gui.reports.labels.layouts import DEFAULT_LAYOUT, LABEL_LAYOUTS
from cutstack_gui.reports.painting.papers import PAPERS
from cutstack_gui.reports.painting.system_paper import system_paper
from cutstack_gui.storage.preferences.ini_file import stored_text
from cutstack_gui.storage.preferences.remembered import (
    choice,
    remember_choice,
    remember_texts,
    texts,
)
from cutstack_gui.window.files.choosing import choose_file_to_write, safe_name, usual_folder
from solver import Job

_YES_NO = {True: "yes", False: "no"}


def remember(name: str, value: str) -> None:
    remember_choice(f"printing/{name}", value)


def chosen_paper() -> str:
    return choice("printing/paper", tr_noop("Paper"), PAPERS, system_paper())


def chosen_sheets(job: Job) -> SheetChoices:
    """Always of all materials: a choice of some would leave work out unseen."""
    layouts = [layout.value for layout in SheetLayout]
    layout = SheetLayout(choice("printing/sheets", tr_noop("Layout"), layouts, SheetLayout.FULL))
    return SheetChoices(
        chosen_paper(),
        layout,
        tuple(chosen_details(job, "sheets")),
        page_per_material=_ticked(
            "page-per-material", tr_noop("New page for each material"), False
        ),
        costs=chosen_costs(layout),
    )


def chosen_costs(layout: SheetLayout) -> bool:
    """Each layout has its own choice, so that the office and the saw can each have theirs."""
    title = tr_noop("Costs on the cutting plan")
    return _ticked(f"costs-on-{layout}", title, layout.usually_has_costs)


def remember_sheets(choices: SheetChoices, before: SheetChoices) -> None:
    """The paper follows the system's until another is chosen."""
    if choices.paper != before.paper:
        remember("paper", choices.paper)
    remember("sheets", choices.layout.value)
    remember("page-per-material", _YES_NO[choices.page_per_material])
    remember(f"costs-on-{choices.layout}", _YES_NO[choices.costs])


def _ticked(name: str, title: str, default: bool) -> bool:
    return choice(f"printing/{name}", title, _YES_NO.values(), _YES_NO[default]) == _YES_NO[True]


def chosen_layout() -> str:
    default = "letter-30" if chosen_paper() == "Letter" else DEFAULT_LAYOUT
    return choice("printing/labels", tr_noop("Labels"), LABEL_LAYOUTS, default)


def chosen_details(job: Job, document: str) -> list[str]:
    """The job's headers that are printed on the "sheets", or on the "labels"."""
    wanted = _wanted_details(document)
    return [header for header in detail_headers(job.parts) if header in wanted] if wanted else []


def remember_details(document: str, chosen: list[str], *, offered: Collection[str]) -> None:
    """What was chosen for other customers' orders stays chosen."""
    others = [header for header in _wanted_details(document) if header not in offered]
    remember_texts(f"printing/details-on-{document}", others + chosen)


def _wanted_details(document: str) -> list[str]:
    return texts(f"printing/details-on-{document}", tr_noop("Details"))


def choose_file(parent: QWidget, name: str, kind: str, suffix: str) -> Path | None:
    """Ask where to save, offering `name` in the folder that was used last."""
    folder = usual_folder(stored_text("printing/folder") or "")
    path = choose_file_to_write(parent, tr("Save as"), folder / (safe_name(name) + suffix), kind)
    if path is not None:
        remember("folder", str(path.parent))
    return path
