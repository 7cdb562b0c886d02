"""What is to be said of the holes: what each leaves untested, and where its evidence conflicts."""

from __future__ import annotations

import numpy as np

from ..base.i18n import listing, mark, sentences, tr
from ..base.notes import ANY_DEPTH, Note, Remark
from ..results.fields import FIELDS, shown
from ..standards.gb50025 import collapse, grading
from .evaluation import Evaluation
from .judgements import BURIED_SOIL_M, PROOF_M, SAME_DEPTH_M, SAME_SUM, SPARSE_M, WORTH_A_TEST_M
from .soaking import misses_layers

UNTESTED_SOIL = mark(
    "Soil that was not tested is taken to be as bad as the worse of the tests above and below it. Where "
    "either is missing or over 2 m away, it also collapses wherever a hole round it does. Each figure is "
    "the most that any ground between that and sound soil needs."
)


class Gap(Remark):
    """Why a hole's two ends differ. It is a question only where it could change a grade or a depth."""

    SHORT_HOLES = "owed", mark("The tests stop above the lower limit. Deepen the hole.")
    TEST_PRESSURE = (
        "owed",
        mark(
            "δs is not known to be tested at the pressure that 4.3.2 asks for, and is raised in proportion. "
            "Test it at that pressure, or state the pressure in its header."
        ),
    )
    NO_SAMPLES = "owed", mark("A report does not say where in the layer the collapse lies. Give the samples.")
    BLANK_TESTS = "owed", mark("Some of the soil has no δs or no δzs. Test it.")
    BLANK_PSH = "owed", mark("Some of the collapsible soil has no psh. Test it (6.1.4, table 6.1.5).")


class HoleFlag(Remark):
    """A remark on one hole: its level as a note of the site, and its text."""

    NO_BOTTOM = (
        "owed",
        mark(
            "No hole near gets through the loess, so the figures are lower bounds. Drill through it (4.4.3)."
        ),
    )
    LOADED_BOTTOM = (
        "owed",
        mark(
            "Under this fill or load even the deepest samples may collapse, so the figures are lower "
            "bounds. Test them at that pressure (4.3.2)."
        ),
    )
    UNCONFIRMED_LIMIT = (
        "owed",
        mark(
            "Under 2 m of sound soil is tested, and no hole near proves more, so the figures are lower "
            "bounds. Drill deeper, or confirm the lower limit by setting reached to yes (4.2.5 item 4)."
        ),
    )
    SHALLOW_HOLES = (
        "owed",
        mark(
            "Little collapse is found, but the tests end under 5 m below the base. Drill deeper (4.2.5 item "
            "4)."
        ),
    )
    UNSAMPLED = (
        "owed",
        mark(
            "Some soil was tested neither here nor in any hole near, so the sums are lower bounds. Sample "
            "it (4.1.9)."
        ),
    )
    AS_REPORTED = (
        "owed",
        mark(
            "The reported sums cannot be redone for this base, load, ground level, wetting or β0, or are "
            "marked as lower bounds. Give the samples."
        ),
    )
    VOUCHED = (
        "warning",
        mark("The hole is taken as through the layer, as stated, though its tests do not show that."),
    )
    DENIED = (
        "warning",
        mark(
            "The tests end in sound soil, but the field reached says no. Clear it if the hole has been "
            "deepened."
        ),
    )
    NO_DATA = "warning", mark("No δs, Δs or grade, so the hole is not graded and is left out of the zoning.")
    NO_THICKNESS = "owed", mark("The thickness is unknown, so the hole gives no treatment depth.")
    SOAKED_OVER_LAB = (
        "warning",
        mark(
            "The given Δzs is far above what the samples sum to, so all the loess counts as self-weight "
            "(4.4.2)."
        ),
    )
    BELOW_FLOOR = (
        "warning",
        mark(
            "Samples collapse below the logged gravel, rock or groundwater. The samples are used: check the "
            "log."
        ),
    )
    PSH_AGAINST_DS = (
        "warning",
        mark(
            "A psh is under 100 kPa where δs and δzs show sound soil. The coefficients are used: check both."
        ),
    )
    FIELDS_AGAINST_SAMPLES = (
        "warning",
        mark("The hole's own fields differ from its samples. The samples are used: check both."),
    )
    GRADE_AGAINST_SUMS = (
        "warning",
        mark("The reported grade or type differs from table 4.4.6 on the reported sums; the worse is used."),
    )
    SPARSE_SAMPLES = (
        "warning",
        mark("One sample stands for over 3 m of collapsible soil. Check the depths and their unit (4.1.9)."),
    )
    ONE_SAMPLE = "warning", mark("The only sample is taken to stand for 1 m of soil.")
    NO_DZS = "", mark("It has no δzs, so its site type is not established (4.4.2).")
    BURIED_SOIL = (
        "",
        mark(
            "Its last tests are sound, but its neighbours collapse well below them. Set reached to yes to "
            "overrule this."
        ),
    )
    FROM_GROUND = (
        "assumed",
        mark("Only the thickness or the lower limit is given, so the layer is taken to start at the ground."),
    )
    CUT_OR_FILLED = (
        "assumed",
        mark("The figures were evaluated for a design ground, which is taken to stand."),
    )
    MEASURED = "assumed", mark("The measured Δzs overrides the calculated one (4.4.2).")


