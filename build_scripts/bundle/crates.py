"""The Rust crates that are compiled into a Python package, from its bill of materials (PEP 770).

Calamine, PuLP 4 and its pydantic-core hold crates, which their own licence files do not cover.
"""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from build_scripts.shell import SetupError

# Wheels name their crates' licences, but hold no texts of them.
_TEXTS = Path(__file__).with_name("licences") / "crates"


@dataclass(frozen=True)
class Crate:
    name: str
    version: str
    licence: str
    authors: str
    source: str

    def __str__(self) -> str:
        lines = (f"{self.name} {self.version}: {self.licence}", self.authors, self.source)
        return "\n    ".join(filter(None, lines))

    def licence_texts(self) -> set[Path]:
        """One for each licence that applies; where there is a choice, the first that we have."""
        texts = set()
        for choice in re.split(r"\bAND\b", self.licence):
            offered = (_TEXTS / f"{name.strip('( )')}.txt" for name in re.split(r"\bOR\b", choice))
            text = next(filter(Path.exists, offered), None)
            if text is None:
                raise SetupError(f"{self.name} is under {self.licence!r}. Add that to {_TEXTS}.")
            texts.add(text)
        return texts


def crates_in(files: Iterable[Path]) -> list[Crate]:
    """`files` are those of one package. Crates that only served to build it are left out."""
    bills = (file for file in files if file.parent.name == "sboms" and file.suffix == ".json")
    return [
        Crate(
            part["name"],
            part["version"],
            " AND ".join(each.get("expression", "?") for each in part.get("licenses", ())),
            part.get("author", ""),
            next((r["url"] for r in part.get("externalReferences", ()) if r["type"] == "vcs"), ""),
        )
        for bill in bills
        for part in json.loads(bill.read_bytes()).get("components", ())
        if part.get("purl", "").startswith("pkg:cargo/") and part.get("scope") != "excluded"
    ]
