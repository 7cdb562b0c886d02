"""Bring the Qt Linguist catalogue up to date with the source, keeping its translations.

pylupdate5 sees only QObject.tr, which the engine cannot use, so this finds the project's own calls.
"""

from __future__ import annotations

import ast
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
CATALOGUE = ROOT / "i18n" / "loess_zoning_zh_CN.ts"
SOURCES = ("plugin/**/*.py", "processing/**/*.py", "scripts/make_reference.py")
# Each call that translates, and the position of its text
CALLS = {
    "tr": 0,
    "ui": 0,
    "mark": 0,
    "InputError": 0,
    "__init__": 0,
    "warn": 1,
    "alarm": 1,
    "error": 1,
    "skipped": 1,
    "read": 1,
}


def source_strings() -> list[str]:
    """List every text to translate, file by file."""
    found = []
    for path in sorted(path for pattern in SOURCES for path in ROOT.glob(pattern)):
        calls = (
            node
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            if isinstance(node, ast.Call)
        )
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            at = CALLS.get(getattr(call.func, "id", None) or getattr(call.func, "attr", ""), len(call.args))
            text = call.args[at] if at < len(call.args) else None
            if isinstance(text, ast.Constant) and isinstance(text.value, str):
                found.append(text.value)
    return list(dict.fromkeys(found))


def translations() -> dict[str, str]:
    """Return the catalogue's finished translations."""
    messages = ElementTree.parse(CATALOGUE).iter("message") if CATALOGUE.exists() else ()
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in messages
        if message.find("translation[@type]") is None
    }


def write(known: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language="zh_CN")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "LoessZoning"
    for text in source_strings():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(
            message, "translation", {} if known.get(text) else {"type": "unfinished"}
        ).text = known.get(text)
    ElementTree.indent(root, "")
    CATALOGUE.write_text(
        f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{ElementTree.tostring(root, "unicode")}\n',
        encoding="utf-8",
    )


if __name__ == "__main__":
    write(translations())
