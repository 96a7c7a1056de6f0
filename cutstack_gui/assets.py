"""Finds the files that ship with the program."""

from pathlib import Path

NOTICES = "THIRD-PARTY-NOTICES.txt"

_PACKAGE = Path(__file__).resolve().parent
# A wheel and the packaged program keep both folders inside the package; a checkout, beside it.
_ROOT = _PACKAGE if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent


def resource(*names: str) -> Path:
    """A file or folder under resources/."""
    return _ROOT.joinpath("resources", *names)


def document(*names: str) -> Path:
    """A page or picture of the manual, under docs/."""
    return _ROOT.joinpath("docs", *names)


def translation_of(page: Path, code: str) -> Path:
    """Where a page of the manual is in that language, if it has been translated."""
    return page.with_suffix(f".{code}.md")


def example_order() -> Path:
    return resource("examples", "window-frames.xlsx")
