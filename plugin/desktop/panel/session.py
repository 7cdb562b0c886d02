"""A result folder's ground in memory, ready to answer. All of it runs in the panel's worker thread."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import replace
from html import escape
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsVectorLayerFeatureSource,
)
from shapely.geometry import Point

from ...base.features import as_rows, rows_of
from ...base.geometry import as_area
from ...base.i18n import tr, ui, writing_in
from ...ground.boreholes import borehole_layer, slice_table
from ...jobs.saving import load_job
from ...jobs.setup import Setup
from ...parameters.ground import CLASSES
from ...plan.live import LAYERS as LIVE_LAYERS
from ...plan.live import Boxes, Drawn, Key, LivePlan, in_layer
from ...plan.place import at_place
from ...plan.plotplanner import UNKNOWN_USE, PlotPlanner
from ...plan.plotrows import PlannedPlot
from ...plan.water import ConflictRow
from ...report.cards import Card, building_card, hole_card, land_use_card, place_card, plot_card
from ...report.explaining import of_plot
from ...results.catalogue import LAYERS
from ...results.folder import GEOPACKAGE, read_manifest
from ...survey.plan import Drawing
from ...survey.plots import read_plots
from ...tables.problems import Problems, SurveyError
from ...tables.reader import Reader
from ...tables.sheets import Sheet
from ...zoning.zones import ZoneRow
from ..containers import rows_in
from ..frame import Frame, crs_of
from ..reading import plain, shape_of
from ..writing import as_features

_AT_ONCE = {"buildings": 40, "pipes": 1500, "ponds": 1500}  # so that a click need not wait long
_NAMED = {"boreholes": "hole_id", "buildings": "name", "water": "name", "zones": "zone", "plots": "name"}
_CONTROLS = ("use", "use_name", "height", "coverage", "far")
Attributes = Mapping[str, object]  # of a feature of the user's own layer
Bounds = tuple[float, float, float, float]


class Conflict(NamedTuple):
    pipe: str
    building: str
    clear_m: float
    required_m: float
    is_bound: bool
    bounds: Bounds

    @classmethod
    def of(cls, row: ConflictRow) -> Conflict:
        figures = row["pipe"], row["building"], row["clear_m"], row["required_m"]
        return cls(*figures, bool(row["at_least"]), row["shape"].bounds)


class Step(NamedTuple):
    """The features that now stand for each of the user's, by layer, and the state of the whole plan."""

    features: dict[Key, dict[str, list[QgsFeature]]]
    conflicts: dict[Key, list[Conflict]]
    places: dict[str, Bounds]
    findings: list[str]
    kinds: set[str]  # of water
    differs: bool  # from the plan that the folder was made for
    is_last: bool


def _print(kind: str, drawn: Drawn) -> tuple[str, str, bytes]:
    return kind, json.dumps(drawn.values, default=str), drawn.shape.wkb if drawn.shape is not None else b""


