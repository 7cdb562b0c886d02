"""What a job keeps of the issue that it revises, so that it can be run again without that folder."""

from __future__ import annotations

import json
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from shapely import wkb

from ..base.errors import InputError
from ..base.features import Features
from ..base.i18n import ui
from ..results.folder import GEOPACKAGE, Issue, issues_of, read_manifest
from ..results.geopackage import read_rows

_TREATED = ("treat_a_m", "treat_b_m", "treat_c_m", "treat_c1_m")
# What is compared of each layer. The first field names a row.
COMPARED = {
    "buildings": (
        "name",
        "class",
        "grade",
        "site_type",
        "treat_m",
        "prot_m",
        "press_m",
        "canal_m",
        "at_least",
    ),
    "plots": ("name", "grade", *_TREATED, "prot_c_m", "press_c_m", "canal_m", "at_least"),
    "zones": ("zone", "grade", "site_type", "large", *_TREATED, "at_least"),
    "conflicts": ("building", "pipe", "clear_m", "required_m"),
    "boreholes": ("hole_id",),
    "decisions": ("decision", "about", "value", "reason", "by"),
    "run": ("setting", "value", "sha256"),
}


@dataclass(frozen=True)
class Previous:
    """``rows`` holds the compared fields of each layer, and each shape as hexadecimal WKB."""

    name: str
    issues: list[Issue]
    rules: int
    rows: dict[str, list[dict[str, Any]]]

    @classmethod
    def read(cls, folder: Path) -> Previous:
        """Take it from a result folder of any release, which is not changed."""
        manifest = read_manifest(folder)
        try:
            saved = read_rows(folder / GEOPACKAGE, COMPARED) if manifest else {}
        except OSError:
            saved = {}
        if not saved.get("zones"):
            raise InputError(
                '{folder} holds no whole set of results. Choose a folder that "{algorithm}" wrote.',
                folder=folder,
                algorithm=ui("Zone a site"),
            )
        rows = {
            name: [
                {
                    "shape": row["shape"] and row["shape"].wkb_hex,
                    **{field: row.get(field) for field in fields},
                }
                for row in saved[name]
            ]
            for name, fields in COMPARED.items()
        }
        dated = next((row["value"] for row in saved["run"] if row["setting"] in ("Date", "日期")), "")
        return cls(folder.resolve().name, issues_of(manifest, dated), manifest.get("rules", 1), rows)

    @classmethod
    def of_json(cls, text: str) -> Previous:
        saved = json.loads(text)
        return cls(**{**saved, "issues": list(map(Issue._make, saved["issues"]))})

    def as_json(self) -> str:
        return json.dumps(
            {name: getattr(self, name) for name in ("name", "issues", "rules", "rows")}, ensure_ascii=False
        )

    def layer(self, name: str) -> list[dict[str, Any]]:
        return [
            {**row, "shape": row["shape"] and wkb.loads(row["shape"], hex=True)} for row in self.rows[name]
        ]

    @cached_property
    def zones(self) -> Features:
        return Features.of("Polygon", COMPARED["zones"], self.layer("zones"))
