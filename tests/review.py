"""Small sites run through the Python function, for the tests of a round of review."""

import geopandas as gpd
import loess_zoning
import pandas as pd
from loess import NINE, OVER_MIDDLE, samples_of
from shapely.affinity import translate
from shapely.geometry import Point

EAST, NORTH = 500_000, 3_900_000


def frame(rows):
    """Make a layer from dicts that hold their geometry, from the site's own corner, under "shape"."""
    table = pd.DataFrame([{name: value for name, value in row.items() if name != "shape"} for row in rows])
    shapes = [row["shape"] and translate(row["shape"], EAST, NORTH) for row in rows]
    return gpd.GeoDataFrame(table, geometry=shapes, crs=4545)


def decided(*rows):
    """Each row is a decision, what it is about and any value."""
    return pd.DataFrame(
        [
            dict(zip(("decision", "about", "value"), (*row, None))) | {"reason": "as agreed", "by": "checker"}
            for row in rows
        ]
    )


def zoned(profiles, folder=None, places=NINE, fields=None, buildings=({"class": "C"},), **options):
    """``fields`` gives some holes' own fields, by their numbers. The holes are H0, H1 and so on."""
    profiles = profiles if isinstance(profiles, list) else [profiles] * len(places)
    holes = [
        {"hole_id": f"H{at}", "shape": Point(place), **(fields or {}).get(at, {})}
        for at, place in enumerate(places)
    ]
    plan = [{"name": f"B{at}", "shape": OVER_MIDDLE, **row} for at, row in enumerate(buildings)]
    options = {
        "region": 2,
        "cell_size": 5,
        "buildings": frame(plan) if plan else None,
        "samples": samples_of(profiles),
        **options,
    }
    return loess_zoning.zone_site(frame(holes), output_folder=folder, **options)


def first(results, layer="buildings"):
    return results.layers[layer].table.iloc[0]


def asked(results):
    return {note.key: note for note in results.notes if note.is_question}
