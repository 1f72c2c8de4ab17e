"""Each field's column, with a drop-down to change it."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QGridLayout, QGroupBox

from bapdesk.files.reading.fields import Field, field_named
from bapdesk.files.reading.tables.mapping import Mapping
from bapdesk.language import later, tr
from bapdesk.ui.importing.controls import Caption, Choice

_ACROSS = 5
_FIELDS: list[Field] = [field for field in Field if field is not Field.STATUS]
_USUAL = _FIELDS[: 2 * _ACROSS]
_STAND_INS = {
    Field.VESSEL: (Field.CALL_ID, later("(the call id)")),
    Field.ARRIVAL: (Field.BERTHING, later("(berthing)")),
    Field.SERVICE: (Field.DEPARTURE, later("(to departure)")),
}


class ColumnsForm(QGroupBox):
    changed = Signal()

    def __init__(self, chosen: tuple[tuple[str, str], ...]) -> None:
        super().__init__(tr("Columns"))
        self.chosen = {field_named(field): header for field, header in chosen}
        self.choices = {field: Choice() for field in _FIELDS}
        self._captions = {field: Caption(tr(field), self.choices[field]) for field in _FIELDS}
        self._in_use: set[Field] = set()
        self._more = QCheckBox(tr("Show all fields"))
        self._more.toggled.connect(self._arrange)
        self._grid = QGridLayout(self)
        self._grid.setVerticalSpacing(2)
        for column in range(_ACROSS):
            self._grid.setColumnStretch(column, 1)
        for field, choice in self.choices.items():
            choice.activated.connect(partial(self._choose, field))

    def mapping(self) -> tuple[tuple[str, str], ...]:
        return tuple((field.value, header) for field, header in self.chosen.items())

    def show_mapping(self, mapping: Mapping) -> None:
        labels = [heading.label for heading in mapping.table.headings[:300]]
        for field, choice in self.choices.items():
            current = mapping.label(mapping.sources[field][0]) if field in mapping else ""
            joined = [current] if current and current not in labels else []
            choice.offer([(tr("(none)"), ""), *((text, text) for text in joined + labels)], current)
        for field, (other, text) in _STAND_INS.items():
            stands_in = other in mapping and field not in mapping
            self.choices[field].setItemText(0, tr(text) if stands_in else tr("(none)"))
        self._captions[Field.VESSEL].mark(mapping.name_field is None)
        self._captions[Field.ARRIVAL].mark(mapping.arrival_field is None)
        self._in_use |= mapping.sources.keys()
        self._arrange()

    def _choose(self, field: Field, _index: int) -> None:
        self.chosen[field] = self.choices[field].value()
        self.changed.emit()

    def _arrange(self) -> None:
        shown = [f for f in _FIELDS if self._more.isChecked() or f in _USUAL or f in self._in_use]
        for field in _FIELDS:
            row, column = divmod(shown.index(field), _ACROSS) if field in shown else (0, 0)
            for line, widget in enumerate((self._captions[field], self.choices[field])):
                self._grid.addWidget(widget, 2 * row + line, column)
                widget.setVisible(field in shown)
        self._grid.addWidget(self._more, 2 * len(_FIELDS), 0, 1, _ACROSS)
