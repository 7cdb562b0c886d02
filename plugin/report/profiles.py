"""Depth plots of δs and δzs, written straight as SVG: a report may hold thousands."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil

from ..results import palette
from ..standards.gb50025.collapse import COLLAPSIBLE

_LEFT, _TOP, _WIDTH = 34, 34, 150


def depth_plot(slices: Sequence[tuple[float, float, float | None, float | None]], base_m: float) -> str:
    """Plot slices (top, bottom, δs, δzs) as steps, with the limit 0.015 and the foundation base."""
    deepest = max(ceil(slices[-1][1] / 5) * 5, 5)
    widest = max(0.06, ceil(max((value or 0) for each in slices for value in each[2:]) / 0.03) * 0.03)
    height = min(max(15 * len(slices), 110), 520)

    def x(value: float) -> str:
        return f"{_LEFT + _WIDTH * max(value, 0) / widest:.1f}"

    def y(depth: float) -> str:
        return f"{_TOP + height * depth / deepest:.1f}"

    parts = [f'<rect x="{_LEFT}" y="{_TOP}" width="{_WIDTH}" height="{height}" fill="none" stroke="#888"/>']
    parts += [
        f'<text x="{_LEFT - 3}" y="{y(depth)}" dy="3" text-anchor="end">{depth} m</text>'
        for depth in range(0, deepest + 1, 5 * ceil(deepest / 50))
    ]
    parts += [
        f'<text x="{x(value)}" y="{_TOP - 4}" text-anchor="middle">{value:g}</text>'
        for value in (0, round(widest / 2, 3), round(widest, 3))
    ]
    parts.append(
        f'<path d="M{x(COLLAPSIBLE)} {_TOP}v{height}M{_LEFT} {y(min(base_m, deepest))}h{_WIDTH}" '
        'stroke="#888" stroke-dasharray="1 2"/>'
    )
    for at, name, style in (
        (2, "δs", f'stroke="{palette.GRADES[4]}" stroke-width="1.6"'),
        (3, "δzs", f'stroke="{palette.WATER}" stroke-dasharray="4 2"'),
    ):
        path, end = "", None
        for each in slices:
            if (value := each[at]) is not None:
                path += f"{'L' if each[0] == end else 'M'}{x(value)} {y(each[0])}V{y(each[1])}"
                end = each[1]
        key = _LEFT + 70 * (at - 2)
        parts.append(
            f'<path d="{path}M{key} 9h22" fill="none" {style}/><text x="{key + 26}" y="12">{name}</text>'
        )
    size = f'width="{_LEFT + _WIDTH + 16}" height="{_TOP + height + 8}"'
    return f'<svg {size} font-size="10">{"".join(parts)}</svg>'
