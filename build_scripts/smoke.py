"""Tries the built archive as a user gets it: unpacked elsewhere, with no Python to be found."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import pypdfium2

from build_scripts.desktop import Desktop, running, virtual_desktop, wait_for
from build_scripts.package import archive_path
from cutstack_gui import __version__
from cutstack_gui.assets import NOTICES, example_order

_INHERITED = ("SYSTEMROOT", "TEMP", "TMP", "TMPDIR", "USERPROFILE")
_STAYS_UP_S = 15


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

    order = copy.home / "order.csv"
    order.write_text("Peça;Comprimento;Qtd\nTravessa média;600;4\nMontante;400;4\n", "cp1252")
    for method in ("integrated", "two-stage", "milp"):
        options = ["--stock", "1000", "--max-stacks", "2", "--method", method, "--json", "-"]
        plan = json.loads(copy.cutstack("solve", order, *options))
        expect(plan["summary"]["bars"] == 4, f"{method} fills the bars")
    return labels


def work_the_window(copy: Installation, example: Path, desktop: Desktop) -> Path:
    """Import, optimise and save as PDF, with the keys that an operator would press."""
    pdf = copy.home / "from-the-window.pdf"

    def press_until(key: str, source: str, target: str) -> str:
        def attempt() -> str | None:
            if not desktop.window(target) and (window := desktop.window(source)):
                desktop.press(window, key)
            return desktop.window(target)

        return wait_for(f"the window {target!r}", attempt, pause=0.5)

    job = f"^{example.stem}.* CutStack$"
    environment = copy.environment(DISPLAY=desktop.display)
    with running([copy.programs / "cutstack-gui", example], environment, copy.home):
        desktop.press(press_until("Return", "^Import", job), "F5")
        # Saving is possible only once the search has ended with a plan.
        save_as = press_until("ctrl+e", job, "^Save as")
        desktop.type(save_as, str(pdf))
        desktop.press(save_as, "Return")
        wait_for("the PDF", pdf.exists)
    return pdf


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
            if sys.platform == "linux":
                with virtual_desktop() as desktop:
                    pdf = work_the_window(copy, example, desktop)
                expect(lists_every_part(pdf, labels), "the window imports, optimises and prints")
            else:
                program = copy.programs / "cutstack-gui"
                with running([program, example], copy.environment(), copy.home) as window:
                    time.sleep(_STAYS_UP_S)
                    expect(window.poll() is None, "the window stays up with the example")
        finally:
            if log.exists():
                print(log.read_text("utf-8"))
        expect(not log.exists(), "nothing unexpected was logged")
        expect(copy.files() == as_unpacked, "it wrote nothing to its own folder")
    return 0


if __name__ == "__main__":
    sys.exit(main())
