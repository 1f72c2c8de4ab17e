"""The stretch of time in sight. Charts that share one move together."""

from PySide6.QtCore import QObject, Signal

from bapdesk import language
from bapdesk.model.hours import DAY_MINUTES
from bapdesk.ui.gantt.chart import WEEK_MINUTES, midnight, to_moment

_SHORTEST = 180  # minutes


class Period(QObject):
    changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.first, self.span = 0.0, float(WEEK_MINUTES)
        self.plan_first = self.plan_last = 0
        self.is_whole = False
        self._fresh = True

    @property
    def last(self) -> float:
        return self.first + self.span

    def cover(self, plan_first: int, plan_last: int) -> None:
        """Take up another plan. The view stays put if it shows any of that plan."""
        elsewhere = self._fresh or not self.shows(plan_first, plan_last)
        self.plan_first, self.plan_last, self._fresh = plan_first, plan_last, False
        if elsewhere and plan_last - plan_first > WEEK_MINUTES:
            self.show(plan_first, WEEK_MINUTES)
        elif elsewhere or self.is_whole:
            self.show_whole()
        else:
            self.changed.emit()

    def forget(self) -> None:
        """The next plan is another port's, and is shown from its beginning."""
        self._fresh = True

    def _limits(self, span: float) -> tuple[float, float]:
        """The earliest and latest `first` that leave some of the plan in sight."""
        kept = min(span, DAY_MINUTES)
        return self.plan_first - (span - kept), self.plan_last - kept

    def show(self, first: float, span: float, whole: bool = False) -> None:
        earliest, latest = self._limits(span)
        self.first, self.span, self.is_whole = max(earliest, min(first, latest)), span, whole
        self.changed.emit()

    def show_whole(self) -> None:
        self.show(self.plan_first, self.plan_last - self.plan_first, whole=True)

    def show_days(self, days: int, at: float | None = None) -> None:
        """Whole days, from the day of `at` or else from the first day in sight."""
        first = max(self.first, self.plan_first) if at is None else at
        self.show(midnight(first), days * DAY_MINUTES)

    def step_days(self, days: int) -> None:
        if self.is_whole:
            self.show_days(1, self.plan_first if days > 0 else self.plan_last - 1)
        elif self.span % DAY_MINUTES:
            self.pan(days * DAY_MINUTES)
        else:
            # After panning, a step back first completes the day that is partly in sight.
            partly = days < 0 and self.first % DAY_MINUTES > 0
            self.show(midnight(self.first) + (days + partly) * DAY_MINUTES, self.span)

    def pan(self, minutes: float) -> None:
        self.show(self.first + minutes, self.span)

    def zoom(self, factor: float, around: float | None = None) -> None:
        """Come `factor` times closer; the minute `around` keeps its place."""
        longest = max(WEEK_MINUTES, 1.25 * (self.plan_last - self.plan_first))
        span = max(_SHORTEST, min(self.span / factor, longest))
        around = self.first + self.span / 2 if around is None else around
        self.show(around - (around - self.first) * span / self.span, span)

    def shows(self, start: int, end: int) -> bool:
        return start < self.last and self.first < end

    def reveal(self, start: int, end: int) -> None:
        if self.shows(start, end):
            return
        if self.span % DAY_MINUTES:
            self.show(start - self.span / 4, self.span)
        else:
            self.show(midnight(start) - midnight(self.span / 4), self.span)


def period_title(first: float, last: float) -> str:
    """Such as "Mon 12 Jan – Sun 18 Jan 2026"."""
    start, end = to_moment(first), to_moment(last - 1)
    if start.date() == end.date():
        return f"{language.day(end)} {end.year}"
    return f"{language.day(start)} – {language.day(end)} {end.year}"
