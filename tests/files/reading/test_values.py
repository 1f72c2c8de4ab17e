from contextlib import suppress
from datetime import datetime, time

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bapdesk.files.reading.values import (
    DateOrder,
    DurationUnit,
    parse_duration,
    parse_moment,
    parse_number,
    parse_time_of_day,
    parse_yes_no,
)
from bapdesk.model.problems import InputError

MOMENTS = st.datetimes(datetime(2000, 1, 1), datetime(2059, 12, 31)).map(
    lambda moment: moment.replace(second=0, microsecond=0)
)
DAYS = {
    "%Y-%m-%d": None,
    "%Y/%m/%d": None,
    "%d %b %Y": None,
    "%d-%b-%y": None,
    "%a, %B %d, %Y": None,
    "%d/%m/%Y": DateOrder.DMY,
    "%d.%m.%y": DateOrder.DMY,
    "%m/%d/%Y": DateOrder.MDY,
    "%m-%d-%y": DateOrder.MDY,
}
CLOCKS = (" %H:%M", " %H:%M:%S", " %Hh%M", " %I:%M %p", " - %H:%M hrs", " %H%M")


@given(MOMENTS, st.sampled_from(list(DAYS)), st.sampled_from(CLOCKS))
def test_a_written_moment_reads_back(moment, day, clock):
    assert parse_moment(moment.strftime(day + clock), DAYS[day]) == moment


@given(MOMENTS, st.sampled_from(["%d/%m/%Y %H:%M", "%m/%d/%Y %H:%M"]))
def test_without_an_order_a_date_is_right_or_refused(moment, spelling):
    if moment.day > 12 or moment.day == moment.month:
        assert parse_moment(moment.strftime(spelling)) == moment
    else:
        with pytest.raises(InputError, match="day first or month first"):
            parse_moment(moment.strftime(spelling))


@pytest.mark.parametrize(
    "text",
    [
        "13 de janeiro de 2026 às 16h",
        "terça-feira, 13/01/2026 16:00",
        "mar 13 ene 2026 16:00",
        "13 janv. 2026 à 16h00",
        "Jan 13th, 2026 at 4 p.m.",
        "16:00 13/01/2026",
        "2026-01-13T15:59:59.99",
        "２０２６-０１-１３ １６:００",
        "202601131600",
    ],
)
def test_spellings_of_one_moment(text):
    assert parse_moment(text) == datetime(2026, 1, 13, 16)


@pytest.mark.parametrize(
    "text", ["", "soon", "30/02/2026", "13/13/2026", "2026-01-13 25:00", "13/01/2026 PM", "13 Jan"]
)
def test_what_is_no_moment_is_quoted(text):
    with pytest.raises(InputError, match=f'"{text}"'):
        parse_moment(text, DateOrder.DMY)


@given(st.integers(1, 60_000))
def test_a_written_duration_reads_back(total):
    hours, minutes = divmod(total, 60)
    days, rest = divmod(hours, 24)
    for text in (
        f"{hours}:{minutes:02}",
        f"{hours}:{minutes:02}:00",
        f"{hours}h{minutes:02}",
        f"{hours} h {minutes} min",
        f"{days}d {rest}h {minutes}m",
        f"{days} days, {rest}:{minutes:02}:00",
        f"{total / 60:.4f} horas".replace(".", ","),
        f"PT{hours}H{minutes}M",
    ):
        assert parse_duration(text) == total
    assert parse_duration(str(total), DurationUnit.MINUTES) == total


@pytest.mark.parametrize("text", ["12", "12:75", "4h 1d", "-3 h", "12 t", "1e999", "long"])
def test_what_is_no_duration_is_quoted(text):
    with pytest.raises(InputError, match=text):
        parse_duration(text)


@given(st.integers(0, 10**11), st.sampled_from([",.", ".,", "\xa0,", "'.", "_.", "_,"]))
def test_a_written_number_reads_back(cents, marks):
    text = f"{cents / 100:,.2f}".translate(str.maketrans(",.", marks)).replace("_", "")
    assert parse_number(text) == cents / 100


def test_three_digits_after_a_mark_need_the_decimal_point():
    assert (parse_number("1.200", "."), parse_number("1.200", ",")) == (1.2, 1200)
    with pytest.raises(InputError, match="thousands"):
        parse_number("1.200")


@given(st.text("0123456789 :/-.,hdmTZ+eJan٣²", max_size=24) | st.text(max_size=12))
def test_any_text_gives_a_value_or_a_message(text):
    kinds = {
        parse_moment: datetime,
        parse_duration: int,
        parse_number: float,
        parse_time_of_day: time,
        parse_yes_no: bool,
    }
    for parse, kind in kinds.items():
        with suppress(InputError):
            assert isinstance(parse(text), kind)


def test_times_of_day_and_answers():
    assert [parse_time_of_day(t) for t in ("6", "6:30 PM", "24:00")] == [
        time(6),
        time(18, 30),
        time(),
    ]
    assert [parse_yes_no(t) for t in ("Sim", "NÃO", "oui", "0")] == [True, False, True, False]
