"""A job kept in its result folder, with a copy of its inputs, so that anyone can run it again.

Layers are GeoJSON as they were read: after any filter or edit, and in the CRS of the results.
"""

from __future__ import annotations

import json
import shutil
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

import numpy as np
from shapely.geometry import mapping, shape

from ..base.errors import InputError
from ..base.notes import Note
from ..base.version import version
from ..ground.section import Section, as_json
from ..results.folder import BASE_LAYERS, SECTIONS, read_manifest
from ..results.results import Results
from ..surfaces.heights import Heights
from ..survey.plan import Drawing
from ..tables.problems import Place, Problem, Problems
from ..tables.reader import Source
from ..tables.sheets import Sheet
from .job import FILES, LAYERS, LISTS, MORE_HOLES, RASTERS, Coordinates, Given, Job
from .previous import Previous
from .settings import JOBS, TITLE_BLOCK, Settings, checked

FOLDER, DESCRIPTION, FORMAT = "job", "job.json", 1
_BESIDE = {
    ".shp": (".dbf", ".shx", ".cpg", ".prj", ".qml"),
    ".dbf": (".cpg",),
    ".gpkg": (".gpkg-wal", ".qml"),
    **dict.fromkeys((".fgb", ".geojson", ".png", ".jpg", ".tif"), (".qml", ".pgw", ".jgw", ".tfw")),
}


def _write(path: Path, content: Any, indent: int | None = None) -> str:
    path.write_text(json.dumps(content, ensure_ascii=False, indent=indent, default=str), encoding="utf-8")
    return path.name


def _read(path: Path) -> Any:
    return json.loads(path.read_text(encoding="utf-8"))


def _sheet_as_json(sheet: Sheet) -> dict[str, Any]:
    return {
        **vars(sheet),
        "hidden": sorted(sheet.hidden),
        "left_out": sheet.left_out and _sheet_as_json(sheet.left_out),
    }


def _sheet_from_json(saved: dict[str, Any]) -> Sheet:
    parts: dict[str, Any] = {
        "rows": [(number, row) for number, row in saved["rows"]],
        "hidden": frozenset(saved["hidden"]),
        "left_out": saved["left_out"] and _sheet_from_json(saved["left_out"]),
    }
    return Sheet(**{**saved, **parts})


def _save_layer(path: Path, drawing: Drawing, wkt: str) -> str:
    (_, header), *rows = drawing.sheet.rows
    keys = [str(name) if name not in header[:at] else f"{name} #{at + 1}" for at, name in enumerate(header)]
    features = [
        {
            "type": "Feature",
            "row": number,
            "properties": dict(zip(keys, row)),
            "geometry": None if drawn is None or drawn.is_empty else mapping(drawn),
        }
        for (number, row), drawn in zip(rows, drawing.shapes)
    ]
    left_out = drawing.sheet.left_out
    return _write(
        path,
        {
            "type": "FeatureCollection",
            "name": drawing.sheet.file,
            "crs": {"type": "name", "properties": {"name": wkt}},
            "source": {
                "fields": dict(zip(keys, header)),
                "sheet": drawing.sheet.name,
                "datum": drawing.datum,
                "left_out": left_out and _sheet_as_json(left_out),
            },
            "features": features,
        },
    )


def _load_layer(path: Path) -> Drawing:
    saved = _read(path)
    source, features = saved["source"], saved["features"]
    rows = [(each["row"], [each["properties"][key] for key in source["fields"]]) for each in features]
    sheet = Sheet(saved["name"], source["sheet"], [(0, list(source["fields"].values())), *rows])
    sheet.left_out = source["left_out"] and _sheet_from_json(source["left_out"])
    return Drawing(
        sheet, [each["geometry"] and shape(each["geometry"]) for each in features], source["datum"]
    )


def copy_with_sidecars(file: Path, folder: Path) -> Path:
    """Copy a file into a new folder, with those beside it that it cannot be read or drawn without."""
    folder.mkdir(parents=True)
    endings = _BESIDE.get(file.suffix.lower(), ())
    for other in file.parent.iterdir() if endings else ():
        if other.stem == file.stem and other.suffix.lower() in endings:
            shutil.copyfile(other, folder / other.name)
    return Path(shutil.copyfile(file, folder / file.name))


def _save_table(folder: Path, stem: str, table: Source) -> dict[str, str]:
    """Copy a file as it is. A table that was loaded is saved as its rows."""
    if isinstance(table, Sheet):
        return {"rows": _write(folder / f"{stem}.json", _sheet_as_json(table))}
    return {"file": f"{stem}/{copy_with_sidecars(table, folder / stem).name}"}


def _save_heights(path: Path, heights: Heights) -> str:
    """Write what ``savez_compressed`` would, four times as fast and hardly larger."""
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for name, value in asdict(heights).items():
            with archive.open(f"{name}.npy", "w", force_zip64=True) as member:
                np.save(member, value)
    return path.name


def _load_heights(path: Path) -> Heights:
    with np.load(path) as saved:
        return Heights(**{name: value if value.ndim else value.item() for name, value in saved.items()})


