from dataclasses import replace

from bapdesk.model.settings import Method, Settings
from bapdesk.report.search_tables import parameters_table
from bapdesk.solver.solve import solve
from tests.ports import small_port


def test_temperatures_fitted_to_the_costs_are_rounded():
    run = replace(
        solve(small_port(), Settings(method=Method.FCFS)),
        settings=Settings(method=Method.SA),
        chosen=(("start_temperature", 31566.9221), ("final_temperature", 84.178459)),
    )
    values = dict(row.cells for row in parameters_table(run).rows)
    assert (values["Start temperature"], values["Final temperature"]) == (31567, 84.18)
