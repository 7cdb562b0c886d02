"""Lab sheets in the layouts of real ones, with invented values."""

import random
import zipfile

import numpy as np
import openpyxl
import pandas as pd
import pytest
from loess_zoning.plugin.base.errors import InputError
from loess_zoning.plugin.ground.boreholes import borehole_layer, slice_table
from loess_zoning.plugin.jobs.importing import import_survey
from loess_zoning.plugin.results.fields import shown_rows
from loess_zoning.plugin.tables.headers import parse_header
from loess_zoning.plugin.tables.reader import Reader
from shapely.geometry import Point
from sites import DATA, SAMPLES, assert_expected, drawing, points, reference_holes, site_of
from test_reading import read

MISREAD = DATA / "misread"


def evaluated(path):
    site = site_of(drawing([{"shape": Point(0, 0), "hole_id": "TJ1"}]), path)
    return borehole_layer(site).table.iloc[0], site


@pytest.mark.parametrize(
    "name",
    [
        "reference.csv", "pressures-from-50.csv", "pressures-1.5-and-2.0.csv", "lizheng-100kPa.txt",
        "pressure-column.csv", "spaced-header.csv", "grain-sizes.csv", "grain-sizes-split-header.csv",
        "two-compression-columns.csv", "stratum-bottom.csv", "times-ten-superscript.csv", "double-dash.csv",
        "html-table.xls",
    ],
)  # fmt: skip
def test_each_layout_gives_the_reference(name):
    hole, _ = evaluated(MISREAD / name)
    # Δzs = 1.2 × (18 + 22 + 25 + 20 + 16); Δs = 1.5 × (45 + 40 + 35 + 30 + 20)
    assert tuple(hole[["dzs_mm", "ds_mm", "grade", "thick_m"]]) == (121.2, 255, 2, 6.5)
    assert (hole["ds_hi_mm"] > 255 and "4.3.2" in hole["notes"]) == (name == "pressure-column.csv")


def test_pressures_in_a_second_header_row_give_psh_too():
    hole, site = evaluated(MISREAD / "pressures-in-second-row.csv")
    assert tuple(hole[["dzs_mm", "ds_mm", "grade"]]) == (0, 255, 1)
    # 0.012 at 100 kPa and 0.016 at 150 kPa reach 0.015 at 137.5 kPa; the last two never do.
    assert [row[0] for row in shown_rows(slice_table(site).table.drop_duplicates("delta_s"), ["psh"])][
        -3:
    ] == ["137.5", "> 200", "> 200"]


@pytest.mark.parametrize(
    ("header", "kpa"),
    [
        ("δs 50kPa", 50),
        ("δs2.0", 200),
        ("δs1.5", 150),
        ("δs(0.2MPa)", 200),
        ("湿陷系数 P=125", 125),
        ("δs2", 0),
        ("δs(×10⁻²)", 0),
        ("湿陷系数", 0),
    ],
)
def test_pressures_as_labs_write_them(header, kpa):
    assert parse_header((header,)).pressure_kpa == kpa


@pytest.mark.parametrize("repeated", [True, False], ids=["depth on every row", "depth on the first"])
def test_pressures_in_rows_are_the_same_as_in_columns(tmp_path, repeated):
    wide = pd.read_csv(MISREAD / "pressures-from-50.csv")
    rows = [
        (
            *(row[:2] if repeated or not at else (None, None)),
            50 * (at + 1),
            row[2 + at],
            None if at else row[6],
        )
        for row in wide.itertuples(index=False)
        for at in range(4)
    ]
    pd.DataFrame(rows, columns=["孔号", "深度", "试验压力(kPa)", "δs", "δzs"]).to_csv(
        tmp_path / "rows.csv", index=False
    )
    pd.testing.assert_frame_equal(
        read(tmp_path / "rows.csv")[0], read(MISREAD / "pressures-from-50.csv")[0], check_dtype=False
    )


def test_a_test_repeated_at_one_pressure_is_named(tmp_path):
    (tmp_path / "lab.csv").write_text("孔号,深度,浸水压力,δs\nTJ1,1,200,0.05\nTJ1,1,200,0.01\n")
    with pytest.raises(InputError, match=r"row 3.*overlaps the one in row 2"):
        read(tmp_path / "lab.csv")


