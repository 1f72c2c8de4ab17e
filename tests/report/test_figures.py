from datetime import date

import pytest

from bapdesk import language
from bapdesk.model.scenario import Berth, Scenario
from bapdesk.report.figures import key_figures, proof_text, saving_text
from bapdesk.report.table import CellKind, cell_text
from tests.ports import call
from tests.runs import run_of, small_run


def test_key_figures_of_a_worked_example():
    figures = key_figures(small_run(baseline_cost=8880))
    assert (figures.waiting_minutes, figures.longest_wait_minutes) == (17 * 60, 10 * 60)
    assert (figures.late_vessels, figures.saving) == (0, 0.5)
    assert figures.berth_use == pytest.approx(48 / (2 * 28))


def test_a_plan_that_rejects_everyone_has_figures():
    figures = key_figures(run_of(Scenario((call("ALBA", 0, 1),), (Berth("1"),)), [[]], [0]))
    assert (figures.planned, figures.rejected, figures.berth_use) == (0, 1, 0)


@pytest.mark.parametrize(
    ("gap", "shown"), [(0.00101, "0.2%"), (0.002, "0.2%"), (1e-8, "0.01%"), (0.12341, "12.4%")]
)
def test_the_gap_is_rounded_up(gap, shown):
    assert (
        proof_text(small_run(bound=4440 / (1 + gap))) == f"At most {shown} above the best possible"
    )


def test_nothing_is_claimed_without_a_bound():
    assert proof_text(small_run()) == ""
    assert proof_text(small_run(optimal=True)) == "Proven optimal"


@pytest.mark.parametrize(
    ("baseline", "text"),
    [(5045, "12% below"), (4400, "0.9% above"), (4440, "The same cost as")],
)
def test_the_saving_says_which_way(baseline, text):
    assert saving_text(small_run(baseline_cost=baseline)) == f"{text} first come, first served"


def test_cells_read_in_the_planners_formats():
    language.use(language.Language(decimal_point=",", thousands=".", currency="R$"))
    assert cell_text(-1234.4, CellKind.MONEY) == "−R$ 1.234"
    assert cell_text(2190, CellKind.DURATION, signed=True) == "+36 h 30"
    assert cell_text(-1e-9, CellKind.COUNT, signed=True) == "0"
    assert cell_text(0.125, CellKind.PERCENT) == "12,5%"
    assert cell_text(date(2026, 1, 12), CellKind.DAY) == "Mon 12 Jan 2026"
