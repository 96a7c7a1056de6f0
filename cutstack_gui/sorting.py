"""Names in the sequence in which people look for them."""

import re

# Limited, since Python refuses to read a number with thousands of digits.
_NUMBER = re.compile(r"(\d{1,18})")


def natural_key(name: str) -> list[str | int]:
    """Numbers within a name count as numbers, so Ø8 comes before Ø10. Capitals do not count."""
    pieces = _NUMBER.split(name.casefold())
    return [int(piece) if at % 2 else piece for at, piece in enumerate(pieces)]
