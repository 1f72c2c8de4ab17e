"""A file or pasted text, opened once and then read as often as the planner changes an option."""

from pathlib import Path

from bapdesk.files.reading.formats.books import file_bytes, open_content, open_text
from bapdesk.files.reading.grid import Book
from bapdesk.files.reading.options import ReadOptions
from bapdesk.files.reading.read import Reading, read_content
from bapdesk.language import tr


class Source:
    """Only one thread may read at a time."""

    def __init__(self, origin: Path | str) -> None:
        self._origin = origin
        self.title = origin.name if isinstance(origin, Path) else tr("Pasted rows")
        self._name = origin.stem if isinstance(origin, Path) else self.title
        self._content: Book | str | None = None
        self._encoding: str | None = None

    def read(self, options: ReadOptions) -> Reading:
        if self._content is None or options.encoding != self._encoding:
            if isinstance(self._origin, Path):
                self._content = open_content(file_bytes(self._origin), options.encoding)
            else:
                self._content = open_text(self._origin)
            self._encoding = options.encoding
        return read_content(self._content, self._name, options)
