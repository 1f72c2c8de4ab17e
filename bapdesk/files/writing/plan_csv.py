"""The plan as CSV: each call's own columns, so that it opens again, and then where it goes."""

import csv
import io
import re
from datetime import datetime

from bapdesk import language
from bapdesk.files.writing.input_sheets import cell_kind, columns_in_use, input_cells
from bapdesk.model.columns import VESSEL_COLUMNS
from bapdesk.model.cost import late_minutes, rejection_cost, stay_cost, waiting_minutes
from bapdesk.model.run import Run
from bapdesk.report.table import CellKind, Value

_PLAN_COLUMNS = {
    "Berth": CellKind.TEXT,
    "Start": CellKind.MOMENT,
    "End": CellKind.MOMENT,
    "Waiting": CellKind.DURATION,
    "Late by": CellKind.DURATION,
    "Cost": CellKind.MONEY,
    "Status": CellKind.TEXT,
}
# Apostrophes are matched too, so that taking one off always gives the text back.
_RUNS_AS_FORMULA = re.compile(r"'*[=+\-@\t\r]")


def plan_csv(run: Run) -> bytes:
    """With the byte order mark and the separator that the planner's Excel expects."""
    vessels = run.scenario.vessels
    columns = columns_in_use(VESSEL_COLUMNS, vessels)
    kinds = [*map(cell_kind, columns), *_PLAN_COLUMNS.values()]
    text = io.StringIO(newline="")
    writer = csv.writer(text, delimiter=";" if language.current().decimal_point == "," else ",")
    writer.writerow([*(column.name for column in columns), *_PLAN_COLUMNS])
    for index, vessel in enumerate(vessels):
        cells = [*input_cells(vessel, columns), *_plan_cells(run, index)]
        writer.writerow(map(_text, cells, kinds))
    return text.getvalue().encode("utf-8-sig")


def _plan_cells(run: Run, vessel: int) -> list[Value]:
    scenario, stay = run.scenario, run.plan.stay_of.get(vessel)
    if vessel in run.plan.rejected:
        return [*[None] * 5, round(rejection_cost(scenario, vessel).total, 2), "rejected"]
    if stay is None:
        return [*[None] * 6, "left out"]
    late = late_minutes(scenario, stay)
    return [
        *(scenario.berths[stay.berth].name, stay.start, stay.end),
        *(waiting_minutes(scenario, stay), late, round(stay_cost(scenario, stay).total, 2)),
        "late" if late else "planned",
    ]


def _text(value: Value, kind: CellKind) -> str:
    match value:
        case str():
            return f"'{value}" if _RUNS_AS_FORMULA.match(value) else value
        case datetime():
            return value.isoformat(" ", "minutes")
        case int() if kind is CellKind.DURATION:
            return f"{value // 60}:{value % 60:02d}"
        case int() | float():
            digits = repr(float(value)).removesuffix(".0")
            # With three decimals, 12.125 could be read as twelve thousand.
            digits += "0" if len(digits.partition(".")[2]) == 3 else ""
            return digits.replace(".", language.current().decimal_point)
    return ""
