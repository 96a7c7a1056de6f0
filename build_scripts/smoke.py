"""Tries the built archive as a user gets it: unpacked elsewhere, with no Python to be found."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from operator import ge
from pathlib import Path

import pypdfium2

from build_scripts.desktop import X11Desktop, running, virtual_screen, wait_for
from build_scripts.package import archive_path
from build_scripts.shell import ROOT
from build_scripts.smoke_window import Operator
from build_scripts.wine import printer
from cutstack_gui import __version__
from cutstack_gui.assets import NOTICES, example_order

_INHERITED = ("SYSTEMROOT", "TEMP", "TMP", "TMPDIR", "USERPROFILE", "CUPS_SERVER")
# Kept, for a look at what was printed.
_PRINTED = Path("C:\\printed.ps")
_XLS = ROOT / "tests" / "orders" / "samples" / "order.xls"
_STAYS_UP_S = 15
_LEAST_CURVES_A_LETTER = 5


@dataclass(frozen=True)
class Installation:
    """The unpacked programs, and a folder that stands for the user's home."""

    programs: Path
    home: Path

    @classmethod
    def unpack(cls, scratch: Path) -> "Installation":
        folder, home = scratch / "Área de trabalho", scratch / "home"
        shutil.unpack_archive(archive_path(), folder)
        home.mkdir()
        inside = "CutStack.app/Contents/MacOS" if sys.platform == "darwin" else "CutStack"
        return cls(folder / inside, home)

    def environment(self, **more: str) -> dict[str, str]:
        own = {"HOME": str(self.home), "CUTSTACK_HOME": str(self.home), "LANG": "C.UTF-8"}
        inherited = {name: os.environ[name] for name in _INHERITED if name in os.environ}
        return inherited | own | {"PATH": str(self.home)} | more

    def cutstack(self, *words: str | Path) -> str:
        command = [self.programs / "cutstack", *words]
        return subprocess.check_output(
            command, env=self.environment(), cwd=self.home, encoding="utf-8", timeout=120
        )

    def shipped(self, name: str) -> Path:
        return next(self.programs.parent.rglob(name))

    def files(self) -> dict[Path, int]:
        return {path: path.lstat().st_mtime_ns for path in self.programs.rglob("*")}


def expect(holds: object, claim: str) -> None:
    print("ok    " if holds else "FAILED", claim, flush=True)
    if not holds:
        sys.exit(1)


def lists_every_part(pdf: Path, labels: list[str]) -> bool:
    with pypdfium2.PdfDocument(pdf) as pages:
        text = " ".join(page.get_textpage().get_text_range() for page in pages)
    return all(label in " ".join(text.split()) for label in labels)


def try_the_command(copy: Installation, example: Path) -> list[str]:
    """Returns the labels of the example's parts."""
    expect(copy.cutstack("--version").split() == ["cutstack", __version__], "it gives its version")
    outputs = ["--pdf", "sheets.pdf", "--labels", "labels.pdf", "--xlsx", "plan.xlsx"]
    options = ["--max-stacks", "4", "--time-limit", "2", "--language", "de", "--json", "-"]
    plan = json.loads(copy.cutstack("solve", example, *options, *outputs))
    labels = [part["label"] for part in plan["parts"]]
    expect(plan["summary"]["peak_stacks"] <= 4 and not plan["uncut"], "it plans the example")
    for name in ("sheets.pdf", "labels.pdf"):
        expect(lists_every_part(copy.home / name, labels), f"{name} names every part")
    old_order = json.loads(copy.cutstack("read", _XLS, "--json", "-"))
    expect(len(old_order["parts"]) == 3, "it reads an .xls file")

    for method in ("integrated", "two-stage", "milp"):
        try_the_method(copy, method)
    return labels


