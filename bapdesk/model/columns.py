"""The sheets and columns of the workbook, which readers, writers and the tables all follow."""

from dataclasses import dataclass
from enum import Enum, StrEnum, auto

from bapdesk.language import later


class Sheet(StrEnum):
    VESSELS = later("Vessels")
    BERTHS = later("Berths")
    CLOSURES = later("Closures")
    SERVICE_TIMES = later("Service times")
    RULES = later("Rules")


class Kind(Enum):
    TEXT = auto()
    MOMENT = auto()
    DURATION = auto()
    TIME_OF_DAY = auto()
    NUMBER = auto()
    WHOLE_MINUTES = auto()
    YES_NO = auto()
    BERTH = auto()
    DAY_RULE = auto()
    WINDOWS = auto()


@dataclass(frozen=True)
class Column:
    """A column, or a row of the Rules sheet. A blank cell means the attribute's default."""

    name: str
    attribute: str
    kind: Kind
    note: str
    required: bool = False


# fmt: off
VESSEL_COLUMNS = (
    Column(later("Vessel"), "name", Kind.TEXT,
           later("The ship's name. The same ship may call more than once."), required=True),
    Column(later("Voyage"), "voyage", Kind.TEXT,
           later("Tells two calls of one ship apart when arrivals are updated.")),
    Column(later("Arrival"), "arrival", Kind.MOMENT,
           later("Date and time from which the vessel can berth."), required=True),
    Column(later("Service time"), "service_minutes", Kind.DURATION,
           later("Working time at the berth, such as 12:30, 36:00 or 1d 4h."), required=True),
    Column(later("Window end"), "window_end", Kind.MOMENT,
           later("Date and time by which the vessel should leave. Blank: no limit.")),
    Column(later("Length (m)"), "length", Kind.NUMBER,
           later("Length overall. Blank: fits any berth.")),
    Column(later("Draft (m)"), "draft", Kind.NUMBER,
           later("The deepest draft during the call. Blank: fits any berth.")),
    Column(later("Cost per hour"), "cost_per_hour", Kind.NUMBER,
           later("What an hour in port costs. Blank: 60, so the cost reads as minutes.")),
    Column(later("Cargo"), "cargo", Kind.TEXT,
           later("Must be one of the berth's cargoes. Blank: any berth.")),
    Column(later("Pinned berth"), "pinned_berth", Kind.BERTH,
           later("The vessel must use this berth. Blank: bapdesk chooses.")),
    Column(later("Locked start"), "locked_start", Kind.MOMENT,
           later("The vessel must berth at exactly this time. Needs a pinned berth.")),
    Column(later("Include"), "include", Kind.YES_NO,
           later("No leaves the vessel out of the plan. Blank: yes.")),
    Column(later("Published berth"), "published_berth", Kind.BERTH,
           later("For replanning: the berth already announced. Leaving it has a cost.")),
)

BERTH_COLUMNS = (
    Column(later("Berth"), "name", Kind.TEXT,
           later("The berth's name or number."), required=True),
    Column(later("Length (m)"), "length", Kind.NUMBER,
           later("The longest vessel it takes. Blank: no limit.")),
    Column(later("Depth (m)"), "depth", Kind.NUMBER,
           later("The deepest draft it takes. Blank: no limit.")),
    Column(later("Available from"), "available_from", Kind.MOMENT,
           later("No vessel starts here before this. Blank: no limit.")),
    Column(later("Available until"), "available_until", Kind.MOMENT,
           later("The last vessel should leave by this. Blank: no limit.")),
    Column(later("Opens daily"), "opens_daily", Kind.TIME_OF_DAY,
           later("When work starts each day, such as 06:00. Blank: midnight.")),
    Column(later("Closes daily"), "closes_daily", Kind.TIME_OF_DAY,
           later("When work stops. At or before Opens daily means the next day.")),
    Column(later("Cargo"), "cargo", Kind.TEXT,
           later("The cargoes it handles, separated by commas. Blank: all.")),
    Column(later("Speed factor"), "speed_factor", Kind.NUMBER,
           later("Service time is divided by this: 1.25 works a quarter faster. Blank: 1.")),
)

CLOSURE_COLUMNS = (
    Column(later("Berth"), "berth", Kind.BERTH,
           later("The berth that is closed."), required=True),
    Column(later("From"), "start", Kind.MOMENT,
           later("When the closure begins. No vessel may lie at the berth."), required=True),
    Column(later("Until"), "end", Kind.MOMENT,
           later("When the berth is free again."), required=True),
    Column(later("Reason"), "reason", Kind.TEXT,
           later("Shown on the chart, such as Dredging.")),
)

RULE_SETTINGS = (
    Column(later("Day rule"), "day_rule", Kind.DAY_RULE,
           later("pause: work stops outside daily hours and the vessel keeps the berth. "
                 "same-day: work starts and ends inside one day's opening.")),
    Column(later("Windows"), "windows", Kind.WINDOWS,
           later("soft: leaving late has a price. strict: leaving late is not allowed.")),
    Column(later("Gap between vessels"), "gap_minutes", Kind.WHOLE_MINUTES,
           later("Minutes between one vessel leaving a berth and the next one mooring.")),
    Column(later("Weight: time in port"), "weight_time_in_port", Kind.NUMBER,
           later("Multiplies each vessel's cost from arrival to departure.")),
    Column(later("Weight: late"), "weight_late", Kind.NUMBER,
           later("The cost of each minute that a vessel stays past its Window end.")),
    Column(later("Weight: berth overrun"), "weight_overrun", Kind.NUMBER,
           later("The cost of each minute that a berth works past its Available until.")),
    Column(later("Rejection penalty (h)"), "rejection_penalty_hours", Kind.NUMBER,
           later("A rejected vessel costs its rate over its service time plus these hours.")),
    Column(later("Replan from"), "replan_from", Kind.MOMENT,
           later("Only vessels with a locked start may berth before this. Blank: no limit.")),
    Column(later("Berth change cost"), "berth_change_cost", Kind.NUMBER,
           later("The cost of moving a vessel away from its published berth.")),
)
# fmt: on

COLUMNS = {
    Sheet.VESSELS: VESSEL_COLUMNS,
    Sheet.BERTHS: BERTH_COLUMNS,
    Sheet.CLOSURES: CLOSURE_COLUMNS,
    Sheet.RULES: RULE_SETTINGS,
}
