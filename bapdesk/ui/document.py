"""The one state that every panel watches: the scenario, its runs and what is selected."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from bapdesk.files.project import Project
from bapdesk.language import percent, tr
from bapdesk.model.problems import Problem
from bapdesk.model.run import Run
from bapdesk.model.scenario import Scenario, Vessel
from bapdesk.model.settings import Settings
from bapdesk.report.figures import proof_text


class _State(NamedTuple):
    """Everything in it is immutable, so an undo step is just the states before and after."""

    scenario: Scenario
    runs: tuple[Run, ...] = ()
    current_run: Run | None = None
    notes: tuple[Problem, ...] = ()


class _Change(QUndoCommand):
    def __init__(
        self, label: str, before: _State, after: _State, enter: Callable[[_State], None]
    ) -> None:
        # The label goes into a menu, where a lone & would mark a shortcut.
        super().__init__(" ".join(label.split()).replace("&", "&&"))
        self._before, self._after, self._enter = before, after, enter

    def redo(self) -> None:
        self._enter(self._after)

    def undo(self) -> None:
        self._enter(self._before)


class Document(QObject):
    """Runs are told apart by identity. No signal carries an argument: ask the document."""

    opened = Signal()  # another file has taken the place of everything
    saved = Signal()
    scenario_changed = Signal()
    runs_changed = Signal()
    current_run_changed = Signal()
    selection_changed = Signal()
    settings_changed = Signal()
    notes_changed = Signal()

    def __init__(self, scenario: Scenario | None = None, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.settings = Settings()
        self.selected_vessel: int | None = None
        self.path: Path | None = None  # the project file, once there is one
        self.is_open = scenario is not None
        self._state = _State(scenario or Scenario())

    @property
    def scenario(self) -> Scenario:
        return self._state.scenario

    @property
    def runs(self) -> tuple[Run, ...]:
        return self._state.runs

    @property
    def current_run(self) -> Run | None:
        return self._state.current_run

    @property
    def notes(self) -> tuple[Problem, ...]:
        """What was assumed or skipped in reading the scenario."""
        return self._state.notes

    @property
    def is_modified(self) -> bool:
        return not self.undo_stack.isClean()

    def open(
        self, project: Project, path: Path | None = None, notes: tuple[Problem, ...] = ()
    ) -> None:
        self.path, self.is_open = path, True
        self.select_vessel(None)
        self.undo_stack.clear()
        self.undo_stack.setClean()  # clear() does nothing to an empty stack that is marked unsaved
        self.set_settings(project.settings)
        position = -1 if project.current_run is None else project.current_run
        current = project.runs[position] if project.runs else None
        self._enter(_State(project.scenario, project.runs, current, notes))
        self.opened.emit()

    def project(self) -> Project:
        current = self.position_of(self.current_run)
        return Project(self.scenario, self.runs, self.settings, current)

    def mark_saved(self, path: Path) -> None:
        self.path = path
        self.undo_stack.setClean()
        self.saved.emit()

    def redraw(self) -> None:
        """Have every panel show the runs anew, as after a change of currency."""
        self.runs_changed.emit()
        self.current_run_changed.emit()

    def edit(self, label: str, scenario: Scenario, notes: tuple[Problem, ...] = ()) -> None:
        if scenario != self.scenario:
            self._change(label, scenario=scenario, notes=self._notes_for(scenario) + notes)

    def edit_vessel(self, index: int, label: str, **changes: Any) -> None:
        vessels = list(self.scenario.vessels)
        vessels[index] = replace(vessels[index], **changes)
        self.edit(label, replace(self.scenario, vessels=tuple(vessels)))

    def add_notes(self, notes: Iterable[Problem]) -> None:
        self._enter(self._state._replace(notes=(*self.notes, *notes)))

    def add_run(self, run: Run, label: str | None = None) -> None:
        """It becomes `current_run`, with a number after its name if that name is taken."""
        taken, name, count = {each.name for each in self.runs}, run.name, 1
        while name in taken:
            count += 1
            name = f"{run.name} ({count})"
        run = run if name == run.name else replace(run, name=name)
        label = label or tr("Add run {name}", name=name)
        self._change(label, runs=(*self.runs, run), current_run=run)

    def add_run_from_file(self, run: Run) -> None:
        """If nothing has been done since the file was opened, this is no edit to undo or save."""
        if self.undo_stack.count():
            self.add_run(run)
        else:
            self._enter(self._state._replace(runs=(*self.runs, run), current_run=run))

    def rename_run(self, run: Run, name: str) -> None:
        if name != run.name:
            renamed = replace(run, name=name)
            self._change(
                tr("Rename run {name}", name=run.name),
                runs=tuple(renamed if each is run else each for each in self.runs),
                current_run=renamed if self.current_run is run else self.current_run,
            )

    def delete_run(self, run: Run) -> None:
        runs, current = tuple(each for each in self.runs if each is not run), self.current_run
        if current is run:
            current = runs[-1] if runs else None
        self._change(tr("Delete run {name}", name=run.name), runs=runs, current_run=current)

    def position_of(self, run: Run | None) -> int | None:
        return next((position for position, each in enumerate(self.runs) if each is run), None)

    def select_run(self, run: Run) -> None:
        self._enter(self._state._replace(current_run=run))

    def select_vessel(self, index: int | None) -> None:
        if index != self.selected_vessel:
            self.selected_vessel = index
            self.selection_changed.emit()

    def set_settings(self, settings: Settings) -> None:
        if settings != self.settings:
            self.settings = settings
            self.settings_changed.emit()

    def is_out_of_date(self, run: Run) -> bool:
        return run.scenario != self.scenario

    def known_bound(self, run: Run) -> float | None:
        """The highest bound that any run has proved for this run's scenario."""
        bounds = [
            each.cost.total if each.optimal and not each.plan.rejected else each.bound
            for each in (run, *self.runs)
            if (each.optimal or each.bound is not None) and each.scenario == run.scenario
        ]
        return max((bound for bound in bounds if bound is not None), default=None)

    def with_known_bound(self, run: Run) -> Run:
        """The run as it is shown and exported, with what other runs know of its scenario.

        It may be a copy, which is not among `runs`.
        """
        if run.baseline_cost is None:
            known = (r for r in self.runs if r.baseline_cost and r.scenario == run.scenario)
            if other := next(known, None):
                run = replace(run, baseline_cost=other.baseline_cost)
        bound = self.known_bound(run)
        if bound is None or bound == run.bound or run.optimal or run.plan.rejected:
            return run
        return replace(run, bound=bound, optimal=run.cost.total <= bound)

    def proof_of(self, run: Run) -> str:
        """Once some run has proved the optimum, the others' gaps are exact, and no "at most"."""
        run = self.with_known_bound(run)
        proved = (r for r in self.runs if r.optimal and not r.plan.rejected)
        if (gap := run.gap or 0) >= 0.0001 and any(r.scenario == run.scenario for r in proved):
            return tr("{gap} above the optimum", gap=percent(gap, 1 if gap >= 0.01 else 2))
        return proof_text(run)

    def _notes_for(self, scenario: Scenario) -> tuple[Problem, ...]:
        """A note about a vessel follows it when rows are added or deleted."""
        old, new = self.scenario.vessels, scenario.vessels
        if len(old) == len(new) or not self.notes:
            return self.notes
        rows = {id(vessel): row for row, vessel in enumerate(new)}
        return tuple(
            note if note.row is None else replace(note, row=rows.get(id(old[note.row])))
            for note in self.notes
        )

    def _change(self, label: str, **changes: Any) -> None:
        after = self._state._replace(**changes)
        self.undo_stack.push(_Change(label, self._state, after, self._enter))

    def _enter(self, state: _State) -> None:
        before, self._state = self._state, state
        selected = self.selected_vessel
        self.selected_vessel = _followed(selected, before.scenario.vessels, state.scenario.vessels)
        moved = self.selected_vessel != selected
        if state.scenario is not before.scenario:
            self.scenario_changed.emit()
        if state.runs is not before.runs:
            self.runs_changed.emit()
        if state.current_run is not before.current_run:
            self.current_run_changed.emit()
        if state.notes != before.notes:
            self.notes_changed.emit()
        if moved:
            self.selection_changed.emit()


def _followed(index: int | None, old: tuple[Vessel, ...], new: tuple[Vessel, ...]) -> int | None:
    """Where the selected vessel is after an edit, which may have added or deleted rows."""
    if index is None or len(old) == len(new):
        return index
    return next((row for row, vessel in enumerate(new) if vessel is old[index]), None)
