"""The open questions that the engineer has closed."""

from __future__ import annotations

from collections.abc import Iterable

from ..base.i18n import listing, tr
from ..base.notes import Note, Remark, in_order
from ..codes import CODES
from ..survey.decisions import CLOSED, Decision
from .deciding import Deciding

# The questions that a job may ask, besides those of each Remark and those that a code declares. They tell one
# that is no longer asked from a slip of the pen. A test holds this list to the questions in the source.
_KEYS = """
ambiguous_cell ambiguous_columns axes base_layers basements beyond_terrain built_open_land
coarse_design_ground collars collars_from_terrain compaction_piles coordinates_disagree courts covers_differ
crs_by_zone deep_cut design_as_natural diameters_in_mm drawn_in_mm dwg edition_as_reported edition_differs
edition_gives_none empty_landforms extreme_coefficient far_entities far_holes far_layer few_holes
filtered_drawing filtered_holes filtered_layer filtered_rows fractions hazard_kinds height_datum high_values
huaning_order idle_decisions interbeds layer_chosen layer_without_crs leading_zeros levels_differ local_grid
method_does_not_fit new_lakes no_crs no_design_ground no_diameter no_finished_level no_hazards no_level
no_pile_capacity no_price no_terrain no_water not_ground odd_holes older_edition other_datum other_holes
other_survey pits_differ_in_collapse pits_differ_in_density plot_names plots_outside_survey
points_without_value project_crs recent_loess region repaired_outlines rise_not_checked rise_wets_loess
several_names shifted_survey slopes soaking_unused stray_boreholes stray_boundary stray_buildings
stray_contours stray_hazards stray_landforms stray_levels stray_line stray_pipes stray_plots stray_ponds
stray_roads stray_wetted_areas stray_zones summing_depth survey_check survey_datum survey_falls_short
survey_undecided swapped_coefficients table_b tanks_outside_survey twin_holes under_fill undrilled_districts
unknown_boundary_layers unknown_buildings_layers unknown_contours_layers unknown_layers unknown_pipes_layers
unknown_plots_layers unknown_ponds_layers unknown_stratum unknown_uses unnamed_strata unread_cells
unread_columns unread_entities unseen_cells unused_labels water_depth_or_level water_taken_as
water_without_buildings wild_levels zero_coefficients zone_gaps zone_overlaps zone_prefix zones zones_outside
zones_too_mild zones_too_severe
"""


def is_known(key: str) -> bool:
    remarks = (each.name.lower() for kind in Remark.__subclasses__() for each in kind if each.level)
    of_codes = (each for code in CODES.values() for each in code.questions)
    return key.partition(":")[0] in (*_KEYS.split(), *remarks, *of_codes)


def still_open(notes: Iterable[Note], deciding: Deciding) -> tuple[list[Note], dict[Decision, Note]]:
    """Return the notes without the closed questions, and the question that each decision closes.

    A question that has come to concern more than its answer covered stays open.
    """
    notes, closed = in_order(notes), {}
    asked = {note.key.lower(): note for note in notes if note.is_question}
    for each in deciding.of_kind(CLOSED):
        note, covered = asked.get(each.about.lower()), each.covers.splitlines()
        more = [name for name in note.about.splitlines() if name not in covered] if note and covered else []
        if more:
            deciding.idle[each] = tr("The question now concerns {names} too.", names=listing(more))
        elif note:
            closed[each] = note
        elif is_known(each.about.lower()):
            deciding.idle[each] = tr("The question is no longer asked.")
        else:
            deciding.problems.error(
                each.place,
                "No question has the key {name}. The open ones are: {names}.",
                name=each.about,
                names=listing(asked, None),
            )
    deciding.problems.stop_on_errors()
    return [note for note in notes if note not in closed.values()], closed
