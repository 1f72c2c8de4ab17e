"""Which rows to take: one terminal of several, a range of days, the sound ones."""

from dataclasses import replace
from datetime import date
from typing import cast

from PySide6.QtCore import QDate
from PySide6.QtWidgets import QCheckBox, QDateEdit, QHBoxLayout, QLabel

from bapdesk import language
from bapdesk.files.reading.findings import Topic
from bapdesk.files.reading.options import ReadOptions
from bapdesk.files.reading.reading import Reading
from bapdesk.files.reading.tables.rows import values_in
from bapdesk.files.reading.tables.table import Table
from bapdesk.language import tr
from bapdesk.model.checks import FIRST_YEAR, LAST_YEAR
from bapdesk.ui.importing.controls import Choice, Form

_MOST_VALUES = 500


class RowsForm(Form):
    def __init__(self, options: ReadOptions) -> None:
        super().__init__(tr("Rows"))
        self.only = options.only
        self._table: Table | None = None
        self.column, self.value = Choice(), Choice()
        self.by_days = QCheckBox(tr("Only arrivals on these days"))
        self.first_day, self.last_day = _day_edit(), _day_edit()
        self.skip = QCheckBox(tr("Leave out rows with errors"))
        self.skip.setChecked(options.skip_bad_rows)
        self.add(tr("Only where"), self.column)
        self.add(tr("is"), self.value)
        days = QHBoxLayout()
        days.addWidget(self.first_day, 1)
        days.addWidget(QLabel("–"))
        days.addWidget(self.last_day, 1)
        for row in (self.by_days, days, self.skip):
            self.form.addRow(row)
        self.column.activated.connect(self._choose_column)
        self.value.activated.connect(self._choose_value)
        for edit in (self.first_day, self.last_day):
            self.by_days.toggled.connect(edit.setEnabled)
            edit.dateChanged.connect(self._day_changed)
        self.by_days.setChecked(bool(options.first_day or options.last_day))
        if self.by_days.isChecked():
            self.first_day.setDate(_qt(options.first_day or date(FIRST_YEAR, 1, 1)))
            self.last_day.setDate(_qt(options.last_day or date(LAST_YEAR, 12, 31)))
        self.by_days.toggled.connect(self.changed)
        self.skip.toggled.connect(self.changed)

    def applied_to(self, options: ReadOptions) -> ReadOptions:
        first, last = (
            cast(date, edit.date().toPython()) if self.by_days.isChecked() else None
            for edit in (self.first_day, self.last_day)
        )
        skip = self.skip.isChecked()
        return replace(options, only=self.only, first_day=first, last_day=last, skip_bad_rows=skip)

    def forget_filter(self) -> None:
        self.only = ()
        self.column.setCurrentIndex(0)

    def show_reading(self, reading: Reading, table: Table) -> None:
        self._table = table
        at = table.column_named(self.only[0][0]) if self.only else None
        column = self.column.value() if at is None else table.headings[at].label
        labels = [(heading.label, heading.label) for heading in table.headings[:300]]
        self.column.offer([(tr("(all rows)"), None), *labels], column)
        self._offer_values()
        arrivals = [vessel.arrival.date() for vessel in reading.scenario.vessels]
        if arrivals and not self.by_days.isChecked():
            self.first_day.setDate(_qt(min(arrivals)))
            self.last_day.setDate(_qt(max(arrivals)))
        faulty = reading.questions.keys() & {Topic.BAD_ROWS, Topic.DEFAULT_SERVICE}
        self.skip.setEnabled(bool(faulty) or self.skip.isChecked())

    def _offer_values(self) -> None:
        table, label = self._table, self.column.value()
        at = table.column_named(label) if table and label else None
        values = values_in(table.rows, at)[:_MOST_VALUES] if table and at is not None else []
        chosen = self.only[0][1] if self.only else None
        values += [chosen] if chosen and chosen not in values else []
        self.value.offer([(tr("(anything)"), None), *((text, text) for text in values)], chosen)
        self.value.setEnabled(at is not None)

    def _choose_column(self) -> None:
        self.only = ()
        self._offer_values()
        self.changed.emit()

    def _choose_value(self) -> None:
        value = self.value.value()
        self.only = () if value is None else ((self.column.value(), value),)
        self.changed.emit()

    def _day_changed(self) -> None:
        if self.by_days.isChecked():
            self.changed.emit()


def _day_edit() -> QDateEdit:
    edit = QDateEdit(QDate.currentDate())
    edit.setCalendarPopup(True)
    pattern = language.current().date_format
    edit.setDisplayFormat(pattern.replace("%Y", "yyyy").replace("%m", "MM").replace("%d", "dd"))
    edit.setEnabled(False)
    return edit


def _qt(day: date) -> QDate:
    return QDate(day.year, day.month, day.day)
