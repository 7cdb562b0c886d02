"""Loess Zoning: collapsible-loess site zoning to GB 50025-2018.

QGIS calls :func:`classFactory`. Without QGIS, call :func:`zone_site`.
"""

from __future__ import annotations

from typing import Any

__all__ = ["InputError", "classFactory", "zone_site"]


def classFactory(iface: Any) -> Any:
    """Return the plugin object that QGIS loads."""
    from .processing.plugin import LoessZoningPlugin

    return LoessZoningPlugin(iface)


def __getattr__(name: str) -> Any:
    """Import the engine on first use, so that QGIS starts without loading it."""
    if name == "zone_site":
        from .plugin.api import zone_site

        return zone_site
    if name == "InputError":
        from .plugin.base.errors import InputError

        return InputError
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
