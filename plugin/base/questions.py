"""The open questions that a job may ask.

A question's name, in lower case, is its key. Decisions tables store that, so a name is never changed.
"""

from __future__ import annotations

from enum import Enum, auto


class Key(Enum):
    """A subclass declares questions. Nothing else can be asked, so any answer is recognised."""

    @property
    def key(self) -> str:
        return self.name.lower()


class Question(Key):
    """The questions of the parts that the codes share. A code declares its own in plugin/codes/."""

    # Files and tables
    AMBIGUOUS_CELL = auto()
    AMBIGUOUS_COLUMNS = auto()
    HUANING_ORDER = auto()
    UNREAD_CELLS = auto()
    UNREAD_COLUMNS = auto()
    UNSEEN_CELLS = auto()

    # The survey and the plan, as they are read
    AXES = auto()
    COORDINATES_DISAGREE = auto()
    COVERS_DIFFER = auto()
    CRS_BY_ZONE = auto()
    DIAMETERS_IN_MM = auto()
    EXTREME_COEFFICIENT = auto()
    FAR_HOLES = auto()
    FILLED_CAVITIES = auto()
    FILTERED_ROWS = auto()
    FRACTIONS = auto()
    HAZARD_KINDS = auto()
    HIGH_VALUES = auto()
    LEADING_ZEROS = auto()
    NO_CRS = auto()
    NO_DIAMETER = auto()
    NO_LEVEL = auto()
    OTHER_HOLES = auto()
    OTHER_SURVEY = auto()
    PROJECT_CRS = auto()
    REPAIRED_OUTLINES = auto()
    SOAKING_UNUSED = auto()
    STRAY_LEVELS = auto()
    SWAPPED_COEFFICIENTS = auto()
    UNFAMILIAR_SOILS = auto()
    UNKNOWN_STRATA = auto()
    UNKNOWN_STRATUM = auto()
    UNLOGGED_CAVITY = auto()
    UNNAMED_STRATA = auto()
    WATER_DEPTH_OR_LEVEL = auto()
    WATER_TAKEN_AS = auto()
    WEAK_ROCK = auto()
    ZERO_COEFFICIENTS = auto()

    # CAD drawings
    BASEMENTS = auto()
    COURTS = auto()
    DRAWN_IN_MM = auto()
    DWG = auto()
    FAR_ENTITIES = auto()
    FILTERED_DRAWING = auto()
    GDAL_ERRORS = auto()
    LEVELS_DIFFER = auto()
    NOT_GROUND = auto()
    OPEN_LINES = auto()
    OPEN_PLOT_LINES = auto()
    PLOTS_IN_DOUBT = auto()
    REPAIRED_BOUNDARY = auto()
    REPAIRED_PLOTS = auto()
    SEVERAL_NAMES = auto()
    TAKEN_AS_PLOTS = auto()
    UNKNOWN_BOUNDARY_LAYERS = auto()
    UNKNOWN_BUILDINGS_LAYERS = auto()
    UNKNOWN_CONTOURS_LAYERS = auto()
    UNKNOWN_LAYERS = auto()
    UNKNOWN_PIPES_LAYERS = auto()
    UNKNOWN_PLOTS_LAYERS = auto()
    UNKNOWN_PONDS_LAYERS = auto()
    UNREAD_ENTITIES = auto()
    UNUSED_LABELS = auto()
    ZONE_PREFIX = auto()

    # The ground
    BEYOND_TERRAIN = auto()
    COLLARS = auto()
    DEEP_CUT = auto()
    DESIGN_AS_NATURAL = auto()
    EDITION_AS_REPORTED = auto()
    EDITION_DIFFERS = auto()
    EDITION_GIVES_NONE = auto()
    EMPTY_LANDFORMS = auto()
    FEW_HOLES = auto()
    HEIGHT_DATUM = auto()
    ODD_HOLES = auto()
    OLDER_EDITION = auto()
    PITS_DIFFER_IN_COLLAPSE = auto()
    PITS_DIFFER_IN_DENSITY = auto()
    REGION = auto()
    SHIFTED_SURVEY = auto()
    SUMMING_DEPTH = auto()
    SURVEY_DATUM = auto()
    TABLE_B = auto()
    TWIN_HOLES = auto()
    UNDER_FILL = auto()
    WILD_LEVELS = auto()

    # The zones and the maps
    INTERBEDS = auto()
    NO_HAZARDS = auto()
    NO_TERRAIN = auto()
    PLOTS_OUTSIDE_SURVEY = auto()
    SLOPES = auto()
    UNDRILLED_DISTRICTS = auto()
    ZONES_OUTSIDE = auto()
    ZONES_TOO_MILD = auto()
    ZONES_TOO_SEVERE = auto()
    ZONE_GAPS = auto()
    ZONE_OVERLAPS = auto()

    # Buildings, plots and water
    BUILT_OPEN_LAND = auto()
    COARSE_DESIGN_GROUND = auto()
    COMPACTION_PILES = auto()
    DRAINAGE = auto()
    METHOD_DOES_NOT_FIT = auto()
    NEW_LAKES = auto()
    NO_DESIGN_GROUND = auto()
    NO_FINISHED_LEVEL = auto()
    NO_PILE_CAPACITY = auto()
    NO_PRICE = auto()
    NO_WATER = auto()
    RECENT_LOESS = auto()
    RISE_NOT_CHECKED = auto()
    RISE_WETS_LOESS = auto()
    SURVEY_FALLS_SHORT = auto()
    SURVEY_UNDECIDED = auto()
    TANKS_OUTSIDE_SURVEY = auto()
    UNKNOWN_USES = auto()

    # The job and its folder
    COLLARS_FROM_TERRAIN = auto()
    FAR_LAYER = auto()
    FILTERED_HOLES = auto()
    FILTERED_LAYER = auto()
    IDLE_DECISIONS = auto()
    KEPT = auto()
    LAYER_CHOSEN = auto()
    LAYER_WITHOUT_CRS = auto()
    LOCAL_GRID = auto()
    OTHER_DATUM = auto()
    PLOT_NAMES = auto()
    POINTS_WITHOUT_VALUE = auto()
    WATER_WITHOUT_BUILDINGS = auto()

    # No longer asked, but a stored decision may still answer it
    BASE_LAYERS = auto()
