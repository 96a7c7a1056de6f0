"""Limits, and damaged files, which must raise the reader's own error and no other."""

import random
import struct
import zipfile
from contextlib import suppress

import pytest

from cutstack_gui.orders import OrderError, read_order
from cutstack_gui.orders.book import Book
from cutstack_gui.orders.formats import open_tabs
from cutstack_gui.orders.rows.interpret import interpret
from cutstack_gui.orders.sheet import MAX_ROWS
from solver import Unit
from tests.orders.files import (
    CLEAN,
    XLS,
    ods_file,
    ods_row,
    refusal,
    rewrite,
    text_file,
    workbook,
    xls_with,
)

MESSY = 'Job;7\nPart;Length;Qty;Unit\n;mm;;\n"Stütze";1.250;4;mm\nB;4\' 7 3/4";2;\nTotal;;6\n'
WORDS = [
    *(
        "Part",
        "Length",
        "Qty",
        "Stock length",
        "Stock",
        "Material",
        "Material: Oak",
        "Unit",
        "Cost",
    ),
    *("Total", "Total: 3", "Width", "mm", "m", "kg", "pcs", "#REF!", "Note:", "-", '"', "3/4", "x"),
    *("", "", "", "0", "1", "4", "1200", "1.250", "4,000", "12,5", "1e99", "-3", "²", "٣"),
]


def damaged(data, draw):
    data = bytearray(data)
    for _ in range(draw.choice([1, 1, 3, 20])):
        at = draw.randrange(len(data))
        match draw.randrange(8):
            case 0:
                del data[at + 1 :]
            case 1:
                data[at:at] = draw.randbytes(draw.randrange(1, 9))
            case 2:
                data[at : at + 4] = b"\xff\xff\xff\x7f"
            case _:
                data[at] = draw.randrange(256)
    return bytes(data)


def reads_or_refuses(path, **options):
    """Whether it was read. Any error but the reader's own fails the test."""
    with suppress(OrderError):
        return bool(read_order(path, **options).parts)
    return False


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods", "csv", "utf-16"])
def test_damaged_files_raise_only_the_readers_error(tmp_path, kind):
    source = {
        "xlsx": lambda: workbook(tmp_path, S=CLEAN),
        "xls": lambda: XLS,
        "ods": lambda: ods_file(tmp_path, "".join(map(ods_row, CLEAN))),
        "csv": lambda: text_file(tmp_path, MESSY, encoding="cp1252"),
        "utf-16": lambda: text_file(tmp_path, MESSY, encoding="utf-16"),
    }[kind]()
    assert reads_or_refuses(source)
    data, path, draw = source.read_bytes(), tmp_path / f"damaged{source.suffix}", random.Random(1)
    outcomes = set()
    for _ in range(150):
        path.write_bytes(damaged(data, draw))
        outcomes.add(reads_or_refuses(path))
    assert False in outcomes


def test_damage_inside_a_sound_archive(tmp_path):
    source, draw = workbook(tmp_path, S=CLEAN), random.Random(2)
    data = source.read_bytes()
    outcomes = set()
    for member in ["xl/worksheets/sheet1.xml", "xl/workbook.xml", "xl/styles.xml"] * 30:
        source.write_bytes(data)
        outcomes.add(reads_or_refuses(rewrite(source, member, lambda xml: damaged(xml, draw))))
    assert outcomes == {True, False}


def test_any_jumble_of_cells_is_read_or_refused(tmp_path):
    draw, outcomes = random.Random(3), set()
    for _ in range(400):
        rows = [draw.choices(WORDS, k=draw.randint(1, 5)) for _ in range(draw.randint(1, 5))]
        rows.insert(draw.randrange(2), draw.sample(WORDS[:9], k=draw.randint(2, 7)))
        path = text_file(tmp_path, "\n".join(map(";".join, rows)))
        columns = draw.choice([None, None, "quantity=none", "length=A,quantity=B"])
        outcomes.add(reads_or_refuses(path, columns=columns))
    assert outcomes == {True, False}


def test_a_sheet_that_ends_early_is_not_a_shorter_order(tmp_path):
    def cut(xml):
        return xml[: xml.rindex(b"<row")]

    assert "damaged" in refusal(
        rewrite(workbook(tmp_path, S=CLEAN), "xl/worksheets/sheet1.xml", cut)
    )


def stream_name(name):
    """As the folder inside an .xls file lists it."""
    text = f"{name}\0".encode("utf-16-le")
    return struct.pack("<64sH", text, len(text))


def test_files_that_cannot_be_opened(tmp_path):
    assert refusal(tmp_path / "gone.csv") == "gone.csv: The file does not exist."
    assert "folder" in refusal(tmp_path)
    locked = XLS.read_bytes().replace(stream_name("Workbook"), stream_name("EncryptedPackage"))
    (tmp_path / "locked.xlsx").write_bytes(locked)
    assert "password" in refusal(tmp_path / "locked.xlsx")


@pytest.mark.parametrize(
    ("landmark", "offset", "value", "cause"),
    [
        (b"\xe1\x00\x02\x00", 0, b"\x2f", "password"),  # the second record becomes FilePass
        (b"\xfd\x00\x0a\x00", 6, b"\x00\x01", "damaged"),  # a text in the 257th column
        (b"\xd0\xcf", 508, b"\xff\xff\xff\x7f", "damaged"),  # a sector beyond the file's end
        (stream_name("Workbook"), 120, b"\xff\xff\xff\x7f", "damaged"),  # a stream of 2 GB
    ],
    ids=["password", "column", "sector", "size"],
)
def test_excel_97_files_that_are_refused(tmp_path, landmark, offset, value, cause):
    assert cause in refusal(xls_with(tmp_path, landmark, offset, value))


def test_a_file_over_50_mb(tmp_path):
    with (tmp_path / "order.csv").open("wb") as file:
        file.truncate(50 * 2**20 + 1)
    assert "at most 50 MB" in refusal(tmp_path / "order.csv")


def test_a_workbook_over_500_mb_unpacked(tmp_path):
    path = workbook(tmp_path, S=CLEAN)
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("xl/large.xml", b"")
        archive.getinfo("xl/large.xml").file_size = 500 * 2**20
    assert "at most 500 MB" in refusal(path)


def test_at_most_50_000_lines(tmp_path):
    text = "Length,Qty\n" + "900,1000000\n" * 50_000
    assert len(read_order(text_file(tmp_path, text)).parts) == 50_000
    assert "at most 50,000 part lines" in refusal(text_file(tmp_path, text + "900,1\n"))


def test_too_many_lines_are_refused_before_they_are_read(tmp_path):
    book = Book(open_tabs(text_file(tmp_path, "Length,Qty\n" + "900,1\n" * MAX_ROWS + "900,1")))
    with pytest.raises(OrderError, match="at most 50,000"):
        book.sheet(book.best, watch=pytest.fail)
    book = Book(open_tabs(text_file(tmp_path, "Length,Qty\n" + "900,1\n" * 50_001)))
    with pytest.raises(OrderError, match="at most 50,000"):
        interpret(book.sheet(book.best), book.layout(book.best), Unit.MM, watch=pytest.fail)


def test_rows_that_are_no_parts_do_not_count_towards_the_limit(tmp_path):
    text = "Length,Qty\n900,2\n" + "900,0\n" * 50_000 + ",\n" * MAX_ROWS
    assert len(read_order(text_file(tmp_path, text)).parts) == 1
