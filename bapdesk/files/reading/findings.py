"""Collects what reading has to tell: faults, assumptions, skipped rows and open questions."""

from collections.abc import Sequence
from enum import Enum

from bapdesk.files.reading.grid import Row
from bapdesk.files.reading.tables.table import Table
from bapdesk.language import later, number, tr
from bapdesk.model.problems import Problem, Severity


class Topic(Enum):
    """What a question is about. The value says how to answer it on the command line."""

    SHEET = later("Choose with --sheet NAME.")
    VESSEL_COLUMN = later("Name it with --map Vessel=HEADER.")
    ARRIVAL_COLUMN = later("Name it with --map Arrival=HEADER.")
    DATE_ORDER = later("Say which with --date-order dmy or --date-order mdy.")
    DURATION_UNIT = later("Say which with --duration-unit minutes, hours or days.")
    DECIMAL_POINT = later("Say which with --decimal-mark point or --decimal-mark comma.")
    DEFAULT_SERVICE = later(
        'Give one with --default-service 12h, or name its column with --map "Service time=HEADER".'
    )
    BAD_ROWS = later("Correct the file, or leave such rows out with --skip-bad-rows.")


class Findings:
    def __init__(self, name_options: bool) -> None:
        self._name_options = name_options
        self._problems: list[Problem] = []
        self._by_row: dict[tuple[Severity, str, str], tuple[str, list[int]]] = {}
        self.questions: dict[Topic, Problem] = {}

    def add(self, severity: Severity, message: str, cell: str = "") -> None:
        self._problems.append(Problem(severity, message, cell=cell))

    def note(self, message: str, cell: str = "") -> None:
        self.add(Severity.INFO, message, cell)

    def warn(self, message: str, cell: str = "") -> None:
        self.add(Severity.WARNING, message, cell)

    def ask(self, topic: Topic, message: str, cell: str = "") -> None:
        """Each question is put once, at the first cell that raises it."""
        if topic not in self.questions:
            text = f"{message} {tr(topic.value)}" if self._name_options else message
            self.questions[topic] = Problem(Severity.ERROR, text, cell=cell)

    def on_row(
        self, message: str, table: Table, row: Row, column: int, severity: Severity = Severity.INFO
    ) -> None:
        """The same message on many rows becomes one problem that lists them."""
        group = severity, message, table.grid.name
        if group not in self._by_row:
            self._by_row[group] = table.cell_name(row, column), []
        self._by_row[group][1].append(row.number)

    @property
    def problems(self) -> list[Problem]:
        grouped = [
            Problem(severity, f"{message} {which_rows(rows)}".strip(), cell=cell)
            for (severity, message, _), (cell, rows) in self._by_row.items()
        ]
        return list(dict.fromkeys([*self.questions.values(), *self._problems, *grouped]))


def which_rows(rows: Sequence[int]) -> str:
    """Such as "(4 rows: 3–5, 9)". Nothing for one row, which its cell names."""
    ordered = sorted(set(rows))
    if len(ordered) < 2:
        return ""
    runs = [[ordered[0], ordered[0]]]
    for row in ordered[1:]:
        if row == runs[-1][1] + 1:
            runs[-1][1] = row
        else:
            runs.append([row, row])
    listed = [str(first) if first == last else f"{first}–{last}" for first, last in runs[:25]]
    text = ", ".join(listed + ["…"] * (len(runs) > 25))
    return tr("({n} rows: {rows})", n=number(len(ordered)), rows=text)
