"""Write a job's results as a whole folder: data, project, sheets, drawing, report and workbook."""

from __future__ import annotations

import shutil
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem

from ..base.errors import InputError
from ..base.i18n import language, ui, writing_in
from ..base.progress import SILENT, Progress
from ..ground.section import Section
from ..report.document import write_report
from ..report.dxf import write_dxf
from ..report.figures import section_figure
from ..report.workbook import write_workbook
from ..results.folder import DRAWING, GEOPACKAGE, MAPS, PROJECT, REPORT, WORKBOOK, Staging, read_manifest
from ..results.results import Results
from ..surfaces.rasters import write_raster
from .frame import wkt_of
from .project import save_styles
from .sheets.printing import Printing, make_maps
from .threads import MainThread
from .writing import write_geopackage


def publish(
    staging: Staging,
    results: Results,
    crs: QgsCoordinateReferenceSystem,
    printing: Printing,
    main: MainThread,
    progress: Progress = SILENT,
) -> None:
    """Fill the staging folder, ready to be committed."""
    folder = staging.path
    progress.part(0, 0.1, ui("Saving the data"))
    layers = {name: features for name, features in results.layers.items() if name != "slices"}
    write_geopackage(folder / GEOPACKAGE, layers, crs)
    for name, raster in results.rasters.items():
        write_raster(folder / f"{name}.tif", raster, wkt_of(crs))
    write_dxf(folder / DRAWING, layers)

    names = results.saved_names
    main.step_through(save_styles(folder, names), progress.part(0.1, 0.2, ui("Drawing the sheets")))
    main.step_through(make_maps(folder, names, printing), progress.part(0.2, 0.8))
    for number, section in enumerate((each for each in results.drawings if isinstance(each, Section)), 1):
        figure = section_figure(section, [note.text for note in results.notes])
        figure.savefig(folder / "sheets" / f"section-{number}.pdf")
        figure.savefig(folder / "sheets" / f"section-{number}.png", dpi=150)

    write_report(
        folder / REPORT, results, printing.project_name, progress.part(0.8, 0.9, ui("Writing the report"))
    )
    write_workbook(folder / WORKBOOK, results.layers, progress.part(0.9, 1))
    _remove_scratch(folder)
    staging.record(
        {"title": results.title, "language": language(), "project": printing.project_name, "layers": names}
    )


def redraw(staging: Staging, printing: Printing, main: MainThread, progress: Progress = SILENT) -> None:
    """Fill the staging folder with a new project and sheets for the results that it will join."""
    source = staging.folder
    manifest = read_manifest(source)
    data = [
        name for name in manifest.get("files", ()) if Path(name).name == name and name not in (PROJECT, MAPS)
    ]
    if "layers" not in manifest or not all(
        (source / name).is_file() for name in data if name.endswith((".gpkg", ".tif"))
    ):
        raise InputError(
            '{folder} holds no whole set of results. Choose a folder that "{algorithm}" wrote.',
            folder=source,
            algorithm=ui("Zone a site"),
        )
    copied = [name for name in (*data, f"{GEOPACKAGE}-wal") if (source / name).is_file()]
    for name in copied:
        shutil.copyfile(source / name, staging.path / name)
    printing = Printing(printing.project_name or manifest.get("project", ""), printing.paper)
    with writing_in(manifest.get("language")):
        if PROJECT not in manifest["files"]:  # written without QGIS, so not styled yet
            main.step_through(save_styles(staging.path, manifest["layers"]), progress.part(0, 0.1))
            copied = [name for name in copied if name != GEOPACKAGE]
        main.step_through(make_maps(staging.path, manifest["layers"], printing), progress.part(0.1, 0.98))
    for name in copied:
        (staging.path / name).unlink(missing_ok=True)
    _remove_scratch(staging.path)
    sections = [name for name in manifest["files"] if name.startswith("sheets/section-")]
    staging.record({**manifest, "project": printing.project_name}, keep=[*data, *sections])


def _remove_scratch(folder: Path) -> None:
    for path in [*folder.rglob("*.aux.xml"), *folder.glob("*_attachments.zip")]:
        path.unlink()
