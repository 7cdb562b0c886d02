"""What is declared of a field, and the words that several fields share."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from ...base.i18n import mark
from ...standards import karstworks, waterworks
from ...standards.gb50025 import grading, protection, quantities, siting


class Field(NamedTuple):
    """``kind`` is str, int, bool or float; a float is stored to ``decimals`` places."""

    kind: type
    alias: str
    decimals: int = 0
    words: Mapping[Any, str] = {}


def text(alias: str, words: Mapping[Any, str] | None = None) -> Field:
    return Field(str, alias, 0, words or {})


def real(alias: str, decimals: int = 1) -> Field:
    return Field(float, alias, decimals)


TYPES = dict(zip(grading.SITE_TYPES, grading.SITE_TYPE_NAMES))
GRADES = dict(enumerate(grading.GRADE_NAMES))
KINDS = {
    **protection.KIND_NAMES,
    **waterworks.KIND_NAMES,
    **siting.HAZARD_NAMES,
    **siting.EARTHWORK_NAMES,
    "lake": mark("lake"),
    **quantities.TEMPORARY_NAMES,
    **karstworks.KEEP_OFF_NAMES,
    "cavity": mark("cavity"),
    "soil_cave": mark("soil cave"),
    "pit": mark("trial pit"),
    "borehole": mark("borehole"),
    "building": mark("Building"),
    "plot": mark("Plot"),
}
NOT_ASSESSED = {"not_assessed": mark("Not assessed")}
