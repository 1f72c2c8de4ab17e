"""Tiny made-up ports for the tests."""

from datetime import datetime, timedelta

from bapdesk.model.scenario import Berth, Scenario, Vessel

MONDAY = datetime(2026, 1, 12)


def at(hours):
    """So many hours after Monday 00:00."""
    return MONDAY + timedelta(hours=hours)


def call(name, arrives, hours, **details):
    return Vessel(name, at(arrives), round(60 * hours), **details)


def small_port():
    """Four calls on two berths. The best plan lets the short DOURADO pass CORVINA."""
    return Scenario(
        vessels=(
            call("ALBA", 0, 10, length=290, window_end=at(12)),
            call("BOREAL", 1, 20, length=200),
            call("CORVINA", 2, 16, length=340, window_end=at(30)),
            call("DOURADO", 3, 2, length=180, cost_per_hour=120),
        ),
        berths=(Berth("1", length=350), Berth("2", length=250)),
        name="Small port",
    )
