"""Dates and times of day as people type them, taken apart but not yet interpreted."""

import re
from datetime import datetime, timedelta
from functools import lru_cache
from typing import NamedTuple

from bapdesk.files.reading.options import DateOrder
from bapdesk.files.reading.vocabulary import cell_words, months
from bapdesk.model.fit import folded

_YEAR = r"(?P<year>(?:19|2[01])\d\d(?!\d)|\d\d(?![\d:h]|\.\d| ?[ap]\.?m))"
_GAP = r"(?:[ ./,-]|\bdel?\b|\bof\b)*"
_DAY = r"(?P<day>\d\d?)(?!\d)(?:st|nd|rd|th|er|o\b|°)?"
_NAME = r"(?P<name>[a-z]{3,10})"
_DATES = tuple(
    re.compile(pattern)
    for pattern in (
        r"(?P<year>\d{4})[-/.年] ?(?P<month>\d\d?)[-/.月] ?(?P<day>\d\d?)日?",
        r"(?P<first>\d\d?) ?[-/.] ?(?P<second>\d\d?) ?[-/.] ?(?P<year>\d{4}|\d\d(?![\d:h]))",
        r"(?P<year>(?:19|20)\d\d)(?P<month>[01]\d)(?P<day>[0-3]\d)",
        rf"{_DAY}{_GAP}{_NAME}(?:{_GAP}{_YEAR})?",
        rf"{_NAME}{_GAP}{_DAY}(?:{_GAP}{_YEAR})?",
        rf"(?P<year>\d{{4}}){_GAP}{_NAME}{_GAP}{_DAY}",
        r"(?P<first>\d\d?)/(?P<second>\d\d?)(?![\d/])",
    )
)
_CLOCK = re.compile(
    r"(?P<hour>\d\d?)"
    r"(?:(?: ?[:h.] ?)?(?P<minute>\d\d)(?:[:m.]?(?P<second>\d\d(?:[.,]\d+)?)s?)?)?"
    r" ?(?P<suffix>h|hs|hrs?|horas|min|m)?\.? ?(?:(?P<half>[ap])\.? ?m\.?)?(?: ?\(?lt\)?)?"
)
_BEFORE_CLOCK = re.compile(r"(?:[ ,.:@/_t–-]|\b(?:at|as|a las|a)\b)*")
_ZONE = re.compile(
    r" ?(?:z|\(?(?:utc|gmt|brt|bst|[cw]es?t|[ecmp][sd]t)(?:[+-][\d:]+)?\)?|\+[01]\d(?::?[0-5]\d)?)$"
)
# Only after year-first dates: elsewhere "06:00-12:00" is a range.
_WESTERN_ZONE = re.compile(r"^(\d{4}.*\d:\d\d(?:\.\d+)?) ?-(?:0\d|1[0-2])(?::?[03]0)?$")
_WORD = re.compile(r"\(?\b([a-z]{3,9})(?:-feira)?\b[.,)]*")
_RANGE_MARK = re.compile(r" (?:a|to|ate|al|au|hasta|/) |->|[-–—~→]")
# 14-16/03 and 14/16 March
_DAYS_OF_A_MONTH = re.compile(r"(\d\d?) ?(?:[-–] ?(?=\d\d?/)|[-–/] ?(?=\d\d? [a-z]))(.+)")
# Agents give a ship as due "14/03 PM". The middle of that half of the day stands for it.
_HALF_DAYS = {"am": 6 * 60, "pm": 18 * 60}
_BRACKETED_CLOCK = re.compile(r"\((\d\d?[:h]\d\d)\)")
# A short cut, for speed alone: 12/01/2026 06:30 and 2026-01-12 06:30.
_USUAL = re.compile(r"(\d{2,4})([-/.])(\d\d)\2(\d{2,4})[ T]([01]\d|2[0-3]):([0-5]\d)(?::00)?")
_LONGEST = 80


class WrittenDate(NamedTuple):
    """`first` and `second` are day and month, or either way round if `order_open`."""

    year: int | None
    first: int
    second: int
    order_open: bool
    minutes: int | None = None  # after midnight
    zoned: bool = False
    rough: bool = False  # with a reservation, such as TBC, or with only AM or PM for a time
    short_year: bool = False

    @property
    def ambiguous(self) -> bool:
        return self.order_open and self.first != self.second and self.proves is None

    @property
    def proves(self) -> DateOrder | None:
        if not self.order_open or max(self.first, self.second) <= 12:
            return None
        return DateOrder.DMY if self.first > 12 else DateOrder.MDY

    def with_year_first(self) -> "WrittenDate":
        """26-Mar-14 as 14 March 2026."""
        day = (self.year or 0) % 100
        return self._replace(year=2000 + self.first, first=day, order_open=False)

    def resolve(self, order: DateOrder | None, near: datetime) -> datetime:
        """Raises ValueError if there is no such day. A missing year is the closest to `near`."""
        day, month = self.first, self.second
        if self.order_open and (order or self.proves) is DateOrder.MDY:
            day, month = month, day
        year = near.year + round((near.month - month) / 12) if self.year is None else self.year
        return datetime(year, month, day) + timedelta(minutes=self.minutes or 0)


