"""What can be wrong, and the errors that carry it to the planner."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from bapdesk.model.columns import Sheet


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    INFO = "info"


@dataclass(frozen=True)
class Problem:
    """`sheet`, `row` and `column` point into the scenario; `cell` points into the file read."""

    severity: Severity
    message: str
    sheet: Sheet | None = None
    row: int | None = None
    column: str | None = None
    cell: str = ""
    # The input makes sense, but no plan can satisfy it.
    rules_out_plan: bool = False

    def __str__(self) -> str:
        return f"{self.cell}: {self.message}" if self.cell else self.message


class BapdeskError(Exception):
    """A failure whose text is written for the planner."""


class InputError(BapdeskError):
    """A file, scenario or setting cannot be used as it is."""

    def __init__(self, message: str, problems: Iterable[Problem] = ()) -> None:
        super().__init__(message)
        self.problems = tuple(problems)


class NoPlanError(BapdeskError):
    """No plan keeps every rule (`proven`), or the search found none. `vessels` are to blame."""

    def __init__(self, message: str, proven: bool = False, vessels: Iterable[int] = ()) -> None:
        super().__init__(message)
        self.proven = proven
        self.vessels = tuple(vessels)


def raise_errors(problems: Iterable[Problem]) -> None:
    """Raise InputError for bad input, else NoPlanError if something rules out every plan."""
    errors = [problem for problem in problems if problem.severity is Severity.ERROR]
    if not errors:
        return
    message = "\n".join(map(str, errors))
    if not all(error.rules_out_plan for error in errors):
        raise InputError(message, errors)
    rows = (e.row for e in errors if e.sheet is Sheet.VESSELS and e.row is not None)
    raise NoPlanError(message, proven=True, vessels=rows)
