"""How far a job is cut, and the job that remains.

A document holds three things: `job`, built from its tables with no `underway`; `plan`, the last
plan or None, kept with its own `plan.job` even when out of date; and `progress`, which belongs to
that plan.

- To optimise, for the first time or again, solve `job_to_plan(job, plan, progress)`.
  `replan_notes` gives what the operator should confirm first.
- Whenever a plan replaces another or is dropped, `progress = carry_over(old_plan, progress)`.
  Calling it again for each better plan of the same search changes nothing.
- `is_current(job, plan, progress)` is false once the tables no longer match the plan.
"""

from cutstack_gui.cutting.history import History, Offcuts, OrderLine, StackOnFloor, UsedBars
from cutstack_gui.cutting.progress import BentBar, Progress, SawEvent, Spoiled, WholeStep, position
from cutstack_gui.cutting.replanning import (
    carry_over,
    is_current,
    job_to_plan,
    order_of,
    replan_notes,
)
from cutstack_gui.cutting.replay import Floor, bars_short, check_progress, pieces_short, replay
from cutstack_gui.cutting.shop_steps import (
    ShopStep,
    amended,
    bars_before,
    is_locked,
    step_number,
    step_text,
    whole_step_number,
)

__all__ = [
    "BentBar",
    "Floor",
    "History",
    "Offcuts",
    "OrderLine",
    "Progress",
    "SawEvent",
    "ShopStep",
    "Spoiled",
    "StackOnFloor",
    "UsedBars",
    "WholeStep",
    "amended",
    "bars_before",
    "bars_short",
    "carry_over",
    "check_progress",
    "is_current",
    "is_locked",
    "job_to_plan",
    "order_of",
    "pieces_short",
    "position",
    "replan_notes",
    "replay",
    "step_number",
    "step_text",
    "whole_step_number",
]
