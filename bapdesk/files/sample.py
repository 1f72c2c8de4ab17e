"""Where the made-up sample is."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent


def sample_path() -> Path:
    """A wheel carries the sample among its resources; a checkout has it in sample_data/."""
    shipped = _PACKAGE / "resources" / "arrivals.xlsx"
    return shipped if shipped.exists() else _PACKAGE.parent / "sample_data" / "arrivals.xlsx"
