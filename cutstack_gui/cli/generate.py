"""`cutstack generate`"""

from argparse import Namespace

from cutstack_gui.cli import status
from cutstack_gui.lengths import to_decimal
from solver import generate


def run(options: Namespace) -> int:
    job = generate(options.class_number, options.index, seed=options.seed)
    print("Part,Length,Quantity")
    for part in job.parts:
        print(f"{part.label},{to_decimal(part.length, job.settings.unit):f},{part.quantity}")
    return status.DONE
