"""The .bapdesk project file: a zip archive of one JSON document. See docs/project-file.md.

The JSON keys are the model's field names. A new field with a default needs nothing here; renaming
or removing one needs a new VERSION, and a conversion of the older documents.
"""

import io
import zipfile
import zlib
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import msgspec

from bapdesk.files.atomic import write_atomically
from bapdesk.language import tr
from bapdesk.model.checks import value_problems
from bapdesk.model.plan import Plan
from bapdesk.model.problems import BapdeskError, InputError
from bapdesk.model.rules import broken_rules
from bapdesk.model.run import Run
from bapdesk.model.scenario import Scenario
from bapdesk.model.settings import Settings

SUFFIX = ".bapdesk"
VERSION = 1
_MEMBER = "bapdesk-project.json"
_MAX_UNPACKED_BYTES = 500_000_000
# What zipfile, msgspec and the model's own checks raise on content that makes no sense.
_NONSENSE = (
    *(zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError),
    *(msgspec.MsgspecError, ValueError, TypeError, LookupError, ArithmeticError),
)


@dataclass(frozen=True)
class Project:
    scenario: Scenario
    runs: tuple[Run, ...] = ()
    settings: Settings = field(default_factory=Settings)
    # The position in `runs` of the run on screen.
    current_run: int | None = None


@dataclass(frozen=True)
class _Header:
    version: int


@dataclass(frozen=True)
class _Document:
    """The first scenario is the one being edited. A run's "scenario" is a position in the list."""

    version: int
    scenarios: list[Scenario]
    runs: list[dict[str, Any]]
    settings: Settings
    current_run: int | None = None


def is_project(path: Path) -> bool:
    """By content under any name. The suffix counts too, so that a damaged one is called that."""
    try:
        with Path(path).open("rb") as file:
            start = file.read(30 + len(_MEMBER))
    except OSError:
        start = b""
    # A zip archive names its first member at byte 30.
    return start[30:] == _MEMBER.encode() or Path(path).suffix.lower() == SUFFIX


def save_project(project: Project, path: Path) -> None:
    try:
        text = msgspec.json.encode(_to_document(project), enc_hook=_plain_number)
        _from_json(text)  # Never replace a good file by one that cannot be opened.
    except _NONSENSE as error:
        message = tr(
            "{path} could not be saved: a value cannot be stored ({error}).", path=path, error=error
        )
        raise BapdeskError(message) from error
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive:
        archive.writestr(_MEMBER, text)
    write_atomically(path, packed.getvalue())


def load_project(path: Path) -> Project:
    try:
        file = Path(path).open("rb")  # noqa: SIM115  (its errors are not damage)
    except OSError as error:
        message = tr("{path} cannot be opened: {why}.", path=path, why=error.strerror)
        raise InputError(message) from error
    try:
        with file, zipfile.ZipFile(file) as archive:
            if archive.getinfo(_MEMBER).file_size > _MAX_UNPACKED_BYTES:
                raise InputError(tr("It unpacks to more than 500 MB."))
            text = archive.read(_MEMBER)
        version = msgspec.json.decode(text, type=_Header).version
        if version <= VERSION:
            return _checked(_from_json(text))
    except InputError as error:
        raise _damaged(path, str(error)) from error
    except msgspec.ValidationError as error:
        raise _damaged(path, f"{error}.") from error
    except _NONSENSE as error:
        raise _damaged(path, tr("Its content is cut short or garbled.")) from error
    raise InputError(
        tr(
            "{path} was saved by a newer bapdesk (file version {found}; this one reads up to "
            "version {known}). Update bapdesk to open it.",
            path=path,
            found=version,
            known=VERSION,
        )
    )


def _to_document(project: Project) -> _Document:
    scenarios = [project.scenario]
    runs = []
    for run in project.runs:
        position = next((i for i, s in enumerate(scenarios) if _same(s, run.scenario)), None)
        if position is None:
            position = len(scenarios)
            scenarios.append(run.scenario)
        record = msgspec.to_builtins(replace(run, scenario=Scenario()), enc_hook=_plain_number)
        runs.append(record | {"scenario": position})
    return _Document(VERSION, scenarios, runs, project.settings, project.current_run)


def _same(a: Scenario, b: Scenario) -> bool:
    return (a.name, a.note) == (b.name, b.note) and a == b


def _plain_number(value: Any) -> Any:
    """A numpy number, as the solver may leave in a run."""
    if not hasattr(value, "item"):
        raise TypeError(type(value).__name__)
    return value.item()


def _from_json(text: bytes) -> Project:
    document = msgspec.json.decode(text, type=_Document, strict=False)
    scenarios = dict(enumerate(document.scenarios))
    runs = tuple(
        replace(
            msgspec.convert(record | {"scenario": {}}, Run, strict=False),
            scenario=scenarios[record["scenario"]],
        )
        for record in document.runs
    )
    current = document.current_run if document.current_run in range(len(runs)) else None
    return Project(scenarios[0], runs, document.settings, current)


def _checked(project: Project) -> Project:
    # Bad cells are the planner's unfinished work, but values that break the checks are damage.
    value_problems(project.scenario)
    for run in project.runs:
        if not all(_fits(plan, run.scenario) for plan in (run.plan, run.start_plan or Plan())):
            raise InputError(
                tr('The run "{name}" uses a vessel or berth that does not exist.', name=run.name)
            )
        if broken := broken_rules(run.scenario, run.plan):
            raise InputError(
                tr('The run "{name}" breaks a rule. {rule}', name=run.name, rule=broken[0])
            )
    return project


def _fits(plan: Plan, scenario: Scenario) -> bool:
    vessels, berths = range(len(scenario.vessels)), range(len(scenario.berths))
    return all(stay.vessel in vessels and stay.berth in berths for stay in plan.stays) and all(
        vessel in vessels for vessel in plan.rejected
    )


def _damaged(path: Path, why: str) -> InputError:
    return InputError(
        tr(
            "{path} is damaged, or is not a bapdesk project. {why} "
            "Open an earlier copy, or a workbook exported from it.",
            path=path,
            why=why,
        )
    )
