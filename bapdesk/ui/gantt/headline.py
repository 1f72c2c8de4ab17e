"""The figures that stand over a chart, on the screen and on paper."""

from typing import NamedTuple

from bapdesk.language import duration, money, number, tr
from bapdesk.model.run import Run
from bapdesk.report.figures import key_figures, proof_text, saving_text


class Headline(NamedTuple):
    """What is not known, or does not apply, is empty."""

    cost: str
    saving: str
    waiting: str
    late: str
    rejected: str
    proof: str

    def __str__(self) -> str:
        return " · ".join(filter(None, self))


def headline(run: Run) -> Headline:
    figures = key_figures(run)
    return Headline(
        cost=tr("Cost {cost}", cost=money(figures.cost.total)),
        saving=saving_text(run),
        waiting=tr("Waiting {time}", time=duration(figures.waiting_minutes)),
        late=tr("Late {n}", n=number(figures.late_vessels)),
        rejected=tr("Rejected {n}", n=number(figures.rejected)) if figures.rejected else "",
        proof=proof_text(run),
    )
