"""How mitred pieces lie, on the sheets, on labels and in the saw list."""

import pytest

from cutstack_gui.reports.bar_layout import runs_of
from cutstack_gui.reports.exports.saw_csv import write_saw_csv
from cutstack_gui.reports.labels.contents import LabelContents, LabelKind
from cutstack_gui.reports.labels.document import write_labels
from cutstack_gui.reports.labels.layouts import LABEL_LAYOUTS
from cutstack_gui.reports.mitre_phrases import piece_numbers, rest_text
from cutstack_gui.reports.plan_id import plan_id
from cutstack_gui.reports.sheets import write_printout
from solver import Material, Part, Turn, Unit
from tests.reports.plans import MM, laid, nested
from tests.reports.reading import page_images, page_texts, scan


def steps_text(plan, folder):
    write_printout(plan, folder / "plan.pdf", title="Frames")
    text = " ".join(page_texts(folder / "plan.pdf"))
    return text[text.index("Step 1 1 bar") :]


def test_the_sheet_tells_each_piece_as_it_lies(tmp_path):
    text = steps_text(nested(), tmp_path)
    rows = [
        "A Rail 1, 3 996 mm 45° / 45° 2 2 1006 · 2869.3",
        "A Rail 2, 4 996 mm 135° / 135° 2 2 1937.7 · 3801",
        "B Post 5 600 mm 45° / 90° 1 1 4336.6",
        "A Rail 6 996 mm 45° / 45° 1 1 5338.3",
        "Upside down End for end One cut for two pieces",
    ]
    assert " ".join(rows) in text
    assert "Keep 1 offcut of 656 mm" in text
    assert "Upside down" not in text[text.index("Step 2") :]


def test_pieces_that_are_not_nested_keep_one_row_and_need_no_key(tmp_path):
    rail = Part("Rail", 996 * MM, 1, "Oak", left=45, right=45)
    plan = laid([rail], [0] * 5, kerf=4 * MM, materials=[Material("Oak", trim_start=20 * MM)])
    text = steps_text(plan, tmp_path)
    assert "Trim 20 mm first" in text
    assert "A Rail 996 mm 45° / 45° 5 5 1016 · 2017.7" in text
    assert not any(words in text for words in ("No.", "Upside", "One cut"))


def test_a_thousand_pieces_that_take_turns_are_two_rows(tmp_path):
    key = Part("Key", 5 * MM, 1, order="1041 Harbour Road", left=45, right=45)
    saw = {"height": 2 * MM, "turn": True, "nest_mitres": True}
    plan = laid([key], [0, (0, Turn.UPSIDE_DOWN)] * 500, **saw)
    text = steps_text(plan, tmp_path)
    assert (
        text.count("5 mm 45° / 45°") + text.count("5 mm 135° / 135°")
        == text.count("Order 1041 Harbour Road")
        == 2
    )
    runs = runs_of(plan, plan.steps[0], alternating=True)
    numbers = [piece_numbers(run, with_signs=True).replace("\u00a0", " ") for run in runs]
    assert numbers == ["1▲, 3▲ … 999▲", "2▲, 4▲ … 1,000"]


def test_a_mitred_rest_is_told_as_a_tape_measures_it_and_never_longer():
    plan = nested(unit=Unit.IN)
    assert plan.rest(plan.steps[0]) == 656_058_000
    assert rest_text(plan, plan.steps[0]) == '25 53/64"'


def test_labels_count_a_part_that_recurs_and_say_how_each_piece_lay():
    labels = list(LabelContents(nested(), LabelKind.PIECES))[:6]
    assert [label.count for label in labels] == [*(f"{n} of 5" for n in "1234"), "1 of 1", "5 of 5"]
    assert (labels[1].angles, labels[1].shape) == ("45° / 45°", (45, 45))
    assert [(label.turn, *label.notes) for label in labels[2:5]] == [
        (Turn.NONE,),
        (Turn.UPSIDE_DOWN, "Cut upside down, as 135° / 135°"),
        (Turn.END_FOR_END, "Cut end for end, as 45° / 90°"),
    ]


def test_an_offcuts_label_has_its_slanted_end():
    slanted, square = LabelContents(nested(), LabelKind.OFFCUTS)
    assert (slanted.angles, slanted.shape) == ("135° / 90°", (135, 90))
    assert (square.angles, square.shape) == ("", None)


@pytest.mark.parametrize("layout", LABEL_LAYOUTS)
def test_a_turned_pieces_label_has_room_to_say_so_and_keeps_its_code(tmp_path, layout):
    plan = laid([Part("Brace", 700 * MM, 1, "Oak", "W-17", 60, 22.5)], [(0, Turn.BOTH)], turn=True)
    write_labels(plan, tmp_path / "labels.pdf", title="", layout=layout)
    (text,) = page_texts(tmp_path / "labels.pdf")
    assert "60° / 22.5°" in text
    assert "Cut upside down and end for end, as 157.5° / 120°" in text
    code = f"Brace|700 mm|Oak|W-17|1/1|{plan_id(plan)}"
    assert scan(page_images(tmp_path / "labels.pdf")[0]) == [code]


def test_the_saw_list_has_the_pieces_in_order_with_their_angles_at_the_end(tmp_path):
    write_saw_csv(nested(), tmp_path / "saw.csv")
    assert (tmp_path / "saw.csv").read_text("utf-8-sig").splitlines() == [
        "step,bar,material,stock_length,label,length,quantity,order,place,start,end,unit,"
        "left,right,turn,shares_cut",
        "1,1,Alu 70,6000,Rail,996,1,,A,10,1006,mm,45,45,none,no",
        "1,1,Alu 70,6000,Rail,996,1,,A,941.657,1937.657,mm,135,135,upside-down,yes",
        "1,1,Alu 70,6000,Rail,996,1,,A,1873.314,2869.314,mm,45,45,none,yes",
        "1,1,Alu 70,6000,Rail,996,1,,A,2804.971,3800.971,mm,135,135,upside-down,yes",
        "1,1,Alu 70,6000,Post,600,1,,B,3736.628,4336.628,mm,45,90,end-for-end,yes",
        "1,1,Alu 70,6000,Rail,996,1,,A,4342.285,5338.285,mm,45,45,none,no",
        "2,2,Alu 70,6000,Bead,500,2,,A,10,1014,mm,90,90,none,no",
    ]


def test_a_square_piece_among_mitres_says_so(tmp_path):
    parts = [Part("Rail", 996 * MM, 1, left=45, right=45), Part("Post", 600 * MM, 1)]
    assert "Post 600 mm 90° / 90°" in steps_text(laid(parts, [0, 1]), tmp_path)
