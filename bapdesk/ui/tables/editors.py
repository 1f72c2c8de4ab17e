"""The editors of cells. Each gives text, so that typing and pasting are read by the same code."""

from contextlib import suppress
from datetime import date, datetime, time
from typing import cast

from PySide6.QtCore import QDate, Qt
from PySide6.QtGui import QTextCharFormat
from PySide6.QtWidgets import QCalendarWidget, QComboBox, QLineEdit, QWidget

from bapdesk import language
from bapdesk.files.reading.values import decimal_point_in
from bapdesk.language import tr
from bapdesk.model.columns import Kind
from bapdesk.model.problems import InputError
from bapdesk.model.scenario import Scenario
from bapdesk.ui.looks.icons import icon
from bapdesk.ui.tables.cells import CHOICES, Cell, read_text, value_text

_EXAMPLES = {Kind.DURATION: "12:30", Kind.TIME_OF_DAY: "06:00"}


class TextEditor(QLineEdit):
    def typed(self) -> str:
        return self.text()


class DurationEditor(TextEditor):
    def typed(self) -> str:
        """A bare number is hours, as the cell then shows. In pasted rows it is left to ask."""
        text = self.text().strip()
        return f"{text} h" if text.isdigit() or decimal_point_in(text) else text


class MomentEditor(TextEditor):
    """A date and time can be typed, or picked from a calendar. A time alone keeps the date."""

    def __init__(self, parent: QWidget | None, value: datetime | None, near: datetime) -> None:
        super().__init__(parent)
        self._value, self._near = value, value or near
        self.setPlaceholderText(language.moment(self._near))
        pick = self.addAction(icon("calendar"), QLineEdit.ActionPosition.TrailingPosition)
        pick.setToolTip(tr("Pick a day"))
        pick.triggered.connect(self._show_calendar)

    def typed(self) -> str:
        if self._value and len(self.text().strip()) <= len("06:30"):
            with suppress(InputError):
                clock: time = read_text(self.text(), Kind.TIME_OF_DAY)
                return language.moment(datetime.combine(self._value, clock))
        return self.text()

    def _show_calendar(self) -> None:
        with suppress(InputError):
            self._near = read_text(self.typed(), Kind.MOMENT)
        calendar = QCalendarWidget(self)
        calendar.setWindowFlags(Qt.WindowType.Popup)
        calendar.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        calendar.setVerticalHeaderFormat(QCalendarWidget.VerticalHeaderFormat.NoVerticalHeader)
        for day in (Qt.DayOfWeek.Saturday, Qt.DayOfWeek.Sunday):
            calendar.setWeekdayTextFormat(day, QTextCharFormat())  # a port works at weekends
        calendar.setSelectedDate(QDate(self._near.year, self._near.month, self._near.day))
        for chosen in (calendar.clicked, calendar.activated):
            chosen.connect(self._take_day)
            chosen.connect(calendar.close)
        place, room = self.mapToGlobal(self.rect().bottomLeft()), self.screen().availableGeometry()
        place.setY(min(place.y(), room.bottom() - calendar.sizeHint().height()))
        calendar.move(place)
        calendar.show()

    def _take_day(self, day: QDate) -> None:
        moment = datetime.combine(cast(date, day.toPython()), self._near.time())
        self.setText(language.moment(moment))


class ChoiceEditor(QComboBox):
    def __init__(self, parent: QWidget, choices: list[str], blank: str = "") -> None:
        super().__init__(parent)
        if blank:
            self.addItem(blank, "")
        for choice in choices:
            self.addItem(choice, choice)

    def setText(self, text: str) -> None:
        if self.findData(text) < 0:
            self.addItem(text, text)  # so that looking at a bad value does not change it
        self.setCurrentIndex(self.findData(text))

    def typed(self) -> str:
        return str(self.currentData())


def editor_for(cell: Cell, scenario: Scenario, parent: QWidget) -> TextEditor | ChoiceEditor:
    kind = cell.column.kind
    if kind is Kind.BERTH:
        blank = "" if cell.column.required else tr("(none)")
        return ChoiceEditor(parent, list(scenario.berth_index), blank)
    if kind is Kind.YES_NO or kind in CHOICES:
        choices = CHOICES.get(kind, (True, False))
        return ChoiceEditor(parent, [value_text(choice, kind) for choice in choices])
    if kind is Kind.MOMENT:
        near = min((vessel.arrival for vessel in scenario.vessels), default=datetime.now())
        return MomentEditor(parent, None if cell.unread else cell.value, near)
    editor = DurationEditor(parent) if kind is Kind.DURATION else TextEditor(parent)
    editor.setPlaceholderText(_EXAMPLES.get(kind, ""))
    return editor


def has_list(cell: Cell) -> bool:
    return cell.column.kind in (Kind.BERTH, Kind.YES_NO, *CHOICES)
