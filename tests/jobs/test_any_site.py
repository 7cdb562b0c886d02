"""Whatever mix of holes and plan it is given, the job gives sound results or names the fault."""

import numpy as np
import pandas as pd
import pytest
from loess_zoning.plugin.base.errors import InputError
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.jobs.inputs import Inputs
from loess_zoning.plugin.jobs.job import Given, Job
from loess_zoning.plugin.jobs.settings import Settings
from loess_zoning.plugin.jobs.wholesite import zone_whole_site
from loess_zoning.plugin.plan.adequacy import Scope
from loess_zoning.plugin.report.paperwork import write_paperwork
from loess_zoning.plugin.results.catalogue import LAYERS
from loess_zoning.plugin.results.fields import stored_rows
from loess_zoning.plugin.surfaces.field import Interpolation
from shapely.geometry import LineString, box
from sites import EXPECTED, drawing, points, profile, site_of

KINDS = (
    "samples",
    "short",
    "no dzs",
    "no psh",
    "sound",
    "summary",
    "sums only",
    "grade",
    "thickness",
    "nothing",
)


def random_site(rng):
    count, kinds = rng.integers(3, 16), rng.choice(KINDS, rng.integers(1, 4))
    places = rng.uniform(0, 300, (count, 2)) * (1, rng.uniform() > 0.15)
    samples, fields = [], {name: [None] * count for name in ("dzs_mm", "ds_mm", "thick_m", "grade")}
    for at in range(count):
        kind, like = rng.choice(kinds), EXPECTED.iloc[rng.integers(6)]
        table = profile(f"H{at}", like["hole_id"])
        variants = {
            "samples": table,
            "short": table.head(rng.integers(1, 9)),
            "no dzs": table.assign(delta_zs=np.nan),
            "no psh": table.assign(psh=np.nan),
            "sound": table.assign(delta_s=0.004, delta_zs=0.001),
        }
        samples += [variants[kind]] if kind in variants else []
        for name in {
            "summary": "dzs_mm ds_mm thick_m",
            "sums only": "dzs_mm ds_mm",
            "grade": "thick_m grade",
            "thickness": "thick_m",
        }.get(kind, "").split():
            fields[name][at] = float(like[name])
    options = {"design_level": lambda xy: 1000 + (xy[:, 0] - 200) / 40} if rng.uniform() < 0.25 else {}
    holes = points(places, collar_m=1000, **fields)
    return site_of(
        holes,
        pd.concat(samples) if samples else None,
        int(rng.integers(1, 8)),
        rng.choice([0, 1.5, 6, 30]),
        wetted=bool(rng.integers(2)),
        **options,
    )


@pytest.mark.filterwarnings("error::RuntimeWarning:loess_zoning")
@pytest.mark.parametrize("seed", range(20))
def test_any_mix_of_holes(seed, tmp_path):
    rng = np.random.default_rng(seed)
    loads = [{}, {"footing": "raft", "width_m": 15, "pressure": 320}, {"found_m": 9}]
    houses = [
        {"shape": box(x, y, x + 30, y + 15), "class": "ABCD"[at], **loads[rng.integers(3)]}
        for at, (x, y) in enumerate(rng.uniform(0, (280, 100), (4, 2)))
    ]
    plan = Inputs(None).plan(
        drawing(houses), drawing([{"shape": LineString([(0, 50), (300, 60)])}]), None, None
    )
    try:
        how = Interpolation(
            int(rng.integers(3)), cell_m=6, landforms=[box(0, -50, 120, 350)] * (seed % 4 == 0)
        )
        model = GroundModel(random_site(rng), how, rng.choice([0.5, 0.9]))
    except InputError as error:
        assert str(error).startswith(("No hole has", "A map needs"))
        return
    results = zone_whole_site(model, plan, Scope(stage=seed % 2))
    zones, buildings = results.layers["zones"].table, results.layers["buildings"].table
    assert zones["area_m2"].sum() == pytest.approx(model.area.area)
    assert zones[["grade", "treat_a_m", "treat_c_m"]].notna().all(axis=None)
    assert (buildings["treat_m"].notna() == (buildings["status"] == "assessed")).all()
    assert all(len(list(stored_rows(layer.table))) == len(layer) for layer in results.layers.values())
    assert all(set(layer.table) <= set(LAYERS[name].fields) for name, layer in results.layers.items())
    write_paperwork(tmp_path, results, Job("zonesite", Given(None), Settings(), None))
