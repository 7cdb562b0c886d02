"""How time and memory grow: a city's surface, a large plan, a large sample table, and the whole job."""

from __future__ import annotations

import tempfile
from pathlib import Path

import geopandas as gpd
import numpy as np
from loess_zoning.plugin.cad.reader import PLAN_LAYERS, CadFile, CadReader
from loess_zoning.plugin.cad.roles import Roles
from loess_zoning.plugin.ground.invented import InventedGround
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.jobs.inputs import Inputs
from loess_zoning.plugin.plan.check import check_plan
from loess_zoning.plugin.surfaces.field import Interpolation, interpolate
from loess_zoning.plugin.survey.plan import Drawing
from loess_zoning.plugin.survey.samples import read_samples
from loess_zoning.plugin.survey.surveys import Surveys
from loess_zoning.plugin.tables.problems import Problems
from loess_zoning.plugin.tables.reader import Reader
from loess_zoning.plugin.tables.sheets import Sheet
from loess_zoning.plugin.zoning import example
from measuring import case, dispatch, qgis_process, timed
from shapely.geometry import LineString, box

RANDOM = np.random.default_rng(0)


def city(holes: int, error: int) -> None:
    """One hole for every 500 cells of 4 m; half of them in clusters."""
    side = 4 * np.sqrt(holes * 500)
    clustered = RANDOM.uniform(0, side, (holes // 200, 2)).repeat(100, axis=0) + RANDOM.normal(
        0, 150, (holes // 2, 2)
    )
    xy = np.vstack([RANDOM.uniform(0, side, (holes // 2, 2)), clustered])
    values = 15 + 6 * np.sin(xy[:, 0] / 700) + 4 * np.cos(xy[:, 1] / 450) + RANDOM.normal(0, 0.7, len(xy))
    timed(
        lambda: interpolate(xy, values, Interpolation(boundary=box(0, 0, side, side), cell_m=4), bool(error))
    )


def plan(buildings: int) -> None:
    """Buildings 60 m apart at ten foundation depths, with ten pipes for each and a hole for every four."""
    ground, columns = InventedGround(0), int(np.ceil(np.sqrt(buildings * 1.5)))
    stretch = columns * 60 / 1200
    xy = ground.scatter_holes(buildings // 4)
    site = example.invented_site(xy * stretch, ground.drill(xy))
    corners = np.column_stack(np.divmod(np.arange(buildings), columns)[::-1]) * 60.0
    starts = RANDOM.uniform(0, corners.max(axis=0), (10 * buildings, 2))
    houses = Drawing(
        Sheet.of_records(
            "buildings", ["class", "found_m"], [["ABCD"[n % 4], 1 + n % 10] for n in range(buildings)]
        ),
        [box(x, y, x + 40, y + 15) for x, y in corners],
    )
    pipes = Drawing(
        Sheet.of_records(
            "pipes",
            ["kind", "diameter"],
            [[("pressure", "gravity", "ditch")[n % 3], 0.4] for n in range(len(starts))],
        ),
        [LineString([start, start + RANDOM.normal(0, 20, 2)]) for start in starts],
    )
    timed(
        lambda: check_plan(GroundModel(site, Interpolation()), Inputs(None).plan(houses, pipes, None, None))
    )


def samples(count: int, workbook: int) -> None:
    ground = InventedGround(0)
    table = ground.drill(RANDOM.uniform(0, 1200, (count // 8, 2))).head(count)
    ids = [f"ZK{hole}" for hole in range(table["hole"].max() + 1)]
    table.insert(0, "hole_id", np.array(ids)[table.pop("hole")])
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "samples.xlsx" if workbook else "samples.csv")
        (table.to_excel if workbook else table.to_csv)(path, index=False)
        timed(lambda: read_samples(Reader(), path, Surveys.single(ids), 1.5))


def drawing(entities: int, loose: int) -> None:
    """A GBK plan. Each house is a hatched polyline, or loose lines, with labels, a pipe, a road and trees."""

    def entity(kind: str, layer: str, *tags: object) -> str:
        return "".join(f"{each}\n" for each in (0, kind, 8, layer, *tags))

    def polyline(layer: str, points: list[tuple[float, float]], closed: int = 0) -> str:
        return entity(
            "LWPOLYLINE",
            layer,
            90,
            len(points),
            70,
            closed,
            *(tag for x, y in points for tag in (10, x, 20, y)),
        )

    written, side = [], int(np.sqrt(entities / 20)) + 1
    for number in range(side * side):
        x, y = 468_000 + 60 * (number % side), 3_955_000 + 40 * (number // side)
        ring = [(x, y), (x + 40, y), (x + 40, y + 15), (x, y + 15)]
        if loose:
            written += [
                entity("LINE", "建筑", 10, a[0], 20, a[1], 11, b[0], 21, b[1])
                for a, b in zip(ring, [*ring[1:], ring[0]])
            ]
        else:
            edge = (tag for place in ring for tag in (10, place[0], 20, place[1]))
            written += [
                polyline("建筑", ring, 1),
                entity("HATCH", "建筑", 2, "SOLID", 70, 1, 91, 1, 92, 2, 72, 0, 73, 1, 93, 4, *edge, 97, 0),
            ]
        written += [
            entity("TEXT", "注记", 10, x + 5, 20, y + up, 40, 2, 1, words)
            for up, words in ((3, f"{number}#楼"), (8, "6F"), (-4, "DN300"))
        ]
        written += [
            polyline(layer, [(x, y - down), (x + 55, y - down)])
            for layer, down in (("给水", 5), ("污水", 8), ("道路", 12))
        ]
        written += [
            entity("CIRCLE", "绿化", 10, x + 3 * tree, 20, y + 20, 40, 1)
            for tree in range(10 if loose else 12)
        ]
    holes = np.array([(468_000.0, 3_955_000), (468_000 + 60 * side, 3_955_000 + 40 * side)])
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "plan.dxf")
        path.write_text(
            "0\nSECTION\n2\nENTITIES\n" + "".join(written) + "0\nENDSEC\n0\nEOF\n", encoding="gbk"
        )

        def read() -> None:
            found = CadReader(holes, Roles(), Problems()).plan({"drawing": CadFile(path)}, PLAN_LAYERS)
            if len(found["buildings"].shapes) != side * side:
                raise SystemExit("The drawing was misread.")

        timed(read)


def whole_job(folder: Path, holes: int) -> tuple[float, float]:
    layers, given = example.loess_example(holes), {}
    for name, layer in layers.items():
        given[name.upper()] = path = folder / (f"{name}.gpkg" if layer.kind else f"{name}.csv")
        if layer.kind:
            gpd.GeoDataFrame(layer.table, geometry=list(layer.shapes), crs=example.EPSG).to_file(path)
        else:
            layer.table.to_csv(path, index=False)
    return qgis_process(folder, "loess:zonesite", **given, OUTPUT_FOLDER=folder / "results")[:2]


def main() -> None:
    for holes, error in ((5_000, 0), (50_000, 0), (50_000, 1)):
        print(
            "city, {:,} holes to {:,} cells{}: {:.1f} s, {:.0f} MB".format(
                holes, holes * 500, " with errors" * error, *case("city", holes, error)
            )
        )
    for count in (500, 2000):
        print(
            "plan, {:,} buildings and {:,} pipes: {:.1f} s, {:.0f} MB".format(
                count, 10 * count, *case("plan", count)
            )
        )
    for workbook, kind in enumerate(("CSV", "xlsx")):
        for count in (30_000, 300_000):
            print(
                "reading {:,} samples from {}: {:.2f} s".format(
                    count, kind, case("samples", count, workbook, repeats=3 - workbook)[0]
                )
            )
    for loose, kind in enumerate(("hatched polylines", "loose lines")):
        print(
            "reading a drawing of 100,000 entities, {}: {:.1f} s, {:.0f} MB".format(
                kind, *case("drawing", 100_000, loose)
            )
        )
    with tempfile.TemporaryDirectory() as folder:
        print(
            "zonesite as a whole process, 2,000 holes: {:.1f} s, {:.0f} MB".format(
                *whole_job(Path(folder), 2000)
            )
        )


if __name__ == "__main__":
    dispatch(globals())
