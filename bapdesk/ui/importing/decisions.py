"""When the planner has something to decide, and when a reading is fit to open."""

from bapdesk.files.reading.findings import Topic
from bapdesk.files.reading.reading import Reading
from bapdesk.model.problems import Severity


def open_questions(reading: Reading) -> set[Topic]:
    """The questions that must be answered first. Bad cells can be mended in the window instead."""
    mendable = {Topic.BAD_ROWS}
    if reading.layout and reading.layout.mapping.is_template:
        mendable.add(Topic.DEFAULT_SERVICE)
    return reading.questions.keys() - mendable


def needs_dialog(reading: Reading) -> bool:
    layout = reading.layout
    if layout is None:
        return False
    if open_questions(reading) or not (reading.scenario.berths or _is_blank_template(reading)):
        return True
    errors = [
        problem
        for problem in reading.problems
        if problem.severity is Severity.ERROR and problem not in reading.questions.values()
    ]
    if layout.mapping.is_template:
        # An error that no cell in the window would show must be seen here.
        return any(problem.sheet is None for problem in errors)
    return bool(errors or layout.mapping.guessed)


def _is_blank_template(reading: Reading) -> bool:
    is_template = reading.layout is not None and reading.layout.mapping.is_template
    return is_template and not reading.scenario.vessels
