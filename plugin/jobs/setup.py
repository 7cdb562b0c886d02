"""From a job's description to the things that its steps work on."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from copy import copy
from dataclasses import replace
from functools import cache, cached_property, partial
from pathlib import Path

import numpy as np
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry

from ..base.errors import InputError
from ..base.features import Features
from ..base.i18n import language, listing, mark, ui
from ..base.kept import Fresh
from ..base.meanwhile import meanwhile
from ..base.progress import SILENT, Progress
from ..base.projection import datum_of
from ..base.questions import Question
from ..cad.reader import is_drawing
from ..cad.terrain import only_ground
from ..ground.model import GroundModel
from ..ground.site import Site
from ..parameters.ground import CLASSES
from ..parameters.maps import MODELS
from ..parameters.works import TREATMENTS
from ..plan.adequacy import Scope
from ..plan.check import Plan
from ..plan.choices import Choices
from ..plan.classes import with_decided
from ..plan.plotplanner import LandUse
from ..standards.gb50025.methods import FIXABLE
from ..standards.gb50025.siting import HAZARD_NAMES, Limits
from ..surfaces.field import FEWEST_HOLES, Interpolation
from ..surfaces.grid import FARTHEST_M
from ..surfaces.heights import Heights
from ..surfaces.triangulated import pixel_for, triangulated
from ..surfaces.variogram import Variogram
from ..survey.adopted import read_adopted
from ..survey.alignments import read_section_lines
from ..survey.decisions import LOWER_LIMIT, Decision, read_decisions
from ..survey.hazards import read_hazards
from ..survey.holes import Survey
from ..survey.landforms import read_landform_names
from ..survey.overrides import checked_overrides
from ..survey.plan import Drawing, read_water
from ..survey.plots import read_plots
from ..survey.samples import extreme_coefficients
from ..survey.topography import read_levels
from ..survey.uses import read_uses
from ..tables.problems import Problems
from ..tables.reader import Reader
from ..tables.values import id_key
from ..zoning.districts import DistrictMap
from ..zoning.suitability import Siting
from .deciding import Deciding
from .inputs import Inputs, positions, whole_area
from .job import MORE_HOLES, Given, Job, all_holes
from .strays import AT_THE_SITE_M, reach_of, refuse_far_surveys, without_strays

_HOLE_BY_HOLE = ("evaluateboreholes", "identifyregion", "logs")  # a far hole does no harm to the others
_SURVEYED = ("boreholes", MORE_HOLES, "boundary")
_LIMITED = ("treat", "slope", "fill", "water")
_LEAST_RHO_DMAX = 1.3


def _middles(drawing: Drawing) -> np.ndarray:
    bounds = [shape.bounds for shape in drawing.shapes if shape is not None and not shape.is_empty]
    return np.reshape(bounds, (-1, 2, 2)).mean(axis=1)


class Setup:
    """Reads a job's inputs as they are asked for, and gathers what the reading finds in ``problems``."""

    def __init__(self, job: Job, problems: Problems, progress: Progress = SILENT) -> None:
        self.job, self.given, self.settings = job, job.given, job.settings
        self.problems, self.progress = problems, progress
        self.faulty: set[str] = set()  # the holes that are left out, and whose rows could not be read
        reading = progress.part(0, 0.05, ui("Reading the input"))
        self.inputs = Inputs(
            job.coordinates.lon_lat, checked_overrides(job.settings.columns), reading, problems
        )
        problems.take_up(job.reading)
        for drawing in self.given.drawings():
            self._tell_of_choice(drawing)
        refuse_far_surveys(self.given)
        if job.coordinates.lon_lat is None:
            self.inputs.on_local_grid(positions(self.given.boreholes))
        else:
            for layer in (*self.given.present().values(), *self.given.more_boreholes):
                if isinstance(layer, (Drawing, Heights)):
                    self._check_crs(layer)
        if job.algorithm not in _HOLE_BY_HOLE:
            self.given = without_strays(job.given, self.inputs.overrides, problems)

    def _tell_of_choice(self, layer: Drawing) -> None:
        """A forgotten filter on the pipes must not pass for a plan with no conflicts."""
        if not (layer.sheet.left_out and layer.sheet.left_out.rows):
            return
        counts = {"count": len(layer.shapes), "total": len(layer.shapes) + len(layer.sheet.left_out.rows) - 1}
        if any(layer is each for each in self.job.given.hole_layers):
            self.problems.alarm(
                Question.FILTERED_HOLES,
                "Only {count} of the {total} holes [is|are] chosen, by a filter or a selection. The others "
                "have no say, even where they lie near.",
                **counts,
            )
        else:
            self.problems.alarm(
                Question.FILTERED_LAYER,
                "Only {count} of the {total} features of {name} [is|are] chosen, by a filter or a selection.",
                **counts,
                name=layer.sheet.file,
            )

    def _check_crs(self, layer: Drawing | Heights) -> None:
        """Warn of a layer on another datum. One with no CRS is taken as it is, if it lies at the site."""
        name = layer.name if isinstance(layer, Heights) else layer.sheet.file
        own = datum_of(self.job.coordinates.wkt)
        if layer.datum and layer.datum != own:
            self.problems.alarm(
                Question.OTHER_DATUM,
                "{name} is on the datum {datum}, and the results are on {own}. No shift between the two is "
                "published, so it may lie 100 m or more out of place. Transform it with the surveyor's "
                "parameters first.",
                name=name,
                datum=layer.datum,
                own=own,
            )
        elif not layer.datum:
            holes = _middles(all_holes(self.given.present()))
            places = holes if isinstance(layer, Heights) else _middles(layer)
            if len(places):
                apart = np.abs(np.median(places, axis=0) - np.median(holes, axis=0))
                if (apart > np.ptp(holes, axis=0) + AT_THE_SITE_M).any():
                    raise InputError(
                        "Of {name} and the boreholes, only one has a CRS. Set the CRS of both.", name=name
                    )
                if not is_drawing("contours", Path(name)):  # those have none to give
                    text = mark("{name} has no CRS, and is taken to share the boreholes'.")
                    self.problems.warn(Question.LAYER_WITHOUT_CRS, text, name=name)

    def boundary(self) -> BaseGeometry | None:
        return whole_area(self.given.boundary, self.problems)

    def interpolation(self) -> Interpolation:
        return self._interpolation

    @cached_property
    def _interpolation(self) -> Interpolation:
        settings, variogram = self.settings, None
        model = MODELS[settings.variogram_model]
        if bool(model) != bool(settings.variogram_range):
            raise InputError("A variogram of your own needs both a model and a range. Give both, or neither.")
        if model:
            variogram = Variogram(
                model,
                settings.variogram_range,
                settings.variogram_nugget,
                settings.variogram_ratio,
                settings.variogram_azimuth,
                settings.variogram_sill or None,
            )
        landforms = self.inputs.areas(self.given.landforms)
        zones = read_adopted(self.inputs.reader, self.given.zones) if self.given.zones else None
        return Interpolation(
            *(settings.method, self.boundary(), settings.cell_size, variogram, landforms, settings.min_area),
            zones=zones,
            earlier_zones=self.given.previous.zones if self.given.previous else None,
        )

    @cached_property
    def siting(self) -> Siting:
        given, settings, reader = self.given, self.settings, self.inputs.reader
        limits = Limits(
            *((getattr(settings, f"{name}_fair"), getattr(settings, f"{name}_poor")) for name in _LIMITED)
        )
        if any(fair > poor for fair, poor in (*limits[:-1], limits.water_m[::-1])):
            raise InputError(
                "A limit for fairly suitable ground is above that for poorly suited ground. Swap them."
            )
        setbacks = {kind: getattr(settings, f"setback_{kind}") for kind in HAZARD_NAMES}
        hazards = read_hazards(reader, given.hazards, setbacks) if given.hazards else None
        if hazards:
            self._tell_if_far(hazards.shapes, given.hazards)
        return Siting(self.plots(given), hazards, limits, setbacks)

    def plots(self, layout: Given) -> Features | None:
        plots = read_plots(self.inputs.reader, layout.plots) if layout.plots else None
        if plots and (twice := plots.table["name"][plots.table["name"].duplicated()].unique()).size:
            self.problems.warn(
                Question.PLOT_NAMES, "Several plots share each of these names: {names}.", names=listing(twice)
            )
        return plots

    def _tell_if_far(self, shapes: Sequence[BaseGeometry], layer: Drawing | None) -> None:
        """A layer in the wrong CRS must not pass for a site that is clear."""
        holes = _middles(all_holes(self.given.present()))
        site = box(*holes.min(axis=0) - 1, *holes.max(axis=0) + 1)
        if layer and not any(site.distance(shape) < AT_THE_SITE_M for shape in shapes if not shape.is_empty):
            self.problems.warn(
                Question.FAR_LAYER,
                "Nothing in {name} lies near the site, so nothing is kept off. Check its CRS.",
                name=layer.sheet.file,
            )

    def plan(self, layout: Given | None = None) -> Plan | None:
        """Read the job's own layout, or another."""
        given = self.given
        if layout and layout is not self.job.given:
            for layer in filter(None, (layout.buildings, layout.pipes, layout.ponds)):
                self._tell_of_choice(layer)
                if self.job.coordinates.lon_lat:
                    self._check_crs(layer)
            given = without_strays(layout, self.inputs.overrides, self.problems)
        if given.plots and not given.buildings:  # its water is checked against the plots
            given = replace(given, pipes=None, ponds=None)
        plan = self.inputs.plan(
            given.buildings, given.pipes, given.ponds, CLASSES[self.settings.default_class]
        )
        if not layout:
            names = plan.buildings.table["name"].tolist() if plan else None
            whole = given.buildings is None or given.buildings.sheet.left_out is None
            self.deciding.check_classes(names, whole)
        return plan and replace(
            plan,
            buildings=with_decided(plan.buildings, self.decisions),
            hazards=self.siting.hazards,
            choices=self.choices(),
        )

    def land_use(self, layout: Given | None = None) -> LandUse:
        """Read what the plots are planned by: the job's own, or those of another ``layout``."""
        given, reader = layout or self.given, self.inputs.reader
        quiet = Reader(reader.overrides) if given.buildings else reader  # whose plan reports on its water
        layers = filter(None, (given.pipes, given.ponds)) if given.plots else ()
        water = [read_water(quiet, layer, layer is given.ponds) for layer in layers]
        return LandUse(
            read_uses(reader, given.uses), Features.joined(water) if water else None, self.choices()
        )

    def choices(self) -> Choices:
        own = self.settings
        if 0 < own.rho_dmax < _LEAST_RHO_DMAX:
            raise InputError(
                "The greatest dry density is {value:g}. Give it in g/cm³, or 0 for none.", value=own.rho_dmax
            )
        return Choices(
            TREATMENTS[own.treatment],
            own.compaction_diameter,
            own.compaction_eta,
            own.rho_dmax,
            own.pile_diameter,
            {name: getattr(own, f"price_{name}") for name in (*FIXABLE, "pile_metre")},
            own.temporary_works,
            own.pile_capacity,
            own.pile_embedment,
        )

    def section_lines(self) -> Features | None:
        return read_section_lines(self.inputs.reader, self.given.line) if self.given.line else None

    def scope(self) -> Scope:
        settings = self.settings
        return Scope(settings.stage, settings.landform, settings.complexity, CLASSES[settings.survey_class])

    def terrain(self) -> Callable[[], Heights | None]:
        """Read the contours, and return the work of making a surface of them."""
        given = self.given
        if not given.contours:
            return lambda: given.terrain
        if given.terrain:
            raise InputError("The terrain is given both as a raster and as contours. Clear one of them.")
        reach = reach_of(given.present())
        # The pixels hang on the survey and its boundary, so that a change of plan does not move the ground.
        surveyed = reach_of({name: layer for name, layer in given.present().items() if name in _SURVEYED})
        pixel_m = pixel_for(surveyed, reach)
        return partial(
            triangulated,
            given.contours.sheet.file,
            read_levels(self.inputs.reader, only_ground(given.contours, self.problems), pixel_m),
            reach,
            pixel_m,
        )

    @cached_property
    def decisions(self) -> list[Decision]:
        return read_decisions(self.given.decisions, self.problems)

    @cached_property
    def deciding(self) -> Deciding:
        return Deciding(self.decisions, self.problems)

    @cached_property
    def _surveyed(self) -> tuple[Survey, Heights | None, list[str]]:
        """The survey as it was read, the terrain, and the holes that a filter or a slip has left out."""
        given, own = self.given, self.settings
        with meanwhile(self.terrain()) as terrain:
            survey = self.inputs.survey(
                given.hole_layers, given.samples, own.foundation_depth, own.base_pressure, given.strata
            )
        if (unchosen := survey.unchosen) is None:  # only the other tables show which holes there are
            named = (
                note.about for note in self.problems.notes if note.key.startswith(Question.OTHER_HOLES.key)
            )
            unchosen = "\n".join(named).splitlines()
        return survey, terrain.result(), list(unchosen)

    @property
    def as_read(self) -> Survey:
        """The survey before any decision."""
        return self._surveyed[0]

    def _decided_survey(self) -> Survey:
        """A hole that is left out stops no run with its faults, and raises no question."""
        surveyed, _, unchosen = self._surveyed
        known = set(map(id_key, surveyed.ids))
        survey = self.deciding.survey(surveyed, [name for name in unchosen if id_key(name) not in known])
        if survey is not surveyed:
            gone, problems = known - set(map(id_key, survey.ids)), self.problems
            self.faulty = {id_key(each.place.hole) for each in problems.errors()} & gone
            problems.found[:] = [each for each in problems.found if id_key(each.place.hole) not in gone]
            problems.notes[:] = [
                note for note in problems.notes if note.key != Question.EXTREME_COEFFICIENT.key
            ]
            problems.notes += extreme_coefficients(survey.samples)
        return survey

    def without(self, decision: Decision) -> Setup:
        """Return the same job without one decision, from what has been read. It reports nothing."""
        other = copy(self)
        other.problems, other.progress = Problems(), SILENT
        other.inputs = replace(self.inputs, problems=other.problems, progress=SILENT)
        other.decisions = [each for each in self.decisions if each is not decision]
        other.deciding = Deciding(other.decisions, Problems())
        return other

    def _districts(self, site: Site, with_earthworks: bool) -> Callable[[], DistrictMap]:
        """Return what maps the districts when first needed, with names in the language being written."""
        mapped = cache(lambda _: DistrictMap.of(site, self.interpolation(), with_earthworks))
        return lambda: mapped(language())

    def surveyed_site(self, design_ground: Heights | None) -> Site:
        """Return the site before any decided lower limit or soaking test is applied to it."""
        given, settings = self.given, self.settings
        base_m, survey = settings.foundation_depth, self._decided_survey()
        wetted = settings.wetted or whole_area(given.wetted_areas, self.problems) or False
        names = read_landform_names(self.inputs.reader, given.landforms) if given.landforms else []
        site = self.inputs.site(
            survey,
            settings.region,
            given.regions,
            base_m,
            settings.beta0,
            wetted,
            design_ground,
            self._surveyed[1],
        )
        return replace(site, landform_names=names, water_rise_m=settings.water_rise)

    def site(self) -> Site:
        """Read the survey. Call it after the other layers are read: it stops on all their errors together."""
        site = self.surveyed_site(self.given.design_ground)
        landforms, drawn = self._districts(site, False), self._districts(site, True)
        if self.deciding.of_kind(LOWER_LIMIT):
            limits = self.deciding.limits(site.survey, drawn)
            site = replace(site, survey=self.deciding.with_stated_limits(site.survey), limits=limits)
            self.problems.stop_on_errors()
        site = replace(site, decided=self.deciding.in_force())
        if len(site.soaked_holes) and site.holes.graded.sum() >= FEWEST_HOLES:
            return site.with_soakings(landforms().districts.names, landforms().reaching(FARTHEST_M))
        return site

    def site_to_map(self) -> Site:
        """Return the site, having read the map's own layers first, so that their errors come with its own."""
        self.interpolation()
        return self.site()

    def model(self) -> GroundModel:
        return self.model_of(self.site_to_map(), Fresh())

    def model_of(self, site: Site, kept: Fresh) -> GroundModel:
        progress = self.progress.part(0.05, 0.1)
        return GroundModel(site, self.interpolation(), self.settings.confidence, progress, kept)
