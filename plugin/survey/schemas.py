"""The tables whose columns the user may choose, and from which result fields are declared."""

from __future__ import annotations

from .adopted import ADOPTED
from .alignments import ALIGNMENTS, NODES
from .bedrock import KARST_HOLES
from .hazards import HAZARDS
from .holecolumns import HOLES
from .karstplan import KARST_BUILDINGS
from .plan import BUILDINGS, PONDS
from .plots import PLOTS
from .samplecolumns import SAMPLES
from .strata import STRATA
from .topography import CONTOURS
from .vocabulary import with_coordinates

SCHEMAS = (
    with_coordinates(HOLES),
    SAMPLES,
    BUILDINGS,
    PONDS,
    PLOTS,
    ALIGNMENTS,
    NODES,
    KARST_HOLES,
    KARST_BUILDINGS,
    STRATA,
    CONTOURS,
    HAZARDS,
    ADOPTED,
)
