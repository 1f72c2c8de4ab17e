"""Where the made-up sample is."""

from pathlib import Path

MADE_UP_NOTE = "Made-up data: every ship, time and price is invented."
_PACKAGE = Path(__file__).resolve().parent.parent


def sample_path() -> Path:
    """A wheel carries the sample among its resources; a checkout has it in sample_data/."""
    shipped = _PACKAGE / "resources" / "arrivals.xlsx"
    return shipped if shipped.exists() else _PACKAGE.parent / "sample_data" / "arrivals.xlsx"
