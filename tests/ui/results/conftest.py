import pytest

from bapdesk.ui.document import Document
from bapdesk.ui.results.results_pane import ResultsPane
from tests.ui.results.charts import plain_run


@pytest.fixture
def open_pane(qtbot):
    panes = []

    def open_pane(*runs, scenario=None):
        document = Document(scenario or (runs[0].scenario if runs else None))
        for run in runs:
            document.add_run(run)
        pane = ResultsPane(document)
        panes.append(pane)
        qtbot.addWidget(pane)
        pane.resize(800, 600)
        with qtbot.waitActive(pane):
            pane.show()
        return pane, document

    yield open_pane
    for pane in panes:
        pane.shutdown()


@pytest.fixture
def desk(open_pane):
    """The pane and its document, with ALBA then CORVINA on berth 1, BOREAL then DOURADO on 2."""
    return open_pane(plain_run())
