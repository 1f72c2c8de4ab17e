"""The Gantt sheet. Bars are merged cells, so that names can be searched for and print sharply."""

from collections.abc import Collection
from datetime import datetime

from bapdesk import language
from bapdesk.files.writing.book import (
    GREY,
    HEADER,
    LINE,
    NAVY,
    NOTE,
    PALE_BLUE,
    RED,
    Book,
    Style,
)
from bapdesk.files.writing.gantt_layout import Strip, stretches, strips_of
from bapdesk.files.writing.page import text_width
from bapdesk.language import tr
from bapdesk.model.cost import late_minutes
from bapdesk.model.plan import Stay
from bapdesk.model.run import Run
from bapdesk.model.scenario import DAY

# In pixels.
_SLOT_WIDTH, _LABEL_WIDTH, _LETTER_WIDTH = 7, 96, 6
_BAR_HEIGHT, _THIN_HEIGHT = 44, 18
_STRIP_MARGINS = 61  # the gap above a strip, its time axis and its row of waiting vessels
_PAGE_SHAPE = 0.625  # height to width, inside the margins of A4
_FONT_SIZE, _SMALLEST_FONT = 8, 4
_MOST_ROWS = 5_000
_PIN = "◆"

_SMALL: Style = {"font_size": _FONT_SIZE, "align": "center", "valign": "vcenter"}
_BAR = _SMALL | {"bg_color": "#BCD3EC", "border": 1, "border_color": NAVY}
_LATE = _BAR | {"bg_color": "#F5B7AE", "border_color": RED, "bold": True}
_DIFFERS: Style = {"bg_color": "#FFD966", "border": 2}
_SHUT: Style = {"bg_color": "#E4E7EB"}
_CLOSED = _SMALL | {"bg_color": "#C4CAD2", "italic": True, "shrink": True}
_QUEUE = _SMALL | {"bg_color": "#FCE8BF", "border": 1, "border_color": "white", "shrink": True}
_RULED: Style = {"bottom": 1, "bottom_color": LINE}
_MIDNIGHT: Style = {"left": 1, "left_color": "#9AA5B1"}
_LABEL = _RULED | {"bold": True, "bg_color": PALE_BLUE, "valign": "vcenter", "text_wrap": True}


def add_gantt_sheet(book: Book, name: str, run: Run, differing: Collection[int] = ()) -> None:
    _GanttSheet(book, name, run, differing).draw()


