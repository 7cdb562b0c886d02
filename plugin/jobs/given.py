"""Every input of a job, under its parameter's name in lower case.

QGIS reads this at start-up, so it names the types of the inputs without importing them.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import MISSING, dataclass, fields
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..base.i18n import mark
from ..parameters.kinds import LINE, POINT, POLYGON, TABLE, File, Files, Folder, MapLayers, Raster, Vector
from .settings import IN_THE_TITLE_BLOCKS

if TYPE_CHECKING:
    from ..surfaces.heights import Heights
    from ..survey.plan import Drawing
    from ..tables.reader import Source
    from .previous import Previous


# fmt: off
@dataclass(frozen=True)
class Given:
    """The inputs as they were read, in plain metres. Every job has boreholes."""

    boreholes: Drawing = Vector(
        mark("Boreholes"),
        mark(
            "Points with a hole id. Without samples, they carry dzs_mm, ds_mm and thick_m from a report, or "
            "thick_m and grade."
        ),
        (POINT, TABLE),
    ).as_field(MISSING)
    samples: Sequence[Source] = File(
        mark("Lab results (file)"), mark("The lab's table as it came: CSV, text, xlsx, xls or Lizheng text."),
        recorded_as=mark("Lab results"),
    ).as_field(())
    strata: Sequence[Source] = File(
        mark("Strata (file)"),
        mark("Each hole's strata, by name and bottom depth; or Lizheng text. Gravel or rock ends the loess."),
        recorded_as=mark("Strata"),
    ).as_field(())
    decisions: Sequence[Source] = Vector(
        mark("Decisions"),
        mark(
            "The engineer's own word, one row each, with decision (leave_out, lower_limit, class or closed), "
            "about, value, reason and by. The surveyor's files are not changed."
        ),
        (TABLE,),
    ).as_field(())
    uses: Sequence[Source] = Vector(
        mark("Table of land uses"),
        mark(
            "Rows of use, class, height and coverage. They take the place of ours for the uses that they "
            "name."
        ),
        (TABLE,),
    ).as_field(())
    regions: Drawing | None = Vector(
        mark("Your own region polygons"),
        mark("Polygons with a field zone (1 to 7). They replace the inference from towns."),
        (POLYGON,),
    ).as_field()
    wetted_areas: Drawing | None = Vector(
        mark("Where groundwater may rise"), mark("Takes α = 1 within these polygons (4.4.4)."), (POLYGON,)
    ).as_field()
    design_ground: Heights | None = Raster(
        mark("Design ground"),
        mark("A raster of design levels. Depths then count from it (4.4.3); the holes need collar levels."),
    ).as_field()
    terrain: Heights | None = Raster(
        mark("Terrain (raster)"),
        mark(
            "The natural ground, for earthworks and sections. It also guides the surfaces, as far as the "
            "holes bear that out."
        ),
    ).as_field()
    contours: Drawing | None = Vector(
        mark("Terrain (contours)"),
        mark(
            "Lines or points with a level, in a field or as Z; a topographic DXF; or a .dat of CASS. They "
            "serve in place of the raster."
        ),
        (LINE, POINT),
    ).as_field()
    hazards: Drawing | None = Vector(
        mark("Hazards"),
        mark(
            "Points, lines or areas with name, kind (sinkhole, tomb, slide, gully, flood, debris, fissure, "
            "fault) and, if known, setback."
        ),
        (POINT, LINE, POLYGON),
    ).as_field()
    boundary: Drawing | None = Vector(
        mark("Site boundary"),
        mark("Polygons or closed lines. Without it, the holes' hull and a margin are mapped."),
        (POLYGON, LINE),
    ).as_field()
    landforms: Drawing | None = Vector(
        mark("Landforms"),
        mark("Each polygon is interpolated from its own holes only. In zoning it is a district."),
        (POLYGON,),
    ).as_field()
    zones: Drawing | None = Vector(
        mark("Adopted zones"),
        mark(
            "Your own zone polygons, each with a name. They replace the drawn zones, and every figure is "
            "worked out for them."
        ),
        (POLYGON,),
    ).as_field()
    buildings: Drawing | None = Vector(
        mark("Buildings"),
        mark(
            "Footprints or closed lines, with name, and class or height or storeys; found_m is the "
            "foundation depth. A class that table 3.0.1 does not allow is raised."
        ),
        (POLYGON, LINE),
    ).as_field()
    pipes: Drawing | None = Vector(
        mark("Pipes, ditches and canals"),
        mark("Lines with name, kind (pressure, gravity, ditch, pond, canal) and diameter in metres."),
        (LINE, POLYGON),
    ).as_field()
    ponds: Drawing | None = Vector(
        mark("Ponds"), mark("Polygons or closed lines, with name."), (POLYGON, LINE)
    ).as_field()
    plots: Drawing | None = Vector(
        mark("Plots"),
        mark(
            "Plots of land or candidate sites, as a layer or a DXF. Each gets its suitability, treatment "
            "and distances. With a land use, it gets a class, quantities and planning conditions too."
        ),
        (POLYGON, LINE),
    ).as_field()
    alignment: Drawing | None = Vector(
        mark("Alignment"),
        mark(
            "Lines with kind, works_gr (1 to 5), height, and level_from and level_to or depth_m: of the "
            "top, or of a tunnel's base. breaks lists levels between the ends, as K0+400=1349.8; grave marks "
            "where collapse would be grave, as K0+200~K0+450."
        ),
        (LINE,), is_required=True,
    ).as_field()
    nodes: Drawing | None = Vector(
        mark("Node works"), mark("Sluices, pump stations and the like, with works_gr and found_m."),
        (POINT, POLYGON),
    ).as_field()
    line: Drawing | None = Vector(
        mark("Section lines"),
        mark("A section is drawn along each. With none, two are laid through the holes."),
        (LINE,),
    ).as_field()
    template: Path | None = File(
        mark("Layout template"),
        mark(
            "Your own .qpt, in place of our frame and paper. Its largest map takes the drawing, and its "
            "labels are filled through layout variables such as @loess_title."
        ),
        [("QGIS", "*.qpt")],
    ).as_field()
    logo: Path | None = File(
        mark("Logo"), IN_THE_TITLE_BLOCKS, [("PNG, JPEG, SVG", "*.png *.jpg *.jpeg *.svg")]
    ).as_field()
    previous: Previous | None = Folder(
        mark("Previous issue"),
        mark(
            "An earlier result folder of this site. Its zones keep their names, and the results list what "
            "has changed."
        ),
    ).as_field()
    more_boreholes: Sequence[Drawing] = Files(
        mark("More boreholes"),
        mark(
            "The hole tables or layers of other surveys. A lab table goes with the holes whose file shares "
            "its year or name, or by a column survey."
        ),
    ).as_field(())
    roads: Drawing | None = Vector(
        mark("Roads"), mark("Centre lines or outlines. They are only drawn, to show where things are."),
        (LINE, POLYGON),
    ).as_field()
    word_template: Path | None = File(
        mark("Word template"),
        mark(
            "The institute's own file. Its styles, header and footer are used, and its text becomes the "
            "cover."
        ),
        [("Word", "*.docx *.dotx")],
    ).as_field()
    base_layers: Sequence[Path] = MapLayers(
        mark("Base layers"),
        mark("Drawn beneath every map, in place of the terrain, and kept with the results."),
    ).as_field(())

    @property
    def hole_layers(self) -> list[Drawing]:
        return [self.boreholes, *self.more_boreholes]

    def drawings(self) -> list[Drawing]:
        from ..survey.plan import Drawing

        return [
            each for each in (*self.present().values(), *self.more_boreholes) if isinstance(each, Drawing)
        ]

    def present(self) -> dict[str, Any]:
        """Return those that are given."""
        return {each.name: value for each in fields(self) if (value := getattr(self, each.name))}
