"""Translation, with the language of the results held apart from the interface's.

The catalogues are Qt's (``i18n/*.qm``). The QGIS side loads them and registers a look-up here,
so the engine imports no Qt. With nothing registered, every text is English.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_lookups: dict[str, Callable[[str], str]] = {}
_interface = "en"
_output: ContextVar[str | None] = ContextVar("output_language", default=None)


def register(lookups: dict[str, Callable[[str], str]], interface: str) -> None:
    """Set the look-up of each language ("zh") and the language of the interface."""
    global _lookups, _interface
    _lookups, _interface = lookups, interface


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
    text = (_lookups[code](template) if code in _lookups and template else "") or template
    return text.format(**values) if values else text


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
