"""What the planner decides about the ground works, and the choice of each building's method."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Hashable, Mapping, Sequence
from typing import NamedTuple, TypeVar

from ..standards.gb50025.methods import METHOD_NAMES

Key = TypeVar("Key", bound=Hashable)


class Choices(NamedTuple):
    """``method`` is the site's, for wherever it fits. A density or a price of 0 is not given.

    A price is for 1 m³ of treated ground; that of piles, for 1 m² of footprint, or as pile_metre for 1 m
    of pile. One pile carries ``pile_kn`` with its tip ``embedded_m`` below the collapsible soil.
    """

    method: str | None = None
    diameter_m: float = 0.4
    eta: float = 0.93
    rho_dmax: float = 0.0
    pile_diameter_m: float = 0.8
    prices: Mapping[str, float] = {}
    temporary_works: bool = False
    pile_kn: float = 0.0
    embedded_m: float = 5.0


def shared_methods(free: Mapping[Key, Sequence[str]], alike: Mapping[Key, Collection[Key]]) -> dict[Key, str]:
    """Give like neighbours the lightest method that fits them all.

    ``free`` lists the methods that each may have. Where none fits a whole group, the one that fits most of it
    goes first.
    """
    chosen: dict[Key, str] = {}
    seen: set[Key] = set()
    for first in free:
        if first in seen:
            continue
        group = [first]
        seen.add(first)
        for key in group:
            fresh = [other for other in alike[key] if other in free and other not in seen]
            seen.update(fresh)
            group += fresh
        while group:
            counts = Counter(method for key in group for method in free[key])
            method = max(METHOD_NAMES, key=counts.__getitem__)
            chosen.update((key, method) for key in group if method in free[key])
            group = [key for key in group if key not in chosen]
    return chosen
