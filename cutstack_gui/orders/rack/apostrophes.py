"""In a CSV file, an apostrophe keeps a spreadsheet from taking text for a formula or an error."""

import re

# Where Excel splits at semicolons, what follows one opens a cell too.
_START, _RISKY = "(^|;)", r"(?=[\s']*[-=+@#])"


def with_apostrophes(text: str) -> str:
    return re.sub(_START + _RISKY, r"\1'", text)


def without_apostrophes(text: str) -> str:
    return re.sub(f"{_START}'{_RISKY}", r"\1", text)
