"""What a code declares of itself.

QGIS reads the declarations at start-up, so they name their working parts as "module:name", from the folder
plugin/. Each part is loaded when it is first needed.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..base.importing import load
from ..base.questions import Key
from ..parameters.kinds import Setting
from ..parameters.sets import Entry


def loaded(part: str) -> Any:
    """Return the function or the class that a declaration names as "module:name"."""
    module, name = part.split(":")
    return getattr(load(f"..{module}", __package__), name)


class Example(NamedTuple):
    """An invented site. ``make`` names a function that returns its layers and tables by name.

    If it ``has_rasters``, the function returns those too, as the second of a pair.
    """

    title: str
    make: str
    has_rasters: bool = False


@dataclass(frozen=True)
class Code:
    """A design code, with its algorithm, its job and its results."""

    name: str  # of the algorithm, and of the job in a result folder
    title: str
    help: str
    icon: str  # a file in icons/
    tags: str  # for the search box, in both languages and parted by commas
    parameters: Sequence[Entry]  # in the order of the dialog
    job: str  # names a function from a Setup to Results
    catalogue: Sequence[str]  # the modules of results/catalogue/ that declare its layers and sheets
    main_layer: str  # the report draws the sections after it
    main_sheet: str  # it carries the notes on the whole job
    sheets: Mapping[int, str]  # each by the number that the choice SHEETS stores
    examples: Mapping[int, Example] = field(default_factory=dict)  # likewise, for the choice EXAMPLE
    settings: Mapping[str, Setting] = field(default_factory=dict)  # its own, found in Settings.own
    group: str = "codes"  # in the toolbox
    outputs: Sequence[str] = ()  # the layers that a model can take from the algorithm
    has_zones: bool = False  # its main sheet shows zones, and so states their least area
    hole_layer: str = "boreholes"
    building_layer: str = "buildings"
    outlying_layers: Sequence[str] = ()  # those that may reach beyond the boundary and the holes
    sheets_of_holes: Sequence[str] = ()  # on these the holes are named wherever there is room
    main_map: str = ""  # names a function that colours and labels a row of the main layer in the report
    section_pages: Mapping[str, str] = field(default_factory=dict)  # name the Page for each Section.scale
    sections_apart: bool = False  # each section is also printed as a PDF of its own
    hole_columns: str = ""  # names the further columns of a hole that importsurvey keeps
    questions: Iterable[Key] = ()  # the open questions that only it asks
