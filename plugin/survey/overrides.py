"""The user's own choice of columns."""

from __future__ import annotations

from collections.abc import Mapping

from ..base.errors import InputError
from .alignments import ALIGNMENTS, NODES
from .bedrock import KARST_BUILDINGS, KARST_HOLES, STRATA
from .plan import BUILDINGS, PIPES, PLOTS
from .vocabulary import HOLES, SAMPLES, with_coordinates

_SCHEMAS = (
    with_coordinates(HOLES),
    SAMPLES,
    BUILDINGS,
    PIPES,
    PLOTS,
    ALIGNMENTS,
    NODES,
    KARST_HOLES,
    KARST_BUILDINGS,
    STRATA,
)
_KEYS = {"zone", "regions.zone"} | {
    key
    for schema in _SCHEMAS
    for column in schema.columns
    for key in (column.name, f"{schema.name}.{column.name}")
}


def checked_overrides(overrides: Mapping[str, str]) -> dict[str, str]:
    """Refuse a misspelt name, which would otherwise be ignored and leave the wrong column in use."""
    for key in overrides:
        if key not in _KEYS:
            raise InputError(
                '"Column names" sets {name}, which is not a column that is read. Write it as delta_s=header.',
                name=key,
            )
    return dict(overrides)
