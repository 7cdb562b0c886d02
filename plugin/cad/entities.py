"""A drawing's lines, hatches and texts, read through GDAL."""

from __future__ import annotations

import codecs
import re
import tempfile
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..base.errors import InputError
from ..base.progress import SILENT, Progress
from ..tables.files import read_bytes

SUFFIXES = (".dxf", ".dwg")
# Each line of a block keeps its own layer.
GDAL_OPTIONS = {
    "DXF_MERGE_BLOCK_GEOMETRIES": "FALSE",
    "DXF_INLINE_BLOCKS": "TRUE",
    "DXF_FEATURE_LIMIT_PER_BLOCK": "-1",
}
_NOT_DRAWN = re.compile("Dimension|Leader|Wipeout")
_UNREAD = re.compile(
    rb"\n *0\r?\n(MPOLYGON|REGION|3DSOLID|ACAD_PROXY_ENTITY|TCH_\w+)\r?\n *(?:5|8|100|330)\r?\n"
)
_SPLINE = re.compile(r"(?<=\nSPLINE\n)(?: *[1-9]\d*\n.*\n)+")
_PAGES = {b"950": "cp950", b"932": "cp932", b"949": "cp949", b"1251": "cp1251"}
_CONTROLS = {"%%c": "Φ", "%%d": "°", "%%p": "±", "%%u": "", "%%o": "", "\\~": " "}


class Record(NamedTuple):
    """An entity as GDAL gives it. ``paths`` returns its vertices, part by part and ring by ring."""

    layer: str
    subclasses: str
    text: str
    kind: str  # Point, LineString or Polygon
    paths: Callable[[], list[Any]]


Opener = Callable[[Path], Iterable[Record]]


class Entity(NamedTuple):
    """Lines, or the rings of a hatch if ``filled``."""

    layer: str
    paths: list[np.ndarray]
    filled: bool


class Text(NamedTuple):
    layer: str
    text: str
    place: np.ndarray


@dataclass
class Entities:
    """The model space. ``counts`` has every layer that holds lines, whether or not they were kept."""

    drawn: list[Entity] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)
    counts: Counter[str] = field(default_factory=Counter)
    unread: Counter[str] = field(default_factory=Counter)  # by kind of entity


def _paths(geometry: Any) -> list[Any]:
    count = geometry.GetGeometryCount()
    if count:
        return [path for at in range(count) for path in _paths(geometry.GetGeometryRef(at))]
    return [geometry.GetPoints()] if geometry.GetPointCount() else []


def open_with_gdal(path: Path) -> Iterator[Record]:
    """Yield the entities of the model space."""
    from osgeo import gdal

    for option, value in GDAL_OPTIONS.items():
        gdal.SetThreadLocalConfigOption(option, value)
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        gdal.ErrorReset()
        source = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["DXF", "CAD"])
        if source is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        for layer in (source.GetLayer(at) for at in range(source.GetLayerCount())):
            name, subclasses, text, paper = map(
                layer.GetLayerDefn().GetFieldIndex, ("Layer", "SubClasses", "Text", "PaperSpace")
            )
            while (feature := layer.GetNextFeature()) is not None:
                geometry = feature.GetGeometryRef()
                if geometry is not None and not (paper >= 0 and feature.GetFieldAsInteger(paper)):
                    yield Record(
                        feature.GetFieldAsString(name) if name >= 0 else layer.GetName(),
                        feature.GetFieldAsString(subclasses) if subclasses >= 0 else "",
                        feature.GetFieldAsString(text) if text >= 0 else "",
                        ("Point", "LineString", "Polygon")[geometry.GetDimension()],
                        lambda geometry=geometry: _paths(geometry),  # type: ignore[misc]
                    )
            if re.search(
                "error at line", gdal.GetLastErrorMsg()
            ):  # it stops there, and the rest would be lost
                raise RuntimeError(gdal.GetLastErrorMsg())
    finally:
        source = layer = feature = geometry = None  # closes the file
        gdal.PopErrorHandler()
        for option in GDAL_OPTIONS:
            gdal.SetThreadLocalConfigOption(option, None)


