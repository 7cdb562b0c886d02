"""Make this process treat open files as Windows does: they cannot be renamed, replaced or deleted.

Python imports this by itself in every process that has its folder on PYTHONPATH. Each refusal is also
written to the file that OPEN_FILE_LOG names, because the caller may swallow the error.
"""

import errno
import os
import stat
import sys


def open_files():
    """Return the regular files that this process holds open."""
    found = set()
    for number in os.listdir("/proc/self/fd"):
        try:
            if stat.S_ISREG(os.stat(f"/proc/self/fd/{number}").st_mode):
                found.add(os.readlink(f"/proc/self/fd/{number}"))
        except OSError:  # closed since it was listed
            continue
    return found


def _refuse_if_open(path, folder_fd):
    start = os.getcwd() if folder_fd in (None, -1) else os.readlink(f"/proc/self/fd/{folder_fd}")
    folder, name = os.path.split(os.path.join(start, os.fsdecode(path)))
    path = os.path.join(os.path.realpath(folder), name)
    if any(held == path or held.startswith(path + os.sep) for held in open_files()):
        with open(os.environ["OPEN_FILE_LOG"], "a", encoding="utf-8") as log:
            print(path, file=log)
        raise PermissionError(errno.EACCES, "the file is in use", path)


def _audit(event, arguments):
    if event not in ("os.rename", "os.remove") or not os.environ.get("OPEN_FILE_LOG"):
        return
    # These two unlink their own open scratch files where the system allows it, and do without elsewhere.
    if sys._getframe(1).f_globals["__name__"] != "tempfile" and "/scipy-" not in str(arguments[0]):
        half = len(arguments) // 2
        for path, folder_fd in zip(arguments[:half], arguments[half:]):
            _refuse_if_open(path, folder_fd)


sys.addaudithook(_audit)
