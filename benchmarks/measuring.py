"""Time and memory of one case, each in a process of its own."""

from __future__ import annotations

import os
import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

HERE = Path(__file__).parent


def whole_process(
    command: Sequence[str | Path], environment: Mapping[str, str] | None = None
) -> tuple[float, float, str]:
    """Run a command. Return its seconds, its peak memory in MB, and what it printed."""
    start = time.perf_counter()
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, env=environment
    ) as process:
        printed = process.stdout.read() if process.stdout else ""
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(printed)
    return time.perf_counter() - start, usage.ru_maxrss / 1024, printed


def timed(work: Callable[[], object]) -> None:
    """In a case's process: print the seconds that the work itself takes."""
    start = time.perf_counter()
    work()
    print(time.perf_counter() - start)


def case(name: str, *arguments: object, repeats: int = 1) -> tuple[float, float]:
    """Run a function of the calling script in a new process. Return the least seconds, and the peak MB."""
    runs = [whole_process([sys.executable, sys.argv[0], name, *map(str, arguments)]) for _ in range(repeats)]
    return min(float(printed.split()[-1]) for _, _, printed in runs), max(memory for _, memory, _ in runs)


def dispatch(functions: Mapping[str, Callable[..., None]]) -> None:
    """Run the case named on the command line, with whole numbers as its arguments; or else ``main``."""
    functions[sys.argv[1] if len(sys.argv) > 1 else "main"](*map(int, sys.argv[2:]))


def qgis_process(folder: Path, algorithm: str, **parameters: object) -> tuple[float, float, str]:
    """Run an algorithm as a whole process, with the plugin installed in a profile under ``folder``."""
    environment = {
        **os.environ,
        "QGIS_CUSTOM_CONFIG_PATH": str(folder),
        "QT_QPA_PLATFORM": "offscreen",
        "PATH": "/usr/bin:/bin",
        "PYTHONPATH": "",
        "PYTHONDONTWRITEBYTECODE": "",  # as for a user, Python compiles the plugin only once
    }
    program = next(
        path for path in map(Path, ("/usr/bin/qgis_process.bin", "/usr/bin/qgis_process")) if path.exists()
    )
    if not (folder / "profiles").exists():
        whole_process(
            [sys.executable, HERE.parent / "scripts/build_zip.py", folder / "profiles/default/python/plugins"]
        )
        whole_process([program, "plugins", "enable", "loess_zoning"], environment)
    return whole_process(
        [program, "run", algorithm, "--", *(f"{name}={value}" for name, value in parameters.items())],
        environment,
    )
