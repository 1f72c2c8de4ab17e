"""Which berths can serve a vessel, and how long the work takes there."""

import math
import unicodedata
from enum import Enum, auto
from functools import lru_cache

from bapdesk.language import duration, figure, tr
from bapdesk.model.hours import daily_opening
from bapdesk.model.scenario import Berth, DayRule, Rules, Vessel


class Misfit(Enum):
    PINNED_ELSEWHERE = auto()
    LENGTH = auto()
    DRAFT = auto()
    CARGO = auto()
    NOT_HERE = auto()
    OPENING = auto()


def service_minutes(vessel: Vessel, berth: Berth) -> int | None:
    """The Service times entry, else the usual time at the berth's speed. None for "not here"."""
    for name, minutes in vessel.berth_minutes:
        if name == berth.name:
            return minutes
    # Rounding first keeps 630 ÷ 0.7 at 900, where floats give 900.0000000000001.
    return max(1, math.ceil(round(vessel.service_minutes / berth.speed_factor, 6)))


def misfit(vessel: Vessel, berth: Berth, rules: Rules) -> Misfit | None:
    """The first reason why the berth cannot serve the vessel, or None if it can."""
    if vessel.pinned_berth not in (None, berth.name):
        return Misfit.PINNED_ELSEWHERE
    if _exceeds(vessel.length, berth.length):
        return Misfit.LENGTH
    if _exceeds(vessel.draft, berth.depth):
        return Misfit.DRAFT
    if vessel.cargo and not _handles(berth.cargo, vessel.cargo):
        return Misfit.CARGO
    minutes = service_minutes(vessel, berth)
    if minutes is None:
        return Misfit.NOT_HERE
    if rules.day_rule is DayRule.SAME_DAY and minutes > daily_opening(berth).minutes:
        return Misfit.OPENING
    return None


def describe_misfit(reason: Misfit, vessel: Vessel, berth: Berth) -> str:
    """A clause such as "berth 1 is too short (300 m for 366 m)"."""
    match reason:
        case Misfit.PINNED_ELSEWHERE:
            return tr("it is pinned to berth {berth}", berth=vessel.pinned_berth)
        case Misfit.LENGTH:
            return tr(
                "berth {berth} is too short ({limit} m for {size} m)",
                berth=berth.name,
                limit=figure(berth.length or 0),
                size=figure(vessel.length or 0),
            )
        case Misfit.DRAFT:
            return tr(
                "berth {berth} is too shallow ({limit} m for {size} m)",
                berth=berth.name,
                limit=figure(berth.depth or 0),
                size=figure(vessel.draft or 0),
            )
        case Misfit.CARGO:
            return tr("berth {berth} does not handle {cargo}", berth=berth.name, cargo=vessel.cargo)
        case Misfit.NOT_HERE:
            return tr("berth {berth} is marked x in Service times", berth=berth.name)
        case Misfit.OPENING:
            return tr(
                "berth {berth} is open {opening} a day and the work takes {work}",
                berth=berth.name,
                opening=duration(daily_opening(berth).minutes),
                work=duration(service_minutes(vessel, berth) or 0),
            )


def folded(text: str) -> str:
    """Text without case, accents or spare spaces, for comparing what people typed."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return " ".join("".join(c for c in letters if not unicodedata.combining(c)).split())


def _exceeds(size: float | None, limit: float | None) -> bool:
    return size is not None and limit is not None and size > limit


@lru_cache(maxsize=4096)
def _handles(berth_cargo: str, vessel_cargo: str) -> bool:
    handled = {folded(cargo) for cargo in berth_cargo.split(",")} - {""}
    carried = {folded(cargo) for cargo in vessel_cargo.split(",")} - {""}
    return not handled or carried <= handled
