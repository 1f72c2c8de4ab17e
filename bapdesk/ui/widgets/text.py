"""Plain text, measured and fitted to a box: a heading, or a name on its bar."""

from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
CENTRE = Qt.AlignmentFlag.AlignCenter
SMALLEST_TYPE = 9  # pixels
_LEADING = 1.2
_ONE_LINE = Qt.TextFlag.TextSingleLine.value | Qt.TextFlag.TextDontClip.value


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
    painter.drawText(box, align.value | _ONE_LINE, text)


def text_width(text: str, font: QFont) -> float:
    return QFontMetricsF(font).horizontalAdvance(text)


class Label(NamedTuple):
    lines: tuple[str, ...]
    upright: bool  # turned to read from bottom to top
    font: QFont
    # Where each line begins, from the middle of the box. Measuring is slower than drawing.
    origins: tuple[tuple[float, float], ...]
    height: float


@lru_cache(maxsize=16_384)
def fit_name(name: str, width: int, height: int, font: QFont) -> Label | None:
    """The most legible way to write a name in a box: level, wrapped, upright or cut short."""
    ways = [(False, width, height), *([(True, height, width)] if height > width else [])]
    if min(width, height) < SMALLEST_TYPE - 1:
        return None
    for sizes in (range(font.pixelSize(), SMALLEST_TYPE, -1), (SMALLEST_TYPE,)):
        for upright, along, across in ways:
            for pixels in sizes:
                sized = _sized(font, pixels)
                lines = _wrapped(name, along, QFontMetricsF(sized))
                if lines and pixels * (1 + _LEADING * (len(lines) - 1)) <= across:
                    return _label(lines, upright, sized)
    upright, along, _ = ways[-1]
    smallest = _sized(font, SMALLEST_TYPE)
    text = _cut_short(name, along, QFontMetricsF(smallest))
    return _label((text,), upright, smallest) if text else None


def draw_label(painter: QPainter, label: Label, box: QRectF) -> None:
    painter.setFont(label.font)
    middle = box.center()
    if label.upright:
        painter.save()
        painter.translate(middle)
        painter.rotate(-90)
        middle = QPointF()
    for text, (x, y) in zip(label.lines, label.origins, strict=True):
        painter.drawText(QPointF(middle.x() + x, middle.y() + y), text)
    if label.upright:
        painter.restore()


def _label(lines: tuple[str, ...], upright: bool, font: QFont) -> Label:
    metrics, step = QFontMetricsF(font), _LEADING * font.pixelSize()
    baseline = (metrics.capHeight() - step * (len(lines) - 1)) / 2
    origins = tuple(
        (-metrics.horizontalAdvance(line) / 2, baseline + index * step)
        for index, line in enumerate(lines)
    )
    return Label(lines, upright, font, origins, step * len(lines))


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


def _cut_short(name: str, width: int, metrics: QFontMetricsF) -> str:
    """Sister ships share their first word, so that gives way first: A. AURORA, then ATLA…"""
    *line, last = name.split() or [""]
    initialled = "".join(f"{word[0]}." for word in line) + f" {last}"
    if line and len(last) > 3 and metrics.horizontalAdvance(initialled) <= width:
        return initialled
    is_call_id = not line and last[-3:].isdigit()  # these differ only at their end
    mode = Qt.TextElideMode.ElideLeft if is_call_id else Qt.TextElideMode.ElideRight
    text = metrics.elidedText(name, mode, width)
    return text if len(text) > 3 else ""


def width_on_two_lines(heading: str, font: QFont) -> float:
    words = heading.split() if len(heading) > 8 else [heading]
    halves = ((" ".join(words[:cut]), " ".join(words[cut:])) for cut in range(len(words)))
    return min(max(text_width(half, font) for half in pair) for pair in halves)
