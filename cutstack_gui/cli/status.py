"""How a command ends."""

DONE = 0
FAILED = 1
BAD_INPUT = 2
PIECES_UNCUT = 3
INTERRUPTED = 130


class Refusal(Exception):
    """The command cannot be carried out as given; the message says where and why."""
