"""The files of a result folder, and what it records of its run."""

from __future__ import annotations

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from ..base.errors import InputError

MANIFEST, GEOPACKAGE, PROJECT, MAPS = "results.json", "zoning.gpkg", "zoning.qgz", "maps.pdf"
REPORT, WORKBOOK, DRAWING = "report.html", "report.xlsx", "zoning.dxf"
WORD, CALCULATIONS, SECTIONS = "report.docx", "calculations.docx", "sections.json"
BASE_LAYERS = "sheets/base"
FORMAT = 1
RULES = 3  # raised when a release corrects figures, so that the panel can say that a map is older


class Issue(NamedTuple):
    """One issue of a job's results, for the revision box. The first is number 0."""

    number: int
    date: str
    summary: str = ""


def issues_of(manifest: Mapping[str, Any], dated: str = "") -> list[Issue]:
    """Return the issues that a folder records, ending with its own. An earlier release's is the first."""
    return list(map(Issue._make, manifest.get("issues") or [(0, str(manifest.get("made", dated))[:10], "")]))


def read_manifest(folder: Path) -> dict[str, Any]:
    """Return what a folder records of its run; nothing if it holds no results."""
    try:
        manifest = json.loads((folder / MANIFEST).read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return {}
    if not isinstance(manifest, dict) or not isinstance(manifest.get("format"), int):
        return {}
    if manifest["format"] > FORMAT:
        raise InputError(
            "{folder} was written by a newer Loess Zoning. Update the plugin, or choose another folder.",
            folder=folder,
        )
    return manifest
