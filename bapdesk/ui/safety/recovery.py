"""Offers the planner the work that a window left behind when it died."""

from contextlib import suppress

from PySide6.QtWidgets import QWidget

from bapdesk.files.project import load_project
from bapdesk.language import moment, tr
from bapdesk.model.problems import BapdeskError
from bapdesk.ui.document import Document
from bapdesk.ui.safety.autosave import Autosave, Copy, abandoned_copies
from bapdesk.ui.widgets.messages import Role, ask, show_error


def offer_recovery(window: QWidget, document: Document, autosave: Autosave) -> bool:
    """Whether work was recovered. Copies that are not settled are offered at the next launch."""
    recovered = False
    for copy in abandoned_copies():
        if not recovered and _offer(window, document, autosave, copy):
            recovered = True
        else:
            copy.release()
    return recovered


def _offer(window: QWidget, document: Document, autosave: Autosave, copy: Copy) -> bool:
    try:
        project = load_project(copy.path)
    except BapdeskError as error:
        show_error(window, tr("Unsaved work could not be recovered. {why}", why=error))
        with suppress(OSError):  # kept, but not offered again
            copy.path.rename(copy.path.with_name(f"unreadable-{copy.path.name}"))
        return False
    origin = copy.origin
    question = tr(
        'bapdesk closed without saving "{name}". Recover the work as it was at {time}?',
        name=origin.name if origin else project.scenario.name or tr("Untitled"),
        time=moment(copy.saved),
    )
    answers = {
        Role.AcceptRole: tr("Recover"),
        Role.DestructiveRole: tr("Discard"),
        Role.RejectRole: tr("Ask next time"),
    }
    answer = ask(window, question, answers)
    if answer == Role.DestructiveRole:
        copy.remove()
    elif answer == Role.AcceptRole:
        document.open(project, origin)
        autosave.adopt(copy)
        document.undo_stack.resetClean()
    return answer == Role.AcceptRole
