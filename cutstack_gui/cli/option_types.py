"""Kinds of value that several groups of options take."""

import argparse


def whole_count(text: str) -> int:
    if not (text.isdecimal() and len(text) <= 18 and int(text) >= 1):
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number, 1 or more")
    return int(text)
