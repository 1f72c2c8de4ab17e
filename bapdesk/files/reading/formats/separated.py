"""CSV, tab-separated text and rows pasted from a spreadsheet."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from bapdesk.files.reading.formats.aligned import aligned_lines
from bapdesk.files.reading.grid import Book, Grid, filled_rows
from bapdesk.files.reading.headers import header_score
from bapdesk.language import tr
from bapdesk.model.problems import InputError

_SEPARATORS = ",;\t|"
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;\t]*(?=[\r\n])', re.IGNORECASE)
# How CSV writers keep Excel from running a name or dropping its zeros: '=1+1 and ="007".
_GUARDED = re.compile(r"""'('*[=+\-@\t\r].*)|="([^"]*)\"""", re.DOTALL)


def read_separated(text: str) -> Book:
    if declared := _SEPARATOR_LINE.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda mark: _fit(text[:50_000], mark))
        if not _fit(text[:50_000], separator)[0] and (lines := aligned_lines(text)):
            return Book([Grid("", filled_rows(lines))])
    return Book([Grid("", filled_rows(_records(text, separator)), separator=separator)])


def _reader(text: str, separator: str) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)


def _fit(text: str, separator: str) -> tuple[int, int]:
    """Known headers count first: with decimal commas, the comma can split rows evenly too."""
    records = list(islice(_reader(text, separator), 60))
    widths = Counter(len(record) for record in records if len(record) > 1)
    known = max((header_score(record) for record in records if len(record) > 1), default=0)
    return known if known > 1 else 0, max((n * n * width for width, n in widths.items()), default=0)


def _records(text: str, separator: str) -> Iterator[list[str]]:
    count = 0
    try:
        for count, record in enumerate(_reader(text, separator), 1):
            if any(_swallowed_rows(field, separator) for field in record if len(field) > 20):
                raise _open_quote(count)
            yield [_unguarded(field) if field[:1] in "'=" else field for field in record]
    except csv.Error:
        raise _open_quote(count + 1) from None


def _swallowed_rows(field: str, separator: str) -> bool:
    """A quote that is never closed takes the following rows into its field."""
    return any(
        line.count(separator) >= 2 and re.search(r"\d[-/.]\d+[-/.]\d", line)
        for line in field.splitlines()[1:]
    )


def _open_quote(row: int) -> InputError:
    return InputError(
        tr('Row {row} opens a quotation mark (") that is not closed. Remove or close it.', row=row)
    )


def _unguarded(field: str) -> str:
    match = _GUARDED.fullmatch(field)
    return (match[1] or match[2]) if match else field
