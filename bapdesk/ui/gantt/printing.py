"""The plan on paper, as a PDF and as an image."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QBuffer, QMarginsF, QSizeF
from PySide6.QtGui import (
    QFontDatabase,
    QImage,
    QImageWriter,
    QPagedPaintDevice,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
)
from PySide6.QtWidgets import QApplication

from bapdesk.files.atomic import write_atomically
from bapdesk.language import tr
from bapdesk.model.problems import BapdeskError
from bapdesk.model.run import Run
from bapdesk.ui.gantt.pages import Page, Sheets
from bapdesk.ui.looks.ink import Ink

# Pages are laid out this wide and scaled to the paper, so that A3 is A4 made larger.
_SHEET_WIDTH = 1060
_IMAGE_WIDTH, _IMAGE_MARGIN = 1400, 16


def landscape_a4() -> QPageLayout:
    size, margins = QPageSize(QPageSize.PageSizeId.A4), QMarginsF(10, 10, 10, 10)
    return QPageLayout(
        size, QPageLayout.Orientation.Landscape, margins, QPageLayout.Unit.Millimeter
    )


def write_pdf(run: Run, path: Path, days_per_page: int = 7) -> None:
    """Needs no screen, and no QApplication beforehand."""
    with _qt_running():
        _write(_pdf(run, days_per_page), path)


def print_pages(
    run: Run, device: QPagedPaintDevice, days_per_page: int, first: int = 0, last: int = 0
) -> None:
    """Pages count from 1, and 0 is no limit, as in a print dialog."""
    painter = QPainter()
    if not painter.begin(device):
        raise BapdeskError(tr("Printing could not start. Check the printer, or save a PDF."))
    try:
        scale = device.width() / _SHEET_WIDTH
        painter.scale(scale, scale)
        sheets = Sheets(run, QSizeF(_SHEET_WIDTH, device.height() / scale), Ink.for_paper())
        pages = sheets.pages(days_per_page)
        chosen = list(enumerate(pages, 1))[max(0, first - 1) : last or None]
        for number, page in chosen:
            if number > chosen[0][0]:
                device.newPage()
            sheets.draw(painter, page, tr("Page {n} of {count}", n=number, count=len(pages)))
    finally:
        painter.end()


def chart_image(run: Run, first: float, last: float) -> QImage:
    """A period with every berth, a title and the legend, on white and twice life size."""
    ink, berths = Ink.for_paper(), range(len(run.scenario.berths))
    sheets = Sheets(run, QSizeF(_IMAGE_WIDTH, 0), ink)
    page = Page(first, last, berths, max(28, min(640 // len(berths), 150)))
    width, height = _IMAGE_WIDTH, round(sheets.height_for(page))
    image = QImage(
        2 * (width + 2 * _IMAGE_MARGIN),
        2 * (height + 2 * _IMAGE_MARGIN),
        QImage.Format.Format_RGB32,
    )
    image.fill(ink.paper)
    with QPainter(image) as painter:
        painter.scale(2, 2)
        painter.translate(_IMAGE_MARGIN, _IMAGE_MARGIN)
        sheets.draw(painter, page)
    return image


def write_png(image: QImage, path: Path) -> None:
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(image)
    _write(buffer, path)


def _pdf(run: Run, days_per_page: int) -> QBuffer:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPageLayout(landscape_a4())
    writer.setTitle(run.scenario.name or tr("Berthing plan"))
    writer.setCreator("bapdesk")
    print_pages(run, writer, days_per_page)
    return buffer


def _write(buffer: QBuffer, path: Path) -> None:
    """Qt says nothing when a disk is full, so it draws into memory and Python writes the file."""
    write_atomically(path, bytes(buffer.data().data()))


@contextmanager
def _qt_running() -> Iterator[None]:
    """An application made here is ended here, so that a real window can still follow."""
    own = None if QApplication.instance() else QApplication(["bapdesk", "-platform", "offscreen"])
    try:
        _find_fonts()
        yield
    finally:
        if own:
            own.shutdown()


def _find_fonts() -> None:
    """Qt's offscreen platform does not look for fonts on Windows; lend it the system's."""
    if sys.platform == "win32" and not QFontDatabase.families():
        folder = Path(os.environ.get("WINDIR", r"C:\Windows")) / "Fonts"
        for name in ("segoeui.ttf", "segoeuib.ttf", "arial.ttf", "arialbd.ttf"):
            QFontDatabase.addApplicationFont(str(folder / name))
    if not QFontDatabase.families():
        raise BapdeskError(
            tr("This computer has no fonts to write a PDF with. Install one, such as DejaVu Sans.")
        )
