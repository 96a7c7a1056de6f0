"""Yes and no, as people and spreadsheets write them."""

YES_WORDS = (
    "true, yes, y, on, x, 1, wahr, ja, j, sim, sí, sì, si, s, verdadeiro, verdadero, vrai, oui, "
    "tak, да, 是"
)
NO_WORDS = "false, no, n, off, 0, falsch, nein, não, nao, falso, faux, non, nee, nie, нет, ложь, 否"
SIGNS = {"✓": True, "✔": True, "☑": True, "✗": False, "✘": False, "☐": False}

_ANSWERS = (
    dict.fromkeys(YES_WORDS.split(", "), True) | dict.fromkeys(NO_WORDS.split(", "), False) | SIGNS
)


def yes_or_no(text: str) -> bool | None:
    """None for anything else."""
    return _ANSWERS.get(text.strip().casefold())
