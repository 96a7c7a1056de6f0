"""Paper sizes, in millimetres."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Paper:
    width: float
    height: float


PAPERS = {"A4": Paper(210, 297), "Letter": Paper(215.9, 279.4)}
