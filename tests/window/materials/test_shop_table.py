from fractions import Fraction

import pytest
from openpyxl import Workbook
from PySide6.QtWidgets import QApplication

from cutstack_gui.draft.rows import Table
from cutstack_gui.storage.job_file import open_job, save_job
from cutstack_gui.storage.shop_materials import ShopMaterials
from solver import Job, Material, Part, Stock
from tests.dialogs import press
from tests.rows import material_row
from tests.window.driving import MM, small_job

OAK = material_row("Oak", kerf=5 * MM, bars=(4000 * MM,), price=Fraction(20))
OAK_BARS = Stock(4000 * MM, cost=Fraction(20), material="Oak")
KERF = 7  # its column


@pytest.fixture
def shop():
    ShopMaterials().save([], [OAK])
    return ShopMaterials()


@pytest.fixture
def in_dialog(operator, dialogs):
    """Does the work in the Materials dialog, and presses OK."""

    def run(work):
        def handle(dialog):
            operator.turn_to(dialog)
            work(dialog)
            press(dialog, "OK")

        dialogs.expect(handle)
        operator.choose("materials")

    return run


def import_file(operator, dialogs, path, *captions):
    answers = [dialogs.click(caption) for caption in captions]
    operator.window.open_file(path)
    operator.wait_until(lambda: all(seen.answered for seen in answers))
    return answers[-1]


def test_what_is_typed_once_serves_the_next_order(operator, dialogs, in_dialog, tmp_path):
    in_dialog(lambda _: operator.type("Oak\t\t\t\t4000\t20\t\t5\n"))
    assert ShopMaterials().rows() == (OAK,)
    (tmp_path / "order.csv").write_text("Length,Quantity,Material\n1998,2,Oak")
    import_file(operator, dialogs, tmp_path / "order.csv", "Import")
    order, document = operator.window.order, operator.document
    assert order.stock_source.text() == "From the material table: Oak"
    assert not (order.stock_notice.isVisible() or order.material_notes.isVisible())
    document.edit(document.draft.with_setting("kerf", MM))
    operator.optimise()
    assert (document.plan.bars, document.plan.cost, document.stale) == (2, 40, False)
    save_job(document.job, tmp_path / "job.cutstack")
    assert open_job(tmp_path / "job.cutstack").draft.material_table == (OAK,)


def test_a_typed_material_brings_its_stock_in_one_step(operator, shop):
    operator.press("Ctrl+T")
    operator.type("Rail\t900\t2\tOak\n")
    assert operator.document.draft.job().stock == (OAK_BARS,)
    operator.press("Ctrl+Z")
    assert (operator.document.draft.stock, operator.document.draft.material_table) == ((), ())
    assert operator.window.order.stock_source.text() == ""


def test_a_near_miss_can_be_settled(operator, shop):
    operator.press("Ctrl+T")
    operator.type("Rail\t900\t2\tOaks\n")
    press(operator.window.order.material_notes, "It is the same")
    assert operator.document.draft.job().settings_for("Oaks").kerf == 5 * MM
    assert not operator.window.order.material_notes.isVisible()


def test_pasting_with_and_without_headers(operator, in_dialog, shop):
    def work(dialog):
        for text in ("Price\tMaterial\n25\toak\n9\tElm\n", "Ash\t60\tja\n"):
            QApplication.clipboard().setText(text)
            dialog.shop.go_to(99, 0)
            operator.press("Ctrl+V")

    in_dialog(work)
    assert shop.rows() == (
        OAK._replace(name="oak", price=25),
        material_row("Elm", price=9),
        material_row("Ash", height=60 * MM, turn=True),
    )


def test_export_and_import(operator, dialogs, in_dialog, shop, tmp_path):
    def work(dialog):
        dialogs.choose_file(tmp_path / "ours.xlsx")
        press(dialog, "Export…")
        dialog.shop.set_rows([material_row("Ash", kerf=MM)])
        dialogs.choose_file(tmp_path / "ours.xlsx")
        press(dialog, "Import…")

    in_dialog(work)
    assert shop.rows() == (material_row("Ash", kerf=MM), OAK)


def test_a_mistake_keeps_the_dialog_open_and_cancel_asks(operator, dialogs, shop):
    def work(dialog):
        operator.turn_to(dialog)
        operator.type("\t\tmaybe\n")
        press(dialog, "OK")
        assert "row 1, Turn: “maybe”" in dialog.mistake_notice.label.text()
        dialogs.click("Discard")
        press(dialog, "Cancel")

    dialogs.expect(work)
    operator.choose("materials")
    assert shop.rows() == (OAK,)


