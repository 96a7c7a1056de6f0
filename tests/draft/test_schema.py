import dataclasses
import json
from pathlib import Path

import pytest

from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.fields import Unread
from cutstack_gui.draft.material_schema import MATERIAL_FIELDS
from cutstack_gui.draft.rows import Table
from cutstack_gui.draft.schema import PART_FIELDS, SETTING_FIELDS, STOCK_FIELDS
from solver import Material, Part, Settings, Stock

SAMPLES = Path(__file__).parents[1] / "storage" / "samples"


@pytest.mark.parametrize(
    ("fields", "kind"), [(PART_FIELDS, Part), (STOCK_FIELDS, Stock), (SETTING_FIELDS, Settings)]
)
def test_the_schema_declares_each_of_the_solvers_fields_with_its_default(fields, kind):
    own = {field.name: field.default for field in dataclasses.fields(kind)}
    assert {field.name for field in fields} == own.keys()
    for field in fields:
        assert own[field.name] in (field.default, dataclasses.MISSING), field.name


@pytest.mark.parametrize(
    ("fields", "key"),
    [
        (PART_FIELDS, "parts"),
        (STOCK_FIELDS, "stock"),
        (SETTING_FIELDS, "settings"),
        (MATERIAL_FIELDS, "materials"),
    ],
)
def test_a_field_is_in_the_sample_of_the_format_that_it_came_with(fields, key):
    """A new field that forgets its `since` would be dropped by older releases without a word."""
    for field in fields:
        sample = json.loads((SAMPLES / f"format-{field.since}.cutstack").read_bytes())[key]
        assert any(field.name in record for record in ([sample] if key == "settings" else sample))


@pytest.mark.parametrize(
    ("table", "column"),
    [(table, column) for table in Table for column in table.columns if column.numeric],
    ids=lambda value: getattr(value, "name", None),
)
def test_a_mistake_is_found_in_any_column(table, column):
    lines = {Table.PARTS: Part("a", 5, 1), Table.STOCK: Stock(5), Table.MATERIALS: Material("a")}
    (good,) = table.rows_of([lines[table]])
    rows = [good, table.blank, good._replace(**{column.name: Unread("many")})]
    mistake = next(Draft().with_rows(table, rows).mistakes())
    assert (mistake.table, mistake.row, mistake.field) == (table, 2, column)
