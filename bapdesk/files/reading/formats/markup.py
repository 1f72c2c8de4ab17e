"""HTML tables and Excel 2003 XML, both of which web sites hand out under the name .xls."""

from dataclasses import dataclass, field
from html.parser import HTMLParser

from bapdesk.files.reading.grid import MAX_SHEET_ROWS, Grid, Row, too_many_rows
from bapdesk.language import tr
from bapdesk.model.problems import InputError

_WIDEST = 1_000


@dataclass
class _Table:
    name: str
    rows: list[Row] = field(default_factory=list)
    count: int = 0
    cells: list[str] | None = None  # the open row
    merged: bool = False
    text: list[str] | None = None  # the open cell
    span: tuple[int, int] = (1, 1)
    # Cells that reach down from an earlier row, by column: the text and the last row.
    hanging: dict[int, tuple[str, int]] = field(default_factory=dict)

    def open_row(self, number: int = 0) -> None:
        self.close_row()
        self.cells, self.merged, self.count = [], False, max(self.count + 1, number)

    def open_cell(self, across: int, down: int, column: int) -> None:
        self.close_cell()
        if self.cells is None:
            self.open_row()
        self._fill(column)
        self.text, self.span = [], (across, down)

    def close_cell(self) -> None:
        if self.text is not None and self.cells is not None:
            text, (across, down) = " ".join("".join(self.text).split()), self.span
            if down > 1:
                self.hanging[len(self.cells)] = text, self.count + down - 1
            self.cells += [text] + [""] * (across - 1)
        self.text = None

    def close_row(self) -> None:
        self.close_cell()
        self._fill(0)
        if self.cells and any(self.cells):
            self.rows.append(Row(self.count, self.cells, self.merged))
        self.cells = None
        if len(self.rows) > MAX_SHEET_ROWS:
            raise too_many_rows()

    def _fill(self, column: int) -> None:
        """Pass over cells that hang down from above, and over skipped ones up to `column`."""
        while self.cells is not None:
            text, last_row = self.hanging.get(len(self.cells), ("", 0))
            hangs = last_row >= self.count
            if not hangs and len(self.cells) >= column:
                return
            self.cells.append(text if hangs else "")
            self.merged |= hangs


class _Tables(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.open: list[_Table] = []  # pages lay tables out inside tables
        self.grids: list[Grid] = []
        self._sheet_name = ""
        self._silent = False
        self._last_tags = ("", "")

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag = tag.removeprefix("ss:")
        self._last_tags = self._last_tags[1], tag
        given = {name.removeprefix("ss:"): value or "" for name, value in attrs}

        def count(name: str, most: int = _WIDEST) -> int:
            value = given.get(name, "")
            return min(int(value), most) if value.isdecimal() and len(value) < 9 else 0

        if tag == "worksheet":
            self._sheet_name = given.get("name", "")
        elif tag == "table":
            self.open.append(_Table(self._sheet_name))
            self._sheet_name = ""
        elif tag in ("script", "style", "comment"):
            self._silent = True
        elif self.open and tag in ("tr", "row"):
            self.open[-1].open_row(count("index", 2**20))
        elif self.open and tag in ("td", "th", "cell"):
            across = count("colspan") or count("mergeacross") + 1
            down = count("rowspan") or count("mergedown") + 1
            self.open[-1].open_cell(across, down, count("index") - 1)
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        tag = tag.removeprefix("ss:")
        if tag in ("script", "style", "comment"):
            self._silent = False
        elif self.open and tag in ("td", "th", "cell"):
            self.open[-1].close_cell()
        elif self.open and tag == "table":
            table = self.open.pop()
            table.close_row()
            if table.rows:
                name = table.name or tr("Table {n}", n=len(self.grids) + 1)
                self.grids.append(Grid(name, table.rows))

    def handle_data(self, data: str) -> None:
        # LibreOffice heads each sheet with <h1>Sheet 2: <em>Berths</em></h1>.
        if self._last_tags == ("h1", "em") and data.strip() and not self.open:
            self._sheet_name = data.strip()
        if self.open and self.open[-1].text is not None and not self._silent:
            self.open[-1].text.append(data)


def markup_grids(text: str) -> list[Grid]:
    parser = _Tables()
    try:
        parser.feed(text)
        parser.close()
        whole = not parser.open
    except AssertionError:  # how html.parser reports a mangled declaration
        whole = False
    if not whole:
        raise InputError(
            tr("The file is damaged or cut short: its table never ends. Download it again.")
        )
    return parser.grids
