"""The fields that repeat an input. Each is declared with its column, in ``survey``."""

from __future__ import annotations

from ...survey.schemas import SCHEMAS
from .spec import Field

FIELDS = {
    column.name: Field(stored.kind, stored.alias or column.title, stored.decimals)
    for schema in SCHEMAS
    for column in schema.columns
    if (stored := column.stored)
}
