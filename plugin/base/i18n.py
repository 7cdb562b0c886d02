"""Translation, with the language of the results held apart from the interface's.

The catalogue is Qt Linguist's (``i18n/*.qm``). The interface is English until the QGIS side sets it.

An English word that agrees with a number gives both its forms, as in "{count} [hole|holes]". It agrees with
``count``, unless it names another value: "{failed} [failed:fails|fail]". Chinese needs no such forms.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache

from .qm import read_catalogue
from .version import ROOT

_HAN = re.compile("[一-鿿]")
_BEFORE_A_VALUE = re.compile(r"(?<=[一-鿿}]) (?=\{(\w+)\})")
_FORMS = re.compile(r"\[(?:(\w+):)?([\w ]*)\|([\w ]*)\]")
_ONE = re.compile(r"\D*1")  # also as a lower bound
_interface = "en"
_output: ContextVar[str | None] = ContextVar("output_language", default=None)


@cache
def _chinese() -> dict[str, str]:
    return read_catalogue(ROOT / "i18n" / "loess_zoning_zh_CN.qm")


def set_interface(code: str) -> None:
    """Set the language of dialogs and errors: "en" or "zh"."""
    global _interface
    _interface = code


def interface_language() -> str:
    """Return "en" or "zh": the language of dialogs and errors."""
    return _interface


def language() -> str:
    """Return "en" or "zh": the language that results are being written in."""
    return _output.get() or _interface


@contextmanager
def writing_in(code: str | None) -> Iterator[None]:
    """Write results in this language, in this thread. None follows the interface."""
    token = _output.set(code)
    try:
        yield
    finally:
        _output.reset(token)


def _render(code: str, template: str, values: dict[str, object]) -> str:
    text = template
    if code == "zh":  # Chinese groups no digits, and sets a space before a figure but not before a word.
        text = _chinese().get(template, template).replace(":,", ":")
        text = _BEFORE_A_VALUE.sub(lambda at: "" if _HAN.match(str(values.get(at[1], " "))) else " ", text)
    if not values:
        return text
    if "|" in text:
        text = _FORMS.sub(lambda at: at[2] if _ONE.fullmatch(str(values[at[1] or "count"])) else at[3], text)
    return text.format(**values)


def tr(template: str, /, **values: object) -> str:
    """Translate a text that goes into the results, then fill in its ``{placeholders}``."""
    return _render(language(), template, values)


def ui(template: str, /, **values: object) -> str:
    """Translate a text of the interface, then fill in its ``{placeholders}``."""
    return _render(_interface, template, values)


def mark(template: str) -> str:
    """Mark a constant for the catalogue. It is translated where it is used."""
    return template


def listing(items: Iterable[object], most: int | None = 12) -> str:
    """Join names for a sentence, counting those beyond the first ``most``."""
    names = [str(item) for item in items]
    text = ("、" if language() == "zh" else ", ").join(names[:most])
    if most is not None and len(names) > most:
        return tr("{names} and {count} more", names=text, count=len(names) - most)
    return text


def sentences(items: Iterable[str]) -> str:
    """Join sentences, leaving out empty and repeated ones."""
    return ("" if language() == "zh" else " ").join(dict.fromkeys(filter(None, items)))


def figure(text: str, at_least: object) -> str:
    """Put a figure into a sentence, saying so if it is only a lower bound."""
    return tr("at least {figure}", figure=text) if at_least else text


def whole(value: float) -> str:
    """Write a large figure without its decimals."""
    return f"{value:.0f}" if language() == "zh" else f"{value:,.0f}"


def span(least: str, most: str) -> str:
    """Write a range."""
    return tr("{least} – {most}", least=least, most=most)


def ranged(least: str, most: str, unit: str, may_be_more: object) -> str:
    """Put a range into a sentence, saying so if it has no upper end."""
    text = f"{most if least == most else span(least, most)} {unit}"
    return tr("{range} or more", range=text) if may_be_more else text
