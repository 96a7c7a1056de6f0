"""The limits on a job's numbers."""

from solver.errors import JobError

MAX_PARTS = 50_000
MAX_QUANTITY = 1_000_000
MAX_LENGTH = 10**12
MAX_COST = 10**12
MAX_WEIGHT = 10**6
MIN_ANGLE, MAX_ANGLE = 10, 170


def within(number: object, least: int, most: float = float("inf")) -> bool:
    return type(number) is int and least <= number <= most


def check_length(length: int) -> None:
    if not within(length, 1, MAX_LENGTH):
        raise JobError("A length must be more than 0 and at most 1 km.")
