"""The Lizheng (理正) exchange text: holes, strata and samples in one tab-separated file."""

from __future__ import annotations

import re

from ..base.i18n import mark
from .problems import Place, Problems
from .sheets import Sheet

# The leading fields of each record, under the plain column names. "" is a field that is not read.
_HOLE = ("hole_id", "kind", "X", "Y", "", "collar_m", "", "depth_m")
_STRATUM = ("hole_id", "stratum", "bottom")
_SAMPLE = ("hole_id", "depth", "", "delta_s", "delta_s 200 kPa", "delta_s 300 kPa", "delta_zs", "psh")

_ORDER = mark(
    "The order of Lizheng #SX# fields is inferred. Check the first row against the lab sheet: "
    "hole {hole}, depth {depth} m, δs {delta_s}, δzs {delta_zs}, psh {psh}."
)


def is_lizheng(text: str) -> bool:
    """Say whether text is in the exchange format."""
    return bool(re.search(r"^\s*#ZK#", text, re.MULTILINE))


def read_lizheng(text: str, file: str, wanted: str, problems: Problems) -> Sheet:
    """Return the holes, the strata or the samples, numbered by their lines in the file."""
    sheet = Sheet(file, "", [(0, {"samples": _SAMPLE, "strata": _STRATUM}.get(wanted, _HOLE))])
    hole = ""
    sample: tuple[int, str] | None = None  # the #QY# that awaits its #SX#
    others: dict[str, int] = {}

    def close_sample() -> None:
        if sample and wanted == "samples":
            problems.skipped(Place(file, "", sample[0], hole), "The sample has no collapse test (#SX#).")

    for number, line in enumerate(text.split("\n"), 1):
        record = re.match(r"\s*(#\w+#)(.*)", line)
        if not record:
            if line.strip() and not line.lstrip().startswith(";"):
                problems.skipped(Place(file, "", number, hole), "Not data: {text}", text=line.strip()[:60])
            continue
        tag, fields = record[1].upper(), [cell.strip() for cell in record[2].split("\t")] + [""] * 8
        if tag == "#ZK#":
            close_sample()
            hole, sample = fields[0], None
            if wanted not in ("samples", "strata"):
                sheet.rows.append((number, fields[: len(_HOLE)]))
        elif tag == "#TC#" and wanted == "strata":
            sheet.rows.append((number, [hole, *fields[:2]]))
        elif tag == "#QY#":
            close_sample()
            sample = number, fields[1]
        elif tag == "#SX#" and wanted == "samples":
            if not sample:
                problems.error(
                    Place(file, "", number, hole),
                    "This #SX# row follows no #QY# row. Put it after its sample.",
                )
                continue
            if len(sheet.rows) == 1:
                problems.warn(
                    _ORDER, hole=hole, depth=sample[1], delta_s=fields[1], delta_zs=fields[4], psh=fields[5]
                )
            sheet.rows.append((number, [hole, sample[1], *fields[:6]]))
            sample = None
        elif tag not in ("#TC#", "#SX#"):
            others.setdefault(tag, number)
    close_sample()
    for tag, number in others.items():
        problems.skipped(Place(file, "", number), "{tag} rows are not used.", tag=tag)
    return sheet