_OPEN_ENDED = (
    HoleFlag.NO_BOTTOM,
    HoleFlag.LOADED_BOTTOM,
    HoleFlag.UNSAMPLED,
    HoleFlag.UNCONFIRMED_LIMIT,
    HoleFlag.SHALLOW_HOLES,
    HoleFlag.VOUCHED,
)


def gaps(holes: Evaluation) -> np.ndarray:
    """Return the chief reason why each hole's two ends differ.

    Returns: (holes,) a :class:`Gap`, or None where the ends agree.
    """
    low, high = (end.measures for end in holes.range[:2])
    differ = (np.array(high) > np.array(low) + 1e-6) | (
        holes.range.high.site_type > holes.range.low.site_type
    )
    # A hole with blank samples below its tests is deep enough already.
    slices, tested_m = holes.profiles.low, holes.profiles.endings.tested_m
    short = holes.short & (slices.greatest(slices.bottom_m) < tested_m + BURIED_SOIL_M)
    # A δzs that stands in for a δs was tested too lightly, but what is wanted is the missing test.
    too_light = holes.slices.any((holes.low.shortfall > 1) & ~holes.low.no_delta_s)
    found = np.select([short, too_light, ~holes.sampled, differ[:-1].any(axis=0)], range(4), 4)
    return np.where(differ.any(axis=0), np.array(list(Gap), object)[found], np.array(None))


def _conflicts(holes: Evaluation) -> list[str]:
    """Name the fields of each sampled hole that its samples contradict.

    An earlier evaluation's are no evidence.
    """
    table, (low, high) = holes.profiles.survey.holes, holes.range[:2]
    own = holes.sampled & ~holes.profiles.survey.is_evaluated
    codes = {name: code for code, name in enumerate(grading.SITE_TYPES)}
    ranges = {
        "lower_m": ((holes.profiles.endings.lower_m,) * 2, SAME_DEPTH_M),
        "thick_m": ((low.measures.thick_m, high.measures.thick_m), SAME_DEPTH_M),
        "dzs_mm": ((low.measures.dzs_mm, high.measures.dzs_mm), SAME_SUM * high.measures.dzs_mm + 1),
        "ds_mm": ((low.ds_mm, high.ds_mm), SAME_SUM * high.ds_mm + 1),
        "site_type": ((low.site_type, high.site_type), 0),
        "grade": ((low.grade, high.grade), 0),
    }
    found: list[list[str]] = [[] for _ in own]
    for name, ((least, most), slack) in ranges.items():
        given = (table[name].map(codes) if name == "site_type" else table[name]).to_numpy(float)
        for at in np.flatnonzero(own & ((given < least - slack) | (given > most + slack))):
            ours = grading.SITE_TYPES[least[at]] if name == "site_type" else FIELDS[name].kind(least[at])
            stated = FIELDS[name].kind(table[name].iloc[at])
            text = tr(
                "{field}: {given} against {ours}",
                field=tr(FIELDS[name].alias),
                given=shown(name, stated),
                ours=shown(name, ours),
            )
            found[at].append(text)
    return [listing(texts) for texts in found]


