"""The marks that tell a vessel's state without colour. Drawn, since fonts may lack them."""

from collections.abc import Callable

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QPolygonF

SIZE = 12.0
Symbol = Callable[[], QPainterPath]


def pin() -> QPainterPath:
    right = [(9, 0), (9, 1.5), (8.1, 1.5), (8.4, 5), (10.3, 6.4), (10.3, 7.6), (6.7, 7.6), (6, 12)]
    return _polygon(right + [(SIZE - x, y) for x, y in reversed(right)])


def padlock() -> QPainterPath:
    path = QPainterPath(QPointF(2.8, 5.4))
    path.arcTo(2.8, 0, 6.4, 7, 180, -180)
    path.lineTo(9.2, 5.4)
    path.lineTo(7.8, 5.4)
    path.arcTo(4.2, 1.4, 3.6, 4.2, 0, 180)
    path.lineTo(4.2, 5.4)
    path.closeSubpath()
    path.addRoundedRect(1.4, 5.4, 9.2, 6.6, 1, 1)
    path.addEllipse(QPointF(6, 8.6), 1.1, 1.1)
    return path


def warning() -> QPainterPath:
    path = _polygon([(6, 0), (12.4, 11.6), (-0.4, 11.6)])
    path.addRect(5.25, 3.8, 1.5, 4.2)
    path.addRect(5.25, 9, 1.5, 1.5)
    return path


def draw_symbol(painter: QPainter, symbol: Symbol, box: QRectF, colour: QColor) -> None:
    painter.save()
    painter.translate(box.topLeft())
    painter.scale(box.width() / SIZE, box.height() / SIZE)
    painter.fillPath(symbol(), colour)
    painter.restore()


def draw_window_ends(painter: QPainter, tips: list[QPointF], size: float, colour: QColor) -> None:
    """Triangles that point down at `tips`."""
    triangle = QPolygonF([QPointF(), QPointF(-0.6 * size, -size), QPointF(0.6 * size, -size)])
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    for tip in tips:
        painter.drawConvexPolygon(triangle.translated(tip))


def draw_hatching(painter: QPainter, box: QRectF, colour: QColor, within: QRectF) -> None:
    """Real lines: Qt's pattern brushes are coarse on sharp screens and on paper."""
    seen, step = box.intersected(within), 8
    if seen.isEmpty():
        return
    rise = seen.height()
    first = seen.left() - rise - (seen.left() - box.left()) % step
    feet = (first + step * n for n in range(int((seen.right() - first) / step) + 1))
    painter.save()
    painter.setClipRect(seen, Qt.ClipOperation.IntersectClip)
    painter.setPen(QPen(colour, 1))
    painter.drawLines([QLineF(x, seen.bottom(), x + rise, seen.top()) for x in feet])
    painter.restore()


def _polygon(corners: list[tuple[float, float]]) -> QPainterPath:
    path = QPainterPath()
    path.addPolygon(QPolygonF([QPointF(x, y) for x, y in corners]))
    path.closeSubpath()
    return path
