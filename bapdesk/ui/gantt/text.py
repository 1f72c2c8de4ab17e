"""Plain text in a box, and a vessel's name fitted to its bar."""

from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
CENTRE = Qt.AlignmentFlag.AlignCenter
SMALLEST_TYPE = 9  # pixels
LEADING = 1.2


def draw_text(
    painter: QPainter,
    box: QRectF,
    text: str,
    font: QFont,
    colour: QColor,
    align: Qt.AlignmentFlag = LEFT,
) -> None:
    """One line, cut short with an ellipsis if it must be."""
    painter.setFont(font)
    painter.setPen(colour)
    text = QFontMetricsF(font).elidedText(text, Qt.TextElideMode.ElideRight, box.width() + 1)
    painter.drawText(box, align | Qt.TextFlag.TextSingleLine | Qt.TextFlag.TextDontClip, text)


def text_width(text: str, font: QFont) -> float:
    return QFontMetricsF(font).horizontalAdvance(text)


class Label(NamedTuple):
    lines: tuple[str, ...]
    pixels: int
    upright: bool  # turned to read from bottom to top


@lru_cache(maxsize=8192)
def fit_name(name: str, width: int, height: int, font: QFont) -> Label | None:
    """The most legible way to write a name in a box: level, wrapped, upright or cut short."""
    largest = font.pixelSize()
    ways = [(False, width, height), *([(True, height, width)] if height > width else [])]
    for sizes in (range(largest, SMALLEST_TYPE, -1), (SMALLEST_TYPE,)):
        for upright, along, across in ways:
            for pixels in sizes:
                lines = _wrapped(name, along, QFontMetricsF(_sized(font, pixels)))
                if lines and pixels * (1 + LEADING * (len(lines) - 1)) <= across:
                    return Label(lines, pixels, upright)
    upright, along, across = ways[-1]
    return _cut_short(name, along, font, upright) if across >= SMALLEST_TYPE - 1 else None


def draw_label(painter: QPainter, label: Label, box: QRectF, font: QFont) -> None:
    painter.setFont(_sized(font, label.pixels))
    step = LEADING * label.pixels
    if label.upright:
        painter.save()
        painter.translate(box.center())
        painter.rotate(-90)
        box = QRectF(-box.height() / 2, -box.width() / 2, box.height(), box.width())
    line = QRectF(box.left(), box.center().y() - step * len(label.lines) / 2, box.width(), step)
    for text in label.lines:
        painter.drawText(line, CENTRE | Qt.TextFlag.TextDontClip, text)
        line.translate(0, step)
    if label.upright:
        painter.restore()


def _sized(font: QFont, pixels: int) -> QFont:
    sized = QFont(font)
    sized.setPixelSize(pixels)
    return sized


def _wrapped(name: str, width: int, metrics: QFontMetricsF) -> tuple[str, ...]:
    """The name broken between words; empty if a word is too wide."""
    lines: list[str] = []
    for word in name.split():
        if lines and metrics.horizontalAdvance(f"{lines[-1]} {word}") <= width:
            lines[-1] += f" {word}"
        elif metrics.horizontalAdvance(word) <= width:
            lines.append(word)
        else:
            return ()
    return tuple(lines)


def _cut_short(name: str, width: int, font: QFont, upright: bool) -> Label | None:
    """Sister ships share their first word, so that gives way first: M. AURORA, then AURO…"""
    metrics = QFontMetricsF(_sized(font, SMALLEST_TYPE))
    *line, last = name.split() or [""]
    initials = "".join(f"{word[0]}." for word in line)
    for text in (f"{initials} {last}".strip(), f"…{last}" if line else last):
        if metrics.horizontalAdvance(text) <= width:
            return Label((text,), SMALLEST_TYPE, upright)
    text = metrics.elidedText(last, Qt.TextElideMode.ElideRight, width)
    return Label((text,), SMALLEST_TYPE, upright) if len(text) >= 3 else None