class _GanttSheet:
    def __init__(self, book: Book, name: str, run: Run, differing: Collection[int]) -> None:
        self.book, self.run, self.differing = book, run, differing
        self.sheet = book.add_sheet(name)
        self.sheet.hide_gridlines(2)
        self.row = 0
        self.page_breaks: list[int] = []
        # In pixels: what a printed page holds, and what is left of the current one.
        self.page_height = self.room = 0

    def draw(self) -> None:
        strips = strips_of(self.run.plan)
        if not strips:
            self._note(tr("No vessel is at a berth in this plan."))
            return
        self.sheet.set_column_pixels(0, 0, _LABEL_WIDTH)
        self.sheet.set_column_pixels(1, strips[0].size, _SLOT_WIDTH)
        self._legend(strips[0])
        self.sheet.freeze_panes(self.row, 1)
        self.sheet.repeat_rows(0, self.row - 1)
        width = _LABEL_WIDTH + strips[0].size * _SLOT_WIDTH
        self.page_height = self.room = round(_PAGE_SHAPE * width) - _THIN_HEIGHT
        for strip, before in zip(strips, [None, *strips], strict=False):
            if self.row > _MOST_ROWS:
                self._note(tr("The chart ends here. The plan lists the later vessels."))
                break
            self._strip(strip, before.end if before else strip.start)
        self.sheet.set_h_pagebreaks(self.page_breaks)

    def _legend(self, strip: Strip) -> None:
        keys = [
            (tr("At berth"), _BAR),
            (f"! {tr('Late')}", _LATE),
            (f"{_PIN} {tr('Pinned')}", _BAR),
            (tr("Closed"), _CLOSED),
            (tr("Outside hours"), _SMALL | _SHUT),
        ]
        if self.differing:
            keys.append((f"≠ {tr('Differs')}", _BAR | _DIFFERS))
        for position, (text, style) in enumerate(keys):
            self._across(range(15 * position, 15 * position + 14), text, style)
        slot = language.duration(strip.slot_minutes)
        scale = tr("Drawn to the nearest {time}. Exact times are in the plan.", time=slot)
        self._across(range(15 * len(keys), strip.size), scale, _SMALL | NOTE | {"align": "right"})
        self._next_row(_THIN_HEIGHT)

    def _strip(self, strip: Strip, drawn_until: datetime) -> None:
        berths = range(len(self.run.scenario.berths))
        lanes = [(berth, lane) for berth in berths for lane in strip.lanes(berth)]
        whole = _STRIP_MARGINS + len(lanes) * _BAR_HEIGHT
        self._turn_page(whole if whole <= self.page_height else _STRIP_MARGINS + 2 * _BAR_HEIGHT)
        self._next_row(_THIN_HEIGHT // 2)
        if drawn_until < strip.start:
            first, last = (f"{language.day(d)} {d.year}" for d in (drawn_until, strip.start - DAY))
            self._note(
                tr("No vessel is at a berth from {first} to {last}.", first=first, last=last)
            )
        self._time_axis(strip)
        for berth, lane in lanes:
            if self._turn_page(_BAR_HEIGHT + _THIN_HEIGHT):
                self._time_axis(strip)
            self._lane(strip, berth, lane)
        label = _RULED | _SMALL | {"align": "left", "font_color": GREY, "shrink": True}
        self.book.write(self.sheet, self.row, 0, tr("Vessels waiting"), label)
        for slots, waiting in strip.queue(self.run.scenario, self.run.plan):
            self._across(slots, waiting or None, _QUEUE if waiting else _RULED)
        self._next_row(_THIN_HEIGHT)

    def _time_axis(self, strip: Strip) -> None:
        per_day = strip.slots_per_day
        self.book.write(self.sheet, self.row, 0, tr("Berth"), HEADER)
        for index in range(strip.days):
            day = strip.start + index * DAY
            style = HEADER | {"align": "center", "left": 1, "left_color": "white"}
            slots = range(index * per_day, (index + 1) * per_day)
            self._across(slots, f"{language.day(day)} {day.year}", style)
        self._next_row(_THIN_HEIGHT + 2)
        ticks = _SMALL | _MIDNIGHT | {"align": "left", "font_color": GREY, "bg_color": PALE_BLUE}
        self.book.write(self.sheet, self.row, 0, None, {"bg_color": PALE_BLUE})
        step = 8 if strip.slot_minutes == 15 else 6
        for slot in range(0, strip.size, step):
            hour = slot % per_day * strip.slot_minutes // 60
            self._across(range(slot, slot + step), f"{hour:02d}h", ticks)
        self._next_row(_THIN_HEIGHT - 4)

    def _lane(self, strip: Strip, berth: int, bars: list[tuple[range, Stay]]) -> None:
        scenario = self.run.scenario
        self.book.write(self.sheet, self.row, 0, scenario.berths[berth].name, _LABEL)
        # What each slot shows: a stay, the reason for a closure, or whether the berth is shut.
        shut = strip.shut_slots(scenario.berths[berth])
        shown: list[Stay | str | bool] = [slot in shut for slot in range(strip.size)]
        for closure in scenario.closures_by_berth[berth]:
            for slot in strip.slots(closure.start, closure.end):
                shown[slot] = closure.reason or tr("Closed")
        for slots, stay in bars:
            shown[slots.start : slots.stop] = [stay] * len(slots)
        for slots, what in stretches(shown):
            if isinstance(what, Stay):
                self._bar(slots, what)
            elif isinstance(what, str):
                self._across(slots, what, _CLOSED)
            else:
                self._empty(strip, slots, _RULED | _SHUT if what else _RULED)
        self._next_row(_BAR_HEIGHT)

    def _empty(self, strip: Strip, slots: range, style: Style) -> None:
        plain, midnight = self.book.format(style), self.book.format(style | _MIDNIGHT)
        for slot in slots:
            look = plain if slot % strip.slots_per_day else midnight
            self.sheet.write_blank(self.row, 1 + slot, None, look)

    def _bar(self, slots: range, stay: Stay) -> None:
        vessel = self.run.scenario.vessels[stay.vessel]
        late, differs = late_minutes(self.run.scenario, stay), stay.vessel in self.differing
        marks = ("≠" * differs, "!" * bool(late), _PIN * (vessel.pinned_berth is not None))
        name = " ".join(filter(None, (*marks, vessel.name)))
        lines = [name, f"{stay.start:%H:%M}–{stay.end:%H:%M}"]
        if late:
            lines.append(tr("{time} late", time=language.duration(late)))
        style = (_LATE if late else _BAR) | (_DIFFERS if differs else {})
        room = len(slots) * _SLOT_WIDTH / _LETTER_WIDTH
        if max(map(text_width, lines)) <= room:
            self._across(slots, "\n".join(lines), style | {"text_wrap": True})
        elif max(map(text_width, name.split(" "))) <= room:
            self._across(slots, name, style | {"text_wrap": True})
        elif len(slots) * _SLOT_WIDTH >= _BAR_HEIGHT - _SLOT_WIDTH:
            self._across(slots, name, style | {"shrink": True})
        else:
            # LibreOffice does not shrink upright text to fit.
            fitting = int(_FONT_SIZE * _BAR_HEIGHT / _LETTER_WIDTH / text_width(name))
            size = max(_SMALLEST_FONT, min(_FONT_SIZE, fitting))
            self._across(slots, name, style | {"rotation": 90, "font_size": size, "shrink": True})

    def _across(self, slots: range, value: str | int | None, style: Style) -> None:
        columns = range(slots.start + 1, slots.stop + 1)
        self.book.write_across(self.sheet, self.row, columns, value, style)

    def _note(self, text: str) -> None:
        self.book.write(self.sheet, self.row, 0, text, NOTE)
        self._next_row(_THIN_HEIGHT)

    def _turn_page(self, needed: int) -> bool:
        """Start a new printed page if this one has less room than is needed."""
        if self.room >= needed:
            return False
        self.page_breaks.append(self.row)
        self.room = self.page_height
        return True

    def _next_row(self, height: int) -> None:
        self.sheet.set_row_pixels(self.row, height)
        self.row += 1
        self.room -= height
