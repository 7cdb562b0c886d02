"""A decision in a few words, for the panel and the results alike."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from ..base.i18n import mark, tr
from ..standards.gb50025.treatment import CLASS_NAMES

_WORDS = {
    "leave_out": mark("{about} left out"),
    "leave_out sample": mark("{about}'s sample at {value} left out"),
    "lower_limit": mark("Lower limit {value} ({about})"),
    "closed": mark("Question closed ({about})"),
}


def named(row: Mapping[str, Any], translate: Callable[..., str] = tr) -> str:
    """``row`` is the decision's. A question is named by its key, unless the row has its "words"."""
    kind = "leave_out sample" if row["decision"] == "leave_out" and row["value"] else row["decision"]
    about, value = row.get("words") or row["about"] or translate("whole site"), row["value"] or ""
    if kind == "class":
        return translate("{name} ({kind})", name=about, kind=translate(CLASS_NAMES.get(value, value)))
    return translate(_WORDS[kind], about=about, value=value + " m" * value[-1:].isdigit())
