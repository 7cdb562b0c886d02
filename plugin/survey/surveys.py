"""Several surveys of one site. Each starts again at ZK1, so every table must be paired with its own holes."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from ..base.i18n import listing
from ..base.questions import Question
from ..tables.problems import Place, Problems
from ..tables.values import folded, id_key
from .linking import link_to_holes

# The words of a file's name that say what kind of table it is, and not whose
_OF_ANY_SURVEY = re.compile(
    r"\.[a-z]{3,4}\b|勘探点|勘探孔|钻孔|探井|孔位|一览|土工|室内|试验|土样|成果|地层|分层|数据|汇?总?表|"
    r"(?<![a-z])((bore)?holes?|pits?|lab|samples?|tests?|results?|strata|table|list|data)(?![a-z])"
)


def _own_words(name: str) -> str:
    return "-".join(re.findall(r"[^\W_]+", _OF_ANY_SURVEY.sub(" ", folded(name))))


def _stem(name: str) -> str:
    return _own_words(re.sub(r"(?<!\d)(19|20)\d\d(?!\d)年?度?", " ", folded(name)))


def _year(name: str) -> str:
    years = set(re.findall(r"(?<!\d)(?:19|20)\d\d(?!\d)", folded(name)))
    return years.pop() if len(years) == 1 else ""


def names_of(files: Sequence[str]) -> list[str]:
    """Name the surveys of some hole tables: by their years, or by what else tells them apart."""
    words, years = list(map(_own_words, files)), list(map(_year, files))
    return [
        year if year and years.count(year) == 1 else own if own and words.count(own) == 1 else f"#{number}"
        for number, (own, year) in enumerate(zip(words, years), 1)
    ]


class Surveys(NamedTuple):
    """Each hole's ``survey``, its ``own`` id there, and the ``ids`` that tell all apart.

    The first ``used`` are in use, and a filter leaves out the rest. With ``has_more``, there may be others
    that are not known. ``known_as`` gives the survey that each name of a file, or in a column, stands for.
    """

    survey: np.ndarray
    own: np.ndarray
    ids: np.ndarray
    used: int
    has_more: bool
    known_as: Mapping[str, str]

    @classmethod
    def of(cls, holes: pd.DataFrame, used: int, has_more: bool, known_as: Mapping[str, str]) -> Surveys:
        survey, own = (holes[name].to_numpy(object) for name in ("survey", "hole_id"))
        shared = Counter(key for key, _ in set(zip(map(id_key, own), survey)))
        ids = [f"{at}-{name}" if at and shared[id_key(name)] > 1 else name for at, name in zip(survey, own)]
        return cls(survey, own, np.array(ids, object), used, has_more, known_as)

    @classmethod
    def single(cls, ids: Sequence[str], other_ids: Sequence[str] | None = ()) -> Surveys:
        """Return one survey, with the ids of any holes that are left out; None if those are not known."""
        every = np.array([*ids, *(other_ids or ())], object)
        return cls(np.full(len(every), "", object), every, every, len(ids), other_ids is None, {"": ""})

    @property
    def are_several(self) -> bool:
        return len(set(self.survey)) > 1

    @property
    def left_out(self) -> list[str] | None:
        return None if self.has_more else self.ids[self.used :].tolist()

    def _meant_by(self, name: str) -> str | None:
        """Return the one survey that shares its words, its year or a part of a name.

        A year does not count where the words beside it point elsewhere: 东区2020 is not 西区2020.
        """
        words, year, stem = _own_words(name), _year(name), _stem(name)
        named = {known for known in self.known_as if _holds(stem, _stem(known)) or _holds(_stem(known), stem)}

        def agrees(known: str) -> bool:
            return known in named or not (named or (stem and _stem(known)))

        tests = (
            lambda known: id_key(known) == id_key(name) and not self.known_as[known].startswith("#"),
            lambda known: words and _own_words(known) == words,
            lambda known: year and _year(known) == year and agrees(known),
            lambda known: not (year and _year(known)) and _holds(words, _own_words(known)),
        )
        for test in tests:
            if found := {survey for known, survey in self.known_as.items() if test(known)}:
                return found.pop() if len(found) == 1 else None
        return None

    def _of_rows(self, table: pd.DataFrame, stated: pd.Series, problems: Problems) -> pd.Series:
        """Return each row's survey; NaN if not told. Its column counts before its sheet and its file."""
        found = stated.map({name: self._meant_by(name) for name in stated.dropna().unique()}).astype(object)
        for (file, name), rows in table[stated.notna() & found.isna() & ~table["_hidden"]].groupby(
            ["_file", stated]
        ):
            problems.error(
                Place(file, rows["_sheet"].iloc[0], int(rows["_row"].iloc[0])),
                "No holes are given for the survey {name}. Add its hole table, or write one of: {surveys}.",
                name=name,
                surveys=listing(filter(None, dict.fromkeys(self.survey))) or "-",
            )
            problems.stop_on_errors()
        for column in ("_sheet", "_file"):
            meant = table[column].map({name: self._meant_by(name) for name in table[column].unique()})
            found = found.where(found.notna() | stated.notna(), meant)
        return found

    def _link_some(self, table: pd.DataFrame, holes: np.ndarray, problems: Problems) -> None:
        """Link rows to some holes by their own ids. One that is not known counts among those left out."""
        chosen, others = (
            self.own[each].tolist() for each in (holes[holes < self.used], holes[holes >= self.used])
        )
        link_to_holes(table, chosen, None if self.has_more else others, problems)
        at = table["hole"].to_numpy()
        is_listed = (at >= 0) & (at < (len(chosen) if self.has_more else len(holes)))
        rows = np.where(
            is_listed, np.append(holes, 0)[at * is_listed], np.where(at < 0, -1, len(self.ids) + at)
        )
        table["hole"], table["hole_id"] = rows, table["hole_id"].mask(is_listed, self.ids[rows * is_listed])

    def _ask_of_years(self, table: pd.DataFrame, problems: Problems) -> None:
        years = set(map(_year, self.known_as))
        for file in table["_file"].unique():
            if all(years) and _year(file) not in ("", *years):
                problems.alarm(
                    Question.OTHER_SURVEY,
                    "{file} is named for another year than the holes, {years}. Check that it is theirs.",
                    file=file,
                    years=listing(sorted(years)),
                )

    def link(self, table: pd.DataFrame, problems: Problems) -> None:
        """As :func:`link_to_holes`, with each row among the holes of its own survey."""
        names = table.get("hole_id", pd.Series("", table.index)).fillna("")
        stated = table.get("survey", pd.Series("", table.index)).fillna("").mask(lambda own: own == "")
        stated = stated.mask(names == "", stated.groupby([table["_file"], table["_sheet"]]).ffill())
        every, clashing = np.arange(len(self.ids)), self.ids != self.own
        if not clashing.any() and not (stated[names != ""].groupby(names).nunique() > 1).any():
            self._link_some(table, every, problems)
            self._ask_of_years(table, problems)
            return
        linked = []
        for (survey, file), rows in table.groupby(
            [self._of_rows(table, stated, problems).fillna("\n"), "_file"]
        ):
            linked.append(own := rows.copy())
            self._link_some(own, every if survey == "\n" else every[self.survey == survey], problems)
            if survey == "\n" and (own["hole"].isin(every[clashing]) & ~own["_hidden"]).any():
                problems.error(
                    Place(file),
                    "Its holes may be those of any of the surveys {surveys}. Put the survey's year or name "
                    "into the names of both files, or add a column survey (勘察年份).",
                    surveys=listing(dict.fromkeys(self.survey[clashing])),
                )
                own["hole"] = -1
        whole = pd.concat(linked)
        for name in ("hole", "hole_id", "_inherited", "_bad"):
            table[name] = whole[name]
        problems.name_holes(table)


def _holds(words: str, part: str) -> bool:
    """Say whether a name has a part of two letters or more, which is not just the start or end of a word."""
    edge = "[a-z0-9]"
    return len(part) > 1 and bool(re.search(f"(?<!{edge}){re.escape(part)}(?!{edge})", words))


def without_repeats(table: pd.DataFrame) -> pd.DataFrame:
    """Drop each row that another file has given already, as a merged table repeats those of its surveys."""
    if table["_file"].nunique() < 2:
        return table
    values = table[[name for name in table if not name.startswith("_")]].astype(object)
    key = values.where(values.notna(), "").astype(str).agg("\n".join, axis=1)
    return table[table["_file"] == table["_file"].groupby(key).transform("first")]
