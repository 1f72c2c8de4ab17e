"""The text format of the public berth allocation benchmarks.

One item a line: n; m; n arrivals; m berth openings; n lines of m handling times; m berth closings;
n latest departures, which n weights may follow. One time unit is an hour.
"""

import re
from datetime import datetime, timedelta

from bapdesk.language import tr
from bapdesk.model.problems import InputError
from bapdesk.model.scenario import Berth, Rules, Scenario, Vessel, Windows

_EPOCH = datetime(2000, 1, 1)
_NOT_HERE = 99_999
_OPENING = re.compile(r"\s*\d+[ \t]*[\r\n]\s*\d+[ \t]*[\r\n]")


def is_benchmark(text: str) -> bool:
    return bool(_OPENING.match(text))


def read_benchmark(text: str) -> Scenario:
    lines = _Lines(text)
    count, berth_count = int(lines.take(1)[0]), int(lines.take(1)[0])
    arrivals, openings = lines.take(count), lines.take(berth_count)
    handling = [lines.take(berth_count) for _ in range(count)]
    # Many published files carry surplus values on their last two lines.
    closings, last = lines.take(berth_count, surplus=True), lines.take(count, surplus=True)
    lines.finish()
    weighted = len(last) == 2 * count and last[count:] != last[:count]
    weights = last[count:] if weighted else [1.0] * count
    return Scenario(
        vessels=tuple(
            _vessel(str(index + 1), arrivals[index], handling[index], last[index], weights[index])
            for index in range(count)
        ),
        berths=tuple(
            Berth(str(index + 1), available_from=_at(opens), available_until=_at(closings[index]))
            for index, opens in enumerate(openings)
        ),
        rules=Rules(windows=Windows.STRICT),
    )


def _vessel(name: str, arrival: float, hours: list[float], latest: float, weight: float) -> Vessel:
    minutes = [None if value >= _NOT_HERE else round(60 * value) for value in hours]
    return Vessel(
        name,
        _at(arrival),
        min((value for value in minutes if value is not None), default=60),
        window_end=_at(latest),
        cost_per_hour=weight,
        berth_minutes=tuple((str(berth), value) for berth, value in enumerate(minutes, 1)),
    )


def _at(hours: float) -> datetime:
    return _EPOCH + timedelta(minutes=round(60 * hours))


class _Lines:
    def __init__(self, text: str) -> None:
        numbered = enumerate(text.splitlines(), 1)
        self._lines = ((number, line.split()) for number, line in numbered if line.strip())

    def take(self, count: int, surplus: bool = False) -> list[float]:
        number, items = next(self._lines, (0, []))
        if not items:
            raise InputError(tr("The benchmark file is cut short. Download it again."))
        for item in items:
            if not re.fullmatch(r"\d{1,7}(\.\d*)?", item):
                message = tr(
                    'Line {line} of the benchmark file has "{text}" where a number from 0 to '
                    "9999999 belongs. Correct it.",
                    line=number,
                    text=item[:40],
                )
                raise InputError(message)
        if len(items) < count or (len(items) > count and not surplus):
            message = tr(
                "Line {line} of the benchmark file has {found} numbers where {wanted} belong. "
                "Correct it, or download the file again.",
                line=number,
                found=len(items),
                wanted=count,
            )
            raise InputError(message)
        return [float(item) for item in items]

    def finish(self) -> None:
        if extra := next(self._lines, None):
            message = tr(
                "The benchmark file should end before line {line}. Check its count of vessels.",
                line=extra[0],
            )
            raise InputError(message)
