"""Hand the last run's answers on to the next one, if that is on the same ground.

They are kept in memory, for one site, and never in the result folder. So a folder cannot bring stale figures
with it, and a new process works everything out.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from threading import Lock

from ..base.digests import NotData, digest
from ..base.i18n import language
from ..base.kept import Fresh, Kept
from ..ground.limits import LowerLimits
from ..ground.site import Site
from ..survey.decisions import LEAVE_OUT, LOWER_LIMIT
from .setup import Setup

_last: dict[bytes, Kept] = {}
_lock = Lock()


def _ground_of(setup: Setup, site: Site) -> bytes:
    """Return a digest of all that the ground model is made from, and of the language that it is worded in.

    The limits and the soaking tests follow from the survey and the decisions. The site's notes enter no step.
    """
    decisions = [each for each in setup.decisions if each.decision in (LEAVE_OUT, LOWER_LIMIT)]
    bare = replace(site, limits=LowerLimits(), soakings=None, input_notes=[], decided=())
    as_read = setup.as_read if setup.as_read is not site.survey else None
    return digest([bare, as_read, decisions, setup.interpolation(), setup.settings.confidence, language()])


def forget() -> None:
    """Let the next run work everything out."""
    with _lock:
        while _last:
            _last.popitem()[1].given_up()


@contextmanager
def kept_for(setup: Setup, site: Site) -> Iterator[Fresh]:
    """Lend a run the answers that still hold. No other run can have them meanwhile."""
    try:
        ground = _ground_of(setup, site)
    except NotData:
        ground = b""
    with _lock:
        kept = Kept(_last.pop(ground, None))
    forget()
    try:
        yield kept if ground else Fresh()
        kept.drop_unused()
    finally:  # the steps that were finished before a cancel or an error still hold
        forget()
        with _lock:
            _last[ground] = kept
