"""The methods of interpolation, apart from their code so that a dialog can list them without scipy."""

from __future__ import annotations

from ..base.i18n import mark

KRIGING, IDW, TIN = range(3)
METHOD_NAMES = (mark("Ordinary kriging"), mark("Inverse distance weighting (IDW)"), mark("Triangles (TIN)"))
