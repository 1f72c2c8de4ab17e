from dataclasses import replace
from datetime import time

from PySide6.QtCore import QDate, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QCalendarWidget

from bapdesk.files.project import Project
from bapdesk.model.columns import Sheet
from bapdesk.model.scenario import Closure, DayRule
from tests.ports import at, call, small_port
from tests.ui.window.planner import LEFT

SHIFT = Qt.KeyboardModifier.ShiftModifier


def test_an_edit_is_undone_and_redone(planner):
    planner.type_in(1, "Service time", "1d 4h")
    assert planner.vessels[1].service_minutes == 28 * 60
    assert planner.column("Service time")[1] == "28:00"
    assert planner.window.isWindowModified()
    planner.keys("Ctrl+Z")
    assert planner.document.scenario == small_port()
    assert not planner.window.isWindowModified()
    planner.keys("Ctrl+Y")
    assert planner.vessels[1].service_minutes == 28 * 60


def test_short_forms_of_typing(planner):
    planner.type_in(0, "Service time", "7,5")
    planner.type_in(0, "Arrival", "6:30")
    assert (planner.vessels[0].service_minutes, planner.vessels[0].arrival) == (450, at(6.5))


def test_a_day_is_picked_from_the_calendar(planner):
    planner.click_cell(1, "Arrival")
    planner.keys("F2")
    editor = QApplication.focusWidget()
    editor.actions()[0].trigger()
    editor.findChild(QCalendarWidget).clicked.emit(QDate(2026, 1, 14))
    planner.return_to_window()
    planner.keys("Return")
    assert planner.vessels[1].arrival == at(49)


def test_unreadable_text_is_kept_marked_listed_and_blocks_solving(planner, boxes):
    planner.type_in(2, "Arrival", "<b>soon</b>")
    assert planner.column("Arrival")[2] == "<b>soon</b>"
    assert "&lt;b&gt;soon" in planner.index(2, "Arrival").data(Qt.ItemDataRole.ToolTipRole)
    assert "1 problem" in planner.window.status.summary.text()
    planner.go_to(Sheet.RULES)
    assert planner.solve() is None
    assert '"<b>soon</b>" is not a date' in boxes.texts[0]
    assert planner.page.view.currentIndex() == planner.index(2, "Arrival")
    planner.return_to_window()
    planner.type_in(2, "Arrival", "2026-01-12 02:00")
    assert planner.document.scenario == small_port()
    assert planner.fault(2, "Arrival") == ""


def test_a_click_on_a_problem_goes_to_its_cell_even_if_filtered_out(planner):
    planner.type_in(2, "Length (m)", "366")
    assert "the longest berth, 1, is 350 m" in planner.fault(2, "Length (m)")
    planner.keys("Ctrl+F")
    planner.write("alba")
    assert planner.column("Vessel") == ["ALBA"]
    QTest.mouseClick(planner.window.status.summary, LEFT)
    problems = planner.window.pane.problems
    QTest.mouseClick(
        problems.viewport(), LEFT, pos=problems.visualItemRect(problems.item(0)).center()
    )
    assert planner.page.view.currentIndex().data() == "366"


def test_a_mark_follows_its_call_when_rows_are_deleted(planner):
    planner.type_in(2, "Length (m)", "366")
    planner.click_cell(0, "Vessel")
    planner.press(planner.page.delete_action)
    assert [bool(planner.fault(line, "Length (m)")) for line in range(3)] == [False, True, False]


def test_pinning_from_the_drop_down_and_from_the_button(planner):
    planner.choose_in(1, "Pinned berth", "2")
    assert planner.vessels[1].pinned_berth == "2"
    planner.choose_in(1, "Pinned berth", "(none)")
    assert planner.vessels[1].pinned_berth is None
    planner.click_cell(0, "Vessel")
    planner.click_cell(1, "Vessel", SHIFT)
    menu = planner.page.pin_menu
    menu.popup(planner.window.pos())
    QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(menu.actions()[0]).center())
    assert [vessel.pinned_berth for vessel in planner.vessels] == ["1", "1", None, None]


def test_a_new_row_asks_for_its_required_cells(planner):
    planner.press(planner.page.add_action)
    planner.write("007")
    planner.keys("Return")
    assert planner.vessels[4].name == "007"
    assert "blank" in planner.fault(4, "Arrival")
    assert "blank" in planner.fault(4, "Service time")
    planner.press(planner.page.delete_action)
    assert planner.document.scenario == small_port()


def test_sorting_leaves_the_scenario_and_edits_reach_the_right_call(planner):
    planner.click_heading("Service time")
    assert planner.column("Vessel") == ["DOURADO", "ALBA", "CORVINA", "BOREAL"]
    assert planner.document.scenario == small_port()
    planner.type_in(0, "Service time", "99:00")
    assert planner.vessels[3].service_minutes == 99 * 60
    assert planner.column("Vessel")[0] == "DOURADO"
    assert planner.document.selected_vessel == 0  # Enter went down a line, to ALBA
    planner.document.select_vessel(1)
    assert planner.page.view.selected_lines() == [3]


def test_copied_rows_paste_back_the_same(planner):
    planner.type_in(0, "Vessel", '=1+1 "x"')
    planner.keys("Ctrl+A", "Ctrl+C")
    assert "'=1+1" in QApplication.clipboard().text()
    copied = planner.vessels
    planner.keys("Del")
    assert planner.vessels == ()
    planner.keys("Ctrl+V")
    assert planner.vessels == copied