def test_lizheng_keeps_both_pressures_the_water_level_and_the_water_content():
    found = import_survey(Reader(), MISREAD / "lizheng-100kPa.txt", None, 0, None, 1.5)
    first = found.samples.table.iloc[0]
    assert tuple(first[["ds_100", "ds_200", "delta_s", "w"]]) == (0.025, 0.05, 0.05, 12)
    assert first["gamma"] == pytest.approx(1.55 * 9.81)
    assert found.holes.table["water_m"][0] == 7.5


# Each column from the top of its header down
USED = {
    "wl": ("界限含水率", "液限 wL", "%"),
    "es": ("压缩模量 Es", "100~200", "MPa"),
    "hole_id": ("钻孔编号", "", ""),
    "depth": ("取 样 深 度", "", "m"),
    "w": ("物理性质", "含水率 w", "%"),
    "rho": ("物理性质", "天然密度 ρ", "g/cm³"),
    "rho_d": ("物理性质", "干密度 ρd", "g/cm³"),
    "wp": ("界限含水率", "塑限 wP", "%"),
    "e": ("物理性质", "孔隙比 e", ""),
    "sr": ("物理性质", "饱和度 Sr", "%"),
    "a": ("压缩系数", "a1-2", "MPa⁻¹"),
    "delta_s": ("湿陷性", "湿陷系数 δs", ""),
    "delta_zs": ("湿陷性", "自重湿陷系数 δzs", ""),
    "psh": ("湿陷性", "湿陷起始压力 Psh", "kPa"),
}
SIEVES = (">20", "20~2", "2~0.5", "0.5~0.25", "0.25~0.075", "0.075~0.05", "0.05~0.01", "0.01~0.005", "<0.005")
UNRELATED = [
    *(("颗粒组成(mm)", size, "%") for size in SIEVES),
    *(("各级压力下孔隙比 ei", kpa, "kPa") for kpa in ("0", "25", "50", "100", "200", "400")),
    *(("抗剪强度 τ", kpa, "kPa") for kpa in ("100", "200", "300")),
    *(("压缩模量 Es", step, "MPa") for step in ("50~100", "0.2-0.3")),
    *(("压缩系数", step, "MPa⁻¹") for step in ("a2-3", "a0.3-0.4", "200~300")),
    *(("界限含水率", name, "%") for name in ("塑性指数 Ip", "液性指数 IL")),
    *(("直剪", name, "") for name in ("黏聚力 c", "内摩擦角 φ", "试验方法", "垂直压力")),
    *(("物理性质", name, "") for name in (
        "比重 Gs", "土粒比重 ds", "孔隙率 n", "干重度 γd", "饱和密度", "含水比",
    )),
    *(("湿陷性", name, "") for name in ("湿陷量 Δs", "湿陷程度", "饱和自重压力", "湿陷类型")),
    *((name, "", "") for name in (
        "序号", "室内编号", "试验编号", "土的名称", "层号", "层底深度", "层顶深度(m)", "层底标高",
        "孔口标高", "取样日期", "取土方式", "取样深度处上覆压力", "自 重 压 力(kPa)", "先期固结压力 Pc",
        "自由膨胀率 δef", "弹性模量 E", "活动度 A", "有机质 Wu", "最优含水率", "最大干密度", "最大孔隙比",
        "渗透系数 k", "溶陷系数", "收缩系数", "线缩率 δs", "不均匀系数 Cu", "体积压缩系数",
        "浸水后含水率", "标贯深度", "地下水位深度", "无侧限抗压强度 qu", "pH", "备注",
        "Maximum dry density", "Top level",
    )),
    ("自", "重", "应力"),
]  # fmt: skip


