"""A planner at the window, who has only a mouse and a keyboard."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QDialogButtonBox, QToolButton

from bapdesk.model.columns import Sheet

LEFT = Qt.MouseButton.LeftButton


class Planner:
    def __init__(self, window, qtbot):
        self.window, self.document, self.qtbot = window, window.document, qtbot

    @property
    def page(self):
        return self.window.pane.tables.page

    @property
    def vessels(self):
        return self.document.scenario.vessels

    def go_to(self, sheet: Sheet):
        tables = self.window.pane.tables
        self.click_tab(tables, tables.pages[sheet])

    def click_tab(self, tabs, page):
        QTest.mouseClick(
            tabs.tabBar(), LEFT, pos=tabs.tabBar().tabRect(tabs.indexOf(page)).center()
        )

    def press(self, action):
        """Click the action's button."""
        buttons = self.window.findChildren(QToolButton)
        QTest.mouseClick(
            next(b for b in buttons if b.defaultAction() is action and b.isVisible()), LEFT
        )

    def keys(self, *sequences):
        for sequence in sequences:
            QTest.keySequence(QApplication.focusWidget() or self.window, QKeySequence(sequence))
            QApplication.processEvents()

    def write(self, text, box=None):
        if box:
            box.setFocus()
            box.selectAll()
            QTest.keyClick(box, Qt.Key.Key_Backspace)
        for letter in text:
            QTest.keyClicks(box or QApplication.focusWidget(), letter)

    def index(self, line, heading):
        model = self.page.model
        return model.index(line, [model.grid.heading(c) for c in model.columns].index(heading))

    def click_cell(self, line, heading, modifier=Qt.KeyboardModifier.NoModifier, arrow=False):
        view, index = self.page.view, self.index(line, heading)
        view.scrollTo(index)
        view.setFocus()
        box = view.visualRect(index)
        point = QPoint(box.right() - 8 if arrow else box.left() + 8, box.center().y())
        QTest.mouseClick(view.viewport(), LEFT, modifier, point)

    def click_heading(self, heading):
        header, column = self.page.view.horizontalHeader(), self.index(0, heading).column()
        point = QPoint(header.sectionViewportPosition(column) + 20, 8)
        QTest.mouseClick(header.viewport(), LEFT, pos=point)

    def type_in(self, line, heading, text):
        self.click_cell(line, heading)
        self.write(text)
        self.keys("Return")

    def choose_in(self, line, heading, choice):
        self.click_cell(line, heading, arrow=True)
        self.pick(self.page.view.indexWidget(self.index(line, heading)), choice)

    def pick(self, box: QComboBox, choice):
        QApplication.processEvents()
        if not box.view().isVisible():
            QTest.mouseClick(box, LEFT)
        view = box.view()
        QTest.keyClick(view, Qt.Key.Key_Home)
        for _ in range(box.findText(choice)):
            QTest.keyClick(view, Qt.Key.Key_Down)
        QTest.keyClick(view, Qt.Key.Key_Return)
        self.return_to_window()

    def paste(self, text):
        QApplication.clipboard().setText(text)
        self.keys("Ctrl+V")

    def column(self, heading):
        return [self.index(line, heading).data() for line in range(self.page.model.rowCount())]

    def fault(self, line, heading):
        return self.page.model.fault(self.index(line, heading))

    def dialog(self, kind):
        def shown():
            return [each for each in self.window.findChildren(kind) if each.isVisible()]

        self.qtbot.waitUntil(lambda: bool(shown()), timeout=8_000)
        return shown()[0]

    def press_ok(self, dialog):
        QTest.mouseClick(dialog.buttons.button(QDialogButtonBox.StandardButton.Ok), LEFT)

    def accept(self, dialog):
        self.press_ok(dialog)
        self.return_to_window()

    def return_to_window(self):
        self.window.activateWindow()
        self.qtbot.waitUntil(self.window.isActiveWindow)

    def solve(self):
        self.press(self.window.commands.solve)
        self.wait_for_search()
        return self.document.current_run

    def wait_for_search(self):
        self.qtbot.waitUntil(lambda: not self.window.solving.is_busy, timeout=30_000)

    def wait_for(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=8_000)
