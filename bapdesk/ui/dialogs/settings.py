"""Every search parameter, built from the lists in `model.parameters`."""

from dataclasses import fields, replace
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialogButtonBox,
    QFormLayout,
    QGridLayout,
    QGroupBox,
    QLineEdit,
    QWidget,
)

from bapdesk import language
from bapdesk.files.reading.values import parse_number
from bapdesk.language import tr
from bapdesk.model.parameters import GA_PARAMETERS, RUN_PARAMETERS, SA_PARAMETERS, Parameter, Takes
from bapdesk.model.problems import InputError
from bapdesk.model.settings import (
    CROSSOVER_LABELS,
    START_LABELS,
    Annealing,
    Genetic,
    Method,
    Settings,
)
from bapdesk.ui.dialogs.base import Dialog
from bapdesk.ui.widgets.labels import MutedLabel
from bapdesk.ui.widgets.messages import plain_tip

_CHOICES: dict[str, dict[Any, str]] = {"start": START_LABELS, "crossover": CROSSOVER_LABELS}
_MAY_BE_BLANK = {
    field.name
    for kind in (Settings, Annealing, Genetic)
    for field in fields(kind)
    if field.default is None
}
_ONLY_WHEN_REHEATING = ("reheat_temperature", "reheat_steps")


class ParameterGroup(QGroupBox):
    edited = Signal()

    def __init__(self, title: str, parameters: tuple[Parameter, ...]) -> None:
        super().__init__(title)
        self._parameters = parameters
        self.inputs = {parameter.attribute: self._input(parameter) for parameter in parameters}
        form = QFormLayout(self)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        for parameter in parameters:
            widget = self.inputs[parameter.attribute]
            form.addRow(tr(parameter.label), widget)
            for hovered in (widget, form.labelForField(widget)):
                hovered.setToolTip(plain_tip(tr(parameter.help)))

    def show_values(self, source: object) -> None:
        for attribute, widget in self.inputs.items():
            value = getattr(source, attribute)
            if isinstance(widget, QCheckBox):
                widget.setChecked(value)
            elif isinstance(widget, QComboBox):
                widget.setCurrentIndex(list(_CHOICES[attribute]).index(value))
            else:
                widget.setText("" if value is None else language.figure(value))

    def values(self) -> dict[str, Any]:
        return {parameter.attribute: self._value(parameter) for parameter in self._parameters}

    def _input(self, parameter: Parameter) -> QCheckBox | QComboBox | QLineEdit:
        if parameter.takes is Takes.SWITCH:
            switch = QCheckBox()
            switch.toggled.connect(self.edited)
            return switch
        if parameter.takes is Takes.CHOICE:
            choice = QComboBox()
            choice.addItems([tr(label) for label in _CHOICES[parameter.attribute].values()])
            choice.currentIndexChanged.connect(self.edited)
            return choice
        line = QLineEdit()
        line.setPlaceholderText(tr("automatic") if parameter.attribute in _MAY_BE_BLANK else "")
        line.textChanged.connect(self.edited)
        return line

    def _value(self, parameter: Parameter) -> Any:
        widget, name = self.inputs[parameter.attribute], tr(parameter.label)
        if isinstance(widget, QCheckBox):
            return widget.isChecked()
        if isinstance(widget, QComboBox):
            return list(_CHOICES[parameter.attribute])[widget.currentIndex()]
        text = widget.text().strip()
        if not text and parameter.attribute in _MAY_BE_BLANK:
            return None
        if not text:
            raise InputError(tr("{column} is blank. Fill it in.", column=name))
        try:
            value = parse_number(text, language.current().decimal_point)
        except InputError as error:
            raise InputError(f"{name}: {error}") from None
        if parameter.takes is Takes.WHOLE_NUMBER and not value.is_integer():
            raise InputError(tr("{name} is {value}. Give a whole number.", name=name, value=text))
        return int(value) if parameter.takes is Takes.WHOLE_NUMBER else value


class SettingsDialog(Dialog):
    chosen = Signal(object)  # the Settings

    def __init__(self, parent: QWidget | None, settings: Settings) -> None:
        super().__init__(parent, tr("Search settings"), tr("OK"))
        self._settings = settings  # the last that were valid
        self._showing = False
        self.general = ParameterGroup(tr("Every method"), RUN_PARAMETERS)
        self.annealing = ParameterGroup(tr("Simulated annealing"), SA_PARAMETERS)
        self.genetic = ParameterGroup(tr("Genetic algorithm"), GA_PARAMETERS)
        self.summary = MutedLabel()
        grid = QGridLayout()
        grid.addWidget(self.general, 0, 0)
        grid.addWidget(self.genetic, 1, 0)
        grid.addWidget(self.annealing, 0, 1, 2, 1)
        grid.setHorizontalSpacing(12)
        self.body.addLayout(grid)
        self.body.addWidget(self.summary)
        reset = QDialogButtonBox.ButtonRole.ResetRole
        self.paper_button = self.buttons.addButton(tr("Paper preset"), reset)
        self.paper_button.setToolTip(
            plain_tip(tr("SA and GA exactly as the Delphi tool ran them, with no time limit."))
        )
        self.paper_button.clicked.connect(self._use_paper_preset)
        self.defaults_button = self.buttons.addButton(tr("Defaults"), reset)
        self.defaults_button.clicked.connect(self._use_defaults)
        for group in (self.general, self.annealing, self.genetic):
            group.edited.connect(self._read)
        self.accepted.connect(lambda: self.chosen.emit(self._settings))
        self._show(settings)

    def _use_paper_preset(self) -> None:
        """The preset means nothing to the other methods, so it chooses SA in their place."""
        method = Method.GA if self._settings.method is Method.GA else Method.SA
        self._show(replace(self._settings.with_paper_preset(), method=method, seconds=None))

    def _use_defaults(self) -> None:
        self._show(Settings(self._settings.method))

    def _show(self, settings: Settings) -> None:
        self._settings, self._showing = settings, True
        self.general.show_values(settings)
        self.annealing.show_values(settings.annealing)
        self.genetic.show_values(settings.genetic)
        self._showing = False
        self._read()

    def _read(self) -> None:
        if self._showing:
            return
        try:
            self._settings = Settings(
                self._settings.method,
                annealing=Annealing(**self.annealing.values()),
                genetic=Genetic(**self.genetic.values()),
                **self.general.values(),
            )
        except InputError as error:
            self.show_fault(str(error))
            return
        self.show_fault("")
        self.summary.setText(tr("Solve will run: {method}.", method=self._settings.label))
        for attribute in _ONLY_WHEN_REHEATING:
            self.annealing.inputs[attribute].setEnabled(self._settings.annealing.reheat)