def test_pasting_adds_rows_in_one_step_and_keeps_what_it_cannot_read(planner):
    planner.click_cell(3, "Vessel")
    planner.paste("DOURADO\t\t2026-01-12 03:00\t3:00:00\r\nESTRELA\t7N\t2026-01-13 08:00\t720\r\n")
    assert planner.vessels[3].service_minutes == 180
    assert (planner.vessels[4].name, planner.vessels[4].arrival) == ("ESTRELA", at(32))
    assert "has no unit" in planner.fault(4, "Service time")
    planner.keys("Ctrl+Z")
    assert planner.document.scenario == small_port()


def test_pasting_follows_our_headings_and_one_value_fills_the_selection(planner):
    planner.click_cell(0, "Vessel")
    planner.paste("Draft (m)\tvoyage\n12,5\tA1\n")
    assert (planner.vessels[0].draft, planner.vessels[0].voyage) == (12.5, "A1")
    planner.click_cell(0, "Cost per hour")
    planner.click_cell(2, "Cost per hour", SHIFT)
    planner.paste("90\n")
    assert planner.column("Cost per hour") == ["90", "90", "90", "120"]
    planner.keys("Del")
    assert planner.column("Cost per hour") == ["60", "60", "60", "120"]


def test_a_block_that_does_not_fit_is_refused_whole(planner, boxes):
    planner.click_cell(0, "Published berth")
    planner.paste("1\t2\n")
    assert "Nothing was pasted" in boxes.texts[0]
    assert planner.document.scenario == small_port()


def tied_to_berth_two():
    port = small_port()
    boreal = replace(
        port.vessels[1], pinned_berth="2", locked_start=at(1), berth_minutes=(("2", 90),)
    )
    vessels = (port.vessels[0], boreal, *port.vessels[2:])
    return Project(replace(port, vessels=vessels, closures=(Closure("2", at(50), at(60)),)))


def test_renaming_and_deleting_a_berth_carry_over(planner):
    planner.document.open(tied_to_berth_two())
    planner.go_to(Sheet.BERTHS)
    planner.type_in(1, "Berth", "North")
    assert planner.vessels[1].pinned_berth == planner.document.scenario.closures[0].berth == "North"
    assert planner.vessels[1].berth_minutes == (("North", 90),)
    planner.press(planner.page.delete_action)
    assert planner.vessels == small_port().vessels
    assert planner.document.scenario.closures == ()
    planner.keys("Ctrl+Z", "Ctrl+Z")
    assert planner.document.scenario == tied_to_berth_two().scenario


def test_a_taken_berth_name_mixes_up_no_pins_but_two_can_trade_names(planner):
    planner.document.open(tied_to_berth_two())
    planner.go_to(Sheet.BERTHS)
    planner.type_in(1, "Berth", "1")
    assert "Two berths are named 1" in planner.fault(1, "Berth")
    assert planner.vessels[1].pinned_berth == "2"
    planner.click_cell(0, "Berth")
    planner.paste("2\n1\n")
    assert planner.vessels[1].pinned_berth == "1"
    assert planner.window.checker.problems == []


def test_berths_closures_rules_and_service_times_are_edited(planner):
    planner.go_to(Sheet.BERTHS)
    planner.type_in(0, "Opens daily", "6")
    planner.go_to(Sheet.CLOSURES)
    planner.paste("2\t2026-01-13 00:00\t2026-01-13 06:00\tDredging")
    planner.go_to(Sheet.RULES)
    planner.choose_in(0, "Value", "same-day")
    planner.type_in(2, "Value", "1h30")
    planner.go_to(Sheet.SERVICE_TIMES)
    planner.type_in(3, "Berth 2", "x")
    planner.type_in(3, "Berth 1", "soon")
    assert planner.window.checker.problems[0].message == planner.fault(3, "Berth 1")
    planner.type_in(3, "Berth 1", "3")
    scenario = planner.document.scenario
    assert scenario.berths[0].opens_daily == time(6)
    assert scenario.closures == (Closure("2", at(24), at(30), "Dredging"),)
    assert (scenario.rules.day_rule, scenario.rules.gap_minutes) == (DayRule.SAME_DAY, 90)
    assert scenario.vessels[3].berth_minutes == (("1", 180), ("2", None))
    assert scenario.vessels[3].unread == ()


def test_a_large_scenario_is_checked_beside_the_window(planner):
    vessels = tuple(call(f"V{n}", n, 1) for n in range(600))
    planner.document.open(Project(replace(small_port(), vessels=vessels)))
    planner.type_in(0, "Length (m)", "999")
    planner.type_in(1, "Length (m)", "999")
    planner.wait_for(lambda: len(planner.window.checker.problems) == 2)
    assert "longest berth" in planner.fault(1, "Length (m)")


def test_a_click_on_a_vessels_pin_offers_the_berths(planner):
    planner.click_cell(1, "Vessel", arrow=True)
    menu = planner.page.pin_menu
    planner.wait_for(menu.isVisible)
    QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(menu.actions()[0]).center())
    assert planner.vessels[1].pinned_berth == planner.document.scenario.berths[0].name
