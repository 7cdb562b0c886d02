"""The real QGIS window, under Xvfb, driven by window_session.py."""

import json
import os
import subprocess
from pathlib import Path

import build_zip
import pytest

# No news feed and no plugin repository: the test stays off the network.
SETTINGS = """
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
plugin_installer\\checkOnStart=false
[plugins]
automatically-check-for-updates=false
[qgis]
checkVersion=false
[locale]
overrideFlag=true
userLocale={locale}
"""


@pytest.mark.parametrize(
    ("locale", "title", "group"),
    [("en_US", "Zone a site", "Collapsible loess zoning"), ("zh-Hans", "场地分区", "湿陷性黄土场地分区")],
)
def test_install_open_the_example_run_twice_cancel_and_unload(tmp_path, locale, title, group):
    settings = tmp_path / "profiles/default/QGIS/QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text(SETTINGS.format(locale=locale))
    build_zip.build(tmp_path / "loess_zoning.zip")
    environment = {
        name: value
        for name, value in os.environ.items()
        if name not in ("QT_QPA_PLATFORM", "QGIS_CUSTOM_CONFIG_PATH")
    }
    environment.update(SESSION=str(tmp_path), PATH=f"/usr/bin:/bin:{os.environ['PATH']}")
    command = [
        "qgis",
        "--nologo",
        "--noversioncheck",
        "--profiles-path",
        tmp_path,
        "--code",
        Path(__file__).with_name("window_session.py"),
    ]
    done = subprocess.run(
        ["xvfb-run", "-a", "-s", "-screen 0 1500x950x24", "timeout", "400", *command],
        cwd=tmp_path,
        env=environment,
        capture_output=True,
        text=True,
    )
    assert (tmp_path / "seen.json").exists(), done.stderr[-3000:]
    seen = json.loads((tmp_path / "seen.json").read_text())
    assert "error" not in seen, seen["error"]
    assert seen["guarded"]
    assert (
        seen["actions"][0] == title and len(seen["actions"]) == 3 and title.lower() in seen["dialog"].lower()
    )
    assert seen["groups"][0] == group and len(seen["groups"]) == 2
    assert (
        seen["first"]["layers"] == seen["second"]["layers"] == seen["cancelled"]["layers"]
        and seen["second"]["valid"]
    )
    assert (
        seen["first"]["maps"] != seen["second"]["maps"] == seen["cancelled"]["maps"]
        and not seen["cancelled"]["scratch"]
    )
    assert seen["help"] > 1000 and seen["left"] == []