def _flags(holes: Evaluation, conflicts: list[str]) -> dict[HoleFlag, np.ndarray]:
    survey, ends, slices = holes.profiles.survey, holes.profiles.endings, holes.profiles.low
    number, by_report, weak = survey.number, holes.graded & ~holes.sampled, collapse.collapsible(slices)
    layer = (survey.samples["bottom"] - survey.samples["top"] >= 1).to_numpy()
    lab_mm = holes.slices.total(collapse.self_weight_terms(holes.slices, holes.at.beta0))
    by_sums = grading.classify(holes.ground.measures, holes.at.base_m)
    other_type = survey.holes["site_type"].notna() & (
        survey.holes["site_type"] != grading.type_names(by_sums.site_type)
    )
    other_class = (np.abs(number("grade") - by_sums.grade) > 0) | (
        other_type.to_numpy() & ~np.isnan(number("dzs_mm"))
    )
    deeper = holes.graded & holes.range.may_go_deeper & ~ends.unconfirmed
    return {
        HoleFlag.NO_BOTTOM: deeper & (holes.profiles.bottomless | by_report),
        HoleFlag.LOADED_BOTTOM: deeper & ~holes.profiles.bottomless & ~by_report,
        HoleFlag.UNCONFIRMED_LIMIT: ends.unconfirmed,
        HoleFlag.SHALLOW_HOLES: holes.shallow,
        HoleFlag.UNSAMPLED: holes.sampled & holes.range.may_be_stronger,
        HoleFlag.AS_REPORTED: by_report & holes.range.may_be_stronger & ~holes.range.may_go_deeper,
        HoleFlag.VOUCHED: ends.vouched & holes.sampled,
        HoleFlag.DENIED: holes.sampled
        & survey.says("reached", "no")
        & ~ends.doubted
        & (ends.tested_m >= ends.lower_m + PROOF_M),
        HoleFlag.NO_DATA: ~holes.graded,
        HoleFlag.NO_THICKNESS: holes.graded & np.isnan(holes.ground.measures.lower_m),
        HoleFlag.SOAKED_OVER_LAB: holes.sampled
        & holes.profiles.has_dzs
        & misses_layers(number("dzs_meas"), lab_mm)
        & np.isnan(number("sw_meas_m")),
        HoleFlag.BELOW_FLOOR: ends.below_loess_end,
        HoleFlag.PSH_AGAINST_DS: slices.total(
            ~weak & ~slices.psh_over & (slices.psh_kpa < collapse.ONSET_KPA)
        )
        > 0,
        HoleFlag.FIELDS_AGAINST_SAMPLES: np.array(conflicts) != "",
        HoleFlag.GRADE_AGAINST_SUMS: by_report
        & holes.summed
        & other_class
        & np.isnan(number("ds_hi_mm"))
        & ~holes.short,
        HoleFlag.SPARSE_SAMPLES: slices.total(weak & (slices.height_m > SPARSE_M) & ~layer) > 0,
        HoleFlag.ONE_SAMPLE: holes.sampled & (slices.total(1 + layer) == 1),
        HoleFlag.NO_DZS: ~holes.profiles.has_dzs & (holes.range.low.site_type < holes.ground.site_type),
        HoleFlag.BURIED_SOIL: ends.doubted,
        HoleFlag.FROM_GROUND: by_report
        & (np.isnan(number("thick_m")) != np.isnan(number("lower_m")))
        & (ends.lower_m > 0),
        HoleFlag.CUT_OR_FILLED: by_report & (np.abs(number("rise_m")) > 0),
        HoleFlag.MEASURED: ~np.isnan(number("dzs_meas")),
    }


def _savings_m(holes: Evaluation) -> tuple[np.ndarray, np.ndarray]:
    """Return the most that any class could save at each hole, and mark the holes that are worth a test."""
    saving_m = np.nan_to_num(np.max([holes.range.saving_m(name) for name in "ABC"], axis=0))
    grade_differs = holes.range.high.grade > holes.range.low.grade
    return saving_m, holes.graded & ((saving_m > WORTH_A_TEST_M + 1e-6) | grade_differs | holes.short)


def hole_notes(holes: Evaluation) -> list[str]:
    """Return the text of each hole's ``notes`` field; empty if there is nothing to say."""
    conflicts, worth = _conflicts(holes), _savings_m(holes)[1]
    said = ~holes.range.unbounded & (worth | (holes.ground.ds_mm > holes.range.low.ds_mm))
    columns = [[gap.text if gap and is_said else "" for gap, is_said in zip(gaps(holes), said)]]
    for flag, raised in _flags(holes, conflicts).items():
        columns += [list(np.where(raised, flag.text, ""))] * bool(raised.any())
        if flag is HoleFlag.FIELDS_AGAINST_SAMPLES:
            columns.append([text and tr("({note})", note=text) for text in conflicts])
    return [sentences(row) for row in zip(*columns)]


def survey_notes(holes: Evaluation) -> list[Note]:
    """Return the site's notes on its holes: one for each kind of gap or conflict, naming the holes."""
    ids, conflicts, found = holes.profiles.survey.ids, _conflicts(holes), gaps(holes)
    saving_m, worth = _savings_m(holes)
    # Where evidence conflicts, the answer could change the hole's whole layer.
    loess_m = np.nan_to_num(holes.ground.loess_m, nan=np.fmax.reduce(holes.ground.loess_m, initial=0))
    notes = [Note("assumed", tr(UNTESTED_SOIL))] * any(found)
    for gap in Gap:
        if (chosen := worth & (found == gap) & ~holes.range.unbounded).any():
            note, most_m = (
                gap.note("zoning thickness treatment protection" * (gap is Gap.SHORT_HOLES)),
                float(saving_m[chosen].max()),
            )
            saving = tr("That could save about {depth:.1f} m of treatment.", depth=most_m) * (most_m > 0)
            note = note._replace(text=sentences([note.text, saving]), treat_change_m=most_m)
            notes.append(note.of_holes(ids[chosen][np.argsort(-saving_m[chosen], kind="stable")]))
    for flag, raised in _flags(holes, conflicts).items():
        if flag.level and raised.any():
            treat_change_m = (
                ANY_DEPTH if flag in _OPEN_ENDED else loess_m[raised].max() * (flag.level != "assumed")
            )
            note = flag.note(treat_change_m=treat_change_m).of_holes(ids[raised])
            if flag is HoleFlag.FIELDS_AGAINST_SAMPLES:
                named = (f"{name} ({text})" for name, text in zip(ids, conflicts) if text)
                note = note._replace(text=flag.note().of_holes(named).text)
            notes.append(note)
    return notes
