"""The engine is loaded on first use, by one thread at a time."""

from __future__ import annotations

import gc
from importlib import import_module
from threading import RLock
from types import ModuleType

# Two threads that enter SciPy or pandas at different modules would each wait for the other. Python
# breaks that deadlock by handing one of them a half-made module.
LOADING = RLock()


def load(name: str, package: str | None) -> ModuleType:
    """Import a module that brings the engine with it, once no other thread is doing so."""
    with LOADING:
        is_collecting = gc.isenabled()
        gc.disable()  # what is imported stays, so to look for garbage in it is lost time
        try:
            return import_module(name, package)
        finally:
            if is_collecting:
                gc.enable()
