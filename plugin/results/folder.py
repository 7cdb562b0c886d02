"""The files of a result folder, and what it records of its run."""

from __future__ import annotations

import json
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple, TypedDict, cast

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


class Manifest(TypedDict, total=False):
    """What results.json records. A folder of an earlier release lacks some of it."""

    format: int
    title: str
    language: str
    project: str
    made: str  # the time, in ISO form
    rules: int
    issues: Sequence[tuple[int, str, str]]
    layers: list[str]  # those that have rows, and the rasters
    findings: list[str]
    files: list[str]
    written: dict[str, str]  # each file's digest, which shows whether the user has since edited it


def issues_of(manifest: Manifest, dated: str = "") -> list[Issue]:
    """Return the issues that a folder records, ending with its own. An earlier release's is the first."""
    return list(map(Issue._make, manifest.get("issues") or [(0, str(manifest.get("made", dated))[:10], "")]))


def read_manifest(folder: Path) -> Manifest:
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
    return cast(Manifest, manifest)
