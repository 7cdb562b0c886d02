"""The panel's state in the QGIS project, with its paths written as the project writes its layers'."""

from __future__ import annotations

import json
from collections.abc import Collection
from pathlib import Path
from typing import Any, TypedDict

from qgis.core import QgsProject

FORMAT = 1
_ENTRY = ("loess_zoning", "panel")


class FileAsRead(TypedDict):
    """How one file's columns or CAD layers were read. ``setting`` is the parameter that corrects them."""

    file: str
    setting: str
    rows: list[tuple[str, str, str]]  # each one's key, its title, and what it was read as
    options: list[tuple[str, str]]  # what it may be read as, by value and title


class LastMap(TypedDict, total=False):
    """The record of the last map."""

    folder: str
    fingerprint: str  # the digest of its inputs
    ground: str  # and of those that the ground depends on
    made: str  # as in the folder's manifest
    reading: list[FileAsRead]


class State(TypedDict):
    values: dict[str, Any]  # of the form, by parameter
    last: LastMap | None


def _stored(value: Any, project: QgsProject) -> Any:
    if isinstance(value, list):
        return [_stored(each, project) for each in value]
    is_path = isinstance(value, str) and Path(value).is_absolute()
    return {"path": project.writePath(Path(value).as_posix())} if is_path else value


def save(project: QgsProject, state: State, places: Collection[str]) -> None:
    """Store the state. ``places`` names the values that may be paths."""
    values = {
        name: _stored(value, project) if name in places else value for name, value in state["values"].items()
    }
    last = state["last"] and {**state["last"], "folder": _stored(state["last"]["folder"], project)}
    text = json.dumps({"format": FORMAT, "values": values, "last": last}, ensure_ascii=False)
    if text != project.readEntry(*_ENTRY)[0]:
        project.writeEntry(*_ENTRY, text)


def has_state(project: QgsProject) -> bool:
    return bool(project.readEntry(*_ENTRY)[0])


def load(project: QgsProject) -> State | None:
    """Return what was stored; None if nothing was, or if this release cannot read it."""

    def restored(each: dict[str, Any]) -> Any:
        return (
            str(Path(project.readPath(each["path"])))
            if set(each) == {"path"} and isinstance(each["path"], str)
            else each
        )

    try:
        state = json.loads(project.readEntry(*_ENTRY)[0], object_hook=restored)
        return state if state["format"] <= FORMAT else None
    except (ValueError, LookupError, TypeError):
        return None
