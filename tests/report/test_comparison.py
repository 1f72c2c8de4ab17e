from dataclasses import replace

import pytest

from bapdesk.model.scenario import Rules
from bapdesk.report.comparison import compare
from bapdesk.report.table import Flag
from tests.ports import call, small_port
from tests.runs import eventful_run, run_of, small_run


def test_two_plans_of_one_scenario():
    in_order = run_of(small_port(), [[0, 2, 3], [1]], name="In order")
    comparison = compare(in_order, small_run(name="Passing"))
    assert comparison.notes == ()
    assert comparison.differing_a == comparison.differing_b == {2, 3}
    assert comparison.verdict.startswith('"B: Passing" costs 1,800 (28.8%) less than "A: In order"')
    costs = {row.cells[1]: row.cells[-1] for row in comparison.differences.rows if row.cells[1]}
    assert costs == {"CORVINA": 120, "DOURADO": -1920}
    assert comparison.figures.texts()[0] == ["Total cost", "6,240", "4,440", "−1,800"]
    assert [row.cells[-1] for row in comparison.daily.rows] == [-1440, -360, -1800]


def test_a_run_is_the_same_as_itself():
    comparison = compare(eventful_run(), eventful_run())
    assert (comparison.verdict, comparison.differences.rows) == ("The two plans are the same.", ())


def test_different_rules_are_named_and_their_cost_accounted_for():
    doubled = replace(small_port(), rules=Rules(weight_time_in_port=2))
    comparison = compare(small_run(), run_of(doubled, [[0, 3, 2], [1]]))
    assert "The rules differ: Weight: time in port is 1 in A and 2 in B." in comparison.notes
    assert comparison.differences.texts()[0][1::8] == ["Other rates and rules", "+4,440"]


def test_different_rejections_are_named():
    comparison = compare(small_run(), run_of(small_port(), [[0, 2], [1]], rejected=[3]))
    assert comparison.notes == (
        "They reject different vessels. A rejects: none. B rejects: DOURADO.",
    )


def test_calls_are_matched_across_different_scenarios():
    port = small_port()
    changed = replace(port, vessels=(call("NEW", 40, 1), *port.vessels[:1], *port.vessels[2:]))
    a, b = small_run(), run_of(changed, [[1, 3, 2], [0]])
    comparison = compare(a, b)
    assert (comparison.differing_a, comparison.differing_b) == ({1}, {0})
    assert comparison.notes[1:] == (
        "Only A has these vessels: BOREAL.",
        "Only B has these vessels: NEW.",
    )
    days = [row.cells[-1] for row in comparison.differences.rows if row.flag is Flag.SECTION]
    assert sum(days) == pytest.approx(b.cost.total - a.cost.total)
