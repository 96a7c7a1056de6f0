from decimal import Decimal

import pytest

from cutstack_gui import __version__
from solver import generate


def test_version(cutstack):
    outcome = cutstack("--version")
    assert (outcome.status, outcome.out) == (0, f"cutstack {__version__}\n")


def test_read_converts_the_files_unit_and_lists_what_it_skipped(cutstack, order):
    order.write_text("Part,Length (m),Qty\nRail,1.1805,10\nPost,2,1\nTotal,,11\n", "utf-8")
    reading = cutstack("read", order, "--json", "-").json
    assert reading["unit"] == "mm"
    assert [part["length"] for part in reading["parts"]] == [Decimal("1180.5"), 2000]
    assert [skipped["row"] for skipped in reading["skipped"]] == [4]
    text = cutstack("read", order).out
    assert "Lines: 2. Pieces: 11." in text
    assert "Skipped row 4" in text


def test_read_takes_columns_by_letter(cutstack, order):
    order.write_text("3101,4,1200\n3102,6,800\n", "utf-8")
    reading = cutstack("read", order, "--columns", "label=A,quantity=B,length=C", "--json", "-")
    first = reading.json["parts"][0]
    assert (first["label"], first["quantity"], first["length"]) == ("3101", 4, 1200)


def test_a_generated_order_reads_back_as_the_same_parts(cutstack, order):
    order.write_text(cutstack("generate", "--class", 9, "--index", 3, "--seed", 7).out, "utf-8")
    parts = cutstack("read", order, "--json", "-").json["parts"]
    assert [(p["length"] * 10**6, p["quantity"]) for p in parts] == [
        (part.length, part.quantity) for part in generate(9, 3, seed=7).parts
    ]


def test_generate_refuses_an_unknown_class(cutstack):
    outcome = cutstack("generate", "--class", 13, "--index", 1)
    assert (outcome.status, outcome.out) == (2, "")
    assert "1 to 12" in outcome.err


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_sequence_walks_along_a_chain(cutstack, tmp_path, encoding):
    (tmp_path / "m.txt").write_text("3 4\n1 1 0 0\n0 0 1 1\n\n0 1 1 0\n", encoding)
    answer = cutstack("sequence", "m.txt", "--json", "-").json
    assert (answer["peak_stacks"], answer["proven_optimal"]) == (2, True)
    assert answer["order"] in ([0, 2, 1], [1, 2, 0])


@pytest.mark.parametrize(
    ("matrix", "cause"),
    [
        ("", "first line"),
        ("two 2\n", "first line"),
        ("2 2\n1 0\n", "says 2 patterns; 1 follow"),
        ("2 2\n1 0\n\n1\n", "line 4: 1 values for 2 stacks"),
        ("1 2\n1 x\n", "line 2: 'x' is neither 0 nor 1"),
    ],
)
def test_a_bad_matrix_is_refused_with_its_line(cutstack, tmp_path, matrix, cause):
    (tmp_path / "m.txt").write_text(matrix, "utf-8")
    outcome = cutstack("sequence", "m.txt")
    assert outcome.status == 2
    assert cause in outcome.err
