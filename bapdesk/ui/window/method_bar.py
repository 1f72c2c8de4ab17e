"""The toolbar's choice of method and time limit."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QValidator
from PySide6.QtWidgets import QComboBox, QDoubleSpinBox, QHBoxLayout, QLabel, QWidget

from bapdesk.language import figure, later, tr
from bapdesk.model.parameters import RUN_PARAMETERS
from bapdesk.model.settings import AUTO_SECONDS, METHOD_LABELS, Method
from bapdesk.ui.document import Document
from bapdesk.ui.widgets.messages import plain_tip

_SECONDS = RUN_PARAMETERS[0]
_METHOD_TIPS = {
    Method.AUTO: later("The best plan it can find in the time, and how close to perfect that is."),
    Method.SA: later("Improves one plan by many small changes."),
    Method.GA: later("Breeds better plans from a population of plans."),
    Method.EXACT: later("Goes on until the plan is proven to be the best, or you press Stop."),
    Method.FCFS: later("Serves the vessels in order of arrival. The plan to beat."),
}


class _SecondsBox(QDoubleSpinBox):
    def textFromValue(self, value: float) -> str:
        return figure(value)

    def valueFromText(self, text: str) -> float:
        digits = text.removesuffix(self.suffix()).strip().replace(",", ".")
        return float(digits) if digits.replace(".", "", 1).isdecimal() else 0.0

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        """Either decimal mark will do, and neither is ever a thousands mark."""
        mark = self.locale().decimalPoint()
        return super().validate(text.replace(",", mark).replace(".", mark), position)


class MethodBar(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._usual_seconds = AUTO_SECONDS
        self.method_box = QComboBox()
        for position, (method, label) in enumerate(METHOD_LABELS.items()):
            self.method_box.addItem(tr(label))
            tip = plain_tip(tr(_METHOD_TIPS[method]))
            self.method_box.setItemData(position, tip, Qt.ItemDataRole.ToolTipRole)
        self.seconds_box = _SecondsBox(decimals=3, maximum=_SECONDS.highest, suffix=" s")
        self.seconds_box.setKeyboardTracking(False)
        self.seconds_box.setSpecialValueText(tr("No limit"))
        self.seconds_box.setFixedWidth(self.fontMetrics().horizontalAdvance(tr("No limit")) + 40)
        self.seconds_box.setAccessibleName(tr(_SECONDS.label))
        self.seconds_box.setToolTip(plain_tip(tr(_SECONDS.help)))
        caption = QLabel(tr("Method"))
        caption.setBuddy(self.method_box)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(6, 0, 2, 0)
        for widget in (caption, self.method_box, self.seconds_box):
            layout.addWidget(widget)
        layout.setSizeConstraint(QHBoxLayout.SizeConstraint.SetFixedSize)
        self.method_box.currentIndexChanged.connect(self._choose_method)
        self.seconds_box.valueChanged.connect(self._choose_seconds)
        document.settings_changed.connect(self._show_settings)
        self._show_settings()

    def finish_editing(self) -> None:
        self.seconds_box.interpretText()

    def _choose_method(self, position: int) -> None:
        settings = replace(self._document.settings, method=list(METHOD_LABELS)[position])
        runs_to_its_end = settings.is_paper or settings.method in (Method.EXACT, Method.FCFS)
        seconds = None if runs_to_its_end else self._usual_seconds
        self._document.set_settings(replace(settings, seconds=seconds))

    def _choose_seconds(self, seconds: float) -> None:
        self._document.set_settings(replace(self._document.settings, seconds=seconds or None))
        self._show_settings()

    def _show_settings(self) -> None:
        settings = self._document.settings
        if settings.seconds and settings.method is not Method.EXACT:
            self._usual_seconds = settings.seconds
        unset = AUTO_SECONDS if settings.method is Method.AUTO else 0
        with QSignalBlocker(self.method_box), QSignalBlocker(self.seconds_box):
            self.method_box.setCurrentIndex(list(METHOD_LABELS).index(settings.method))
            self.seconds_box.setValue(settings.seconds or unset)
        self.method_box.setToolTip(plain_tip(tr(_METHOD_TIPS[settings.method])))
        self.seconds_box.setEnabled(settings.method is not Method.FCFS)
