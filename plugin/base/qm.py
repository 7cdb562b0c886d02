"""Read a compiled Qt catalogue without Qt, so that the engine can write Chinese by itself."""

from __future__ import annotations

from pathlib import Path

_MAGIC_BYTES = 16
_MESSAGES = 0x69
_END, _TRANSLATION, _SOURCE = 1, 3, 6


def _record(data: bytes, at: int) -> tuple[int, bytes, int]:
    """Return the tag and the content of the record at an offset, and the offset of the next."""
    size = max(int.from_bytes(data[at + 1 : at + 5], "big", signed=True), 0)
    return data[at], data[at + 5 : at + 5 + size], at + 5 + size


def read_catalogue(path: Path) -> dict[str, str]:
    """Return each source text with its translation."""
    data, at, sections = path.read_bytes(), _MAGIC_BYTES, {}
    while at < len(data):
        tag, content, at = _record(data, at)
        sections[tag] = content
    data, at, message, found = sections[_MESSAGES], 0, dict[int, bytes](), {}
    while at < len(data):
        if data[at] == _END:
            found[message[_SOURCE].decode()] = message[_TRANSLATION].decode("utf-16-be")
            at += 1
        else:
            tag, content, at = _record(data, at)
            message[tag] = content
    return found
