"""Brings resources/translations up to date with the source, and compiles it for Qt.

Qt's lupdate takes the plural in `trn` for a comment, and accepts f-strings without a word. So the
texts are found here, and written in lupdate's format for Qt Linguist and lrelease.
"""

import ast
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

import PySide6

from build_scripts.shell import ROOT
from cutstack_gui.translations import CONTEXT, LANGUAGES

FOLDER = ROOT / "resources" / "translations"
# What Qt's own translations lack in its file and print dialogs.
SUPPLEMENTS = sorted((ROOT / "resources" / "qt_translations").glob("*.ts"))
TARGETS = tuple(code for code in LANGUAGES if code != "en")
_TRANSLATED_CALLS = {"tr", "trn", "tr_noop", "JobError", "MethodError", "PlanError"}


@dataclass
class Message:
    """Where a count chooses the form, `text` is the plural and `singular` is set."""

    text: str
    singular: str | None = None
    file: str = ""  # the first that has it

    @property
    def is_plural(self) -> bool:
        return self.singular is not None


def source_messages(root: Path = ROOT) -> list[Message]:
    messages: dict[tuple[str, bool], Message] = {}
    for file in sorted([*root.glob("cutstack_gui/**/*.py"), *root.glob("solver/**/*.py")]):
        for message in _messages_in(file):
            message.file = file.relative_to(root).as_posix()
            messages.setdefault((message.text, message.is_plural), message)
    return list(messages.values())


def _messages_in(file: Path) -> Iterator[Message]:
    calls = (n for n in ast.walk(ast.parse(file.read_bytes())) if isinstance(n, ast.Call))
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        name = call.func.id if isinstance(call.func, ast.Name) else None
        if name not in _TRANSLATED_CALLS or not call.args:
            continue
        arguments = call.args[: 2 if name == "trn" else 1]
        texts = [str(node.value) for node in arguments if isinstance(node, ast.Constant)]
        if len(texts) == len(arguments):
            yield Message(texts[-1], texts[0] if name == "trn" else None)
        elif name != "tr" or isinstance(arguments[0], ast.JoinedStr | ast.BinOp | ast.IfExp):
            # Only `tr` may get a variable: one that holds a text flagged with `tr_noop`.
            raise ValueError(f"{file}:{call.lineno}: {name}() needs a plain literal")


def read_catalogue(path: Path) -> dict[tuple[str, bool], list[str]]:
    """The translated forms, by text and by whether it has a plural."""
    if not path.exists():
        return {}
    catalogue = {}
    for message in ElementTree.parse(path).iter("message"):
        is_plural = message.get("numerus") == "yes"
        forms = message.findall("translation/numerusform" if is_plural else "translation")
        catalogue[message.findtext("source", ""), is_plural] = [form.text or "" for form in forms]
    return catalogue


def update_catalogue(path: Path, code: str, messages: list[Message]) -> None:
    """Add new texts, keep the translations of those still in use, and drop the rest."""
    known = read_catalogue(path)
    root = Element("TS", version="2.1", language=code, sourcelanguage="en_GB")
    context = SubElement(root, "context")
    SubElement(context, "name").text = CONTEXT
    for message in messages:
        is_plural = message.is_plural
        entry = SubElement(context, "message", {"numerus": "yes"} if is_plural else {})
        SubElement(entry, "location", filename=f"../../{message.file}")
        SubElement(entry, "source").text = message.text
        if is_plural:
            SubElement(entry, "extracomment").text = f"Singular: {message.singular}"
        forms = known.get((message.text, is_plural)) or [""] * (1 + is_plural)
        translation = SubElement(entry, "translation", {} if all(forms) else {"type": "unfinished"})
        if is_plural:
            for form in forms:
                SubElement(translation, "numerusform").text = form
        else:
            translation.text = forms[0]
    ElementTree.indent(root)
    xml = ElementTree.tostring(root, "unicode", short_empty_elements=False)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(f"{head}{xml}\n", "utf-8", newline="\n")


def compile_catalogue(source: Path, target: Path) -> None:
    lrelease = Path(PySide6.__file__).with_name("lrelease")
    command: list[str | Path] = [lrelease, "-silent", "-nounfinished", source, "-qm", target]
    subprocess.run(command, check=True)


def missing(path: Path, messages: list[Message]) -> list[str]:
    catalogue = read_catalogue(path)
    return [m.text for m in messages if not all(catalogue.get((m.text, m.is_plural)) or [""])]


def mismatched(path: Path, messages: list[Message]) -> list[str]:
    """The translations that lose or invent a {field}, or have the wrong number of forms."""
    catalogue = read_catalogue(path)
    wrong = []
    for message in messages:
        is_plural = message.is_plural
        forms = catalogue.get((message.text, is_plural), [])
        if not any(forms):
            continue
        wanted = _fields(message.text)
        # A singular may spell out its count, or leave it unsaid.
        allowed = [[wanted, wanted - {"n"}, wanted | {"n"}], [wanted]] if is_plural else [[wanted]]
        if len(forms) != len(allowed) or any(
            form and _fields(form) not in sets for form, sets in zip(forms, allowed, strict=True)
        ):
            wrong.append(message.text)
    return wrong


def _fields(text: str) -> set[str]:
    try:
        return {name for _, name, _, _ in Formatter().parse(text) if name is not None}
    except ValueError:
        return {"a stray brace"}


def main() -> int:
    messages = source_messages()
    sound = True
    for code in TARGETS:
        path = FOLDER / f"cutstack_{code}.ts"
        update_catalogue(path, code, messages)
        compile_catalogue(path, path.with_suffix(".qm"))
        print(f"{path.name}: {len(missing(path, messages))} of {len(messages)} to translate")
        for text in mismatched(path, messages):
            print(f"  the fields or forms differ from the source: {text}")
            sound = False
    for path in SUPPLEMENTS:
        compile_catalogue(path, path.with_suffix(".qm"))
    return 0 if sound else 1


if __name__ == "__main__":
    sys.exit(main())
