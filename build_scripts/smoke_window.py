"""What an operator does in the packaged window, by keyboard: import, optimise, save and print."""

from pathlib import Path

from build_scripts.desktop import Desktop, wait_for

_MESSAGE, _PRINT, _SAVE_AS = "^CutStack$", "^Print$", "^Save as"


class Operator:
    """Works a window that was started with `order`."""

    def __init__(self, desktop: Desktop, order: Path) -> None:
        self._desktop = desktop
        self._job = f"^{order.stem}.* CutStack$"

    def import_and_optimise(self) -> None:
        self._desktop.press(self._reach(self._job, {"^Import": "Return"}), "F5")

    def save_as_pdf(self, pdf: Path) -> None:
        self._save(self._reach(_SAVE_AS, {self._job: "ctrl+e"}), pdf)

    def print_without_a_printer(self, pdf: Path) -> None:
        """Take the offer of a PDF."""
        self._save(self._reach(_SAVE_AS, {_MESSAGE: "Return", self._job: "ctrl+p"}), pdf)

    def print(self) -> None:
        self._desktop.press(self._reach(_PRINT, {self._job: "ctrl+p"}), "Return")

    def _save(self, save_as: str, pdf: Path) -> None:
        self._desktop.type(save_as, str(pdf))
        self._desktop.press(save_as, "Return")
        wait_for("the PDF", pdf.exists)

    def _reach(self, target: str, keys: dict[str, str]) -> str:
        """Press the key of the first of these windows that is up, until the target is.

        A key may come too early: a plan can be saved or printed only once the search has ended.
        """
        desktop = self._desktop

        def attempt() -> str | None:
            if found := desktop.window(target):
                return found
            for title, key in keys.items():
                if window := desktop.window(title):
                    desktop.press(window, key)
                    break
            return None

        return wait_for(f"the window {target!r}", attempt, pause=0.5)
