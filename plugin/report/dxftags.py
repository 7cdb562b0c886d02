"""Finish a DXF that GDAL wrote. GDAL knows one code page, no layer colours and no opening view.

Its only text is MTEXT, in which a name's braces would act as formatting. So it is given numbered layers
and plain points, and each is here turned into what it stands for.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..base.progress import until_cancelled

Tags = list[tuple[str, Any]]
_SHEER = 0x02000000 + 150  # a transparency of 40%
_HEADER = {"$INSUNITS": 6, "$MEASUREMENT": 1, "$DWGCODEPAGE": "ANSI_936"}  # metres, metric, GBK


class CadLayer(NamedTuple):
    """``colour`` is a colour number, and ``fill`` the colour of its hatches."""

    name: str
    colour: int
    fill: str = ""
    is_off: bool = False


class Words(NamedTuple):
    text: str
    size_m: float
    is_centred: bool = False


def _printable(text: str) -> str:
    """Return one line, without the control characters at which CAD would stop reading the file."""
    line = " ".join(text.split())
    return "".join(char for char in line if unicodedata.category(char) not in ("Cc", "Cf", "Cs"))


def _literal(text: str) -> str:
    """Keep CAD from reading a name's characters as control codes, and escape those that GBK lacks."""
    text = re.sub(r"%(?=%)|(?<=%)%", "%%%", _printable(text)[:200]).replace("^", "^ ")
    text = re.sub(r"\\(?=[UM]\+)", lambda _: r"\U+005C", text)
    return "".join(
        char if char.encode("gbk", "ignore") else f"\\U+{min(ord(char), 0xFFFD):04X}" for char in text
    )


def _records(path: Path) -> Iterator[Tags]:
    lines, record = iter(path.read_text(encoding="latin-1").splitlines()), Tags()
    for code, value in zip(lines, lines):
        if code.strip() == "0" and record:
            yield record
            record = []
        record.append((code.strip(), value.strip()))
    yield record


def _with(record: Tags, values: Mapping[str, Any]) -> Tags:
    return [(code, values.get(code, value)) for code, value in record]


def _header(section: Tags) -> Tags:
    """Set the variables, each of which is the tag after its name."""
    names = ["", *(value if code == "9" else "" for code, value in section)]
    return [(code, _HEADER.get(name, value)) for name, (code, value) in zip(names, section)]


def _closed(line: Tags) -> Tags:
    """Close a polyline that ends where it starts. CAD hatches, offsets and measures only a closed one."""
    starts = [at for at, (code, _) in enumerate(line) if code == "10"]
    if len(starts) < 4 or line[starts[0] : starts[0] + 2] != line[starts[-1] : starts[-1] + 2]:
        return line
    return _with([*line[: starts[-1]], *line[starts[-1] + 2 :]], {"70": 1, "90": len(starts) - 1})


def _text(point: Tags, words: Words) -> Tags:
    own = dict(point)
    start = [("0", "TEXT"), ("5", own["5"]), ("100", "AcDbEntity"), ("8", own["8"]), ("100", "AcDbText")]
    place = [
        ("10", own["10"]),
        ("20", own["20"]),
        ("30", 0),
        ("40", words.size_m),
        ("1", _literal(words.text)),
    ]
    middle = [("72", 4), ("11", own["10"]), ("21", own["20"]), ("31", 0)] if words.is_centred else []
    return [*start, *place, ("7", "Standard"), *middle, ("100", "AcDbText")]


def finish(path: Path, layers: Mapping[str, CadLayer], texts: Sequence[Words], bounds: np.ndarray) -> None:
    """Name the ``layers``, turn the points on those that end in T into ``texts``, and set the view."""
    words, written, (width, height) = iter(texts), [], bounds[1] - bounds[0]
    layers = {key: layer._replace(name=_printable(layer.name)) for key, layer in layers.items()}
    for record in until_cancelled(_records(path)):
        kind, own = record[0][1], dict(record)
        layer = layers.get(own.get("2" if kind == "LAYER" else "8", ""))
        if kind == "SECTION":
            record = _header(record)
        elif kind == "VPORT":
            x, y = bounds.mean(axis=0)
            record = _with(record, {"12": x, "22": y, "40": 1.1 * max(height, width / 1.6), "41": 1.6})
        elif kind == "STYLE":  # the lettering of Chinese drawings
            record = _with(record, {"3": "gbenor.shx", "4": "gbcbig.shx"})
        elif layer and kind == "LAYER":
            record = _with(record, {"2": layer.name, "62": -layer.colour if layer.is_off else layer.colour})
        elif layer:
            record = _text(record, next(words)) if own["8"].endswith("T") else record
            if kind == "LWPOLYLINE":
                record = _closed(record)
            elif kind == "HATCH":
                at = record.index(("8", own["8"])) + 1
                record[at:at] = [("420", int(layer.fill[1:], 16)), ("440", _SHEER)]
            record = _with(record, {"8": layer.name})
        written += [f"{code:>3}\n{value}\n" for code, value in record]
    with path.open("w", encoding="gbk", errors="replace", newline="\r\n") as drawing:
        drawing.writelines(written)
