"""In separated text, a stray separator moves every later value one column along."""

from collections import Counter

from bapdesk.files.reading.findings import Findings
from bapdesk.files.reading.grid import Row, shown
from bapdesk.files.reading.tables.table import Table
from bapdesk.language import tr
from bapdesk.model.problems import Severity


def usual_width(table: Table) -> int:
    """How many fields most lines have. 0 where the format keeps its columns apart itself."""
    widths = Counter(len(row.cells) for row in (table.header, *table.rows) if len(row.cells) > 1)
    return max(widths, key=widths.__getitem__, default=0) if table.grid.separator else 0


def width_fault(table: Table, row: Row, usual: int, findings: Findings) -> str:
    """Why the row's values cannot be trusted, if it is too long. Lesser doubts are warnings."""
    found, named = len(row.cells), len(table.header.cells) or usual
    if not usual or row.origin or found == usual == named:
        return ""
    text = shown(table.grid.separator.join(map(str, row.cells)))
    if found > max(usual, named):
        return tr(
            "The row has {found} fields where the others have {usual}, so its values may be "
            'shifted: "{text}". Remove the stray separator, or put its value in quotes.',
            found=found,
            usual=usual,
            text=text,
        )
    if found < min(usual, named):
        message = tr(
            "The row has {found} fields where the others have {usual}, so it may be cut short "
            'or shifted: "{text}". Check it.',
            found=found,
            usual=usual,
            text=text,
        )
        findings.warn(message, table.cell_name(row, found - 1))
    elif any(row.cells[named:]):
        message = tr("The row has more values than the header, so they may be shifted. Check it.")
        findings.on_row(message, table, row, named, Severity.WARNING)
    return ""