def wide_sheet(path, columns):
    """Write the reference samples under a title and a header of three rows, with numbers in every column."""
    known = SAMPLES.assign(w=14.5, rho=1.52, e=1.03, sr=38, a=0.31, rho_d=1.34, wp=17.2, wl=27.5, es=6.5)
    names = {header: name for name, header in USED.items()}
    values = pd.DataFrame(
        {
            at: known[names[header]] if header in names else (known.index % 7 + at) * 1.3
            for at, header in enumerate(columns)
        }
    )
    cells = values.astype(object).where(values.notna(), None).to_numpy().tolist()
    header = [list(row) for row in zip(*columns)]
    rows = [["土工试验成果总表"], *header, *cells[:40], ["试验：", None, "校核："], *header, *cells[40:]]
    if path.suffix == ".csv":
        pd.DataFrame(rows).to_csv(path, index=False, header=False)
    else:
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        book.save(path)
    table, problems = read(path, known["hole_id"].unique())
    return table, problems.notes


@pytest.fixture(scope="module")
def narrow(tmp_path_factory):
    path = tmp_path_factory.mktemp("lab") / "narrow.csv"
    table, notes = wide_sheet(path, list(USED.values()))
    assert_expected(borehole_layer(site_of(reference_holes(), path)).table)
    assert tuple(table.loc[0, ["w", "e", "sr", "a", "rho_d", "wp"]]) == (14.5, 1.03, 38, 0.31, 1.34, 17.2)
    assert tuple(table.loc[0, ["wl", "es"]]) == (27.5, 6.5)
    assert not notes
    return table


@pytest.mark.slow
def test_any_one_unrelated_column_changes_nothing(narrow, tmp_path):
    rng, wrong = random.Random(1), []
    for column in UNRELATED:
        columns = list(USED.values())
        columns.insert(rng.randrange(len(columns) + 1), column)
        try:
            table, notes = wide_sheet(tmp_path / "lab.csv", columns)
            wrong += [(column, notes)] * bool(notes or not table.equals(narrow))
        except InputError as error:
            wrong.append((column, str(error)[:200]))
    assert not wrong


@pytest.mark.parametrize("seed", range(12))
def test_forty_to_eighty_columns_in_any_order_change_nothing(narrow, tmp_path, seed):
    rng = random.Random(seed)
    columns = [*USED.values(), *rng.sample(UNRELATED, rng.randint(30, 70))]
    rng.shuffle(columns)
    table, notes = wide_sheet(tmp_path / ("lab.xlsx" if seed % 2 else "lab.csv"), columns)
    pd.testing.assert_frame_equal(table, narrow)
    assert not notes


def test_a_doubt_about_an_optional_column_is_a_note(tmp_path):
    (tmp_path / "lab.csv").write_text(
        "孔号,深度,δs,含水量,含水率,起始压力\nTJ1,1,0.05,12,14,见附图\nTJ1,2,0.05,12,14,80\n"
    )
    table, problems = read(tmp_path / "lab.csv")
    notes = " ".join(note.text for note in problems.notes)
    assert table["w"].isna().all()
    assert "samples.w=#4" in notes
    assert np.isnan(table["psh"][0])
    assert table["psh"][1] == 80
    assert '"起始压力" in lab.csv cannot be read' in notes


def test_several_files_of_different_kinds(tmp_path):
    first, second = (SAMPLES[(SAMPLES["hole_id"] < "TJ4") == early] for early in (True, False))
    first.to_csv(tmp_path / "preliminary.csv", index=False)
    second = second.assign(hole_id=second["hole_id"] + "-" + second.index.astype(str))
    second.set_axis(["土样编号", "深度", "湿陷系数", "自重湿陷系数", "起始压力"], axis=1).to_excel(
        tmp_path / "detailed.xlsx", index=False
    )
    files = [tmp_path / "preliminary.csv", tmp_path / "detailed.xlsx"]
    assert_expected(borehole_layer(site_of(reference_holes(), files)).table)
    first.to_csv(tmp_path / "again.csv", index=False)
    with pytest.raises(InputError, match=r"again\.csv, row 2.*row 2 of preliminary\.csv"):
        site_of(reference_holes(), [*files, tmp_path / "again.csv"])


