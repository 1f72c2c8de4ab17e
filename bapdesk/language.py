"""Words, numbers and dates as the planner reads them.

Every layer writes its messages through `tr`. The window plugs Qt's translator and the system's
formats in with `use`; without that the language is English.
"""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, datetime


@dataclass(frozen=True)
class Language:
    translate: Callable[[str], str] = str
    decimal_point: str = "."
    thousands: str = ","
    date_format: str = "%Y-%m-%d"
    weekdays: tuple[str, ...] = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
    months: tuple[str, ...] = (
        *("Jan", "Feb", "Mar", "Apr", "May", "Jun"),
        *("Jul", "Aug", "Sep", "Oct", "Nov", "Dec"),
    )
    currency: str = ""


_current = Language()


def use(language: Language) -> None:
    global _current
    _current = language


def current() -> Language:
    return _current


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, which must be a literal for the extractor to find, and fill its {gaps}."""
    translated = _current.translate(text)
    return translated.format(**values) if values else translated


def trn(count: int, one: str, many: str, /, **values: object) -> str:
    """`tr` for a singular and a plural form, in which {n} is the count."""
    return tr(one if count == 1 else many, n=number(count), **values)


def later(text: str) -> str:
    """Mark a constant for the extractor; it goes through `tr` when it is shown."""
    return text


def number(value: float, decimals: int = 0) -> str:
    marks = {ord(","): _current.thousands, ord("."): _current.decimal_point}
    return f"{value:z,.{decimals}f}".translate(marks)


def figure(value: float) -> str:
    """A number with only the decimals it needs, such as 366 or 294.1."""
    return f"{value:.10g}".replace(".", _current.decimal_point)


def percent(share: float, decimals: int = 0) -> str:
    return f"{number(100 * share, decimals)}%"


def money(value: float) -> str:
    decimals = 2 if abs(value) < 100 and round(value, 2) != round(value) else 0
    return f"{_current.currency} {number(value, decimals)}".strip()


def duration(minutes: float) -> str:
    hours, rest = divmod(round(abs(minutes)), 60)
    sign = "−" if round(minutes) < 0 else ""
    if hours and rest:
        return f"{sign}{number(hours)} h {rest:02d}"
    return f"{sign}{rest} min" if rest else f"{sign}{number(hours)} h"


def day(value: date) -> str:
    """Such as Mon 12 Jan."""
    return f"{_current.weekdays[value.weekday()]} {value.day} {_current.months[value.month - 1]}"


def moment(value: datetime) -> str:
    return value.strftime(f"{_current.date_format} %H:%M")
