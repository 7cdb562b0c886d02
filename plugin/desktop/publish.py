"""Write a job's results as a whole folder: data, project, sheets, drawing, report and workbook."""

from __future__ import annotations

import re
import shutil
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from threading import Event

from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle
from qgis.PyQt import sip

from ..base.errors import InputError
from ..base.i18n import listing, tr, ui, writing_in
from ..base.meanwhile import meanwhile
from ..base.notes import Note
from ..base.progress import SILENT, Progress, cancelled_by
from ..codes import CODES, HOLE_LAYERS
from ..jobs.job import Job
from ..jobs.saving import save_job, save_sections
from ..results import geopackage
from ..results.catalogue import LAYERS
from ..results.catalogue.spec import RASTER
from ..results.folder import GEOPACKAGE, SECTIONS, issues_of, read_manifest
from ..results.results import Results
from ..results.staging import Staging
from ..surfaces.rasters import write_raster
from .frame import crs_of, wkt_of
from .project import close_unused_files, give_styles, let_go, open_layer, with_layers
from .sheets.blank import Printing
from .sheets.painting import png_of_drawing
from .sheets.printing import make_maps
from .threads import MainThread
from .tree import is_listed
from .writing import write_geopackage


def publish(
    staging: Staging,
    results: Results,
    job: Job,
    printing: Printing,
    main: MainThread,
    progress: Progress = SILENT,
) -> None:
    """Fill the staging folder, ready to be committed."""
    folder, crs = staging.path, crs_of(job.coordinates)
    printing = replace(printing, issues=results.issues)
    progress.part(0, 0.1, ui("Saving the data"))
    save_job(folder, job)
    save_sections(folder, results)
    layers = {name: features for name, features in results.layers.items() if name != "slices"}
    with _beside(partial(_write_rasters, folder, results, wkt_of(crs)), progress):
        write_geopackage(folder / GEOPACKAGE, layers, crs)
    names = results.saved_names
    if job.settings.publish:
        progress.part(0.1, 1, ui("Drawing the sheets"))
        with _beside(partial(_write_paperwork, folder, results, job), progress):
            sheets = with_layers(folder, names, names, partial(make_maps, printing=printing))
            main.step_through(sheets, progress.part(0.1, 0.95))
    else:
        main.step_through(give_styles(folder, names, layers), progress.part(0.1, 1))
    progress.at(1)
    _remove_scratch(folder)
    staging.record(results.manifest(printing.project_name))


@contextmanager
def _beside(work: Callable[[Progress], None], progress: Progress) -> Iterator[None]:
    """Do some work in another thread. QGIS draws without Python's lock, so the two share the cores."""
    failed = Event()

    def quietly() -> None:
        with cancelled_by(lambda: failed.is_set() or progress.cancelled()):
            work(SILENT)

    with meanwhile(quietly):
        try:
            yield
        except BaseException:
            failed.set()
            raise


def _write_rasters(folder: Path, results: Results, wkt: str, progress: Progress) -> None:
    for name in progress.over(list(results.rasters)):
        write_raster(folder / f"{name}.tif", results.rasters[name], wkt)


def _write_paperwork(folder: Path, results: Results, job: Job, progress: Progress) -> None:
    from ..report.paperwork import write_paperwork  # openpyxl is slow to import

    write_paperwork(folder, results, job, progress, as_png=png_of_drawing)


def _not_whole(folder: Path) -> InputError:
    return InputError(
        '{folder} holds no whole set of results. Choose a folder that "{algorithm}" wrote.',
        folder=folder,
        algorithm=ui("Zone a site"),
    )


def extent_of(folder: Path) -> tuple[QgsCoordinateReferenceSystem, QgsRectangle]:
    """Return the CRS of a folder's results, and the extent that its sheets may show. For the main thread."""
    names, extent, crs = (
        read_manifest(folder).get("layers", ()),
        QgsRectangle(),
        QgsCoordinateReferenceSystem(),
    )
    outlying = (name for code in CODES.values() for name in code.outlying_layers)
    for name in (name for name in ("boundary", *HOLE_LAYERS, *outlying) if name in names):
        try:
            layer = open_layer(folder, name, False)
        except OSError:
            raise _not_whole(folder) from None
        crs = layer.crs()
        extent.combineExtentWith(layer.extent())  # an empty rectangle takes the other's place
        let_go([layer])
        sip.delete(layer)
    close_unused_files()
    if extent.isNull():
        raise _not_whole(folder)
    return crs, extent.buffered(max(extent.width(), extent.height()) / 4)


def _copy_data(source: Path, target: Path, names: Sequence[str]) -> set[str]:
    """Copy the saved layers and their styles, and return the names of the files copied."""
    rasters = [name for name in names if LAYERS[name].kind == RASTER]
    needed = [GEOPACKAGE, *(f"{name}.tif" for name in rasters)]
    if not all((source / name).is_file() for name in needed):
        raise _not_whole(source)
    styles = [name for name in (SECTIONS, *(f"{name}.qml" for name in rasters)) if (source / name).is_file()]
    for name in (*needed, *styles, *[f"{GEOPACKAGE}-wal"] * geopackage.has_log(source / GEOPACKAGE)):
        shutil.copyfile(source / name, target / name)
    try:
        geopackage.make_whole(target / GEOPACKAGE)
        found = geopackage.tables(target / GEOPACKAGE)
    except OSError:
        raise _not_whole(source) from None
    if not {*names, "notes"} <= {*found, *rasters}:
        raise _not_whole(source)
    return {*needed, *styles}


def redraw(staging: Staging, printing: Printing, main: MainThread, progress: Progress = SILENT) -> list[Note]:
    """Fill the staging folder with a new project and sheets for the results that it will join.

    The GeoPackage is replaced too if it lacked styles, or if part of it lay in its write-ahead log.
    """
    source, folder = staging.folder, staging.path
    manifest = read_manifest(source)
    names = [name for name in manifest.get("layers", ()) if name in LAYERS]
    if not names:
        raise _not_whole(source)
    unchanged, printing = _copy_data(source, folder, names), replace(printing, issues=issues_of(manifest))
    styled = geopackage.styled_tables(folder / GEOPACKAGE) | {path.stem for path in folder.glob("*.qml")}
    unstyled = [name for name in names if is_listed(name) and name not in styled]
    if geopackage.has_log(source / GEOPACKAGE) or any(LAYERS[name].kind != RASTER for name in unstyled):
        unchanged.remove(GEOPACKAGE)
    with writing_in(manifest.get("language")):
        sheets = with_layers(folder, names, unstyled, partial(make_maps, printing=printing))
        main.step_through(sheets, progress.part(0, 0.98))
    for name in unchanged:
        (folder / name).unlink()
    _remove_scratch(folder)
    # The sheets are drawn anew, but for sections with no saved data. Files beside the GeoPackage are
    # SQLite's.
    sheets_gone = "sheets/" if SECTIONS in unchanged else "sheets/(?!section-)"
    gone = re.compile(rf"{sheets_gone}|{re.escape(GEOPACKAGE)}-")
    kept = [name for name in manifest.get("files", ()) if not gone.match(name) and (source / name).is_file()]
    staging.record({**manifest, "project": printing.project_name}, keep=kept)
    titles = listing(tr(LAYERS[name].title) for name in unstyled)
    text = tr("These layers had no stored style, and were given the standard one: {names}.", names=titles)
    return [Note("assumed", text)] if unstyled else []


def _remove_scratch(folder: Path) -> None:
    for path in [*folder.rglob("*.aux.xml"), *folder.glob("*_attachments.zip")]:
        path.unlink()
