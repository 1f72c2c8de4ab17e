import json
from typing import NamedTuple

import pytest

from bapdesk.cli.main import main
from bapdesk.files.export import write_scenario
from tests.ports import small_port


class Ended(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def bapdesk(tmp_path, monkeypatch, capsys):
    """Runs a command line in a folder that holds port.xlsx."""
    monkeypatch.chdir(tmp_path)
    write_scenario(small_port(), tmp_path / "port.xlsx")

    def run(line):
        return Ended(main(line.split()), *capsys.readouterr())

    return run