@pytest.mark.parametrize(
    "text",
    [
        "<table><tr><th rowspan=2>孔号<th rowspan=2>深度<th colspan=2>湿陷系数<tr><td>100<td>200"
        "<tr><td rowspan=2>TJ1<td>1<td>0.01<td>0.03<tr><td>2<td>&nbsp;<td>&lt;0.015</table>",
        '<?xml version="1.0"?><Workbook><Worksheet ss:Name="成果"><Table><Row><Cell><Data>孔号</Data></Cell>'
        "<Cell><Data>深度</Data></Cell><Cell><Data>δs100</Data></Cell><Cell><Data>δs200</Data></Cell></Row>"
        '<Row><Cell ss:MergeDown="1"><Data>TJ1</Data></Cell><Cell><Data>1</Data></Cell>'
        "<Cell><Data>0.01</Data></Cell>"
        '<Cell><Data>0.03</Data></Cell></Row><Row><Cell ss:Index="2"><Data>2</Data></Cell><Cell ss:Index="4">'
        "<Data>0</Data></Cell></Row></Table></Worksheet></Workbook>",
    ],
    ids=["html", "xml"],
)
def test_markup_saved_as_xls(tmp_path, text):
    (tmp_path / "lab.xls").write_bytes(text.replace("δ", "σ").encode("gbk"))
    table, _ = read(tmp_path / "lab.xls")
    np.testing.assert_equal(table[["top", "ds_100", "ds_200"]].to_numpy(), [[1, 0.01, 0.03], [2, np.nan, 0]])


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("site.ags", b'"GROUP","PROJ"\r\n"HEADING","PROJ_ID"\r\n', "AGS file.*CSV or xlsx"),
        ("site.txt", b'"**PROJ"\r\n"*PROJ_ID"\r\n', "AGS file"),
        ("LZGICAD1.mdb", b"\0\1\0\0Standard Jet DB\0", "Lizheng.*interface text"),
        ("backup.lz", b"\x12\0\x34", "Lizheng.*interface text"),
        ("lab.pdf", b"%PDF-1.7", "a document"),
        ("lab.docx", None, "a document"),
    ],
)
def test_a_format_that_is_not_read_is_named(tmp_path, name, content, words):
    if content:
        (tmp_path / name).write_bytes(content)
    else:
        with zipfile.ZipFile(tmp_path / name, "w") as document:
            document.writestr("word/document.xml", "<document/>")
    with pytest.raises(InputError, match=words):
        read(tmp_path / name)


def test_a_type_and_a_grade_in_one_cell():
    holes = points(
        [(0, 0), (50, 0), (0, 50)],
        湿陷性土层厚度=9,
        湿陷等级=["Ⅱ级非自重", "自重Ⅱ级", None],
        湿陷类型=[None, None, "自重Ⅲ级"],
    )
    table = borehole_layer(site_of(holes)).table
    assert list(table["site_type"]) == ["non_self_weight", "self_weight", "self_weight"]
    assert list(table["grade"]) == [2, 2, 3]
    assert table["treat_c_m"][0] == table["lower_m"][0] - 1.5


def test_rl_and_eoh():
    holes = site_of(points([(0, 0)], RL=1352.4, EOH=21, thick_m=5, grade=1)).survey.holes
    assert tuple(holes.loc[0, ["collar_m", "depth_m"]]) == (1352.4, 21)


def test_a_continuation_sheet_with_no_header_stops_the_run(tmp_path):
    with pd.ExcelWriter(tmp_path / "lab.xlsx") as book:
        SAMPLES.head(50).to_excel(book, sheet_name="一", index=False)
        SAMPLES.iloc[50:].to_excel(book, sheet_name="续表", index=False, header=False)
    with pytest.raises(InputError, match="sheet 续表, row 1: The sheet holds data under no header"):
        site_of(reference_holes(), tmp_path / "lab.xlsx")


def test_a_deep_test_at_a_stated_pressure_is_not_hidden_by_a_plain_column(tmp_path):
    (tmp_path / "lab.csv").write_text("孔号,深度,δs,δs(300kPa)\nTJ1,3,0.01,0.06\nTJ1,14,0.01,0.06\n")
    assert list(read(tmp_path / "lab.csv")[0]["delta_s"]) == [0.01, 0.06]


def test_a_spreadsheets_error_in_the_depth_is_no_comment(tmp_path):
    (tmp_path / "lab.csv").write_text("孔号,深度,δs\nTJ1,1,0.03\nTJ1,#REF!,0.06\n")
    with pytest.raises(InputError, match="row 3"):
        read(tmp_path / "lab.csv")
