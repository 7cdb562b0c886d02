"""Cell values as people type them: numbers, depth ranges, hole ids and grades.

A parser raises ValueError on what it cannot read for certain.
"""

from __future__ import annotations

import datetime
import math
import re
import struct
import unicodedata
from functools import lru_cache
from numbers import Real
from typing import NamedTuple

_FOLD = {**dict.fromkeys(map(ord, "‐‑‒–—―−─"), "-"), **dict.fromkeys(map(ord, "〜∼˜"), "~"), ord("。"): "."}
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad\x1a"))
_EMPTY = re.compile(
    r"[-/\\_.*]*|#?n/?a|n\.[ad]\.|nd|nan|null|none|\\n|无|空|未[测做试检见遇揭].{0,3}|干孔|dry|扰动.{0,2}"
)
_NUMBER = re.compile(
    r"(?P<bound><=?|>=?|[≤≥≦≧⩽⩾]|小于|大于)? ?(?P<sign>[-+]?)(?P<digits>[.,]?\d(?:[\d.,]|[ '’](?=\d{3}))*)"
    r"(?P<power>e[-+]?\d{1,3})? ?(?P<unit>%|‰|[mc]?m|[毫厘]?米|[km]pa|层|f)?"
)
_PLAIN = re.compile(r"[0-9]{1,15}(\.[0-9]+)?")
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*")
_RANGE = re.compile(r"(.*?[\dm米.]) ?(?:[-~]+|至|到|to) ?([\d.].*)")
_DATE = re.compile(
    r"\d+月\d+日|\d{4}([-/年])\d+[-/月]\d+.*|\d+/\d+/\d{4}.*"
    r"|(\d+-)?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?(2)(-\d+)?|-\d+)"
)
_NUMERALS = {
    "i": 1,
    "ii": 2,
    "iii": 3,
    "iv": 4,
    "一": 1,
    "二": 2,
    "三": 3,
    "四": 4,
    **{str(n): n for n in range(5)},
}
_GRADE_WORDS = (
    ("很严重|very severe", 4),
    ("严重|severe", 3),
    ("中等|moderate", 2),
    ("轻微|slight", 1),
    ("[非不无]湿陷|non-?collapsible|below grade i$|低于i级", 0),
)


class Number(NamedTuple):
    """A number, its bound ("<", "≤", ">" or "") and the unit typed beside it."""

    value: float
    bound: str = ""
    unit: str = ""


@lru_cache(maxsize=1 << 16)
def folded(text: str) -> str:
    """Return text in half-width lower case, with one kind of dash, tilde and space."""
    text = unicodedata.normalize("NFKC", text.translate(_INVISIBLE).translate(_FOLD)).translate(_FOLD)
    return " ".join(text.lower().split())


def text_of(cell: object) -> str:
    """Return a cell as the user sees it: 7.0 is "7", and "007" stays "007"."""
    if isinstance(cell, str):
        text = (cell if cell.isprintable() else cell.translate(_INVISIBLE)).strip()
        return text[2:-1] if text.startswith('="') and text.endswith('"') else text
    if cell is None or (isinstance(cell, float) and math.isnan(cell)):
        return ""
    return str(int(cell)) if isinstance(cell, float) and cell.is_integer() else str(cell)


def as_shown(value: object, number_format: str | None) -> object:
    """Keep what a number format tells the reader: a per cent sign, or the zeros of 007."""
    if isinstance(value, (int, float)) and number_format:
        if "%" in re.sub(r'"[^"]*"|\\.', "", number_format):
            return f"{value * 100:.12g}%"
        if re.fullmatch("00+", number_format) and value == int(value):
            return str(int(value)).zfill(len(number_format))
    return value


def word(cell: object) -> str | None:
    """Return a table's cell if it is text; None for any of pandas' kinds of missing."""
    return cell if isinstance(cell, str) else None


def is_empty(cell: object) -> bool:
    """Say whether a cell is blank, or holds a mark for "not tested"."""
    return bool(_EMPTY.fullmatch(folded(text_of(cell))))


def is_date(cell: object) -> bool:
    """Say whether a cell is a date, as a spreadsheet makes of "3-7"."""
    return isinstance(cell, (datetime.date, datetime.time)) or bool(_DATE.fullmatch(folded(text_of(cell))))


def id_key(name: str) -> str:
    """Return what two spellings of one hole id share, whatever their case, width and spaces."""
    return folded(name).replace(" ", "").lstrip("'")