def scan_clock(text: str) -> int | None:
    """Minutes after midnight for 06:30, 6h30, 0630 or 6:30 PM. 24:00 is 1,440."""
    match = _CLOCK.fullmatch(text)
    if not match or not (match["minute"] or match["suffix"] or match["half"]):
        return None
    hour, minute = int(match["hour"]), int(match["minute"] or 0)
    second = float((match["second"] or "0").replace(",", "."))
    if match["half"]:
        if hour > 12:
            return None
        hour = hour % 12 + (12 if match["half"] == "p" else 0)
    minutes = 60 * hour + minute + (second >= 30)
    return minutes if minute < 60 and second < 60 and minutes <= 24 * 60 else None


@lru_cache(maxsize=1024)
def scan_dates(text: str) -> tuple[WrittenDate, ...]:
    """One date, the two ends of a range, or nothing."""
    if usual := _USUAL.fullmatch(text):
        first, _, second, last, hour, minute = usual.groups()
        minutes = 60 * int(hour) + int(minute)
        if len(first) == 4 and len(last) == 2:
            return (WrittenDate(int(first), int(last), int(second), False, minutes),)
        if len(first) == 2 and len(last) == 4 and _is_day_and_month(int(first), int(second)):
            return (WrittenDate(int(last), int(first), int(second), True, minutes),)
    if len(text) > _LONGEST:
        return ()
    text = " ".join(text.lower().split()) if text.isascii() else folded(text)
    text = _BRACKETED_CLOCK.sub(r"\1", text.removeprefix("le ").replace(" noon", " 12:00"))
    return _scan_range_or_date(text) or _scan_rough(text)


def _scan_rough(text: str) -> tuple[WrittenDate, ...]:
    """Such as "ETA 14/03 PM (TBC)"."""
    words = [word for word in text.split() if word.strip("*?~()") not in {"", *cell_words("hedge")}]
    half = _HALF_DAYS.get(words[-1].replace(".", "")) if words else None
    bare = " ".join(words).strip("*?~ ")
    if bare == text and not half:
        return ()
    found = _scan_range_or_date(bare)
    if half and not found:
        days = _scan_range_or_date(" ".join(words[:-1]))
        found = tuple(day._replace(minutes=half) for day in days if day.minutes is None)
    return tuple(written._replace(rough=True) for written in found)


def _scan_range_or_date(text: str) -> tuple[WrittenDate, ...]:
    if (days := _DAYS_OF_A_MONTH.fullmatch(text)) and (last := _scan_date(days[2])):
        last = last._replace(order_open=False)
        if 0 < int(days[1]) < last.first and last.second <= 12:
            return last._replace(first=int(days[1]), minutes=None), last
    if single := _scan_date(text):
        return (single,)
    for mark in _RANGE_MARK.finditer(text):
        left, right = text[: mark.start()].strip(), text[mark.end() :].strip()
        if start := _scan_date(left):
            clock = scan_clock(right)
            if clock is not None and start.minutes is not None:
                overnight = 24 * 60 if clock <= start.minutes else 0
                return start, start._replace(minutes=clock + overnight)
            if end := _scan_date(right):
                return start, end
    return ()


def _scan_date(text: str) -> WrittenDate | None:
    local = _ZONE.sub("", _WESTERN_ZONE.sub(r"\1", text))
    # "mar" is March and also Tuesday, so weekdays go only if the text makes no sense with them.
    written = _date_then_clock(local) or _date_then_clock(_WORD.sub(_drop_weekday, local).strip())
    if not written and ":" in local[:3]:
        clock, _, day = local.partition(" ")
        written = _date_then_clock(f"{day} {clock}")
    return written._replace(zoned=True) if written and local != text else written


def _drop_weekday(word: re.Match[str]) -> str:
    is_weekday = any(name.startswith(word[1]) for name in cell_words("weekday"))
    return "" if is_weekday and not (word.start() and word[1] in months()) else word[0]


def _date_then_clock(text: str) -> WrittenDate | None:
    for pattern in _DATES:
        if not (match := pattern.match(text)):
            continue
        rest = text[match.end() :]
        if rest[:1].isdigit() and not match[0].isdigit():
            continue
        rest = _BEFORE_CLOCK.sub("", rest, count=1)
        minutes = scan_clock(rest) if rest else None
        if (not rest or minutes is not None) and (written := _written(match, minutes)):
            return written
    return None


def _is_day_and_month(first: int, second: int) -> bool:
    return 1 <= min(first, second) <= 12 and max(first, second) <= 31


def _written(match: re.Match[str], minutes: int | None) -> WrittenDate | None:
    parts = match.groupdict()
    digits = parts.get("year") or ""
    short = len(digits) == 2
    year = int(f"20{digits}" if short else digits) if digits else None
    if "first" in parts:
        first, second = int(parts["first"]), int(parts["second"])
        fits = _is_day_and_month(first, second)
        return WrittenDate(year, first, second, True, minutes, short_year=short) if fits else None
    month = months().get(parts["name"]) if "name" in parts else int(parts["month"])
    if not month:
        return None
    return WrittenDate(year, int(parts["day"]), month, False, minutes, short_year=short)
