"""Picks the rows that are calls, and says why each of the others was skipped."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import islice

from bapdesk.files.reading.fields import Field
from bapdesk.files.reading.findings import Findings
from bapdesk.files.reading.grid import MAX_ROWS, Cell, Row, cell_text, shown
from bapdesk.files.reading.tables.content import Content, content_of
from bapdesk.files.reading.tables.mapping import Mapping, column_or_refuse
from bapdesk.files.reading.tables.table import Table
from bapdesk.files.reading.vocabulary import cell_words
from bapdesk.language import number, tr
from bapdesk.model.fit import folded
from bapdesk.model.problems import Severity


def call_rows(mapping: Mapping, name: Field, arrival: Field, findings: Findings) -> list[Row]:
    table, name_column = mapping.table, mapping.column(name)
    when = mapping.sources[arrival][0].columns
    _report_layout(table, findings)
    calls: list[Row] = []
    for row in _with_days_repeated(table, name_column, when, findings):
        if calls and _continues(row, calls[-1], name_column, when):
            message = tr("Skipped: the row has no vessel of its own and continues the one above.")
            findings.on_row(message, table, row, name_column)
        elif _is_remark(row, name_column) and not _is_dated(row, when[0]):
            text = " ".join(dict.fromkeys(shown(cell) for cell in row.cells if cell != ""))
            findings.add(
                Severity.INFO if is_total(row) else Severity.WARNING,
                tr('Skipped: "{text}" is a heading, note or total, not a call.', text=shown(text)),
                table.cell_name(row, name_column),
            )
        else:
            calls.append(row)
    return calls


def only_rows(
    table: Table, rows: list[Row], only: tuple[tuple[str, str], ...], findings: Findings
) -> list[Row]:
    wanted = defaultdict(list)
    for header, value in only:
        wanted[column_or_refuse(table, header)].append(value)
    for column, values in wanted.items():
        folded_values = set(map(folded, values))
        kept = [row for row in rows if folded(cell_text(row.at(column))) in folded_values]
        header, cell = table.headings[column].label, table.cell_name(table.header, column)
        if kept:
            message = tr(
                'Kept {kept} of {all} rows: those with {values} under "{header}".',
                kept=number(len(kept)),
                all=number(len(rows)),
                values=", ".join(values),
                header=header,
            )
            findings.note(message, cell)
        else:
            message = tr(
                'No row has {values} under "{header}". Use one of: {found}.',
                values=", ".join(values),
                header=header,
                found=", ".join(values_in(rows, column)[:30]),
            )
            findings.add(Severity.ERROR, message, cell)
        rows = kept
    return rows


def values_in(rows: list[Row], column: int) -> list[str]:
    return sorted({cell_text(row.at(column)) for row in rows} - {""})


def _report_layout(table: Table, findings: Findings) -> None:
    for row in table.titles:
        findings.on_row(tr("Skipped: the row stands above the header."), table, row, 0)
    for row in table.repeated_headers:
        findings.on_row(tr("Skipped: the row is another header."), table, row, 0)
    numbers = {row.number for row in table.grid.rows}
    first, last = (table.rows[0].number, table.rows[-1].number) if table.rows else (0, 0)
    for blank in islice((n for n in range(first, last) if n not in numbers), MAX_ROWS):
        findings.on_row(tr("Skipped: the row is blank."), table, Row(blank, ()), 0)


def _with_days_repeated(
    table: Table, name_column: int, when: tuple[int, ...], findings: Findings
) -> Iterator[Row]:
    """A calendar writes its Date once, beside the first ship of the day."""
    day_column, clock = when[0], when[-1]
    is_calendar = clock != day_column and table.headings[day_column].meaning.only_qualifies
    day: Cell = ""
    for row in table.rows:
        if row.at(day_column) != "":
            day = row.at(day_column)
        elif is_calendar and day != "" and "" not in (row.at(name_column), row.at(clock)):
            message = tr("The date is blank, so the one above was taken.")
            findings.on_row(message, table, row, day_column, Severity.WARNING)
            yield row.with_cell(day_column, day)
            continue
        yield row


def _continues(row: Row, above: Row, name_column: int, when: tuple[int, ...]) -> bool:
    """A second cargo or operator for the same call."""
    same_time = all(row.at(column) in ("", above.at(column)) for column in when)
    if row.at(name_column) == "":
        return same_time and not is_total(row) and len(set(row.cells) - {""}) > 1
    return row.merged and same_time and row.at(name_column) == above.at(name_column)


def _is_remark(row: Row, name_column: int) -> bool:
    """A total, one lone text, or a row with no name. It is a call all the same if it is dated."""
    return row.at(name_column) == "" or len(set(row.cells) - {""}) == 1 or is_total(row)


def is_total(row: Row) -> bool:
    """A ship may well be called TOTAL ENERGY; it is saved by having an arrival."""
    first = next((cell for cell in row.cells if isinstance(cell, str) and cell), "")
    words = (first.lower() if first.isascii() else folded(first)).rstrip(":")
    return bool({words, words.partition(" ")[0].rstrip(":")} & cell_words("total"))


def _is_dated(row: Row, column: int) -> bool:
    if len(set(row.cells) - {""}) == 1:
        return False
    return content_of([row.at(column)]) in (Content.MOMENTS, Content.DAYS)
