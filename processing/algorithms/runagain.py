"""loess:runagain, the job that a result folder was made by."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...plugin.base.i18n import mark, writing_in
from ...plugin.jobs.settings import LANGUAGES
from ...plugin.parameters import sets
from ..algorithm import Algorithm
from ..destinations import result_files

if TYPE_CHECKING:
    from ..run import Run


class RunAgain(Algorithm):
    TITLE = mark("Run a saved job again")
    HELP = mark(
        "Every result folder holds its settings and a copy of its inputs. This runs that job again with "
        "today's plugin, in the language that it was run in unless you choose another."
    )
    GROUP, ICON = "job", "plugin"
    TAGS = "repeat,saved job,重新运行,重算"

    def define(self) -> list[Any]:
        return ["input_folder", *sets.FOLDER, *result_files()]

    def work(self, run: Run) -> None:
        from ...plugin.jobs.saving import load_job

        job = load_job(Path(run.text("INPUT_FOLDER")))
        language = run.settings.language or job.settings.language
        with writing_in(LANGUAGES[language]):
            run.whole_job(
                replace(job, settings=replace(job.settings, language=language, publish=run.settings.publish))
            )
