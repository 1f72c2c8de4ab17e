from dataclasses import replace

import pytest

from bapdesk.model.settings import Method, Settings
from bapdesk.report.ranks import rank_tests
from bapdesk.report.study import findings, method_names, summary_table, trials_table
from tests.runs import study_of


def said(*samples):
    return " ".join(findings(study_of(*samples)))


def test_statistics_of_cost_and_time():
    (row,) = summary_table(study_of([90, 100, 110])).rows
    assert row.cells[2:] == pytest.approx((3, 90, 100, 10, 0.1, 1, 2, 1, 0.5))


def test_a_clear_difference_is_called_one():
    text = said(range(110, 120), range(100, 110))
    assert "SA is cheaper than First come, first served (p < 0.001)" in text


def test_overlapping_costs_may_be_luck():
    assert "may be luck" in said(range(100, 120, 2), range(101, 121, 2))


def test_ties_in_small_samples_do_not_flatter_the_test():
    # 2 of the 20 ways to split six runs are this uneven. The normal approximation gives 0.047.
    assert rank_tests([[1, 1, 1], [2, 2, 2]])[0, 1].p == pytest.approx(0.1)
    assert "too few runs" in said([1, 1, 1], [2, 2, 2])


def test_several_methods_allow_for_the_number_of_pairs():
    tests = rank_tests([[1, 2, 3, 4], [5, 6, 7, 8], [9, 10, 11, 12]])
    assert [test.p for test in tests.values()] == pytest.approx([3 * 2 / 70] * 6)


def test_a_lower_mean_is_not_taken_for_a_lower_rank():
    text = said([100] * 10, [99] * 9 + [500])
    assert "First come, first served has the lowest mean" in text
    assert "is dearer than one of SA" in text


def test_identical_results_need_no_test():
    assert said([7, 7], [7, 7]) == "Every run of every method cost 7: none is better here."


def test_two_identical_methods_beside_a_third():
    text = said([7] * 10, [7] * 10, range(8, 18))
    assert "First come, first served and SA share the lowest mean cost" in text
    assert "from SA (p = 1.000)" in text


def test_single_runs_get_no_deviation_and_no_test():
    assert "no rank test" in said([5], [6])
    assert summary_table(study_of([5])).rows[0].cells[5:7] == (None, None)


def test_failed_and_missing_runs_are_reported():
    study = study_of([5, None, 6], [None])
    incomplete, failed, _ = findings(study)
    assert "4 of 6" in incomplete
    assert failed.startswith("2 runs failed")
    assert trials_table(study).texts()[1][-1] == "Failed: Out of memory."


def test_methods_with_one_label_are_told_apart():
    methods = (Settings(Method.SA), Settings(Method.SA, seconds=2))
    assert method_names(replace(study_of([1], [2]), methods=methods)) == ["SA", "SA (2)"]
