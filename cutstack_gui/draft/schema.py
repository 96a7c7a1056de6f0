"""Every field of a part, a stock line and the saw, each declared once.

The tables, the settings form, the stored formats, the options, the printed settings, the template,
the plan's ID and the exports follow from these. See "Adding a field" in docs/architecture.md.
A material's fields are in `material_schema`.
"""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from operator import attrgetter, countOf
from typing import Any

from cutstack_gui.draft.fields import (
    AmountField,
    AngleField,
    ChoiceField,
    CountField,
    DateField,
    DetailsField,
    Field,
    LengthField,
    PercentField,
    PriorityField,
    SmallLengthField,
    TextField,
    TickField,
)
from cutstack_gui.i18n import tr_noop
from solver import MAX_QUANTITY, SQUARE, Part, Prefer, StackBy, Unit

_ANGLE_HELP = tr_noop(
    "The angle inside the piece, between this end and its bottom edge. 90 is square, and a "
    "frame's mitres are 45 and 45. The length is from tip to tip."
)

PART_FIELDS: tuple[Field, ...] = (
    TextField("label", tr_noop("Part"), default="", identity=False, width=32),
    LengthField(
        "length",
        tr_noop("Length"),
        tr_noop("The finished length. You can add a unit: 2.4 m, 4' 7 3/4\"."),
        least=1,
        required=True,
    ),
    CountField(
        "quantity", tr_noop("Quantity"), least=1, most=MAX_QUANTITY, required=True, identity=False
    ),
    TextField(
        "material",
        tr_noop("Material"),
        tr_noop("Parts of different materials never share a bar."),
        default="",
        width=28,
    ),
    TextField(
        "order",
        tr_noop("Order"),
        tr_noop("The customer's order, if parts are to be stacked by order."),
        default="",
        identity=False,
        width=20,
    ),
    AngleField(
        "left",
        tr_noop("Left angle"),
        _ANGLE_HELP,
        default=SQUARE,
        since=2,
        optional=True,
        partner="right",
    ),
    AngleField(
        "right",
        tr_noop("Right angle"),
        _ANGLE_HELP,
        default=SQUARE,
        since=2,
        optional=True,
        partner="left",
    ),
    PriorityField(
        "priority",
        tr_noop("Priority"),
        tr_noop("1 is the most urgent. Empty comes last."),
        least=1,
        since=2,
        optional=True,
        identity=False,
        in_plan_id=False,
        width=10,
    ),
    DateField(
        "due",
        tr_noop("Due date"),
        tr_noop("The day by which the part is needed. You can always type it like 2031-03-24."),
        since=2,
        optional=True,
        identity=False,
        in_plan_id=False,
    ),
    DetailsField(
        "details",
        tr_noop("Details"),
        default=(),
        since=2,
        optional=True,
        identity=False,
        in_plan_id=False,
        imported=False,
    ),
)
PART = {field.name: field for field in PART_FIELDS}

STOCK_FIELDS: tuple[Field, ...] = (
    LengthField("length", tr_noop("Length"), least=1, required=True),
    CountField(
        "count",
        tr_noop("Bars"),
        tr_noop("How many bars there are. Empty means as many as needed."),
        blank_means=tr_noop("no limit"),
        in_plan_id=False,
    ),
    AmountField(
        "cost",
        tr_noop("Cost"),
        tr_noop("What one bar costs. If it is empty, its length counts as cost."),
        in_plan_id=False,
    ),
    TextField(
        "material",
        tr_noop("Material"),
        tr_noop("Empty means that every material comes in this length."),
        blank_means=tr_noop("any"),
        in_plan_id=False,
        width=28,
    ),
    TickField(
        "offcut",
        tr_noop("Offcut"),
        tr_noop("Tick this for a rest that was kept from an earlier job."),
        default=False,
        in_plan_id=False,
        imported=False,
    ),
    TextField(
        "location",
        tr_noop("Location"),
        tr_noop("Where the bars lie, such as a bay or a shelf."),
        default="",
        since=4,
        optional=True,
        identity=False,
        in_plan_id=False,
        headers=(
            *("Storage location", "Bin", "Bay", "Shelf", "Lagerort", "Lagerplatz", "Fach"),
            *("Ubicación", "Estante", "Localização", "Local", "Prateleira"),
        ),
    ),
    TextField(
        "lot",
        tr_noop("Lot"),
        tr_noop("The lot or heat number of the bars. Their offcuts keep it."),
        default="",
        since=4,
        optional=True,
        identity=False,
        in_plan_id=False,
        headers=(
            *("Lot number", "Lot no", "Heat", "Heat number", "Heat no", "Batch", "Batch number"),
            *("Charge", "Chargennummer", "Schmelze", "Schmelznummer", "Los"),
            *("Lote", "Colada", "Corrida"),
        ),
    ),
)
STOCK = {field.name: field for field in STOCK_FIELDS}

