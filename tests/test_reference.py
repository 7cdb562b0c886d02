"""The reference is what the code says, and the same help opens offline from each dialog."""

import re
import zipfile
from pathlib import Path

import build_zip
import make_reference
import pytest
from conftest import ROOT
from loess_zoning.plugin.base import i18n
from loess_zoning.plugin.base.markdown import anchor_of, as_html, escaped, table
from loess_zoning.plugin.desktop import help as manual
from qgis.PyQt.QtCore import QPoint, QUrl
from qgis.PyQt.QtWidgets import QDialog

each_language = pytest.mark.parametrize("language", ["en", "zh"])


@each_language
def test_the_committed_reference_is_current(qgis_app, language):
    committed = (ROOT / manual.REFERENCE[language]).read_text(encoding="utf-8")
    assert committed.splitlines() == make_reference.reference(language).splitlines(), "run make reference"


def test_the_reference_gives_a_parameter_and_a_field_as_they_were_released():
    page = (ROOT / "docs/reference.md").read_text(encoding="utf-8")
    assert "| `FOUNDATION_DEPTH` | Foundation depth (m) | number, 0 – 60 | 1.5 |" in page
    assert "| choice | 1 | The paper is turned to suit the site. `0` = A4; `1` = A3; `2` = A2;" in page
    assert "| `grade` | whole number |" in page.split("### zones\n")[1].split("###")[0]


def test_the_reference_spells_out_the_headers_of_a_column():
    page = (ROOT / "docs/reference.md").read_text(encoding="utf-8").split("### Columns of samples")[1]
    row = next(line for line in page.splitlines() if line.startswith("| `delta_zs` |"))
    assert {"delta_zs", "δzs", "自重湿陷系数"} <= set(re.split("[ ,]+", row))


@each_language
def test_the_help_button_of_every_algorithm_opens_a_local_page(qgis_app, monkeypatch, language):
    monkeypatch.setattr(i18n, "_interface", language)
    for algorithm in qgis_app.processingRegistry().providerById("loess").algorithms():
        dialog = algorithm.create()
        address = QUrl(dialog.helpUrl())
        assert address.isLocalFile()
        assert not address.hasFragment()
        file = Path(address.toLocalFile())
        page = file.read_text(encoding="utf-8")
        assert file.suffix == ".html"
        assert '<meta charset="utf-8">' in page
        assert {"en": "Language of the results", "zh": "成果语言"}[language] in page
        assert not [each.name() for each in dialog.parameterDefinitions() if f">{each.name()}<" not in page]
        assert re.findall(r'(?:href|src)="(.*?)"', page) == ["reference.html"]
    whole = file.with_name("reference.html").read_text(encoding="utf-8")
    assert {link.removeprefix("#") for link in re.findall('href="(.*?)"', whole)} <= set(
        re.findall('id="(.*?)"', whole)
    )


def test_plain_text_comes_through_markdown_unchanged():
    page = as_html("# T\n\n" + table(["a", "b"], [[escaped("OLD*=1 | <x> [y](z) K0~K1"), "`c`"]]), "en")
    assert "<td>OLD*=1 | &lt;x&gt; [y](z) K0~K1</td><td><code>c</code></td>" in page


def test_a_heading_has_the_anchor_that_github_gives_it():
    assert anchor_of("Selections, filters and `outputs`") == "selections-filters-and-outputs"
    assert anchor_of("第 1 步：读入") == "第-1-步读入"


def top_line(page):
    return page.cursorForPosition(QPoint(20, 8)).block().text()


def test_the_help_window_follows_links_to_pages_and_headings_and_goes_back(qgis_app):
    window = manual.HelpWindow(None)
    window.show()
    page, first = window.page, window.page.toPlainText()
    page.anchorClicked.emit(QUrl("reference.md#karst"))
    assert top_line(page) == "karst"
    page.anchorClicked.emit(QUrl("#result-fields"))
    assert top_line(page) == "Result fields"
    page.anchorClicked.emit(QUrl("no-such-page.md"))
    assert top_line(page) == "Result fields"
    page.anchorClicked.emit(QUrl("../docs/reference.zh-CN.md#共用参数"))
    assert top_line(page) == "共用参数"
    for _ in range(3):
        window.back.click()
    assert page.toPlainText() == first
    assert not window.back.isEnabled()
    window.close()


@each_language
@pytest.mark.parametrize("page", ["MANUAL", "REVIEW", "REFERENCE"])
def test_a_help_button_opens_its_page_in_the_language_of_the_interface(qgis_app, monkeypatch, language, page):
    monkeypatch.setattr(i18n, "_interface", language)
    button = manual.HelpButton(getattr(manual, page))
    button.click()
    window = button.findChild(QDialog)
    assert window.isVisible()
    text = window.page.toPlainText()
    assert len(text) > 1000
    assert (len(re.findall("[\u4e00-\u9fff]", text)) > len(text) / 10) == (language == "zh")
    window.close()


def test_the_zip_holds_every_page_and_picture_of_the_manual(tmp_path):
    with zipfile.ZipFile(build_zip.build(tmp_path / "plugin.zip")) as archive:
        shipped = {name.removeprefix("loess_zoning/") for name in archive.namelist()}
    files = {path.relative_to(ROOT).as_posix() for path in ROOT.glob("docs/**/*.*")}
    assert not files - shipped
