"""What a job's results say of its decisions."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from ..base.i18n import sentences, tr
from ..base.notes import EVERYWHERE, Note, warning
from ..base.questions import Question
from ..results.catalogue.review import DECISIONS
from ..results.results import Results
from ..survey.decisions import CLOSED, Decision
from .deciding import Deciding
from .decisionnames import named
from .questions import still_open


def decision_notes(deciding: Deciding, of_a_step: bool = False) -> Iterator[Note]:
    """Say that decisions apply, and name those that do not. A step does not ask every question."""
    for text in deciding.in_force(4):
        yield Note("assumed", text, EVERYWHERE)
    shown_idle = {
        each: why for each, why in deciding.idle.items() if not (of_a_step and each.decision == CLOSED)
    }
    if idle := [
        tr("{title}: {text}", title=named(each._asdict()), text=why) for each, why in shown_idle.items()
    ]:
        yield warning(
            Question.IDLE_DECISIONS, tr("These decisions no longer apply. {reasons}", reasons=sentences(idle))
        )


def add_decisions(results: Results, deciding: Deciding, effects: Mapping[Decision, str]) -> None:
    """Close the answered questions, and add the table of decisions and the holes that are left out."""
    if not deciding.decisions:
        return
    results.notes, closed = still_open(results.notes, deciding)
    results.notes += decision_notes(deciding)
    said = {each: tr("The question was: {text}", text=note.text) for each, note in closed.items()}
    said |= {**effects, **deciding.idle}
    results.layers["left_out"] = deciding.left_out
    results.layers["decisions"] = DECISIONS.of(
        {**each._asdict(), "no": number, "applies": each not in deciding.idle, "effect": said.get(each)}
        for number, each in enumerate(deciding.decisions, 1)
    )
