"""How a file writes dates and numbers, decided once from all of its cells."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time

from bapdesk.files.reading.dates import WrittenDate, scan_dates
from bapdesk.files.reading.findings import Findings, Topic
from bapdesk.files.reading.grid import Cell, Row
from bapdesk.files.reading.options import DateOrder
from bapdesk.files.reading.tables.content import elapsed
from bapdesk.files.reading.tables.table import Table
from bapdesk.files.reading.values import decimal_point_in
from bapdesk.language import tr

Columns = Sequence[tuple[Table, int]]
_NUMERIC_DATE = re.compile(r"(?<![\d./-])(\d\d?) ?([-/.]) ?(\d\d?)(?: ?\2 ?\d\d|(?<=/\d\d))")
_MONTH_AND_YEAR = re.compile(r"\b[^\W\d]{3,10}(?: de |[ /-])20\d\d\b")
_NUMBER = re.compile(r"(?:\w{0,2}[$€£] ?)?(\d+(?:[.,]\d+)+) ?[^\d\s]{0,7}")


@dataclass(frozen=True)
class _Sighting:
    text: str
    cell: str


def settle_date_order(
    columns: Columns, others: Columns, given: DateOrder | None, findings: Findings
) -> DateOrder | None:
    """`columns` are those to be read. The `others` are asked only if they leave the order open.

    Where the planner must be asked, the result is the likelier order, to show values meanwhile.
    """
    proofs, counts, ambiguous = _survey(columns)
    if given:
        if ambiguous:
            findings.note(_as_told(given, ambiguous.text), ambiguous.cell)
        return given
    if ambiguous and not proofs:
        proofs, counts, _ = _survey(others)
    if len(proofs) == 2:
        message = tr(
            'The dates disagree: "{dmy}" has the day first, and "{mdy}" in {cell} the month.',
            dmy=proofs[DateOrder.DMY].text,
            mdy=proofs[DateOrder.MDY].text,
            cell=proofs[DateOrder.MDY].cell,
        )
        findings.ask(Topic.DATE_ORDER, message, proofs[DateOrder.DMY].cell)
        return counts.most_common(1)[0][0]
    if not ambiguous:
        return next(iter(proofs), None)
    proofs = proofs or _header_proofs(columns)
    if len(proofs) == 1:
        order, proof = proofs.popitem()
        findings.note(_as_proved(order, proof.text), proof.cell)
        return order
    message = tr('Is "{text}" day first or month first? No date shows it.', text=ambiguous.text)
    findings.ask(Topic.DATE_ORDER, message, ambiguous.cell)
    return min(DateOrder, key=lambda order: _spread(columns, order))


def _as_told(order: DateOrder, text: str) -> str:
    if order is DateOrder.DMY:
        return tr('Dates such as "{text}" were read day first, as chosen.', text=text)
    return tr('Dates such as "{text}" were read month first, as chosen.', text=text)


def _as_proved(order: DateOrder, text: str) -> str:
    if order is DateOrder.DMY:
        return tr('Dates were read day first, as "{text}" shows.', text=text)
    return tr('Dates were read month first, as "{text}" shows.', text=text)


def _open_dates(columns: Columns) -> Iterator[tuple[Table, Row, int, WrittenDate]]:
    for table, column in columns:
        for row in table.rows:
            cell = row.at(column)
            if isinstance(cell, str) and _NUMERIC_DATE.search(cell):
                for written in scan_dates(cell):
                    if written.order_open:
                        yield table, row, column, written


def _survey(
    columns: Columns,
) -> tuple[dict[DateOrder, _Sighting], Counter[DateOrder], _Sighting | None]:
    """The first proof of each order, how many there are, and the first date that needs one."""
    first: dict[DateOrder | None, _Sighting] = {}
    counts: Counter[DateOrder] = Counter()
    for table, row, column, written in _open_dates(columns):
        order = written.proves
        if order:
            counts[order] += 1
        if order not in first and (order or written.ambiguous):
            first[order] = _Sighting(str(row.at(column)), table.cell_name(row, column))
    return {order: seen for order, seen in first.items() if order}, counts, first.get(None)


def _header_proofs(columns: Columns) -> dict[DateOrder, _Sighting]:
    return {
        order: _Sighting(table.headings[column].text, table.cell_name(table.header, column))
        for table, column in columns
        if (order := table.headings[column].meaning.date_order)
    }


def _spread(columns: Columns, order: DateOrder) -> int:
    """Roughly the days from the first date to the last. A line-up covers weeks, not a year."""
    days = []
    for *_, written in _open_dates(columns):
        day, month = (written.first, written.second)[:: 1 if order is DateOrder.DMY else -1]
        days.append(372 * ((written.year or 0) % 100) + 31 * month + day)
    return max(days) - min(days)


def excel_swapped_dates(table: Table, column: int) -> bool:
    """Whether a spreadsheet opened these dates under the other order before it saved them.

    It then turned 05/03 into the wrong date, and left 25/03, which it could not read, as text.
    """
    cells = [row.at(column) for row in table.rows]
    stored = [cell for cell in cells if isinstance(cell, date) and elapsed(cell) is None]
    if not stored or any(day.day > 12 for day in stored):
        return False
    typed = [written for *_, written in _open_dates([(table, column)])]
    if not typed or not all(written.proves for written in typed):
        return False
    months = {12 * ((w.year or 0) % 100) + min(w.first, w.second) for w in typed}

    def distance(month_of: Iterable[tuple[int, int]]) -> int:
        return sum(min(abs(12 * (y % 100) + m - known) for known in months) for y, m in month_of)

    as_stored = distance((day.year, day.month) for day in stored)
    return 2 * distance((day.year, day.day) for day in stored) < as_stored


def year_comes_first(table: Table, columns: Iterable[int]) -> bool:
    """Whether 26-Mar-14 is 14 March 2026: its "day" stands still while its "year" runs."""
    firsts, lasts = set(), set()
    for cell in (cell for column in columns for cell in table.filled(column)):
        for written in scan_dates(cell) if isinstance(cell, str) else ():
            if not written.short_year:
                return False
            firsts.add(written.first)
            lasts.add(written.with_year_first().first)
    return len(lasts) >= 3 and min(firsts) > 12 and max(firsts) - min(firsts) <= 1


def known_moment(table: Table) -> datetime | None:
    """Some date with a year, from the table or its title, to complete dates that have none."""
    for row in (*table.titles, *table.rows[:200]):
        for cell in row.cells:
            if isinstance(cell, date) and elapsed(cell) is None:
                return datetime.combine(cell, time())
            if isinstance(cell, str) and re.search(r"\d\d", cell) and (found := _dated_in(cell)):
                return found
    return None


def _dated_in(text: str) -> datetime | None:
    words = [word.strip(".,:()") for word in text.split()[:40]]
    phrases = [" ".join(words[at : at + n]) for n in (5, 3, 1) for at in range(len(words))]
    months = [f"15 {month}" for month in _MONTH_AND_YEAR.findall(text)]
    for part in (text, *phrases, *months):
        for written in scan_dates(part):
            if written.year and 20 <= written.year % 100 < 60:
                try:
                    return written.resolve(None, datetime.min)
                except ValueError:
                    continue
    return None


def proven_decimal_point(cells: Iterable[Cell]) -> str | None:
    """The mark that these cells show to be the decimal one, if they agree."""
    numbers = (_NUMBER.fullmatch(cell) for cell in cells if isinstance(cell, str))
    marks = {decimal_point_in(number[1]) for number in numbers if number} - {None}
    return marks.pop() if len(marks) == 1 else None
