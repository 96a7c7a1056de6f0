"""What the solver refuses, and why."""


class SolverError(Exception):
    """Keeps its sentence apart from its values, so that a caller can translate it."""

    def __init__(self, template: str, /, **values: object) -> None:
        super().__init__(template.format(**values))
        self.template = template
        self.values = values


class JobError(SolverError, ValueError):
    """The job breaks a rule or a limit."""


class MethodError(SolverError):
    """The chosen method has no plan for this job."""


class PlanError(SolverError):
    """A plan failed its recount and must not be cut."""
