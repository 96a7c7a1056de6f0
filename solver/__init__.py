"""Jobs, plans and the methods that make plans. What is named here is the public interface."""

from solver.api import DEFAULT_SECONDS, Method, sequence, solve, tradeoff
from solver.checker import check
from solver.cutgen import generate
from solver.errors import JobError, MethodError, PlanError, SolverError
from solver.job import Job, OpenStack, Part, Stock, TakenBars, Underway
from solver.limits import MAX_ANGLE, MAX_LENGTH, MAX_PARTS, MAX_QUANTITY, MIN_ANGLE
from solver.mitres import SQUARE, Turn
from solver.plan import Cut, PaperObjective, Piece, Plan, Step, Uncut, UncutReason
from solver.practice import Practice, usual_practice
from solver.sequencing import Sequencing
from solver.settings import Material, Prefer, Settings, StackBy, Unit
from solver.stacks import Stack, place_name
from solver.status import Proof, SearchStatus

__all__ = [
    "DEFAULT_SECONDS",
    "MAX_ANGLE",
    "MAX_LENGTH",
    "MAX_PARTS",
    "MAX_QUANTITY",
    "MIN_ANGLE",
    "SQUARE",
    "Cut",
    "Job",
    "JobError",
    "Material",
    "Method",
    "MethodError",
    "OpenStack",
    "PaperObjective",
    "Part",
    "Piece",
    "Plan",
    "PlanError",
    "Practice",
    "Prefer",
    "Proof",
    "SearchStatus",
    "Sequencing",
    "Settings",
    "SolverError",
    "Stack",
    "StackBy",
    "Step",
    "Stock",
    "TakenBars",
    "Turn",
    "Uncut",
    "UncutReason",
    "Underway",
    "Unit",
    "check",
    "generate",
    "place_name",
    "sequence",
    "solve",
    "tradeoff",
    "usual_practice",
]
