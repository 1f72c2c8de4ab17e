"""Which samples differ by more than luck: Mann-Whitney rank tests, with Holm's correction."""

import math
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

LEVEL = 0.05
# Up to eight runs against eight, every split of the pooled runs can be counted.
_MOST_SPLITS = 13_000


class RankTest(NamedTuple):
    # The chance that a run of the first sample is lower than a run of the second; ties count half.
    lower_chance: float
    p: float
    # Whether samples of these sizes could show a difference at all.
    has_power: bool


def rank_tests(samples: Sequence[Sequence[float]]) -> dict[tuple[int, int], RankTest]:
    """Test every pair, given both ways round. Each p allows for the number of pairs tested."""
    raw = {
        (i, j): _mann_whitney(samples[i], samples[j])
        for i, j in combinations(range(len(samples)), 2)
    }
    tests, floor = {}, 0.0
    for rank, (i, j) in enumerate(sorted(raw, key=lambda pair: raw[pair][1])):
        lower_chance, p = raw[i, j]
        floor = min(1.0, max(floor, p * (len(raw) - rank)))
        has_power = floor < LEVEL or len(raw) * 2 / _splits(samples[i], samples[j]) < LEVEL
        tests[i, j] = RankTest(lower_chance, floor, has_power)
        tests[j, i] = RankTest(1 - lower_chance, floor, has_power)
    return tests


def _mann_whitney(first: Sequence[float], second: Sequence[float]) -> tuple[float, float]:
    values = {*first, *second}
    if len(values) == 1:
        return 0.5, 1.0
    from scipy import stats

    if _splits(first, second) > _MOST_SPLITS:
        method = "asymptotic"
    elif len(values) == len(first) + len(second):
        method = "exact"
    else:
        # Good methods tie often. "exact" ignores ties, and "asymptotic" flatters small samples.
        method = stats.PermutationMethod(n_resamples=_MOST_SPLITS)
    test = stats.mannwhitneyu(first, second, method=method)
    return 1 - float(test.statistic) / (len(first) * len(second)), float(test.pvalue)


def _splits(first: Sequence[float], second: Sequence[float]) -> int:
    return math.comb(len(first) + len(second), len(first))
