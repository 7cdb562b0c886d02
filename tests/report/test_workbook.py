"""Each hole's sums are live formulas, and nothing that a user wrote is one."""

import subprocess

import openpyxl
import pandas as pd
import pytest
from loess_zoning.plugin.base.i18n import writing_in
from loess_zoning.plugin.ground.boreholes import borehole_layer, slice_table
from loess_zoning.plugin.report.workbook import write_workbook
from sites import EXPECTED, SAMPLES, points, site_of

NAMES = ["=1+1", "TJ*", "a'b", "TJ4", "TJ5", "TJ6"]


def recalculated(path, edit=lambda book: None):
    """openpyxl drops the stored values, so LibreOffice must work every formula out."""
    book = openpyxl.load_workbook(path)
    edit(book)
    book.save(bare := path.with_name("bare.xlsx"))
    profile = f"-env:UserInstallation={(path.parent / 'profile').as_uri()}"
    command = [
        "soffice",
        profile,
        "--headless",
        "--convert-to",
        "xlsx",
        "--outdir",
        path.parent / "out",
        bare,
    ]
    subprocess.run(command, check=True, capture_output=True)
    return pd.read_excel(path.parent / "out" / bare.name)


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "zh"])
def test_libreoffice_works_out_each_holes_sums_and_follows_an_edit(tmp_path, language):
    samples = SAMPLES.assign(hole_id=SAMPLES["hole_id"].map(dict(zip(EXPECTED["hole_id"], NAMES))))
    site = site_of(points([(50 * at, 0) for at in range(6)], hole_id=NAMES), samples)
    slices = slice_table(site)
    with writing_in(language):
        write_workbook(path := tmp_path / "book.xlsx", {"boreholes": borehole_layer(site), "slices": slices})
    # The last pit's slice from 2.5 to 3.5 m has β = 1.5, so 0.01 more of δs adds 15 mm.
    row = slices.table.query("hole_id == 'TJ6' and top_m == 2.5").index[0] + 2

    def edit(book):
        book.worksheets[1].cell(row, list(slices.table).index("delta_s") + 1).value += 0.01

    found = recalculated(path, edit)
    assert found.iloc[:, 0].tolist() == NAMES
    assert found.iloc[:, 2].tolist() == pytest.approx(EXPECTED["dzs_mm"].tolist(), abs=0.11)
    assert found.iloc[:, 3].tolist() == pytest.approx(
        (EXPECTED["ds_mm"] + [0, 0, 0, 0, 0, 15]).tolist(), abs=0.11
    )
    assert pd.read_excel(path).iloc[:, 3].tolist() == pytest.approx(EXPECTED["ds_mm"].tolist(), abs=0.11)
