"""The commands that change the plan by hand."""

from functools import partial

from cutstack_gui.i18n import tr
from cutstack_gui.window.by_hand import HandCommands
from cutstack_gui.window.commands.actions import Command, Menu

# Their keys work only in the plan: in a table, the same keys move about and type.
STEPS_MENU = (
    *("pick_up", "step_up", "step_down", None, "take_out", "other_bar", "new_bar", None),
    *("lock", "lock_up_to", "unlock_all"),
)


def steps_menu(hand: HandCommands) -> Menu:
    has_step = hand.has_step
    return tr("S&teps"), [
        Command(
            "pick_up",
            tr("Pick up and move"),
            hand.pick_up,
            "Space",
            has_step,
            tr("Move the selected piece or step with the arrow keys. You can also drag it."),
        ),
        Command("step_up", tr("Cut sooner"), partial(hand.move_step, -1), "Ctrl+Up", has_step),
        Command("step_down", tr("Cut later"), partial(hand.move_step, 1), "Ctrl+Down", has_step),
        None,
        Command(
            "take_out",
            tr("Take bars out of the run…"),
            hand.take_out,
            "Ctrl+D",
            has_step,
            tr("Make some bars of this step a step of their own."),
        ),
        Command("other_bar", tr("Cut from another bar…"), hand.change_stock, "Ctrl+G", has_step),
        Command(
            "new_bar", tr("Put the piece on a new bar…"), hand.to_new_bar, "Ctrl+J", hand.has_piece
        ),
        None,
        Command(
            "lock",
            tr("Lock the step"),
            hand.toggle_lock,
            "Ctrl+K",
            has_step,
            tr("Optimise keeps locked steps, and plans the rest around them."),
        ),
        Command(
            "lock_up_to",
            tr("Lock all steps up to this one"),
            hand.lock_up_to_here,
            "Ctrl+Shift+K",
            has_step,
        ),
        Command("unlock_all", tr("Unlock all steps"), hand.unlock_all, enabled=hand.has_locks),
    ]