@pytest.mark.parametrize("for_later", [True, False])
def test_a_change_in_the_job_is_kept_for_later_unless_unticked(operator, in_dialog, for_later):
    def work(dialog):
        dialog.comparison.keep_changes.setChecked(for_later)
        dialog.job.go_to(1, KERF)
        operator.type("9\n")

    operator.load(small_job())
    operator.optimise()
    in_dialog(work)
    row = material_row("Oak", kerf=9 * MM)
    assert (operator.document.draft.material_table, operator.document.stale) == ((row,), True)
    assert ShopMaterials().rows() == (row,) * for_later
    operator.press("Ctrl+Z")
    assert (operator.document.draft.material_table, operator.document.stale) == ((), False)


@pytest.mark.parametrize(("caption", "kerf"), [("Use the shop's", 5), ("Keep for the shop", 2)])
def test_an_opened_job_keeps_its_copy_until_one_is_taken(operator, in_dialog, shop, caption, kerf):
    table = [Material("Oak", kerf=2 * MM)]
    operator.load(Job([Part("", 900 * MM, 1, "Oak")], [OAK_BARS], material_table=table))
    notice = operator.window.order.material_notes
    assert notice.label.text() == "This job differs from the shop's table in Oak."
    assert operator.document.draft.material_table[0].kerf == 2 * MM
    in_dialog(lambda dialog: press(dialog, caption))
    assert operator.document.draft.material_table == shop.rows()
    assert (shop.rows()[0].kerf, notice.isVisible()) == (kerf * MM, False)


def test_an_unreadable_table_is_said_and_left_alone(operator, in_dialog, shop):
    shop.path.write_text("{")
    operator.load(small_job())
    assert "could not be read" in operator.window.order.material_notes.label.text()
    in_dialog(lambda dialog: dialog.job.rows.type_in([(0, KERF, "4")]))
    assert operator.document.draft.material_table == (material_row("Alu", kerf=4 * MM),)
    assert shop.path.read_text() == "{"


def order_with_sheet(path, kerf):
    book = Workbook()
    sheet = book.create_sheet("Materials")
    for row in (["Length", "Quantity", "Material"], [900, 2, "Oak"], [700, 1, "Ash"]):
        book.active.append(row)
    for row in (["Material", "Kerf"], ["Oak", 5], ["Ash", kerf]):
        sheet.append(row)
    book.save(path / "order.xlsx")
    return path / "order.xlsx"


def test_a_workbooks_sheet_goes_into_the_job_and_can_be_kept(
    operator, dialogs, in_dialog, shop, tmp_path
):
    import_file(operator, dialogs, order_with_sheet(tmp_path, 2), "Import")
    rows = OAK, material_row("Ash", kerf=2 * MM)
    assert (operator.document.draft.material_table, shop.rows()) == (rows, (OAK,))
    order = operator.window.order
    assert order.stock_source.text() == "You can keep this order's materials for later jobs."
    assert not order.material_notes.isVisible()
    in_dialog(lambda dialog: press(dialog, "Keep for the shop"))
    assert shop.rows() == rows
    assert "You can keep" not in order.stock_source.text()


def test_a_bad_sheet_is_not_dropped_unasked(operator, dialogs, tmp_path):
    asked = import_file(operator, dialogs, order_with_sheet(tmp_path, "?"), "Import", "Cancel")
    assert "Sheet “Materials”: Cell B3" in asked.text
    assert operator.document.is_empty


@pytest.mark.parametrize(("stock", "material"), [([], None), ([OAK_BARS], "Alu")])
def test_bar_lengths_are_for_any_material_unless_one_has_its_own(operator, stock, material):
    operator.load(Job(small_job().parts, stock))
    operator.window.order.stock_notice.ask_for_length()
    operator.type("6, 6,5 m\n")
    added = [Stock(length * MM, material=material) for length in (6000, 6500)]
    assert operator.document.draft.job().stock == (*stock, *added)


def test_an_impossible_clamp_is_shown_in_its_cell(operator, dialogs):
    operator.load(Job(small_job().parts, [Stock(6000 * MM)]))
    document, notice = operator.document, operator.window.order.mistake_notice
    document.edit(document.draft.with_rows(Table.MATERIALS, [material_row("Oak", clamp=7000 * MM)]))
    assert notice.label.text().startswith("Materials, row 1, Clamp: A clamp of 7000 mm")

    def work(dialog):
        operator.turn_to(dialog)
        operator.type("70\n")
        press(dialog, "OK")

    dialogs.expect(work)
    press(notice, "Show")
    assert document.draft.job().settings_for("Oak").clamp == 70 * MM


def test_the_example_has_materials_but_does_not_press_them_on_the_shop(operator):
    operator.choose("example")
    assert operator.document.draft.material_rows
    assert operator.window.order.stock_source.text() == ""
    assert not operator.window.order.material_notes.isVisible()