def save_job(results_folder: Path, job: Job) -> None:
    """Write the description and the inputs into a new folder among the results."""
    folder, inputs = results_folder / FOLDER, dict[str, Any]()
    folder.mkdir()
    for name, given in job.given.present().items():
        if name in LISTS:
            inputs[name] = [
                _save_table(folder, name + f"-{at + 1}" * bool(at), table) for at, table in enumerate(given)
            ]
        elif name == MORE_HOLES:
            inputs[name] = [
                _save_layer(folder / f"boreholes-{at}.geojson", layer, job.coordinates.wkt)
                for at, layer in enumerate(given, 2)
            ]
        elif name in FILES:
            inputs[name] = _save_table(folder, name, given)["file"]
        elif isinstance(given, Previous):
            inputs[name] = f"{name}.json"
            (folder / inputs[name]).write_text(given.as_json(), encoding="utf-8")
        elif name in RASTERS:
            inputs[name] = _save_heights(folder / f"{name}.npz", given)
        else:
            inputs[name] = _save_layer(folder / f"{name}.geojson", given, job.coordinates.wkt)
    description = {
        "format": FORMAT,
        "version": version(),
        "algorithm": job.algorithm,
        "settings": job.used_settings(),
        "inputs": inputs,
        "coordinates": job.coordinates._asdict(),
        "reading": {"found": job.reading.found, "notes": job.reading.notes},
    }
    _write(folder / DESCRIPTION, description, 1)


def save_sections(results_folder: Path, results: Results) -> None:
    """Keep the sections, so that their sheets can be drawn again."""
    if sections := [each for each in results.drawings if isinstance(each, Section)]:
        (results_folder / SECTIONS).write_text(as_json(sections), encoding="utf-8")


def _load(folder: Path) -> Job:
    def inside(name: str) -> Path:
        path = (folder / name).resolve(strict=True)
        path.relative_to(folder.resolve())  # a description may name only its own copies
        return path

    saved = _read(folder / DESCRIPTION)
    if saved["format"] > FORMAT or saved["algorithm"] not in JOBS:
        raise InputError(
            "{folder} was written by a newer Loess Zoning. Update the plugin, or choose another folder.",
            folder=folder.parent,
        )
    given: dict[str, Any] = {}
    for name, entry in saved["inputs"].items():
        if name in LISTS:
            given[name] = [
                inside(table["file"]) if "file" in table else _sheet_from_json(_read(inside(table["rows"])))
                for table in entry
            ]
        elif name == MORE_HOLES:
            given[name] = [_load_layer(inside(each)) for each in entry]
        elif name in FILES:
            given[name] = inside(entry)
        elif name == "previous":
            given[name] = Previous.of_json(inside(entry).read_text(encoding="utf-8"))
        else:
            given[name] = (_load_layer if name in LAYERS else _load_heights)(inside(entry))
    algorithm, settings = saved["algorithm"], saved["settings"]
    checked_settings = checked(algorithm, settings)
    if unknown := set(settings) - set(checked_settings.of_job(algorithm)):
        raise KeyError(min(unknown))
    name, wkt, lon_lat = (saved["coordinates"][key] for key in Coordinates._fields)
    found, notes = (saved["reading"][key] for key in ("found", "notes"))
    reading = Problems(
        [Problem(severity, Place(*place), message) for severity, place, message in found],
        [Note(*note) for note in notes],
    )
    # The sheets may since have been drawn under another name.
    project = read_manifest(folder.parent).get("project") or checked_settings.project_name
    coordinates = Coordinates(name, wkt, lon_lat and tuple(lon_lat))
    return Job(
        algorithm, Given(**given), replace(checked_settings, project_name=str(project)), coordinates, reading
    )


def load_job(results_folder: Path) -> Job:
    """Read the job that a result folder was made by."""
    if not (results_folder / FOLDER / DESCRIPTION).is_file():
        raise InputError(
            "{folder} holds no saved job. Choose a result folder, or run the job once from its inputs.",
            folder=results_folder,
        )
    try:
        return _load(results_folder / FOLDER)
    except InputError:
        raise
    except (OSError, ValueError, LookupError, TypeError, AttributeError, EOFError, BadZipFile) as error:
        raise InputError(
            "The job saved in {folder} is damaged ({reason}). Copy the folder again, or run the job from "
            "its inputs.",
            folder=results_folder / FOLDER,
            reason=error,
        ) from None


def as_printed(results_folder: Path, settings: Settings) -> tuple[Settings, Path | None, Path | None]:
    """Fill the title block's empty settings from a folder's job. Return them, its template and its logo."""
    folder = results_folder / FOLDER
    try:
        saved = _read(folder / DESCRIPTION)["settings"]
    except (OSError, ValueError, LookupError, TypeError):
        saved = {}
    saved["project_name"] = read_manifest(results_folder).get("project")
    filled: dict[str, Any] = {
        name: getattr(settings, name) or str(saved.get(name) or "") for name in ("project_name", *TITLE_BLOCK)
    }
    template, logo = (next(folder.glob(f"{name}/*"), None) for name in ("template", "logo"))
    return replace(settings, **filled), template, logo


def base_layers_of(results_folder: Path) -> list[Path]:
    """Return the base layers that a folder's sheets were last drawn on, or else those of its job."""
    drawn = sorted((results_folder / BASE_LAYERS).glob("*/*"))
    if drawn:
        beside = {ending for file in drawn for ending in _BESIDE.get(file.suffix.lower(), ())}
        return [file for file in drawn if file.suffix.lower() not in beside]
    try:
        saved = _read(results_folder / FOLDER / DESCRIPTION)["inputs"]["base_layers"]
        files = [(results_folder / FOLDER / each["file"]).resolve(strict=True) for each in saved]
    except (OSError, ValueError, LookupError, TypeError):
        return []
    return [file for file in files if results_folder.resolve() in file.parents]
