"""A result folder that changes all at once, or not at all."""

from __future__ import annotations

import json
import shutil
import tempfile
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any
from uuid import uuid4

from ..base.errors import InputError

MANIFEST, GEOPACKAGE, PROJECT, MAPS = "results.json", "zoning.gpkg", "zoning.qgz", "maps.pdf"
REPORT, WORKBOOK, DRAWING = "report.html", "report.xlsx", "zoning.dxf"
FORMAT = 1
_SIDECARS = ("-wal", "-shm", "-journal", ".aux.xml", ".ovr")


def read_manifest(folder: Path) -> dict[str, Any]:
    """Return what a folder records of its run; nothing if it holds no results."""
    try:
        manifest = json.loads((folder / MANIFEST).read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return {}
    if not isinstance(manifest, dict) or not isinstance(manifest.get("format"), int):
        return {}
    if manifest["format"] > FORMAT:
        raise InputError(
            "{folder} was written by a newer Loess Zoning. Update the plugin, or choose another folder.",
            folder=folder,
        )
    return manifest


def cannot_write(path: Path, error: OSError) -> InputError:
    """Return the error for a file that could not be written or replaced."""
    return InputError(
        "{file} cannot be written ({reason}). Close it in QGIS and in other programs, or choose another "
        "folder. Earlier results are unchanged.",
        file=path,
        reason=error.strerror or error,
    )


class Staging:
    """Files are written under ``path``, and replace those in ``folder`` only on :meth:`commit`.

    ``inputs`` are files that must never be replaced.
    """

    def __init__(self, folder: Path, inputs: Iterable[Path] = ()) -> None:
        self.folder, self.inputs = folder, {path.resolve() for path in inputs}
        self._made = not folder.exists()
        self.path = folder / f".unfinished-{uuid4().hex[:8]}"
        self._obsolete: list[str] = []
        try:
            self.path.mkdir(parents=True)
        except OSError as error:
            raise cannot_write(folder, error) from None

    def _files(self) -> list[str]:
        return sorted(
            path.relative_to(self.path).as_posix() for path in self.path.rglob("*") if path.is_file()
        )

    def record(self, facts: Mapping[str, Any], keep: Iterable[str] = ()) -> None:
        """Write the manifest. The earlier run's files go on commit, but for those in ``keep``."""
        files = sorted({*self._files(), *keep} - {MANIFEST})
        root = self.folder.resolve()
        earlier = (str(name) for name in read_manifest(self.folder).get("files", ()))
        self._obsolete = [
            name for name in earlier if name not in files and root in (root / name).resolve().parents
        ]
        manifest = {**facts, "format": FORMAT, "files": files}
        (self.path / MANIFEST).write_text(
            json.dumps(manifest, ensure_ascii=False, indent=1), encoding="utf-8"
        )

    def replaced(self) -> list[Path]:
        """List the existing files that a commit takes away, with GDAL's files beside them."""
        names = [name + ending for name in [*self._files(), *self._obsolete] for ending in ("", *_SIDECARS)]
        return [self.folder / name for name in dict.fromkeys(names) if (self.folder / name).is_file()]

    def spare_inputs(self, paths: Iterable[Path]) -> None:
        """Refuse to go on if any of these files is an input."""
        for path in paths:
            if path.resolve() in self.inputs:
                raise InputError(
                    "{file} is an input, and the results would replace it. Choose another place for them.",
                    file=path,
                )

    def commit(self) -> None:
        """Move the old files aside and the new ones in. If any move fails, move everything back."""
        self.spare_inputs(self.replaced())
        aside = Path(tempfile.mkdtemp(prefix=".replaced-", dir=self.folder))
        moves = [(path, aside / str(number)) for number, path in enumerate(self.replaced())]
        moves += [(self.path / name, self.folder / name) for name in self._files()]
        for done, (source, target) in enumerate(moves):
            try:
                target.parent.mkdir(exist_ok=True)
                source.rename(target)
            except OSError as error:
                for back, moved in reversed(moves[:done]):
                    moved.rename(back)
                aside.rmdir()
                raise cannot_write(source if target.parent == aside else target, error) from None
        shutil.rmtree(aside, ignore_errors=True)
        self.discard()

    def discard(self) -> None:
        """Remove what is not committed, and the folder if it was made for nothing."""
        shutil.rmtree(self.path, ignore_errors=True)
        if self._made:
            with suppress(OSError):
                self.folder.rmdir()
