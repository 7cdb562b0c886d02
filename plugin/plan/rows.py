"""The row of a building, from the plan as it is given to the layer of checked buildings.

GivenBuilding → AssessedBuilding (what the ground demands) → CheckedBuilding (with its ground works).
A number that is not known is NaN. ``at_least`` names the fields that are only lower bounds.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, TypedDict

from ..base.features import Word

if TYPE_CHECKING:
    import numpy as np
    from shapely.geometry.base import BaseGeometry

    from ..base.notes import Note
    from ..ground.moisture import Moisture
    from ..standards.gb50025.buildings import Foundation
    from ..survey.decisions import Decision
    from .bearing import Bearing
    from .settlement import Settlement
    from .working import Working

# "class" is a keyword, so these cannot be written as classes.
_AnyClass = TypedDict("_AnyClass", {"class": Word})
Classed = TypedDict("Classed", {"class": str})


class _Attributes(TypedDict):
    """The columns of :data:`survey.plan.BUILDINGS`, but for the class."""

    name: str
    height: float  # m
    storeys: float
    found_m: float  # the depth of the base
    footing: Word
    width_m: float  # of the footing
    pressure: float  # kPa, at the base
    load_kn: float
    importance: Word
    wetting: Word
    complex: Word  # yes or no: whether its shape is
    kind: Word
    method: Word
    rho_dmax: float  # g/cm³
    w_opt: float  # %
    roof: Word


class _Decided(TypedDict, total=False):
    decided: Decision | None  # on its class


class GivenBuilding(_Attributes, _AnyClass, _Decided):
    """A building as the survey package reads it."""


class Distances(TypedDict):
    """The protection distances of a building or a tank (5.2.4, 5.2.6)."""

    name: str
    prot_m: float  # from drains, ditches and ponds
    press_m: float  # from pressure pipes
    canal_m: float
    at_least: str


class _Added(TypedDict, total=False):
    """What the later steps add to an assessment. A place that is only clicked goes without them."""

    shape: BaseGeometry
    screen: Bearing | None
    settlement: Settlement | None
    moisture: Moisture  # of the treated layer, if there is one


class _Demands(_Attributes, Classed, Distances, _Added):
    """See :func:`with_classes` for the class and the load, and :func:`buildings.assess` for the rest."""

    reason: str
    row: str
    class_was: str | None
    foundation: Foundation | None
    test_kpa: float
    is_tall: bool

    assessed: bool  # if not, the figures below mean nothing
    holes: np.ndarray  # those that count, by their rows in the survey
    working: Working
    grade: int
    site_type: str
    large: bool  # the loess is of large thickness
    ds_mm: float
    dzs_mm: float
    thick_m: float
    lower_m: float
    self_weight_m: float  # the least thickness of self-weight loess under it
    neutral_m: float  # the depth of a pile's neutral point
    compress_m: float
    rise_m: float  # fill (+) or cut (−)
    pile_m: float  # the collapsible soil that a pile must pass

    treat_m: float
    treat_lo_m: float  # if all untested soil proves sound
    treat_hi_m: float  # at 90% confidence
    cut_m: float  # the treatment after a permitted reduction
    resid_mm: float
    prot_min: float  # m: the lower end of table 5.2.4
    settle: str | None  # the tests that could ease it

    straddles: bool
    poor_site: bool
    cut_fill: bool
    leaves_recent: bool  # recently deposited loess stays below the treatment (5.1.3)
    notes: str


class AssessedBuilding(_Demands):
    clause: int  # a key of treatment.CLAUSES
    measures: int  # a key of measures.MEASURES


class ScreenFields(TypedDict, total=False):
    """The screens of bearing and settlement under one method. Piles have none."""

    bed_kpa: float  # what a cushion bears
    fa_kpa: float
    bearing: str  # pass, load_test, fail or unknown
    s_mm: float


class Quantities(ScreenFields, total=False):
    """What a method takes. Each has only the fields that concern it."""

    extend_m: float
    area_m2: float
    volume_m3: float
    cost: float
    is_deeper: bool  # than its collapse asks, to bear the load
    off_site: bool | None
    overlaps: str  # the buildings that the treated area reaches under
    energy_knm: float  # of dynamic compaction
    water_t: float
    spacing_m: float  # of compaction piles
    n_piles: float
    n_load: float  # acceptance tests (8.2): of load, of soil and of shafts
    n_soil: float
    n_shaft: float
    drag_bored: float  # kPa of negative friction, on bored and on driven piles
    drag_drive: float
    drag_kn: float
    drag_kn_d: float
    soak_test: bool | None
    n_found: float  # foundation piles
    pile_len_m: float


class _WorksSummary(Quantities, total=False):
    vol_hi_m3: float
    methods: str | None  # those that fit
    not_fit: str | None
    caveat: str | None
    apron_m: float
    said: list[Note]  # one with no level stays out of the notes on the whole plan


class WorksFields(_WorksSummary, total=False):
    """A building's ground works. The fields declared here replace those of its assessment."""

    method: Word
    shape: BaseGeometry  # the treated area
    treat_m: float
    treat_lo_m: float
    neutral_m: float
    at_least: str
    notes: str


class _Numbered(TypedDict, total=False):
    no: int


class CheckedBuilding(_Demands, _WorksSummary, _Numbered):
    """A building as its layer shows it, with its working."""

    status: str
    clause: str | None
    measures: str | None
    remarks: str  # its notes without those of the works, for its working


class WaterRow(TypedDict):
    """A pipe, ditch, canal or pond, as :func:`survey.plan.read_water` gives it."""

    shape: BaseGeometry
    name: str
    kind: str
    radius_m: float  # from the shape to the outer face
