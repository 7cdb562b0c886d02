"""The fields of the holes' evaluation, and of the strata's statistics."""

from __future__ import annotations

from ...base.i18n import mark
from .spec import GRADES, KINDS, TYPES, Field, real, text

FIELDS: dict[str, Field] = {
    "kind": text(mark("Kind"), KINDS),
    # Statistics
    "least": real(mark("Least"), 5),
    "most": real(mark("Greatest"), 5),
    "mean": real(mark("Mean"), 5),
    "cv": real(mark("Coefficient of variation"), 2),
    # Evaluation
    "dzs_mm": real("Δzs (mm)"),
    "ds_mm": real("Δs (mm)"),
    "dzs_hi_mm": real(mark("Δzs, with the untested soil (mm)")),
    "ds_hi_mm": real(mark("Δs, with the untested soil (mm)")),
    "dps_hi_mm": real(mark("Δps, with the untested soil (mm)")),
    "thick_hi_m": real(mark("Thickness, with the untested soil (m)"), 3),
    "lower_hi_m": real(mark("Lower limit, with the untested soil (m)"), 3),
    "thick_m": real(mark("Thickness (m)"), 3),
    "lower_m": real(mark("Lower limit (m)"), 3),
    "site_type": text(mark("Site type"), TYPES),
    "grade": Field(int, mark("Grade"), 0, GRADES),
    "large": Field(bool, mark("Large thickness")),
    "degree": text(
        mark("Degree of collapsibility"),
        {
            "none": TYPES["none"],
            "slight": mark("slight"),
            "moderate": mark("moderate"),
            "strong": mark("strong"),
        },
    ),
    "reached": Field(bool, mark("Reached the bottom of the layer")),
    "treat_a_m": real(mark("Treat, class A (m)")),
    "treat_b_m": real(mark("Treat, class B (m)")),
    "treat_c_m": real(mark("Treat, class C (m)")),
    "treat_c1_m": real(mark("Treat, low class C (m)")),
    "cut_a_m": real(mark("Class A may be reduced to (m)")),
    "cut_b_m": real(mark("Class B may be reduced to (m)")),
    "cut_c_m": real(mark("Class C may be reduced to (m)")),
    "recent": Field(bool, mark("Recently deposited loess")),
    "recent_m": real(mark("Recent loess, to depth (m)"), 2),
    "at_least": text(mark("Lower bounds")),  # the names of the row's fields that are only lower bounds
    "notes": text(mark("Notes")),
    "loess_reg": Field(int, mark("Region of Appendix B")),
    "ds_sw_mm": real(mark("Δs as self-weight (mm)")),
    "ds_nsw_mm": real(mark("Δs as non-self-weight (mm)")),
    "sw_low_m": real(mark("Bottom of self-weight loess (m)"), 3),
    "res150_m": real(mark("Depth leaving 150 mm (m)"), 6),
    "res200_m": real(mark("Depth leaving 200 mm (m)"), 6),
    "res300_m": real(mark("Depth leaving 300 mm (m)"), 6),
    "psh100_m": real(mark("Depth of psh under 100 kPa (m)"), 3),
    "nopsh_m": real(mark("Depth of untested psh (m)"), 3),
    "edition": text(mark("Edition")),
    "dzs_2018": real("Δzs, 2018 (mm)"),
    "ds_2018": real("Δs, 2018 (mm)"),
    "type_2018": text(mark("Site type, 2018"), TYPES),
    "grade_2018": Field(int, mark("Grade, 2018"), 0, GRADES),
    "differs": Field(bool, mark("Differs from 2018")),
    "top_m": real(mark("Top (m)"), 3),
    "bottom_m": real(mark("Bottom (m)"), 3),
    "h_mm": real("h (mm)"),
    "beta0": real("β0", 3),
    "alpha": real("α", 2),
    "beta": real("β", 3),
    "dzs_part": real("β0·δzs·h (mm)", 2),
    "ds_part": real("α·β·δs·h (mm)", 2),
}
