"""What a column holds, judged from a sample of its cells."""

import re
from collections import Counter
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta
from enum import Enum, auto
from functools import lru_cache

from bapdesk.files.reading.dates import scan_clock, scan_dates
from bapdesk.files.reading.grid import Broken, Cell
from bapdesk.files.reading.vocabulary import cell_words
from bapdesk.model.fit import folded

# Date serial numbers from 1990 to 2099; anything else is some other number.
SERIALS = (32_874 - 1_462, 73_050)
_SERIAL_TEXT = re.compile(r"[3-7]\d{4}(?:[.,]\d+)?")
_NULL_DATE = re.compile(
    r"(?:00?/00?/0+|0?1/0?1/(?:1900|0001)|(?:30/12|12/30)/1899|(?:31/12|12/31)/9999"
    r"|0000-00-00|(?:0001|1900)-01-01|1899-12-30|9999-12-31)(?:[ T][0:.]+| 12:00(?::00)? AM)?"
)


class Content(Enum):
    EMPTY = auto()
    MOMENTS = auto()
    DAYS = auto()  # dates without a time
    CLOCKS = auto()  # times of day, or short durations
    AMOUNTS = auto()  # numbers and durations
    WORDS = auto()


def content_of(cells: Iterable[Cell]) -> Content:
    counts = Counter(map(_content, cells))
    del counts[Content.EMPTY]
    dated = counts[Content.MOMENTS] + counts[Content.DAYS]
    if dated and 2 * dated >= counts.total():
        return Content.MOMENTS if counts[Content.MOMENTS] else Content.DAYS
    return counts.most_common(1)[0][0] if counts else Content.EMPTY


@lru_cache(maxsize=1024)
def says_nothing(text: str) -> bool:
    """Such as "--" or "TBA"."""
    return not text.strip("-–—_./:* ") or folded(text).strip(".") in cell_words("nothing")


def is_null_date(cell: Cell) -> bool:
    """What databases, and formulas that point to a blank cell, put for "no date"."""
    if isinstance(cell, str):
        return bool(_NULL_DATE.fullmatch(cell))
    return cell in (0, time()) or (isinstance(cell, date) and cell.year == date.max.year)


def serial_in(cell: Cell) -> float | None:
    if isinstance(cell, str) and _SERIAL_TEXT.fullmatch(cell):
        cell = float(cell.replace(",", "."))
    return cell if isinstance(cell, int | float) and SERIALS[0] <= cell <= SERIALS[1] else None


def elapsed(cell: Cell) -> timedelta | None:
    """A cell that a workbook stores as a time. Under h:mm, 36:30 comes as a date in 1900."""
    if isinstance(cell, timedelta):
        return cell
    if isinstance(cell, time):
        return datetime.combine(date.min, cell) - datetime.min
    if not isinstance(cell, date) or cell.year > 1904:
        return None
    moment = cell if isinstance(cell, datetime) else datetime.combine(cell, time())
    if moment.year == 1904:
        return moment - datetime(1904, 1, 1)
    # Excel counts a 29 February 1900 that never was.
    before_leap_day = datetime(1899, 12, 31) <= moment < datetime(1900, 3, 1)
    return moment - datetime(1899, 12, 31 if before_leap_day else 30)


def _content(cell: Cell) -> Content:
    if isinstance(cell, Broken) or (
        isinstance(cell, str) and (says_nothing(cell) or is_null_date(cell))
    ):
        return Content.EMPTY
    if (span := elapsed(cell)) is not None:
        return Content.CLOCKS if span <= timedelta(days=1) else Content.AMOUNTS
    if isinstance(cell, date):
        timed = isinstance(cell, datetime) and cell.time() != time()
        return Content.MOMENTS if timed else Content.DAYS
    if serial := serial_in(cell):
        return Content.MOMENTS if serial % 1 else Content.DAYS
    return _text_content(cell) if isinstance(cell, str) else Content.AMOUNTS


def _text_content(text: str) -> Content:
    if written := scan_dates(text):
        return Content.MOMENTS if written[0].minutes else Content.DAYS
    if re.search(r"\d ?[:hap]", text.lower()) and scan_clock(folded(text)) is not None:
        return Content.CLOCKS
    return Content.AMOUNTS if re.match(r"(?:\w{0,3}\W+)?\d|PT?\d", text) else Content.WORDS
