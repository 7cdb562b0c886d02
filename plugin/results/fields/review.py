"""The fields of a round of review."""

from __future__ import annotations

from ...base.i18n import mark
from .spec import Field, real, text

FIELDS: dict[str, Field] = {
    "decision": text(
        mark("Decision"),
        {
            "leave_out": mark("Leave out"),
            "lower_limit": mark("Lower limit"),
            "class": mark("Building class"),
            "closed": mark("Closed"),
        },
    ),
    "by": text(mark("Decided by")),
    "applies": Field(bool, mark("Applies")),
    "effect": text(mark("Effect")),
    "covers": text(mark("Covers")),
    "dzs_calc": real(mark("Calculated Δzs (mm)")),
    "misfit": text(
        mark("Fault"),
        {
            "gap": mark("In no adopted zone"),
            "overlap": mark("In two adopted zones"),
            "worse": mark("Worse than its adopted zone"),
            "milder": mark("Milder than it was adopted as"),
        },
    ),
    "subject": text(
        mark("Subject"),
        {
            "building": mark("Building"),
            "conflict": mark("Distance to water"),
            "plot": mark("Plot"),
            "area": mark("Ground in zone"),
            "zone": mark("Zone"),
            "decision": mark("Decision"),
            "input": mark("Input or setting"),
        },
    ),
    "was": text(mark("Before")),
    "now": text(mark("Now")),
    "more_m": real(mark("Change of treatment (m)")),
    "out_ds": real(mark("δs, left out"), 5),
    "out_dzs": real(mark("δzs, left out"), 5),
}
