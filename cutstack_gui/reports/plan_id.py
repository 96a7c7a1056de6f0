"""A short name for a plan, so that the printout, labels and the screen can be matched by eye."""

import hashlib
import json
from collections.abc import Iterable, Iterator

from cutstack_gui.cutting.shop_steps import given_number, step_number
from cutstack_gui.draft.fields import Field
from cutstack_gui.draft.material_schema import MATERIAL, OWN_SETTINGS
from cutstack_gui.draft.schema import PART_FIELDS, SETTING_FIELDS, STOCK_FIELDS, entries
from solver import Job, Plan, Turn

# Crockford's alphabet: no letters that are mistaken for digits.
_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"


def plan_id(plan: Plan) -> str:
    """Such as K7Q-2MX. The same for as long as what happens at the saw is the same."""
    job = plan.job
    bars = [_facts(STOCK_FIELDS, line) for line in job.stock]
    facts: list[object] = [
        [_facts(PART_FIELDS, part) for part in job.parts],
        _facts(SETTING_FIELDS, job.settings),
        [(part, made) for part, made in enumerate(job.underway.made) if made],
        sorted((stack.place, stack.part, stack.pieces) for stack in job.underway.open_stacks),
        [
            (*bars[step.stock], step.repeat, [(cut.part, cut.count) for cut in step.cuts])
            for step in plan.steps
        ],
    ]
    # Only where there are any, so that other plans keep the ID that is on their sheets.
    facts += [[fact] for fact in _material_facts(job)]
    facts += [[at, *s.turns] for at, s in enumerate(plan.steps) if set(s.turns) - {Turn.NONE}]
    if plan.places or any(map(given_number, plan.steps)):
        numbers = [step_number(plan, at) for at in range(plan.setups)]
        facts.append([numbers, [stack.place for stack in plan.stacks]])
    digest = hashlib.sha256(json.dumps(facts).encode()).digest()
    letters = "".join(_ALPHABET[byte % 32] for byte in digest[:6])
    return f"{letters[:3]}-{letters[3:]}"


def _material_facts(job: Job) -> Iterator[object]:
    """Each setting in which a material of the parts differs from the saw."""
    names = [name for name in OWN_SETTINGS if MATERIAL[name].in_plan_id]
    for material in job.materials if job.material_table else ():
        own = job.settings_for(material)
        for name in names:
            if getattr(own, name) != getattr(job.settings, name):
                yield material, name, getattr(own, name)


def _facts(fields: Iterable[Field], record: object) -> list[object]:
    """A later field is there only where it is set, so it has to say its name."""
    return [
        field.to_stored(value) if field.since == 1 else (field.name, field.to_stored(value))
        for field, value in entries(fields, record)
        if field.in_plan_id
    ]
