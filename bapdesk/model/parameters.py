"""Each search parameter's label, help and range, for flags, dialogs and reports."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum, auto

from bapdesk.language import figure, later, tr
from bapdesk.model.problems import InputError


class Takes(Enum):
    NUMBER = auto()
    WHOLE_NUMBER = auto()
    SWITCH = auto()
    CHOICE = auto()


@dataclass(frozen=True)
class Parameter:
    """`attribute` names the field of the settings and, with hyphens, the command-line flag."""

    attribute: str
    label: str
    takes: Takes
    help: str
    lowest: float = 0
    highest: float = 0


# fmt: off
RUN_PARAMETERS = (
    Parameter("seconds", later("Time limit (s)"), Takes.NUMBER,
              later("The search stops after this long and keeps its best plan."), 0.001, 604_800),
    Parameter("seed", later("Seed"), Takes.WHOLE_NUMBER,
              later("The same seed and number of steps give the same plan."), 0, 2**32 - 1),
    Parameter("threads", later("Processor cores"), Takes.WHOLE_NUMBER,
              later("How many cores Best plan and Exact may use. SA and GA use one."), 1, 256),
)

SA_PARAMETERS = (
    Parameter("start", later("Start from"), Takes.CHOICE,
              later("The plan that the search begins with, and what it may change.")),
    Parameter("start_temperature", later("Start temperature"), Takes.NUMBER,
              later("Higher lets the search accept much worse plans at first."), 1e-6, 1e12),
    Parameter("final_temperature", later("Final temperature"), Takes.NUMBER,
              later("The search ends when it has cooled to this."), 1e-9, 1e12),
    Parameter("cooling", later("Cooling rate"), Takes.NUMBER,
              later("The temperature is multiplied by this after each level. "
                    "Closer to 1 cools more slowly."), 0.01, 0.99999),
    Parameter("steps_per_level", later("Steps per level"), Takes.WHOLE_NUMBER,
              later("How many changes are tried at each temperature."), 1, 1e9),
    Parameter("reheat", later("Reheating"), Takes.SWITCH,
              later("After cooling, warm up and search again from the best plan.")),
    Parameter("reheat_temperature", later("Reheat temperature"), Takes.NUMBER,
              later("The temperature at which the second search begins."), 1e-6, 1e12),
    Parameter("reheat_steps", later("Steps per level when reheated"), Takes.WHOLE_NUMBER,
              later("How many changes the second search tries at each temperature."), 1, 1e9),
    Parameter("nearby_moves", later("Nearby moves"), Takes.SWITCH,
              later("Trade places between vessels that are close in time, and begin from first "
                    "come, first served if that is cheaper. The paper does neither.")),
)

GA_PARAMETERS = (
    Parameter("crossover", later("Crossover"), Takes.CHOICE,
              later("How two plans are combined into a new one.")),
    Parameter("population", later("Population"), Takes.WHOLE_NUMBER,
              later("How many plans are kept in each generation."), 2, 10_000),
    Parameter("generations", later("Generations"), Takes.WHOLE_NUMBER,
              later("The search ends after this many rounds of breeding."), 1, 1e9),
    Parameter("crossover_rate", later("Crossover rate"), Takes.NUMBER,
              later("The share of new plans that combine two parents; the rest are copies."), 0, 1),
    Parameter("mutation_rate", later("Mutation rate"), Takes.NUMBER,
              later("The chance that a new plan has a random stretch reversed."), 0, 1),
    Parameter("local_search", later("Local search"), Takes.SWITCH,
              later("Improve each new plan by small changes, and put first come, first served "
                    "in the first generation. The paper does neither.")),
)
# fmt: on


def check_ranges(settings: object, parameters: Iterable[Parameter]) -> None:
    for parameter in parameters:
        value = getattr(settings, parameter.attribute)
        if value is None or parameter.takes in (Takes.SWITCH, Takes.CHOICE):
            continue
        if not parameter.lowest <= value <= parameter.highest:
            raise InputError(
                tr(
                    "{name} is {value}. Give a value from {lowest} to {highest}.",
                    name=tr(parameter.label),
                    value=figure(value),
                    lowest=figure(parameter.lowest),
                    highest=figure(parameter.highest),
                )
            )
