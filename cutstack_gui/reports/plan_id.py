"""A short name for a plan, so that sheets, labels and the screen can be matched by eye."""

import hashlib
import json

from solver import Plan

# Crockford's alphabet: no letters that are mistaken for digits.
_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"


def plan_id(plan: Plan) -> str:
    """Such as K7Q-2MX. The same for as long as what happens at the saw is the same."""
    job, saw = plan.job, plan.job.settings
    facts = [
        [(p.label, p.length, p.quantity, p.material, p.order) for p in job.parts],
        [saw.kerf, saw.trim_start, saw.trim_end, saw.stack_by, saw.min_offcut],
        [(part, made) for part, made in enumerate(job.underway.made) if made],
        sorted((stack.place, stack.part, stack.pieces) for stack in job.underway.open_stacks),
        [
            (job.stock[step.stock].length, step.repeat, [(c.part, c.count) for c in step.cuts])
            for step in plan.steps
        ],
    ]
    digest = hashlib.sha256(json.dumps(facts).encode()).digest()
    letters = "".join(_ALPHABET[byte % 32] for byte in digest[:6])
    return f"{letters[:3]}-{letters[3:]}"
