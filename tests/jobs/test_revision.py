"""A revision says what has changed since the previous issue, the worse first."""

import json
import shutil

import loess_zoning
import pytest
from inside_qgis import checksums
from loess import layers
from loess_zoning import InputError
from review import decided, frame, zoned
from shapely.geometry import LineString, box

ROW = [(x, y) for y in (0, 60) for x in range(0, 500, 60)]
MILD, SEVERE = layers((0, 8, {"delta_s": 0.02})), layers((0, 18, {"delta_s": 0.06, "delta_zs": 0.04}))
PLAN = [
    {"name": name, "class": "A", "shape": box(x - 2, 0, x + 2, 4)} for name, x in (("west", 0), ("east", 480))
]


def issued(severe_x, folder=None, **options):
    profiles = [SEVERE if x in severe_x else MILD for x, _ in ROW]
    return zoned(profiles, folder, ROW, **{"buildings": PLAN, "publish": False, "method": "tin", **options})


@pytest.fixture(scope="module")
def first_issue(tmp_path_factory):
    folder = tmp_path_factory.mktemp("issue")
    return folder, issued([480], folder)


def changes(results, *subjects):
    table = results.layers["revision"].table
    return table[table["subject"].isin(subjects)]


def test_with_nothing_changed_it_is_empty_whatever_the_paper_and_the_language(first_issue):
    before = checksums(first_issue[0])
    found = issued([480], previous=first_issue[0], language="zh", project_name="another", paper="A1")
    assert not len(found.layers["revision"])
    assert [each.number for each in found.issues] == [0, 1]
    assert checksums(first_issue[0]) == before


def test_the_worse_come_first_with_the_figures_that_changed(first_issue):
    found = issued([0], previous=first_issue[0])
    west, east = changes(found, "building").to_dict("records")
    assert (west["no"], west["name"], west["change"], west["more_m"]) == (1, "west", "worse", 10)
    assert "Treat (m) 6.5" in west["was"]
    assert "Treat (m) 16.5" in west["now"]
    assert (east["change"], east["more_m"]) == ("milder", -10)
    order = changes(found, "building", "area")["change"].tolist()
    assert order == sorted(order, reverse=True)
    zones = first_issue[1].layers["zones"].table
    milder_m2 = changes(found, "area").query("change == 'milder'")["area_m2"].sum()
    assert milder_m2 == pytest.approx(zones["area_m2"][zones["grade"] > 1].sum(), rel=0.01)
    assert changes(found, "input")["name"].tolist() == ["Lab results"]
    assert "buildings that need more: 1, buildings that need less: 1" in found.findings[-1]


def test_a_zone_keeps_its_name_and_no_other_ground_takes_it(first_issue):
    def severe(results):
        zones = results.layers["zones"]
        return {
            row.zone: round(zones.shapes[row.Index].centroid.x % 1000, -2)
            for row in zones.table.itertuples()
            if row.grade == 4
        }

    halves = frame(
        [
            {"name": "west", "shape": box(-90, -90, 300, 150)},
            {"name": "east", "shape": box(300, -90, 600, 150)},
        ]
    )
    assert severe(first_issue[1]) == {"IV-1": 500}
    assert severe(issued([0, 60, 120, 480], landforms=halves)) == {"IV-1": 100, "IV-2": 500}
    assert severe(issued([0, 60, 120, 480], landforms=halves, previous=first_issue[0])) == {
        "IV-2": 100,
        "IV-1": 500,
    }
    assert severe(issued([0, 60, 120], previous=first_issue[0])) == {"IV-2": 100}


def test_decisions_settings_holes_and_plots_are_listed(tmp_path):
    plots = frame([{"name": "A-01", "shape": box(0, 0, 100, 60)}])
    issued([], tmp_path, plots=plots, decisions=decided(("closed", "no_water")))
    found = issued(
        [],
        previous=tmp_path,
        plots=plots,
        buildings=PLAN[:1],
        region=1,
        foundation_depth=1,
        decisions=decided(("leave_out", "H8")),
    )
    rows = changes(found, "plot", "building", "decision", "input")[["name", "change"]].to_numpy().tolist()
    assert rows == [
        *(["west", "worse"], ["A-01", "worse"], ["east", "removed"]),
        *(["H8 left out", "added"], ["Question closed (no_water)", "removed"]),
        *(["Buildings", "changed"], ["Region (Appendix B)", "changed"], ["Foundation depth (m)", "changed"]),
        ["Holes", "removed"],
    ]


def test_a_folder_can_revise_itself_and_its_job_repeats_the_revision_alone(first_issue, tmp_path):
    folder = shutil.copytree(first_issue[0], tmp_path / "results")
    found = issued([0], folder, previous=folder, publish=True)
    again = loess_zoning.run_again(folder, folder)
    assert again.layers["revision"].table.equals(found.layers["revision"].table)
    assert "Changes since the previous issue" in (folder / "report.html").read_text()
    issued([0], folder, previous=folder, publish=True)
    issues = json.loads((folder / "results.json").read_text())["issues"]
    assert [(number, summary[:9]) for number, _, summary in issues] == [
        (0, ""),
        (1, "buildings"),
        (2, "no change"),
    ]
    assert "Nothing has changed." in (folder / "report.html").read_text()


def test_a_folder_with_no_results_or_of_another_site_is_a_clear_error(first_issue, tmp_path):
    with pytest.raises(InputError, match="holds no whole set of results"):
        issued([], previous=tmp_path)
    with pytest.raises(InputError, match="lie elsewhere"):
        zoned(MILD, places=[(x + 5000, y) for x, y in ROW], buildings=(), previous=first_issue[0])


def test_a_new_conflict_and_a_new_site_type_are_listed_as_worse(tmp_path):
    def pipe(north_m):
        return frame(
            [{"name": "main", "kind": "pressure", "shape": LineString([(-9, north_m), (9, north_m)])}]
        )

    plan = [{**each, "class": "C"} for each in PLAN]
    issued([], tmp_path, buildings=plan, pipes=pipe(40))
    found = issued([], previous=tmp_path, buildings=plan, pipes=pipe(5), fields={3: {"dzs_meas": 120}})
    (conflict,) = changes(found, "conflict").to_dict("records")
    assert (conflict["name"], conflict["change"], conflict["was"]) == ("west / main", "worse", "no conflict")
    assert conflict["now"].startswith("1.0 m")
    assert all("self-weight" in words.lower() for words in changes(found, "building")["now"])
    assert len(changes(found, "building")) == 2
