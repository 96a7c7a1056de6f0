import json
from dataclasses import dataclass
from decimal import Decimal

import pytest

from cutstack_gui.cli import main


@dataclass
class Outcome:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out, parse_float=Decimal)


@pytest.fixture
def cutstack(capsys, tmp_path, monkeypatch):
    """Runs the command in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*words):
        try:
            status = main([str(word) for word in words])
        except SystemExit as exit:
            status = exit.code
        return Outcome(status, *capsys.readouterr())

    return run


@pytest.fixture
def order(tmp_path):
    path = tmp_path / "order.csv"
    path.write_text("Part,Length,Quantity\nRail,1180.5,10\nStütze,600,4\n", "utf-8")
    return path


@pytest.fixture
def solve(cutstack, order):
    """`cutstack solve` on the order, with bars of 6000."""
    return lambda *words: cutstack("solve", order, "--stock", 6000, "--iterations", 1, *words)
