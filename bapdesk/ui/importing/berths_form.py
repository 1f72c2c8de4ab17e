"""The berths for a file that has none, and whether to keep the port's own plan."""

from PySide6.QtWidgets import QButtonGroup, QCheckBox, QHBoxLayout, QRadioButton, QSpinBox

from bapdesk.files.reading.sheets.terminal import berth_finder
from bapdesk.language import tr, trn
from bapdesk.model.checks import MAX_BERTHS
from bapdesk.model.scenario import Berth, plain_berths
from bapdesk.ui.importing.controls import Form
from bapdesk.ui.importing.memory import Answers, BerthChoice
from bapdesk.ui.widgets.messages import plain_tip


class BerthsForm(Form):
    def __init__(self, last_terminal: tuple[Berth, ...], answers: Answers) -> None:
        super().__init__(tr("Berths"))
        self._last = last_terminal
        self._names: list[str] = []
        self._wanted = answers.berth_choice
        self.buttons = {choice: QRadioButton() for choice in BerthChoice}
        self.count = QSpinBox(minimum=1, maximum=MAX_BERTHS, value=answers.berth_count)
        self.count.setAccessibleName(tr("Number of berths"))
        self.port_plan = QCheckBox(tr("Keep the port's current plan"))
        self.port_plan.setChecked(True)
        self.port_plan.setToolTip(
            tr("The file's berth column becomes a plan to compare with or start from, not pins.")
        )
        self.buttons[BerthChoice.PLAIN].setText(tr("Plain berths:"))
        plain = QHBoxLayout()
        plain.addWidget(self.buttons[BerthChoice.PLAIN])
        plain.addWidget(self.count)
        plain.addStretch()
        last, named = self.buttons[BerthChoice.LAST], self.buttons[BerthChoice.NAMED]
        for row in (last, named, plain, self.port_plan):
            self.form.addRow(row)
        count = len(last_terminal)
        last.setText(trn(count, "The last terminal's berth", "The last terminal's {n} berths"))
        last.setToolTip(plain_tip(", ".join(berth.name for berth in last_terminal)))
        self.form.setRowVisible(last, bool(last_terminal))
        group = QButtonGroup(self)
        for button in self.buttons.values():
            group.addButton(button)
        group.buttonClicked.connect(self._choose)
        self.count.valueChanged.connect(self._choose_plain)

    @property
    def choice(self) -> BerthChoice:
        """The planner's while it is on offer, else the berths that the file's own plan fits."""
        offered = [BerthChoice.LAST] * bool(self._last) + [BerthChoice.NAMED] * bool(self._names)
        if self._wanted and self._wanted in (*offered, BerthChoice.PLAIN):
            return self._wanted
        if self._names and not all(map(berth_finder(self._last), self._names)):
            return BerthChoice.NAMED
        return offered[0] if offered else BerthChoice.PLAIN

    def berths(self) -> tuple[Berth, ...]:
        if self.choice is BerthChoice.NAMED:
            return tuple(Berth(name) for name in self._names)
        return self._last if self.choice is BerthChoice.LAST else plain_berths(self.count.value())

    def show_names(self, names: list[str]) -> None:
        """`names` are those in the file's berth column."""
        self._names = names if len(names) <= MAX_BERTHS else []
        named = self.buttons[BerthChoice.NAMED]
        named.setText(trn(len(names), "The berth in the file", "The {n} berths in the file"))
        named.setToolTip(plain_tip(", ".join(self._names)))
        self.form.setRowVisible(named, bool(self._names))
        self.form.setRowVisible(self.port_plan, bool(names))
        self.port_plan.setEnabled(any(map(berth_finder(self.berths()), names)))
        self.buttons[self.choice].setChecked(True)

    def _choose(self) -> None:
        self._wanted = next(choice for choice, button in self.buttons.items() if button.isChecked())
        self.changed.emit()

    def _choose_plain(self) -> None:
        self.buttons[BerthChoice.PLAIN].setChecked(True)
        self._choose()