def _through_fit_points(spline: re.Match[str]) -> str:
    """Give a spline that has only fit points those as its control points. GDAL would stop at it."""
    lines = spline[0].splitlines()
    tags = list(zip(map(int, lines[::2]), lines[1::2]))
    points = [(code - 1, value) for code, value in tags if code in (11, 21)]
    if any(code == 10 for code, _ in tags) or len(points) < 4:
        return spline[0]
    points += points[:2] * any(code == 70 and int(value) & 1 for code, value in tags)
    count = len(points) // 2
    knots = [(40, knot) for knot in (0, *range(count), count - 1)]
    kept = [(code, value) for code, value in tags if code in (5, 8, 67, 100)]
    return "".join(
        f"{code}\n{value}\n"
        for code, value in (*kept, (71, 1), (72, count + 2), (73, count), *knots, *points)
    )


def _as_utf8(data: bytes) -> bytes:
    """Return a DXF in UTF-8, but declared as Latin-1, so that GDAL hands its bytes on as they are.

    GDAL trusts the declared code page, which is wrong in every drawing since 2007 and in many before.
    """
    page = re.search(rb"\$DWGCODEPAGE\s+3\s+(?i:ANSI_)?(\w+)", data[:20_000])
    try:
        text = data.decode(
            "utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"
        )
    except UnicodeError:
        text = data.decode(_PAGES.get(page[1] if page else b"", "gb18030"), "replace")

    def plain(found: re.Match[str]) -> str:
        if found[1]:
            return chr(int(found[1], 16)) if int(found[1], 16) >= 32 else " "
        return bytes.fromhex(found[2]).decode("gbk", "replace") if found[2] else _CONTROLS[found[0].lower()]

    text = re.sub(r"\\U\+([0-9A-Fa-f]{4})|\\M\+5([0-9A-Fa-f]{4})|%%[cdpuoCDPUO]|\\~", plain, text)
    text = re.sub(r"(\$DWGCODEPAGE\s+3[ \t]*[\r\n]+)[^\r\n]*", r"\1ANSI_1252", text, count=1)
    return _SPLINE.sub(_through_fit_points, text.replace("\r\n", "\n")).encode("utf-8", "replace")


@lru_cache(maxsize=4096)
def _restored(text: str) -> str:
    with suppress(UnicodeEncodeError):
        return text.encode("latin-1").decode("utf-8", "ignore")
    return text


def _gather(records: Iterable[Record], wanted: Callable[[str], bool], progress: Progress) -> Entities:
    found = Entities()
    for number, record in enumerate(records):
        if number % 5000 == 0:
            progress.at(0)
        layer = _restored(record.layer)
        if record.kind == "Point":
            if record.text and "Dimension" not in record.subclasses and (paths := record.paths()):
                found.texts.append(Text(layer, _restored(record.text), np.array(paths[0][0][:2], float)))
        elif not _NOT_DRAWN.search(record.subclasses):
            found.counts[layer] += 1
            if wanted(layer):
                lines = [np.array(path, float)[:, :2] for path in record.paths() if len(path) > 1]
                if lines := [line for line in lines if np.isfinite(line).all()]:
                    found.drawn.append(Entity(layer, lines, record.kind == "Polygon"))
    return found


def read_entities(
    path: Path, wanted: Callable[[str], bool], opener: Opener = open_with_gdal, progress: Progress = SILENT
) -> Entities:
    """Read all the texts, and the lines and hatches of the ``wanted`` layers."""
    data = read_bytes(path)
    if data.startswith((b"AC1", b"AutoCAD Binary DXF")):
        with suppress(RuntimeError):
            if data.startswith(b"AC1015") and (found := _gather(opener(path), wanted, progress)).counts:
                return found
        raise InputError(
            "{file} is a DWG or a binary drawing that GDAL cannot read. Open it in CAD, and save it as DXF "
            "(ASCII).",
            file=path.name,
        )
    text, reason = _as_utf8(data), "EOF"
    if b"EOF" in text[-200:]:
        with tempfile.TemporaryDirectory() as folder:
            copy = Path(folder, "plan.dxf")
            copy.write_bytes(text)
            records = opener(copy)
            try:
                unread = Counter(kind.decode() for kind in _UNREAD.findall(text))
                return replace(_gather(records, wanted, progress), unread=unread)
            except RuntimeError as error:
                reason = str(error).replace(str(copy), path.name)
            finally:
                getattr(records, "close", list)()
    raise InputError(
        "{file} is cut short or damaged ({reason}). Open it in CAD, and save it as DXF again.",
        file=path.name,
        reason=reason,
    )
