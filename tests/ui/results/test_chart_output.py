from PySide6.QtGui import QImage
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtWidgets import QApplication

from tests.ports import small_port
from tests.ui.gantt.paper import page_count
from tests.ui.results.charts import click, long_run


def test_the_planner_chooses_a_day_or_a_week_a_page(open_pane, qtbot, boxes, choose_file, tmp_path):
    pane, _ = open_pane(long_run(days=9))
    choose_file(tmp_path / "plan.pdf")
    for answer, pages in (("A day", 9), ("A week", 2)):
        boxes.answers.append(answer)
        with qtbot.waitSignal(pane.saved):
            pane.save_pdf()
        assert page_count(tmp_path / "plan.pdf") == pages


def test_printing_keeps_to_the_pages_asked_for(open_pane, boxes, monkeypatch, tmp_path):
    def print_to_file(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
        dialog.printer().setFromTo(2, 4)
        return 1

    monkeypatch.setattr(QPrintDialog, "exec", print_to_file)
    boxes.answers.append("A day")
    open_pane(long_run(days=9))[0].print_plan()
    assert page_count(tmp_path / "printed.pdf") == 3


def test_the_period_on_screen_is_copied_and_saved(desk, qtbot, choose_file, tmp_path):
    pane, _ = desk
    pane.copy_chart()
    whole = QApplication.clipboard().image()
    choose_file(tmp_path / "chart")
    with qtbot.waitSignal(pane.saved):
        pane.save_chart()
    assert QImage(str(tmp_path / "chart.png")) == whole
    click(pane.plan.navigator.day)
    pane.copy_chart()
    assert QApplication.clipboard().image() != whole
    QApplication.clipboard().clear()


def test_a_failed_save_is_explained(desk, qtbot, boxes, choose_file, tmp_path):
    choose_file(tmp_path / "gone" / "chart.png")
    desk[0].save_chart()
    qtbot.waitUntil(lambda: bool(boxes.texts))
    assert "could not be saved" in boxes.texts[0]


def test_without_a_plan_there_is_nothing_to_print(open_pane, boxes):
    open_pane(scenario=small_port())[0].print_plan()
    assert "no plan yet" in boxes.texts[0]
