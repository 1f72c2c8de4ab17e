"""How a command ends: its exit status, and its problems as JSON."""

from collections.abc import Iterable
from enum import IntEnum
from typing import Any

from bapdesk.model.problems import BapdeskError, InputError, NoPlanError, Problem, Severity


class Status(IntEnum):
    DONE = 0
    NO_PLAN = 1
    BAD_INPUT = 2
    INTERRUPTED = 130


def status_of(error: BapdeskError) -> Status:
    return Status.NO_PLAN if isinstance(error, NoPlanError) else Status.BAD_INPUT


def problems_json(problems: Iterable[Problem]) -> list[dict[str, str]]:
    return [{"severity": p.severity.value, "cell": p.cell, "message": p.message} for p in problems]


def failure_json(error: BapdeskError) -> dict[str, Any]:
    problems = error.problems if isinstance(error, InputError) else ()
    described: dict[str, Any] = {
        "error": str(error),
        "problems": problems_json(problems or [Problem(Severity.ERROR, str(error))]),
    }
    if isinstance(error, NoPlanError):
        described["proven"] = error.proven
    return described
