import errno
import os
from pathlib import Path

import pytest

windows_only = pytest.mark.skipif(os.name != "nt", reason="elsewhere a name may hold anything")


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("--kerf wide", "--kerf wide"),
        ("--trim-end=-3", "--trim-end -3"),
        ("--min-offcut 0", "--min-offcut 0"),
        ("--surplus 5000", "1,000 percent"),
        ("--setup-cost dear", "--setup-cost dear"),
        ("--stock 6000x", "LENGTH[xCOUNT][@COST]"),
        ("--stock 6000x2.5", "whole number"),
        ("--stock 0", "more than 0"),
        ("--stock 6000@-1", "--stock 6000@-1"),
        ("--max-stacks 0", "--max-stacks"),
        ("--time-limit nan", "seconds"),
        ("--time-limit 0", "seconds"),
        ("--columns length=", "length"),
        ("--pdf missing/plan.pdf", "no such folder"),
        ("--pdf .", "not a file"),
        ("--pdf -", "only --json"),
        ("--csv order.csv", "never overwritten"),
        ("--pdf plan.pdf --labels PLAN.pdf", "same file"),
        ("--labels l.pdf --label-start 22", "21 to a page"),
        ("--labels l.pdf --label-kind offcuts", "--min-offcut"),
        (f"--pdf {'x' * 300}.pdf", "too long"),
        pytest.param("--pdf what?.pdf", "characters that a file name", marks=windows_only),
    ],
)
def test_a_bad_option_is_refused_before_anything_is_written(solve, order, words, cause):
    before = order.read_bytes()
    outcome = solve("--json", "plan.json", *words.split())
    assert (outcome.status, outcome.out) == (2, "")
    assert cause in outcome.err
    assert list(order.parent.iterdir()) == [order]
    assert order.read_bytes() == before


def test_a_folder_that_may_not_be_written_to_is_refused_at_once(solve, order, monkeypatch):
    """Refuses as the system would: permissions do not stop the administrator that runs CI."""
    closed, open_file, tries = order.with_name("closed"), os.open, []
    closed.mkdir()

    def refuse(path, *more, **options):
        if closed not in (Path(path), Path(path).parent):
            return open_file(path, *more, **options)
        tries.append(path)
        assert len(tries) < 10, "it would try for ever"
        raise PermissionError(errno.EACCES, "Permission denied")

    monkeypatch.setattr(os, "open", refuse)
    outcome = solve("--pdf", closed / "plan.pdf")
    assert (outcome.status, outcome.out) == (2, "")
    assert "That folder cannot be written to" in outcome.err


def test_the_input_is_known_under_another_name(cutstack, order):
    os.link(order, order.with_name("alias.csv"))
    outcome = cutstack("read", order, "--json", "alias.csv")
    assert outcome.status == 2
    assert "never overwritten" in outcome.err


def test_an_order_without_stock_names_the_option(cutstack, order):
    outcome = cutstack("solve", order)
    assert outcome.status == 2
    assert "--stock" in outcome.err


def test_a_bad_cell_is_named(solve, order):
    order.write_text("Part,Length,Quantity\nRail,900,2\nPost,12OO,4\n", "utf-8")
    outcome = solve()
    assert outcome.status == 2
    assert all(word in outcome.err for word in ("order.csv", "B3", "12OO"))


@pytest.mark.parametrize("command", ["solve", "tradeoff", "read", "sequence"])
@pytest.mark.parametrize("name", ["gone.xlsx", "gone.cutstack"])
def test_a_missing_file_is_named(cutstack, command, name):
    outcome = cutstack(command, name)
    assert outcome.status == 2
    assert name in outcome.err


def test_a_mistyped_command_lists_the_real_ones(cutstack):
    outcome = cutstack("slove")
    assert outcome.status == 2
    assert "tradeoff" in outcome.err
