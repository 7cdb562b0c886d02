"""The calculation book (计算书): a page of working for each building, and the layer tables that they cite."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby

from ..base.i18n import mark, tr
from ..base.notes import DISCLAIMER
from ..base.progress import SILENT, Progress
from ..plan.place import Place
from ..plan.rows import CheckedBuilding
from ..plan.water import ConflictRow
from ..plan.working import Working
from ..results.fields import NONE
from ..standards.gb50025 import treatment
from .blocks import Block, Bullets, Heading, Label, Paragraph, Report
from .holesums import hole_sums
from .working import conclusion, is_self_weight, of_building, of_class, of_ground

HOW_TO_READ = (
    mark(
        "Each hole is summed as if it stood at the place, with that base, load and ground level: Δzs = Σ "
        "β0·δzs·h from the ground (4.4.3), and Δs = Σ α·β·δs·h from the base (4.4.4). A coefficient under "
        "0.015 counts as 0."
    ),
    mark("A value marked * was not tested, or not at that pressure. It is taken on the safe side."),
    mark(
        "The weights are the near holes' kriging weights among themselves. The estimate is interpolated "
        "from all the holes, and follows the land where that guides it; the line above it gives the "
        "difference. Depths are from the ground unless said."
    ),
)


class LayerTables:
    """Gathers the tables of the holes that count, each once, and numbers them."""

    def __init__(self) -> None:
        self.blocks: list[Block] = []
        self._numbers: dict[object, int] = {}

    def number_of(self, working: Working, hole: int) -> str:
        holes, self_weight = working.evaluation, is_self_weight(working)
        if not holes.sampled[hole]:
            return tr(NONE)
        key = (hole, self_weight, repr(tuple(working.setting)))
        if key not in self._numbers:
            self._numbers[key] = len(self._numbers) + 1
            self.blocks += hole_sums(holes, hole, self_weight, working.setting)
        return str(self._numbers[key])


def of_place(place: Place, table_of: Callable[[Working, int], str] | None = None) -> Iterator[Block]:
    """Describe a place or a plot for each class. The ground is given once for the classes that it governs."""
    rows = [row for row in place.classes if row["assessed"]]
    for _, group in groupby(rows, lambda row: tuple(row["working"].point)):
        own = list(group)
        yield from of_ground(own, table_of)
        yield from (block for row in own for block in of_class(row))
    if place.notes:
        yield from (Label(tr("Assumptions and remarks")), Bullets(place.notes))


def _book(subtitle: str, basis: Sequence[str], pages: Iterable[Block], tables: LayerTables) -> Report:
    blocks = [Bullets([*basis, *map(tr, HOW_TO_READ)]), Paragraph(tr(DISCLAIMER)), *pages]
    appendix = [Heading(1, tr("The holes' layer tables"), is_appendix=True)] * bool(tables.blocks)
    return Report(tr("Calculations"), subtitle, [*blocks, *appendix, *tables.blocks])


def _basis(row: CheckedBuilding) -> list[str]:
    site = row["working"].judged.model.site
    region = [note.text for note in site.region.notes(site.beta0) if not note.is_question]
    return [*region, *site.soaking_tests.table["notes"], *site.decided]


def building_book(
    rows: Sequence[CheckedBuilding],
    conflicts: Sequence[ConflictRow],
    subtitle: str,
    progress: Progress = SILENT,
) -> Report:
    """``rows`` are checked buildings, each with its ``working``."""
    tables, at_building = LayerTables(), dict[object, list[ConflictRow]]()
    for conflict in conflicts:
        at_building.setdefault(conflict["building"], []).append(conflict)

    def pages() -> Iterator[Block]:
        for row in progress.over(rows):
            yield Heading(1, tr("{name} (no. {no})", name=row["name"], no=row["no"]), is_page=True)
            yield from of_building(row, at_building.get(row["name"], ()), tables.number_of)

    return _book(subtitle, _basis(rows[0]), pages(), tables)


def place_book(title: str, place: Place, subtitle: str, remarks: Sequence[str] = ()) -> Report:
    tables, rows = LayerTables(), [row for row in place.classes if row["assessed"]]
    answers = (
        tr("{title}: {text}", title=tr(treatment.CLASS_NAMES[row["row"]]), text=conclusion(row))
        for row in rows
    )
    page = [
        Heading(1, title, is_page=True),
        Bullets([*answers, *remarks]),
        *of_place(place, tables.number_of),
    ]
    return _book(subtitle, _basis(place.classes[0]), page, tables)
