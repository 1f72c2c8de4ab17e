"""Text whose columns are lined up with spaces, as in an e-mail or a printed report."""

import re
from itertools import pairwise

from bapdesk.files.reading.grid import MAX_SHEET_ROWS
from bapdesk.files.reading.headers import header_score

_GAP = re.compile(r" {2,}")
_WIDEST = 500


def aligned_lines(text: str) -> list[list[str]]:
    """The cells of each line. Nothing unless a known header has a clear column under each word."""
    lines = text.splitlines()
    top = next((n for n, line in enumerate(lines[:100]) if header_score(_pieces(line)) >= 2), None)
    if top is None:
        return []
    starts = _column_starts([line for line in lines[top:MAX_SHEET_ROWS] if _is_row(line)])

    def cut(line: str) -> list[str]:
        return [line[start:end].strip() for start, end in pairwise([*starts, len(line)])]

    if [cell for cell in cut(lines[top]) if cell] != _pieces(lines[top]):
        return []
    return [cut(line) if n >= top and _is_row(line) else [line] for n, line in enumerate(lines)]


def _pieces(line: str) -> list[str]:
    return _GAP.split(line.strip())


def _is_row(line: str) -> bool:
    """Not a note, nor a rule of dashes."""
    return len(_pieces(line)) > 1 and any(map(str.isalnum, line))


def _column_starts(rows: list[str]) -> list[int]:
    """Columns part where every row has two spaces."""
    inked = {at for row in rows for at, letter in enumerate(row[:_WIDEST]) if letter != " "}
    return [at for at in sorted(inked) if not {at - 1, at - 2} & inked]
