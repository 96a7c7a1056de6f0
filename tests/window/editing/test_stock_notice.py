import pytest

from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.rows import Table
from cutstack_gui.storage.job_file import SavedJob
from solver import Job, Part, Settings, Stock, Unit
from tests.window.driving import MM


@pytest.mark.parametrize(("length", "said"), [(6000, ""), (8354, " The longest part is 8354 mm.")])
def test_a_part_that_outgrows_the_bar_on_offer_is_pointed_out(operator, length, said):
    parts = [Part("Beam", length * MM, 1, "IPE"), Part("Tie", 9000 * MM, 1, "Rod")]
    draft = Draft.of(Job(parts, [Stock(12_000 * MM)]))
    stock = Table.STOCK.rows_of([Stock(12_000 * MM, material="Rod")])
    operator.document.edit(draft.with_rows(Table.STOCK, stock))
    text = operator.window.order.stock_notice.label.text()
    assert text == f"No stock for IPE. How long are the bars?{said}"


def test_a_typed_length_is_offered_again_only_in_the_same_unit(operator):
    def import_order(unit):
        draft = Draft.of(Job([Part("Beam", 900 * MM, 1)], [Stock(MM)], Settings(unit=unit)))
        operator.document.load(SavedJob(draft.with_rows(Table.STOCK, ())))
        return notice.length.text()

    notice = operator.window.order.stock_notice
    import_order(Unit.MM)
    notice.ask_for_length()
    operator.type("6500\n")
    assert import_order(Unit.MM) == "6500"
    assert import_order(Unit.IN) == '240"'
