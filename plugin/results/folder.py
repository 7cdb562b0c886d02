"""The files of a result folder, and what it records of its run."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from ..base.errors import InputError

MANIFEST, GEOPACKAGE, PROJECT, MAPS = "results.json", "zoning.gpkg", "zoning.qgz", "maps.pdf"
REPORT, WORKBOOK, DRAWING = "report.html", "report.xlsx", "zoning.dxf"
WORD, CALCULATIONS, SECTIONS = "report.docx", "calculations.docx", "sections.json"
FORMAT = 1
RULES = 3  # raised when a release corrects figures, so that the panel can say that a map is older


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
