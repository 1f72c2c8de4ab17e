"""Which column of a table stands for which field."""

from dataclasses import dataclass

from bapdesk.files.reading.fields import MOMENTS, Field
from bapdesk.files.reading.options import DurationUnit
from bapdesk.files.reading.tables.table import Table
from bapdesk.language import tr
from bapdesk.model.problems import InputError


@dataclass(frozen=True)
class Source:
    column: int
    clock: int | None = None  # the column with the time of day, where the date has none

    @property
    def columns(self) -> tuple[int, ...]:
        return (self.column,) if self.clock is None else (self.column, self.clock)


@dataclass
class Mapping:
    """For each field its source, then any that fill its blanks, as actual times do a forecast's."""

    table: Table
    sources: dict[Field, list[Source]]
    is_template: bool
    # Columns that would have done as well as the one taken.
    rivals: dict[Field, list[int]]
    # Fields whose header was only partly understood.
    guessed: set[Field]

    def __contains__(self, field: Field) -> bool:
        return field in self.sources

    def guess(self, field: Field, source: Source) -> None:
        self.sources[field] = [source]
        self.guessed.add(field)

    def column(self, field: Field) -> int:
        return self.sources[field][0].column

    def says(self, source: Source, tag: str) -> bool:
        return any(tag in self.table.headings[column].meaning.tags for column in source.columns)

    def unit(self, field: Field) -> DurationUnit | None:
        """The unit of time that the header gives for a duration or a cost, else the field's own."""
        if field not in self.sources:
            return None
        said = self.table.headings[self.column(field)].meaning.duration_unit
        return said or (DurationUnit.MINUTES if field is Field.COST_PER_MINUTE else None)

    def part(self, field: Field) -> int | None:
        """Which of two sizes in one cell is this field's, where length and draft share a column."""
        if field not in self.sources:
            return None
        shared = self.sources.get(Field.LENGTH) == self.sources.get(Field.DRAFT)
        return (Field.LENGTH, Field.DRAFT).index(field) if shared else None

    def label(self, source: Source) -> str:
        return "+".join(self.table.headings[column].label for column in source.columns)

    def first_of(self, *fields: Field) -> Field | None:
        return next((field for field in fields if field in self.sources), None)

    @property
    def name_field(self) -> Field | None:
        return self.first_of(Field.VESSEL, Field.CALL_ID)

    @property
    def arrival_field(self) -> Field | None:
        return self.first_of(Field.ARRIVAL, Field.BERTHING)

    @property
    def date_columns(self) -> set[int]:
        return {source.column for field in MOMENTS for source in self.sources.get(field, ())}

    def borrows_day(self, source: Source) -> bool:
        """Whether this is only a time of day, whose date comes from an earlier time's column."""
        first = self.sources[self.arrival_field][0] if self.arrival_field else source
        return source.clock is not None and source != first and source.column == first.column

    @property
    def used_columns(self) -> set[int]:
        return {c for sources in self.sources.values() for s in sources for c in s.columns}


def column_or_refuse(table: Table, header: str) -> int:
    column = table.column_named(header.strip())
    if column is None:
        names = ", ".join(heading.label for heading in table.headings if heading.text)
        message = tr('There is no column "{name}". Use one of: {names}.', name=header, names=names)
        raise InputError(message)
    return column