class Session:
    """The ground is made again from the job in the folder, so it is the ground that was mapped."""

    def __init__(self, folder: Path, context: QgsCoordinateTransformContext) -> None:
        self.job, self.manifest = load_job(folder), read_manifest(folder)
        self.frame = Frame(crs_of(self.job.coordinates), context, self.job.coordinates.lon_lat)
        self.language, settings = self.manifest["language"], self.job.settings
        with writing_in(self.language):
            setup = Setup(self.job, Problems())
            self.model = setup.model()
            self._plot_planner = PlotPlanner(self.model, setup.land_use(), setup.siting)
            self.plan = LivePlan(
                self.model,
                CLASSES[settings.default_class],
                settings.columns,
                setup.siting.hazards,
                setup.choices(),
                setup.decisions,
            )
        saved = rows_in(folder / GEOPACKAGE, (*_NAMED, "notes", "conflicts"))
        self.notes = saved["notes"]
        self.zones, self._plots = as_rows(ZoneRow, saved["zones"]), as_rows(PlannedPlot, saved["plots"])
        self.conflicts = [Conflict.of(row) for row in as_rows(ConflictRow, saved["conflicts"])]
        self.places = {
            row[field]: row["shape"].bounds for name, field in _NAMED.items() for row in saved[name]
        }
        self.bounds: Bounds = self.model.area.bounds
        self._holes, self._slices = (
            borehole_layer(self.model.site).table.to_dict("records"),
            slice_table(self.model.site).table,
        )
        self._drawn: dict[Key, Drawn] = {}
        self._footprints = Boxes()
        self._raw: dict[Key, object] = {}  # as QGIS gave each, to pass quickly over what has not changed
        self._waiting: dict[Key, Drawn | None] = {}
        self._more = Counter[Any]()  # how many more of each feature the plan has than the folder's had
        for kind in _AT_ONCE:
            if layer := getattr(self.job.given, kind):
                (_, fields), *rows = layer.sheet.rows
                for (number, row), shape in zip(rows, layer.shapes):
                    self._put(
                        (kind, f"saved {number}"), Drawn(tuple(fields), tuple(row), shape, f"#{number}")
                    )
        self._more.clear()
        x, y = self.model.xy.mean(axis=0)
        self.card(x, y, settings.foundation_depth, 0)  # so that the first click is quick

    def _put(self, key: Key, drawn: Drawn | None) -> None:
        before = self._drawn.pop(key, None)
        prints = [each and _print(key[0], each) for each in (before, drawn)]
        for each, step in zip(prints, (-1, 1)):
            if each:
                self._more[each] += step
                if not self._more[each]:
                    del self._more[each]
        if drawn:
            self._drawn[key] = drawn
        if key[0] == "buildings":
            self._footprints.put(key, drawn.shape if drawn and drawn.shape else None)
        self._waiting[key] = drawn

    def read(
        self,
        kind: str,
        sources: list[QgsVectorLayerFeatureSource],
        crs: QgsCoordinateReferenceSystem,
        ids: Collection[int] | None,
    ) -> None:
        """Take in some features of one of the user's layers, or with None all. The source is used up."""
        source, transform = sources.pop(), self.frame.transform_from(crs, kind)
        gone = (
            {key for key in self._drawn if key[0] == kind} if ids is None else {(kind, each) for each in ids}
        )
        request = QgsFeatureRequest() if ids is None else QgsFeatureRequest().setFilterFids(list(ids))
        system = crs.toWkt()
        for feature in source.getFeatures(request):
            key = (kind, feature.id())
            gone.discard(key)
            names, values = tuple(feature.fields().names()), tuple(map(plain, feature.attributes()))
            raw = (system, names, values, bytes(feature.geometry().asWkb()))
            if ids is None and key in self._drawn and self._raw.get(key) == raw:
                continue
            self._raw[key] = raw
            try:
                shape = shape_of(feature.geometry(), transform)
            except QgsCsException:
                shape = None
            self._put(key, Drawn(names, values, shape, ui("feature {id}", id=feature.id())))
        for key in gone:
            self._put(key, None)

    def step(self) -> Step:
        """Check some of what is waiting: what is gone first, and then the water."""
        changes = {key: None for key, drawn in self._waiting.items() if drawn is None}
        some: dict[Key, Drawn | None] = {}
        for kind, most in _AT_ONCE.items():
            if (
                kind != "buildings"
                or not any(key[0] != kind for key in self._waiting)
                or len(self._waiting) <= most
            ):
                some |= dict(
                    islice(((k, each) for k, each in self._waiting.items() if each and k[0] == kind), most)
                )
        for key in (*changes, *some):
            del self._waiting[key]
        with writing_in(self.language):
            update = self.plan.update({**changes, **some})
        features: dict[Key, dict[str, list[QgsFeature]]] = {key: {} for key in update.rows}
        for name in LIVE_LAYERS:
            rows = [(key, row) for key, own in update.rows.items() for row in in_layer(own, name)]
            for (key, _), feature in zip(rows, as_features(LAYERS[name].of(row for _, row in rows))):
                features[key].setdefault(name, []).append(feature)
        named = (
            row
            for own in update.rows.values()
            for name in ("buildings", "water")
            for row in in_layer(own, name)
        )
        return Step(
            features,
            {key: list(map(Conflict.of, own.get("conflicts", ()))) for key, own in update.rows.items()},
            {row["name"]: row["shape"].bounds for row in named},
            update.findings,
            update.kinds,
            bool(self._more),
            not self._waiting,
        )

    def building_card(self, key: Key) -> Card | None:
        """Describe a building of the plan as it is now; None if it is gone, or cannot be read."""
        if key not in self._drawn:
            return None
        drawn, rows = self._drawn[key], self.plan.rows_of(key)
        if not rows:  # the live check has not come to it yet
            rows = replace(self.plan).update({key: drawn}).rows[key]
        if not rows.get("buildings"):
            return None
        row = rows["buildings"][0]
        card = building_card(row, rows.get("conflicts", ()))
        return card._replace(subject=None) if row["name"] == drawn.label else card  # a decision needs a name

    def _land_use_card(self, saved: PlannedPlot, attributes: Attributes, tried: str) -> Card:
        """Plan a mapped plot again, with its attributes as they are now, and with any use that is tried."""
        plot, remarks = saved.copy(), []
        try:
            plot |= self._controls(saved, attributes)
        except SurveyError as error:
            return Card(escape(error.problems.errors()[0].message))
        if tried.strip():
            plot |= {"use": tried.strip(), "use_name": None}
            remarks.append(ui("This use is only tried. The plan is not changed."))
        (row,) = self._plot_planner.planned([plot])
        remarks += [tr(UNKNOWN_USE)] * (not row["likely"].is_known)
        return land_use_card(row, remarks)

    def _controls(self, saved: PlannedPlot, attributes: Attributes) -> PlannedPlot:
        """The saved plot has the height and the built share of its old use. The plan's own are wanted."""
        if not attributes:  # the plots come from a drawing
            plots = self._plot_planner.siting.plots
            own = plots.table[plots.table["name"] == saved["name"]] if plots else None
        else:
            reader, values = Reader(self.job.settings.columns, Problems()), map(plain, attributes.values())
            drawn = Drawing(Sheet.of_records("", tuple(attributes), [tuple(values)]), [saved["shape"]])
            own = read_plots(reader, drawn).table
            reader.problems.stop_on_errors()
        return rows_of(PlannedPlot, own[list(_CONTROLS)])[0] if own is not None and len(own) else {}

    def card(
        self,
        x: float,
        y: float,
        base_m: float,
        snap_m: float,
        view: str = "",
        attributes: Attributes | None = None,
        tried: str = "",
    ) -> Card:
        """Describe the hole within ``snap_m`` of a place, or else the building, plot or ground there.

        ``view`` asks for the working of the whole "plot", or for the "place" in a plot.
        """
        survey, point = self.model.site.survey, Point(x, y)
        apart = np.hypot(*(survey.xy - (x, y)).T)
        if apart.min() <= snap_m:
            depths_m = survey.samples["top"][survey.samples["hole"] == apart.argmin()].tolist()
            return hole_card(self._holes[apart.argmin()], self._slices, depths_m)
        for key in self._footprints.meeting(point):
            if as_area(self._drawn[key].shape).contains(point) and (card := self.building_card(key)):
                return card
        plot = next((row for row in self._plots if row["shape"].contains(point)), None)
        if plot and plot.get("conditions") and not view:
            return self._land_use_card(plot, attributes or {}, tried)
        if plot and view == "plot":
            return plot_card(plot["name"], *of_plot(self.model, plot, base_m))
        area = next((row for row in self.zones if row["shape"].contains(point)), None)
        return place_card(at_place(self.model, point, base_m), area, plot["name"] if plot else "")
