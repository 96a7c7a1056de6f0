import argparse

import pytest

from cutstack_gui.cli.arguments import build_parser

RELEASED = """help unit sheet columns strict stock kerf trim-start trim-end max-stacks stack-by
max-pieces surplus setup-cost min-offcut method time-limit seed iterations json pdf xlsx csv labels
title language detail paper label-kind label-layout label-start"""


@pytest.mark.parametrize("command", ["solve", "tradeoff"])
def test_no_new_option_takes_an_abbreviation_from_a_released_one(command):
    (commands,) = (a for a in build_parser()._actions if isinstance(a, argparse._SubParsersAction))
    actions = commands.choices[command]._option_string_actions
    released = [f"--{name}" for name in RELEASED.split()]
    for option in released:
        for short in (option[:end] for end in range(3, len(option))):
            if sum(other.startswith(short) for other in released) == 1:
                fitting = (
                    [short] if short in actions else [o for o in actions if o.startswith(short)]
                )
                assert [actions[o].dest for o in fitting] == [actions[option].dest], short