def try_the_method(copy: Installation, method: str) -> None:
    def solve(lines: str, *limits: str) -> dict[str, int]:
        order = copy.home / "order.csv"
        order.write_text(f"Peça;Comprimento;Qtd\n{lines}", "cp1252")
        options = ["--stock", "1000", "--max-stacks", "2", "--method", method, "--json", "-"]
        return dict(json.loads(copy.cutstack("solve", order, *options, *limits))["summary"])

    summary = solve("Travessa média;600;4\nMontante;400;4\n")
    expect(summary["bars"] == 4, f"{method} fills the bars")
    # 7,940 mm of pieces need ten bars. Only column generation proves that, for two of the methods
    # in HiGHS, and from a text file no other library has been loaded that could lend HiGHS its own.
    summary = solve("Travessa média;450;7\nMontante;360;9\nBaguete;310;5\n", "--iterations", "20")
    expect(summary["cost"] >= summary["cost_bound"] == 10_000, f"{method} has the program's bound")


@contextmanager
def window_with(copy: Installation, order: Path) -> Iterator[Operator]:
    # The windows are known by their English titles, and a kerf of 0 would draw a question.
    saw = json.dumps(json.dumps({"settings": {"kerf": 4_000_000}}))
    preferences = f"[view]\nlanguage=en\n[saw]\nsettings={saw}\n"
    (copy.home / "config").mkdir(exist_ok=True)
    (copy.home / "config" / "cutstack.ini").write_text(preferences, "utf-8")
    command: list[str | Path] = [copy.programs / "cutstack-gui", order]
    if sys.platform == "win32":
        from build_scripts.windows_desktop import WindowsDesktop

        with running(command, copy.environment(), copy.home) as window:
            yield Operator(WindowsDesktop(window.pid), order)
    else:
        with (
            virtual_screen() as display,
            running(command, copy.environment(DISPLAY=display), copy.home),
        ):
            yield Operator(X11Desktop(display), order)


def try_the_window(copy: Installation, example: Path, labels: list[str]) -> None:
    if sys.platform == "darwin":
        # macOS lets no program press keys in another until a person has allowed it.
        program = copy.programs / "cutstack-gui"
        with running([program, example], copy.environment(), copy.home) as window:
            time.sleep(_STAYS_UP_S)
            expect(window.poll() is None, "the window stays up with the example")
        return
    with window_with(copy, example) as operator:
        pdf = copy.home / "from-the-window.pdf"
        operator.import_and_optimise()
        operator.save_as_pdf(pdf)
        expect(lists_every_part(pdf, labels), "the window imports, optimises and saves the sheets")
        # Anywhere else, Print might reach somebody's real printer.
        if printer.UNDER_WINE:
            try_printing(operator, copy.home / "no-printer.pdf", labels)


def try_printing(operator: Operator, pdf: Path, labels: list[str]) -> None:
    printer.remove()
    operator.print_without_a_printer(pdf)
    expect(lists_every_part(pdf, labels), "with no printer, Print offers the PDF")
    with printer.installed(_PRINTED):
        operator.print()
        pages = wait_for("the printed pages", lambda: printer.printed_pages(_PRINTED))
    with pypdfium2.PdfDocument(pdf) as printout:
        letters = [len("".join(page.get_textpage().get_text_range().split())) for page in printout]
    # Letters reach the printer as outlines.
    drawn = [page.count(b"curveto") / _LEAST_CURVES_A_LETTER for page in pages]
    inked = len(drawn) == len(letters) and all(map(ge, drawn, letters))
    expect(inked, f"the printer gets all {len(letters)} pages, with their text")


def main() -> int:
    if not archive_path().exists():
        sys.exit("There is no package yet. Build it with `run.py package`.")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        copy = Installation.unpack(Path(scratch))
        as_unpacked = copy.files()
        example = copy.shipped(example_order().name)
        expect("GNU LESSER" in copy.shipped(NOTICES).read_text("utf-8"), "it has its notices")
        labels = try_the_command(copy, example)
        log = copy.home / "logs" / "cutstack.log"
        try:
            try_the_window(copy, example, labels)
        finally:
            if log.exists():
                print(log.read_text("utf-8"))
        expect(not log.exists(), "nothing unexpected was logged")
        expect(copy.files() == as_unpacked, "it wrote nothing to its own folder")
    return 0


if __name__ == "__main__":
    sys.exit(main())
