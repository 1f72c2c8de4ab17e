"""What reading a file assumed or skipped, to be listed beside the scenario's own problems."""

import re
from dataclasses import replace

from bapdesk.files.reading.findings import Topic
from bapdesk.files.reading.reading import Reading
from bapdesk.model.columns import VESSEL_COLUMNS, Sheet
from bapdesk.model.problems import Problem, Severity


def notes_of(reading: Reading) -> tuple[Problem, ...]:
    """Bad values are left out: the checks find those again after each edit, until they are mended.

    A note about a call points to that call's cell in the window.
    """
    counted = (reading.questions.get(Topic.BAD_ROWS), reading.questions.get(Topic.DEFAULT_SERVICE))
    calls = reading.layout.calls if reading.layout else ()
    rows = {str(call.row.number): row for row, call in enumerate(calls)}
    return tuple(
        _pointed(reading, problem, rows)
        for problem in reading.problems
        if problem.sheet is None and problem not in counted
    )


def _pointed(reading: Reading, note: Problem, rows: dict[str, int]) -> Problem:
    if note.severity is Severity.ERROR:
        note = replace(note, severity=Severity.WARNING)  # it does not block solving
    number = re.search(r"\d+$", note.cell)
    if not number or number[0] not in rows:
        return note
    places = [
        replace(note, sheet=Sheet.VESSELS, row=rows[number[0]], column=column.name, cell="")
        for column in VESSEL_COLUMNS
    ]
    located = [reading.locate(place) for place in places]
    sheet = note.cell.rpartition("!")[0]
    same_row = [place for place in located if place.cell.rpartition("!")[0] == sheet]
    found = next((place for place in located if place.cell == note.cell), None)
    return found or (replace(same_row[0], cell=note.cell) if same_row else note)
