"""A result folder that changes all at once, or not at all, and loses nothing that the user has edited."""

from __future__ import annotations

import filecmp
import json
import re
import shutil
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from uuid import uuid4

from ..base.errors import InputError
from ..base.i18n import listing, mark, tr
from ..base.notes import Note, warning
from ..base.questions import Question
from . import leftovers
from .edits import dated_folder, digest_of, is_as_written
from .failures import cannot_write
from .folder import FORMAT, GEOPACKAGE, MANIFEST, PROJECT, Manifest, read_manifest
from .geopackage import added_tables

_SIDECARS = ("-wal", "-shm", "-journal", ".aux.xml", ".ovr")
_OF_THE_PROJECT = re.compile(r"\w+\.(gpkg|tif|qml)|job/logo/[^/\\]+|sheets/base/\d+/[^/\\]+")
_OF_A_SHAPEFILE = (".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx")


class Staging:
    """Files are written under ``path``, and replace those in ``folder`` only on :func:`commit`.

    ``inputs`` are files that must never be replaced. ``notes`` say which earlier files were kept, and where.
    """

    def __init__(self, folder: Path, inputs: Iterable[Path] = ()) -> None:
        self.folder, self.inputs = folder, {path.resolve() for path in inputs}
        self._made, token = not folder.exists(), uuid4().hex[:8]
        self.path, self._aside = (
            folder / (start + token) for start in (leftovers.UNFINISHED, leftovers.REPLACED)
        )
        self._obsolete: list[str] = []
        self._kept: dict[str, Path] = {}
        text = mark(
            "A run was stopped while it replaced earlier results. What it had set aside is in {folder}."
        )
        self.notes: list[Note] = [
            warning(Question.KEPT, tr(text, folder=each.name)) for each in leftovers.clear_away(folder)
        ]
        try:
            self.path.mkdir(parents=True)
            self._lock = leftovers.hold(self.path)
        except OSError as error:
            raise cannot_write(folder, error) from None

    def _files(self) -> list[str]:
        names = {path.relative_to(self.path).as_posix() for path in self.path.rglob("*") if path.is_file()}
        return sorted(names - {leftovers.LOCK, leftovers.JOURNAL})

    def record(self, facts: Manifest, keep: Iterable[str] = ()) -> None:
        """Write the manifest. The earlier run's files go on commit, but for those in ``keep``."""
        files = sorted({*self._files(), *keep} - {MANIFEST})
        root = self.folder.resolve()
        before = read_manifest(self.folder)
        earlier = [str(name) for name in before.get("files", ())]
        self.spare_others(self._files())
        self._obsolete = [
            name for name in earlier if name not in files and root in (root / name).resolve().parents
        ]
        for name in files:  # a job that is run again from its own copy of a file leaves that copy alone
            new, old = self.path / name, root / name
            if (
                old in self.inputs
                and new.is_file()
                and old.is_file()
                and filecmp.cmp(new, old, shallow=False)
            ):
                new.unlink()
        was = before["written"] if isinstance(before.get("written"), dict) else {}
        written = {name: was[name] for name in files if name in was}
        written |= {name: digest_of(self.path / name) for name in self._files()}
        self.keep_edits(was)
        manifest = {**facts, "format": FORMAT, "files": files, "written": written}
        (self.path / MANIFEST).write_text(
            json.dumps(manifest, ensure_ascii=False, indent=1), encoding="utf-8"
        )

    def keep_edits(self, written: Mapping[str, str]) -> None:
        """Have the commit keep in a dated folder whatever it replaces that is not as it was ``written``."""
        going = [path.relative_to(self.folder).as_posix() for path in self.replaced()]
        edited = [
            name
            for name in going
            if name != MANIFEST
            and not name.endswith(_SIDECARS)
            and not is_as_written(self.folder, name, written)
        ]
        if not edited:
            return
        home, names = dated_folder(self.folder), edited
        if PROJECT in edited:  # its layouts are nothing without the data that they were drawn from
            data = read_manifest(self.folder).get("files", ())
            names = [*edited, *(name for name in data if _OF_THE_PROJECT.fullmatch(str(name)))]
        for name in dict.fromkeys(name + ending for name in names for ending in ("", *_SIDECARS)):
            if name in going:
                self._kept[name] = home / name
            elif (self.folder / name).is_file():
                (self.path / home.name / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(self.folder / name, self.path / home.name / name)
        text = (
            mark("Your changes to {names} are kept in the folder {folder}.")
            if all(name in written for name in edited)
            else mark(
                "The earlier files may have been edited, and are kept in {folder}. Delete it if they were "
                "not."
            )
        )
        self.notes.append(warning(Question.KEPT, tr(text, folder=home.name, names=listing(edited))))

    def replaced(self) -> list[Path]:
        """List the existing files that a commit takes away, with GDAL's files beside them."""
        names = [name + ending for name in [*self._files(), *self._obsolete] for ending in ("", *_SIDECARS)]
        names += [
            name[:-4] + ending
            for name in self._files()
            if name.lower().endswith(".shp")
            for ending in _OF_A_SHAPEFILE
        ]
        return [self.folder / name for name in dict.fromkeys(names) if (self.folder / name).is_file()]

    def spare_others(self, names: Iterable[str]) -> None:
        """Refuse to replace a file that no earlier run wrote, or a GeoPackage with the user's own tables."""
        manifest = read_manifest(self.folder)
        for name in names:
            path = self.folder / name
            of_saved_job = name.startswith("job/") and (self.folder / "job" / "job.json").is_file()
            is_ours = name in manifest.get("files", ()) or path.suffix == ".qml" or of_saved_job
            if path.is_file() and not is_ours:
                raise InputError(
                    "{file} is not from an earlier run, and the results would replace it. Move it, or "
                    "choose another folder.",
                    file=path,
                )
            added = added_tables(path) if name == GEOPACKAGE else []
            if added and added != added_tables(self.path / name):
                raise InputError(
                    "{file} holds layers of your own, which would be lost: {names}. Move them to another "
                    "file, or choose another folder.",
                    file=path,
                    names=listing(added),
                )

    def spare_inputs(self, paths: Iterable[Path]) -> None:
        """Refuse to go on if any of these files is an input."""
        for path in paths:
            if path.resolve() in self.inputs:
                raise InputError(
                    "{file} is an input, and the results would replace it. Choose another place for them.",
                    file=path,
                )

    def moves(self) -> list[tuple[Path, Path]]:
        """List the renamings that move the old files aside and the new ones in."""
        going = [path.relative_to(self.folder).as_posix() for path in self.replaced()]
        return [
            *((self.folder / name, self._kept.get(name, self._aside / name)) for name in going),
            *((self.path / name, self.folder / name) for name in self._files()),
        ]

    def discard(self) -> None:
        """Remove what is not committed, and the folder if it was made for nothing.

        Earlier files that could not be moved back stay with their journal, for the next run to restore.
        """
        self._lock.close()
        if (self.path / leftovers.JOURNAL).exists():
            return
        for scratch in (self._aside, self.path):
            shutil.rmtree(scratch, ignore_errors=True)
        if self._made:
            leftovers.remove_if_empty(self.folder, self.folder.parent)

    def finish(self) -> None:
        """Remove the earlier files, once the new ones are in place."""
        for name in self._obsolete:
            leftovers.remove_if_empty((self.folder / name).parent, self.folder)
        self.discard()


def commit(stagings: Sequence[Staging], last: Callable[[], None] = lambda: None) -> None:
    """Put all the staged files in place, then take a ``last`` step. If anything fails, move them all back."""
    for staging in stagings:
        staging.spare_inputs(staging.replaced())
    done = []
    try:
        for staging in stagings:
            moves = staging.moves()
            leftovers.write_journal(staging.path, moves)
            for source, target in moves:
                try:
                    target.parent.mkdir(parents=True, exist_ok=True)
                    source.rename(target)
                except OSError as error:
                    failure = cannot_write(source, error)
                    leftovers.remove_if_empty(target.parent, staging.folder)
                    raise failure from None
                done.append((staging, source, target))
        last()
    except BaseException:
        for staging, source, target in reversed(done):
            source.parent.mkdir(parents=True, exist_ok=True)
            target.rename(source)
            leftovers.remove_if_empty(target.parent, staging.folder)
        _close_journals(stagings)
        raise
    _close_journals(stagings)
    for staging in stagings:
        staging.finish()


def _close_journals(stagings: Sequence[Staging]) -> None:
    for staging in stagings:
        (staging.path / leftovers.JOURNAL).unlink(missing_ok=True)