SETTING_FIELDS: tuple[Field, ...] = (
    ChoiceField(
        "unit",
        tr_noop("Unit"),
        tr_noop("Lengths are shown in this unit, and numbers that you type are read in it."),
        choices={unit: unit.value for unit in Unit},
        default=Unit.MM,
        in_plan_id=False,
        folded=False,
    ),
    SmallLengthField(
        "kerf",
        tr_noop("Kerf"),
        tr_noop("The width that the blade takes out with each cut."),
        default=0,
        folded=False,
        always_printed=True,
    ),
    SmallLengthField(
        "trim_start",
        tr_noop("Start trim"),
        tr_noop("What is cut off the start of each bar to square it, saw cut included."),
        default=0,
        folded=False,
        always_printed=True,
    ),
    SmallLengthField(
        "trim_end",
        tr_noop("End trim"),
        tr_noop("What is lost at the far end of each bar, for instance in the clamp."),
        default=0,
        folded=False,
        always_printed=True,
    ),
    CountField(
        "max_stacks",
        tr_noop("Room for stacks"),
        tr_noop("How many unfinished stacks fit beside the saw at once. A plan never needs more."),
        least=1,
        blank_means=tr_noop("No limit"),
        in_plan_id=False,
        folded=False,
        always_printed=True,
    ),
    ChoiceField(
        "stack_by",
        tr_noop("A stack holds"),
        tr_noop("Which pieces may be put on the same stack."),
        choices={
            StackBy.PART: tr_noop("One part"),
            StackBy.LENGTH: tr_noop("One length"),
            StackBy.ORDER: tr_noop("One order"),
        },
        default=StackBy.PART,
        always_printed=True,
    ),
    CountField(
        "max_pieces",
        tr_noop("Pieces per bar"),
        tr_noop("The most pieces from one bar or roll, if the machine has a limit."),
        least=1,
        most=MAX_QUANTITY,
        blank_means=tr_noop("no limit"),
        in_plan_id=False,
    ),
    PercentField(
        "surplus",
        tr_noop("Surplus"),
        tr_noop("How many percent more of a part may be cut, where that gives a better plan."),
        most=1000,
        default=Fraction(0),
        in_plan_id=False,
    ),
    AmountField(
        "setup_cost",
        tr_noop("Setup cost"),
        tr_noop(
            "What it costs to set the saw for a new step, counted like the cost of a bar. "
            "The higher it is, the fewer steps you get."
        ),
        default=Fraction(0),
        in_plan_id=False,
    ),
    LengthField(
        "min_offcut",
        tr_noop("Keep offcuts from"),
        tr_noop("A rest of at least this length is kept. Shorter rests are scrap."),
        least=1,
        blank_means=tr_noop("keep none"),
        folded=False,
    ),
    SmallLengthField(
        "clamp",
        tr_noop("Clamp"),
        tr_noop("How much of the bar must be left to hold after the last cut."),
        default=0,
        since=3,
        in_plan_id=False,
    ),
    SmallLengthField(
        "height",
        tr_noop("Height"),
        tr_noop("The height across the mitre, for each material that has none of its own."),
        least=1,
        blank_means=tr_noop("not given"),
        since=3,
    ),
    TickField(
        "turn",
        tr_noop("Pieces may be turned"),
        tr_noop("A piece may lie upside down or end for end, unless its material says otherwise."),
        default=False,
        since=3,
        in_plan_id=False,
    ),
    TickField(
        "nest_mitres",
        tr_noop("Nest mitres"),
        tr_noop(
            "Mitred pieces close up, so that parallel ends share one cut. "
            "It needs the material's height. A double-head saw shares no cuts."
        ),
        default=False,
        since=3,
    ),
    ChoiceField(
        "prefer",
        tr_noop("At equal cost"),
        tr_noop("What decides between plans that cost the same."),
        choices={Prefer.SETUPS: tr_noop("Fewer setups"), Prefer.OFFCUTS: tr_noop("Longer offcuts")},
        default=Prefer.SETUPS,
        since=3,
        in_plan_id=False,
    ),
    TickField(
        "urgent_first",
        tr_noop("Urgent work first"),
        tr_noop("Cut by priority, and then by due date. Later work may fill up the bars."),
        default=False,
        since=3,
        in_plan_id=False,
    ),
)
SETTINGS = {field.name: field for field in SETTING_FIELDS}
# What the saw takes off a bar: the kerf and the trims.
SAW_LOSSES = [f.name for f in SETTING_FIELDS if isinstance(f, LengthField) and f.default == 0]


def angles_text(part: Part) -> str:
    """Such as 45° / 90°, from left to right. Empty for a part that is square at both ends."""
    ends = (PART["left"].show(angle, Unit.MM) for angle in (part.left, part.right))
    return " / ".join(ends) if part.mitred else ""


def entries(fields: Iterable[Field], record: object) -> list[tuple[Field, Any]]:
    """The fields of a part, a stock line or the settings, with their values.

    One that came after the first format is left out while it has its default. So a job that makes
    no use of it keeps its file format, its JSON and its plan's ID.
    """
    found = []
    for field in fields:
        value, usual = getattr(record, field.name), field.default
        other = getattr(record, field.partner) if field.partner else usual
        # As tuples, which tell the default by identity. Comparing fractions is slow.
        if field.since == 1 or (value, other) != (usual, usual):
            found.append((field, value))
    return found


def in_use(fields: Iterable[Field], records: Sequence[object]) -> list[Field]:
    """The fields that `entries` gives for any of the records: the columns of a table of them."""

    def is_set(name: str, default: object) -> bool:
        return bool(name) and countOf(map(attrgetter(name), records), default) < len(records)

    return [
        f
        for f in fields
        if f.since == 1 or is_set(f.name, f.default) or is_set(f.partner, f.default)
    ]


def later(fields: Iterable[Field]) -> list[Field]:
    """Those that came after the first format, which a layout that is fixed adds at its end."""
    return [field for field in fields if field.since > 1]
