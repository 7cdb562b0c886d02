"""Build build/loess_zoning.zip. Given a plugins folder, also install the ZIP there."""

from __future__ import annotations

import shutil
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
NAME = "loess_zoning"
CONTENTS = (
    "__init__.py",
    "metadata.txt",
    "LICENSE",
    "README*.md",
    "plugin/**/*.py",
    "plugin/**/*.csv",
    "processing/**/*.py",
    "icons/*.svg",
    "i18n/*.qm",
    "docs/**/*.md",
    "docs/images/*.png",
)


def build(target: Path) -> Path:
    target.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in sorted(path for pattern in CONTENTS for path in ROOT.glob(pattern)):
            archive.write(path, f"{NAME}/{path.relative_to(ROOT).as_posix()}")
    return target


def install(archive: Path, plugins: Path) -> None:
    installed = plugins / NAME
    if installed.is_symlink() or (installed / ".git").exists():
        sys.exit(f"{installed} is a link or a clone. Remove it first if the ZIP is to replace it.")
    shutil.rmtree(installed, ignore_errors=True)
    shutil.unpack_archive(archive, plugins)


if __name__ == "__main__":
    built = build(ROOT / "build" / f"{NAME}.zip")
    if len(sys.argv) > 1:
        install(built, Path(sys.argv[1]))
    print(f"Installed in {sys.argv[1]}" if len(sys.argv) > 1 else f"Built {built}")
