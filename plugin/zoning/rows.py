"""The row of a plot, and the fields that hold each class's figures in any area."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal, TypedDict

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

    from .patchwork import Patch


class ClassDistances(TypedDict, total=False):
    """The protection distances of each class: from drains and ponds, from pressure pipes, and from canals."""

    prot_a_m: float
    prot_b_m: float
    prot_c_m: float
    prot_d_m: float
    press_a_m: float
    press_b_m: float
    press_c_m: float
    press_d_m: float
    canal_m: float


class ClassTreatments(TypedDict, total=False):
    """The deepest treatment that each class needs in an area."""

    treat_a_m: float
    treat_b_m: float
    treat_c_m: float
    treat_c1_m: float


class PlotRow(ClassDistances, ClassTreatments, total=False):
    """A plot of which nothing is assessed has only what was given, its area, ``pct_none`` and ``notes``."""

    # As given
    shape: BaseGeometry
    name: str
    use: str | None
    use_name: str | None
    height: float  # m: the limit
    coverage: float  # %
    far: float  # the floor-area ratio

    # Its ground
    area_m2: float
    patch: Patch  # the part that is assessed
    zones: str
    district: str
    pct_none: float  # not assessed
    pct_0: float  # in each grade
    pct_1: float
    pct_2: float
    pct_3: float
    pct_4: float
    grade: int  # the worst
    site_type: str
    large: bool
    thick_m: float
    mean_a_m: float  # each class's mean treatment
    mean_b_m: float
    mean_c_m: float

    # As a site
    suit: int  # the worst rank of suitability
    suit_pct: float  # its share
    mean_rank: float
    poor_for: str | None  # the factors that make it poorly suited, other than its grade
    rank: int  # among the plots

    # Its earthworks
    cut_m3: float
    fill_m3: float
    fill_max: float  # m
    cut_fill: bool

    notes: str
    at_least: str


Treatment = Literal["treat_a_m", "treat_b_m", "treat_c_m", "treat_c1_m"]
Mean = Literal["mean_a_m", "mean_b_m", "mean_c_m"]
Drains = Literal["prot_a_m", "prot_b_m", "prot_c_m", "prot_d_m"]
Pressure = Literal["press_a_m", "press_b_m", "press_c_m", "press_d_m"]
Figure = Literal[Treatment, Mean, Drains, Pressure, "canal_m", "thick_m"]

TREATMENT_OF: dict[str, Treatment] = {
    "A": "treat_a_m",
    "B": "treat_b_m",
    "C": "treat_c_m",
    "C1": "treat_c1_m",
}
MEAN_OF: dict[str, Mean] = {"A": "mean_a_m", "B": "mean_b_m", "C": "mean_c_m"}
DRAINS_OF: dict[str, Drains] = {"A": "prot_a_m", "B": "prot_b_m", "C": "prot_c_m", "D": "prot_d_m"}
PRESSURE_OF: dict[str, Pressure] = {"A": "press_a_m", "B": "press_b_m", "C": "press_c_m", "D": "press_d_m"}
