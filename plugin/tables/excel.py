"""A copy of openpyxl of our own, which never uses lxml.

On Windows, lxml's libxml2 clashes with the one that QGIS has loaded, and QGIS crashes (QGIS issues 55807
and 58205). openpyxl chooses its parser once, when it is imported, and every plugin shares that choice. So
the installed package is loaded a second time here, out of sight of ``sys.modules``, with lxml hidden from it.
"""

from __future__ import annotations

import builtins
from collections.abc import Mapping, Sequence
from importlib.machinery import PathFinder
from importlib.util import module_from_spec, resolve_name
from threading import RLock
from types import ModuleType
from typing import Any

_OWN = ("openpyxl", "et_xmlfile")
_modules: dict[str, ModuleType] = {}
_lock = RLock()


def openpyxl(submodule: str = "") -> Any:
    """Return our copy of openpyxl, or a module in it."""
    return _load(f"openpyxl.{submodule}".rstrip("."))


def _load(name: str) -> ModuleType:
    package, _, last = name.rpartition(".")
    with _lock:
        parent = _load(package) if package else None
        if name not in _modules:
            spec = PathFinder.find_spec(name, list(parent.__path__) if parent else None)
            if spec is None or spec.loader is None:
                raise ModuleNotFoundError(f"No module named {name!r}", name=name)
            _modules[name] = module = module_from_spec(spec)
            vars(module)["__builtins__"] = {**vars(builtins), "__import__": _import}
            try:
                spec.loader.exec_module(module)
            except BaseException:
                del _modules[name]
                raise
            if parent:
                setattr(parent, last, module)
        return _modules[name]


def _import(
    name: str,
    scope: Mapping[str, Any] | None = None,
    _: object = None,
    wanted: Sequence[str] | None = (),
    level: int = 0,
) -> ModuleType:
    """Stand in for ``__import__`` inside the copy."""
    name = resolve_name("." * level + name, (scope or {}).get("__package__"))
    top = name.partition(".")[0]
    if top == "lxml":
        raise ModuleNotFoundError("lxml is hidden from this copy of openpyxl", name=name)
    if top not in _OWN:
        return builtins.__import__(name, fromlist=wanted or ())
    module = _load(name)
    for member in wanted or ():
        if member != "*" and hasattr(module, "__path__") and not hasattr(module, member):
            _load(f"{name}.{member}")
    return module if wanted else _load(top)
