"""The open questions that the engineer has closed."""

from __future__ import annotations

from collections.abc import Iterable

from ..base.i18n import listing, tr
from ..base.notes import Note, Remark, in_order
from ..base.questions import Question
from ..codes import CODES
from ..survey.decisions import CLOSED, Decision
from .deciding import Deciding
from .strays import STRAYS


def is_known(key: str) -> bool:
    """Tell the key of a question that is no longer asked from a slip of the pen."""
    remarks = (each for kind in Remark.__subclasses__() for each in kind if each.level)
    of_codes = (each for code in CODES.values() for each in code.questions)
    return key.partition(":")[0] in (each.key for each in (*Question, *STRAYS, *remarks, *of_codes))


def still_open(notes: Iterable[Note], deciding: Deciding) -> tuple[list[Note], dict[Decision, Note]]:
    """Return the notes without the closed questions, and the question that each decision closes.

    A question that has come to concern more than its answer covered stays open.
    """
    notes, closed = in_order(notes), {}
    asked = {note.key.lower(): note for note in notes if note.is_question}
    for each in deciding.of_kind(CLOSED):
        note, covered = asked.get(each.about.lower()), each.covers.splitlines()
        more = [name for name in note.about.splitlines() if name not in covered] if note and covered else []
        if more:
            deciding.idle[each] = tr("The question now concerns {names} too.", names=listing(more))
        elif note:
            closed[each] = note
        elif is_known(each.about.lower()):
            deciding.idle[each] = tr("The question is no longer asked.")
        else:
            deciding.problems.error(
                each.place,
                "No question has the key {name}. The open ones are: {names}.",
                name=each.about,
                names=listing(asked, None),
            )
    deciding.problems.stop_on_errors()
    return [note for note in notes if note not in closed.values()], closed
