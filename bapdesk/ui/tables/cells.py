"""A cell's value as text, and typed text as a value. Excel reads the same text as we do."""

import re
from dataclasses import MISSING, fields, replace
from datetime import datetime, time
from enum import StrEnum
from typing import Any, NamedTuple, TypeVar

from bapdesk import language
from bapdesk.files.reading import values
from bapdesk.language import later, tr
from bapdesk.model.columns import Column, Kind
from bapdesk.model.fit import folded
from bapdesk.model.problems import InputError
from bapdesk.model.scenario import Berth, Closure, DayRule, Rules, Unread, Vessel, Windows

Record = TypeVar("Record", Vessel, Berth, Closure, Rules)
CHOICES: dict[Kind, type[StrEnum]] = {Kind.DAY_RULE: DayRule, Kind.WINDOWS: Windows}
_CHOICE_LABELS: dict[StrEnum, str] = {
    DayRule.PAUSE: later("pause"),
    DayRule.SAME_DAY: later("same-day"),
    Windows.SOFT: later("soft"),
    Windows.STRICT: later("strict"),
}


class Cell(NamedTuple):
    column: Column
    value: Any
    unread: Unread | None = None

    @property
    def text(self) -> str:
        return self.unread.text if self.unread else value_text(self.value, self.column.kind)

    def holds(self, text: str) -> bool:
        """Unread text never counts, so that entering it again has it read again."""
        return not self.unread and text == self.text


def cell_of(record: Record, column: Column) -> Cell:
    return Cell(column, getattr(record, column.attribute), unread_in(record, column.name))


def unread_in(record: Record, column: str) -> Unread | None:
    return next((unread for unread in record.unread if unread.column == column), None)


def value_text(value: Any, kind: Kind) -> str:
    match value:
        case None:
            return ""
        case StrEnum():
            return tr(_CHOICE_LABELS[value])
        case str():
            return value
        case bool():
            return tr("yes") if value else tr("no")
        case datetime():
            return language.moment(value)
        case time():
            return value.strftime("%H:%M")
    if kind is Kind.DURATION:
        hours, minutes = divmod(abs(value), 60)
        return f"{'-' if value < 0 else ''}{hours}:{minutes:02d}"
    return language.figure(value)


def with_text(record: Record, column: Column, text: str, berths: tuple[Berth, ...]) -> Record:
    """Text that cannot be read is kept beside the old value, and blocks solving."""
    text = text.strip()
    try:
        value = read_text(text, column.kind, berths) if text else _blank(record, column)
    except InputError as error:
        return with_unread(record, column.name, Unread(column.name, text, str(error)))
    return with_unread(replace(record, **{column.attribute: value}), column.name, None)


def with_unread(record: Record, column: str, unread: Unread | None) -> Record:
    others: tuple[Unread, ...] = tuple(each for each in record.unread if each.column != column)
    wanted = (*others, unread) if unread else others
    return record if wanted == record.unread else replace(record, unread=wanted)


def read_text(text: str, kind: Kind, berths: tuple[Berth, ...] = ()) -> Any:
    point = language.current().decimal_point
    match kind:
        case Kind.MOMENT:
            return values.parse_moment(text, _date_order())
        case Kind.DURATION:
            return values.parse_duration(text, None, point)
        case Kind.WHOLE_MINUTES:
            return values.parse_duration(text, values.DurationUnit.MINUTES, point)
        case Kind.TIME_OF_DAY:
            return values.parse_time_of_day(text)
        case Kind.NUMBER:
            return values.parse_number(re.sub(r"(?<=\d) ?m$", "", text), point)
        case Kind.YES_NO:
            return values.parse_yes_no(text)
        case Kind.BERTH:
            names = [berth.name for berth in berths]
            alike = (name for name in names if folded(name) == folded(text))
            return text if text in names else next(alike, text)
    return _choice(text, CHOICES[kind]) if kind in CHOICES else text


def _blank(record: Record, column: Column) -> Any:
    default = next(field.default for field in fields(record) if field.name == column.attribute)
    if default is not MISSING:
        return default
    if column.kind is Kind.TEXT:
        return ""  # the checks point out a blank name
    raise InputError(tr("{column} is blank. Fill it in.", column=tr(column.name)))


def _choice(text: str, choices: type[StrEnum]) -> StrEnum:
    for choice in choices:
        if folded(text) in (choice.value, folded(tr(_CHOICE_LABELS[choice]))):
            return choice
    names = ", ".join(tr(_CHOICE_LABELS[choice]) for choice in choices)
    raise InputError(
        tr('"{text}" is not a choice here. Use one of: {names}.', text=text, names=names)
    )


def _date_order() -> values.DateOrder | None:
    """Typed dates are read in the order in which dates are shown."""
    orders = {"%d": values.DateOrder.DMY, "%m": values.DateOrder.MDY}
    return orders.get(language.current().date_format[:2])
