"""What a test could save a building, in words."""

from __future__ import annotations

import numpy as np

from ..base.i18n import listing, mark, tr
from ..ground.evaluation import Evaluation
from ..ground.holeflags import Gap, gaps
from ..ground.judgements import WORTH_A_TEST_M
from ..ground.nearby import Nearby
from ..standards.gb50025.grading import BRIEF_GRADES

_TESTS = {
    Gap.SHORT_HOLES: mark("deepen {holes}"),
    Gap.TEST_PRESSURE: mark("test {holes} at the real pressure"),
    Gap.NO_SAMPLES: mark("sample {holes}"),
    Gap.BLANK_TESTS: mark("make the missing tests of {holes}"),
    Gap.BLANK_PSH: mark("test psh in {holes}"),
}


class FurtherTests:
    """The tests that would close the ranges of some holes, and how much each matters to one class."""

    def __init__(self, holes: Evaluation, building_class: str) -> None:
        self._survey, self._gaps = holes.profiles.survey, gaps(holes)
        low, high = holes.range[:2]
        self._effect = np.nan_to_num(holes.range.saving_m(building_class)) + (high.grade - low.grade)
        if not (
            self._effect > WORTH_A_TEST_M
        ).any():  # no hole changes by much, but an estimate crosses a limit
            shares = 1 - (np.array(low.measures) + 1) / (np.array(high.measures) + 1)
            self._effect = np.nansum(shares, axis=0) + (high.site_type - low.site_type)
        self._effect *= holes.graded & self._gaps.astype(bool)
        self._among = self._effect > min(WORTH_A_TEST_M, self._effect.max() / 2)

    def saving(
        self, counted: np.ndarray, point: np.ndarray, treat_lo_m: float | None, grade: int | None
    ) -> str | None:
        """Say what depth or grade a building could have, and which tests would tell.

        The saving needs all the ``counted`` holes to prove sound. If none matters, the nearest is named.
        """
        named = counted[self._among[counted]]
        if not len(named) and self._among.any():
            named = Nearby.of(self._survey.xy, point[None], self._among).hole[0, :1]
        names: dict[Gap, list[str]] = {}
        for hole in named[np.argsort(-self._effect[named], kind="stable")]:
            names.setdefault(self._gaps[hole], []).append(self._survey.ids[hole])
        tests = "; ".join(tr(_TESTS[gap], holes=listing(holes)) for gap, holes in names.items())
        if treat_lo_m is None:
            figure = tr("Grade {grade}", grade=BRIEF_GRADES[grade or 0])
        else:  # with no other gap, an exemption waits for psh
            figure, tests = tr("{depth:.1f} m", depth=treat_lo_m), tests or tr("test psh")
            if grade is not None:
                figure = tr("{figure} and grade {grade}", figure=figure, grade=BRIEF_GRADES[grade])
        return (
            tr("{figure} if the soil proves sound: {tests}.", figure=figure, tests=tests) if tests else None
        )