def plain_whole(text: str) -> str:
    """Return 3 for 3.0, 3,0 and 3.00E+00, as a column of numbers may be saved; any other text as it is."""
    if re.fullmatch(r"\d(\.\d+)?[eE]\+\d{1,2}", text) and float(text).is_integer():
        return str(int(float(text)))
    return re.sub(r"^(\d+)(\.0+|,00?)$", r"\1", text)


def figure_key(name: str) -> str:
    """Return an id's key without the .0 that a column of numbers gives it. 1.10 stays other than 1.1."""
    return plain_whole(id_key(name))


def as_typed(value: float) -> float:
    """Undo a database's single precision, which turns 0.03 into 0.029999999329 and 8.1 into 8.10000038."""
    short = float(f"{value:.6g}")
    if short == value or abs(value) > 1e30:
        return value
    (single,) = struct.unpack("f", struct.pack("f", short))
    return short if math.isclose(single, value, rel_tol=5e-8) else value


def decimal_mark_of(text: str) -> str:
    """Return the decimal mark that a number shows beyond doubt, else ""."""
    match = _NUMBER.fullmatch(folded(text))
    marks = re.findall("[.,]", match["digits"]) if match else []
    return marks[-1] if match and marks and not _GROUPED.fullmatch(match["digits"]) else ""


def _plain_digits(digits: str, decimal_mark: str) -> str:
    digits = re.sub("[ '’]", "", digits)
    grouped = _GROUPED.fullmatch(digits)
    if grouped and (digits.count(grouped[1]) > 1 or decimal_mark not in ("", grouped[1])):
        return digits.replace(grouped[1], "")
    if grouped and grouped[1] == "," and not decimal_mark:
        raise ValueError(digits)
    if "." in digits and "," in digits:
        cut = max(digits.rfind("."), digits.rfind(","))
        if not _GROUPED.fullmatch(digits[:cut]):
            raise ValueError(digits)
        return re.sub("[.,]", "", digits[:cut]) + "." + digits[cut + 1 :]
    return digits.replace(",", ".")


def parse_number(cell: object, decimal_mark: str = "") -> Number | None:
    """Read a number; None if the cell is empty. The sheet's ``decimal_mark`` resolves "1,234"."""
    if isinstance(cell, Real) and not isinstance(cell, bool):
        if math.isinf(cell):
            raise ValueError(cell)
        return None if math.isnan(cell) else Number(float(cell))
    text = folded(text_of(cell)).lstrip("'")
    match = _NUMBER.fullmatch(text)
    if not match:
        if _EMPTY.fullmatch(text):
            return None
        raise ValueError(cell)
    value = float(match["sign"] + _plain_digits(match["digits"], decimal_mark) + (match["power"] or ""))
    if math.isinf(value):
        raise ValueError(cell)
    sign = match["bound"] or ""
    bound = "<" if sign in ("<", "小于") else "≤" if sign in ("<=", "≤", "≦", "⩽") else sign and ">"
    return Number(value, bound, match["unit"] or "")


def parse_range(cell: object, decimal_mark: str = "") -> tuple[Number, Number | None] | None:
    """Read one depth, or two joined by any dash or tilde; None if the cell is empty."""
    match = _RANGE.fullmatch(folded(cell).lstrip("'")) if isinstance(cell, str) else None
    if not match:
        depth = parse_number(cell, decimal_mark)
        return (depth, None) if depth else None
    top, bottom = parse_number(match[1], decimal_mark), parse_number(match[2], decimal_mark)
    if not top or not bottom:
        raise ValueError(cell)
    return top._replace(unit=top.unit or bottom.unit), bottom


def is_numeric(cell: object) -> bool:
    """Say whether a cell holds a number or a range."""
    if isinstance(cell, str) and _PLAIN.fullmatch(cell):  # most are, and every row of a table is asked
        return True
    try:
        return parse_range(cell, ".") is not None
    except ValueError:
        return False


def parse_grade(cell: object) -> int:
    """Read Ⅲ, III, 3 or Ⅲ级（严重）. Of a span such as Ⅱ～Ⅲ, take the higher."""
    text = folded(text_of(cell))
    worded = next((grade for words, grade in _GRADE_WORDS if re.search(words, text)), None)
    if worded == 0:
        return 0
    tokens = re.findall(r"(?<![a-z])[iv]+(?![a-z])|[一二三四]|\d+", re.sub(r"\.0+$", "", text))
    if any(token not in _NUMERALS for token in tokens) or re.search(r"\d\.0*[1-9]|^-", text):
        raise ValueError(cell)
    grades = [_NUMERALS[token] for token in tokens] or ([] if worded is None else [worded])
    if not grades or worded not in (None, *grades):
        raise ValueError(cell)
    return max(grades)
