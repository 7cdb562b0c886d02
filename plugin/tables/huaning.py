"""Huaning's (华宁) own files: text with commas and no header, which ends in END."""

from __future__ import annotations

import re

from ..base.errors import InputError
from ..base.questions import Question
from .problems import Problems
from .sheets import Sheet
from .values import is_empty, is_numeric

# The fields of the file DK. The sixth is a date, and the seventh is spare.
_HOLE = ("孔号", "孔口标高", "孔深", "初见水位", "稳定水位", "", "", "X", "Y")


def is_huaning(text: str, file: str) -> bool:
    """Say whether text begins with figures, and either ends in END or is named as Huaning names its holes."""
    first = text.lstrip().partition("\n")[0].split(",")
    is_marked = re.search(r'\n"?END"?[,\s]*$', text[-200:], re.IGNORECASE) or file.upper().startswith("DK.")
    return bool(is_marked) and sum(map(is_numeric, first)) > 1


def read_huaning(sheet: Sheet, wanted: str, problems: Problems) -> Sheet:
    """Give the rows of the hole file their header. Any other of Huaning's files is refused."""
    *rows, (_, last) = [(number, row) for number, row in sheet.rows if not all(map(is_empty, row))]
    is_whole = str(last[0]).strip().upper() == "END" and all(len(row) >= len(_HOLE) for _, row in rows)
    if not (wanted == "holes" and sheet.file.upper().startswith("DK") and rows and is_whole):
        raise InputError(
            "{file} looks like one of Huaning's own files. Of those, only a whole DK file is read, as the "
            "boreholes. In Huaning, export the tables to Excel.",
            file=sheet.file,
        )
    first = rows[0][1]
    problems.warn(
        Question.HUANING_ORDER,
        "{file} has no header, and was read as Huaning's hole file. Check its first row: hole {hole}, collar "
        "{collar} m, depth {depth} m, stable water {water} m.",
        file=sheet.file,
        hole=first[0],
        collar=first[1],
        depth=first[2],
        water=first[4] or "-",
    )
    return Sheet(sheet.file, "", [(0, _HOLE), *rows], delimited=True)
