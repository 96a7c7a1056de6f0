"""What a job has on paper, as it is kept in its file."""

from typing import Any, NamedTuple

from cutstack_gui.cutting.printed_labels import PrintedLabels
from cutstack_gui.cutting.printed_sheets import PrintedSheets
from cutstack_gui.i18n import tr
from cutstack_gui.storage.printed_labels_format import labels_from_json, labels_to_json
from cutstack_gui.storage.printed_sheets_format import sheets_from_json, sheets_to_json
from cutstack_gui.storage.values import written_once
from cutstack_gui.storage.versions import NewerVersionError


class OnPaper(NamedTuple):
    """Each is None until something is known to be printed."""

    sheets: PrintedSheets | None = None
    labels: PrintedLabels | None = None


@written_once
def on_paper_to_json(printed: OnPaper) -> dict[str, Any]:
    data = {}
    if printed.sheets is not None:
        data["printed_sheets"] = sheets_to_json(printed.sheets)
    if printed.labels is not None:
        data["printed_labels"] = labels_to_json(printed.labels)
    return data


def on_paper_from_json(data: dict[str, Any]) -> tuple[OnPaper, str]:
    """With a warning where it cannot be read. The job itself is whole without it."""
    sheets, labels = data.get("printed_sheets"), data.get("printed_labels")
    try:
        return OnPaper(
            None if sheets is None else sheets_from_json(sheets),
            None if labels is None else labels_from_json(labels),
        ), ""
    except (ValueError, NewerVersionError):
        return OnPaper(), tr(
            "The record of what was printed could not be read. Before you cut from sheets or "
            "labels, compare their plan ID with this plan's."
        )
