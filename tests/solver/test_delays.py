import math
from statistics import mean

import pytest
from hypothesis import assume, given

from bapdesk.model.delays import Delays
from bapdesk.model.scenario import Scenario, Windows, plain_berths
from bapdesk.model.settings import Method, Settings
from bapdesk.model.timing import timetable
from bapdesk.solver.delays import try_delays
from bapdesk.solver.solve import solve
from tests.ports import at, call
from tests.strategies import ports


@given(ports())
def test_without_delays_every_replay_costs_what_the_plan_does(scenario):
    assume(scenario.rules.windows is Windows.SOFT)
    run = solve(scenario, Settings(Method.FCFS))
    outcome = try_delays(scenario, run.plan, Delays(0, 0, replays=2))
    assert outcome.costs == pytest.approx([run.cost.total] * 2, abs=1e-4)


def test_the_chance_of_missing_a_window_follows_the_delays_and_spreads_down_the_queue():
    vessels = (call("A", 0, 10, window_end=at(12)), call("B", 10, 2, window_end=at(14)))
    scenario = Scenario(vessels, plain_berths(1))
    plan, delays = timetable(scenario, [[0, 1]]), Delays(120, 0, replays=4_000)
    outcome = try_delays(scenario, plan, delays)
    # A has two hours to spare; B is late if either of them is delayed by more than that.
    assert outcome.miss_chance[0] == pytest.approx(1 / math.e, abs=0.03)
    assert outcome.miss_chance[1] == pytest.approx(1 - (1 - 1 / math.e) ** 2, abs=0.03)
    assert mean(outcome.costs) > 720
    assert outcome == try_delays(scenario, plan, delays)
