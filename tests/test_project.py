"""Rules that hold over the whole source: imports, translations, public names and the manual."""

import ast
import configparser
import re
import shutil
import subprocess
import sys
import zipfile
from enum import Enum
from graphlib import TopologicalSorter
from importlib import import_module
from pkgutil import resolve_name
from string import Formatter
from urllib.parse import unquote

import extract_strings
import pytest
from conftest import ROOT
from loess_zoning.plugin.base import i18n
from loess_zoning.plugin.base.markdown import anchor_of
from loess_zoning.plugin.results import palette
from loess_zoning.plugin.results.fields import FIELDS

# A folder imports only from those before it. Those in one string stand side by side.
ORDER = (
    "base",
    "standards",
    "tables",
    "survey surfaces",
    "parameters",
    "codes",
    "cad results",
    "ground",
    "zoning",
    "plan",
    "waterworks karst",
    "jobs",
    "report",
    "api desktop",
    "processing",
)
SPELT_OUT = {"Class C, low single-storey"}  # the Chinese gives the limits of table 6.1.5
PAGES = sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/**/*.md")])
RANKS = {name: rank for rank, names in enumerate(ORDER) for name in names.split()}


def algorithms(app):
    return app.processingRegistry().providerById("loess").algorithms()


def imports_of(path):
    """Yield what a file imports, as parts from the root for the project's own modules."""
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.Import):
            yield from (name.name.split(".") for name in node.names)
        elif isinstance(node, ast.ImportFrom):
            start = path.relative_to(ROOT).parts[: -node.level] if node.level else ()
            yield from (
                [*start, *filter(None, (node.module or "").split(".")), name.name] for name in node.names
            )


def test_imports_run_one_way_and_only_the_qgis_side_imports_qgis():
    graph = {}
    for path in [*ROOT.glob("plugin/**/*.py"), *ROOT.glob("processing/**/*.py")]:
        parts = path.relative_to(ROOT).with_suffix("").parts
        own = parts[parts[0] == "plugin"]
        for module in imports_of(path):
            assert module[0] != "qgis" or own in ("desktop", "processing"), path
            assert module[0] not in ("geopandas", "pyproj") or own == "api", path
            if module[0] in ("plugin", "processing"):
                other = module[module[0] == "plugin"]
                assert other == own or RANKS[other] < RANKS[own], (path, module)
                graph.setdefault(parts, set()).update({tuple(module), tuple(module[:-1])})
    TopologicalSorter(graph).prepare()  # raises if any modules import each other


def test_every_string_is_translated_with_its_placeholders_and_figures(qgis_app):
    def marks(text):
        fields = sorted((name, spec) for _, name, spec, _ in Formatter().parse(text) if name)
        return fields, sorted(re.findall(r"\d+(?:\.\d+)*", re.sub(r"\{.*?\}", "", text)))

    known = extract_strings.translations()
    assert set(known) == set(extract_strings.source_strings()), (
        "run make translations, and translate what is new"
    )
    with i18n.writing_in("zh"):
        for source, chinese in known.items():
            assert marks(source) == marks(chinese) or source in SPELT_OUT, source
            assert i18n.tr(source) == chinese.replace(":,", ":"), (
                "the compiled catalogue is stale: run make translations"
            )
    assert i18n.tr("Legend") == i18n.ui("Legend") == "Legend"


@pytest.mark.parametrize(
    ("treated", "count", "english"),
    [
        (1, 1, "1 of 1 building needs"),
        (1, 21, "1 of the 21 buildings needs"),
        (11, 21, "11 of the 21 buildings need"),
        (0, 2, "0 of the 2 buildings need"),
        ("≥ 1", 2, "≥ 1 of the 2 buildings needs"),
    ],
)
def test_english_words_agree_with_their_counts(treated, count, english):
    text = "{treated} of [|the ]{count} [building|buildings] [treated:needs|need]"
    assert i18n.tr(text, treated=treated, count=count) == english


def test_no_count_that_can_be_one_stands_before_a_bare_plural():
    several = (
        "buildings in all",
        "needs kriging",
        "mapped from",
        "fewer than",
        "Interpolated",
        "main stratum",
    )
    for source in extract_strings.translations():
        if re.search(r"\{count\} (more |open |nearest )*[a-z]+s\b", source):
            assert any(words in source for words in several), source
        if "[" in source:
            for count in (1, 2):
                values = {name: count for _, name, _, _ in Formatter().parse(source) if name}
                assert not re.search(r"[][|]", i18n.tr(source, **values)), source


def test_no_english_is_left_in_a_chinese_dialog(qgis_app, monkeypatch):
    monkeypatch.setattr(i18n, "_interface", "zh")
    for algorithm in (each.create() for each in algorithms(qgis_app)):
        texts = [algorithm.displayName(), algorithm.shortHelpString(), algorithm.group()]
        texts += [
            text for each in algorithm.parameterDefinitions() for text in (each.description(), each.help())
        ]
        assert all(re.search("[\u4e00-\u9fff]", text) for text in texts), algorithm.name()


def test_defaults_help_and_icons(qgis_app):
    by_name = {each.name(): each for each in algorithms(qgis_app)}
    for algorithm in by_name.values():
        assert not algorithm.icon().pixmap(16).isNull()
        assert algorithm.TAGS
        assert {"loess", "黄土"} < set(algorithm.tags())
        for each in algorithm.parameterDefinitions():
            optional = each.flags() & each.FlagOptional
            assert each.help(), (algorithm.name(), each.name())
            assert optional or each.defaultValue() is not None or each.type() in ("source", "file"), (
                algorithm.name(),
                each.name(),
            )
    assert (
        sum(not each.flags() & each.FlagAdvanced for each in by_name["zonesite"].parameterDefinitions()) <= 12
    )


def test_field_names_fit_a_shapefile():
    assert max(map(len, FIELDS)) <= 10


@pytest.mark.parametrize(
    "ramp",
    [
        palette.GRADES.values(),
        palette.WATER_GRADES.values(),
        palette.KARST.values(),
        palette.TREATMENT,
        palette.DOUBT,
    ],
)
def test_colours_darken_with_severity(ramp):
    greys = [
        sum(weight * int(colour[at : at + 2], 16) for weight, at in ((0.299, 1), (0.587, 3), (0.114, 5)))
        for colour in ramp
    ]
    assert all(lighter - darker > 8 for lighter, darker in zip(greys, greys[1:]))


def test_the_manual_names_every_algorithm_and_parameter_and_only_tests_that_exist(qgis_app):
    manual = " ".join(path.read_text() for path in PAGES)
    for algorithm in algorithms(qgis_app):
        assert f"`{algorithm.id()}`" in manual
        assert not [
            each.name() for each in algorithm.parameterDefinitions() if f"`{each.name()}`" not in manual
        ]
    tests = " ".join(path.read_text() for path in ROOT.glob("tests/**/test_*.py"))
    assert not [name for name in re.findall(r"`(test_\w+)`", manual) if f"def {name}(" not in tests]


def prose_of(page):
    return re.sub(r"(?ms)^ *```.*?^ *```", "", page.read_text())


def is_found(page, link):
    file, _, anchor = unquote(link).partition("#")
    target = page.parent / file if file else page
    if not (anchor and target.is_file()):
        return target.exists()
    return anchor in map(anchor_of, re.findall(r"(?m)^#+ (.+)", prose_of(target)))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_every_link_of_the_manual_finds_its_file_and_its_heading(page):
    links = re.findall(r"\]\((?!http)([^)]+)\)", prose_of(page))
    assert not [link for link in links if not is_found(page, link)]


def test_the_architecture_names_only_files_and_functions_that_exist():
    page = (ROOT / "docs" / "architecture.md").read_text()

    def source_of(name):
        found = [path for path in (ROOT / "plugin" / name, ROOT / name) if path.is_file()]
        return found[0].read_text() if found else ""

    assert not [name for name in re.findall(r"`(\w+/[\w/]+\.py)`", page) if not source_of(name)]
    named = re.findall(r"`(?:\w+\.)?(\w+)`\s+in\s+`([\w/]+\.py)`", page)
    assert len(named) > 30
    defined = r"(?m)^ *(def {0}\(|class {0}\b|{0}(: .+)? = )"
    assert not [pair for pair in named if not re.search(defined.format(pair[0]), source_of(pair[1]))]


def test_all_that_the_benchmarks_import_from_the_plugin_is_there(qgis_app):
    """Nothing else runs them in CI."""
    names = [
        name
        for path in ROOT.glob("benchmarks/*.py")
        for name in imports_of(path)
        if name[0] == "loess_zoning"
    ]
    assert len(names) > 20
    for name in names:
        resolve_name(".".join(name))


def test_every_enum_is_named_with_its_scope(qgis_app):
    """Qt 6 has no other way, and the plugin site checks it. Names from after QGIS 3.22 may be missing."""
    modules = ("core", "gui", "PyQt.QtCore", "PyQt.QtGui", "PyQt.QtWidgets", "PyQt.QtSvg", "PyQt.QtXml")
    classes = {
        name: each for module in modules for name, each in vars(import_module(f"qgis.{module}")).items()
    }

    def is_unscoped(node):
        owner = classes.get(getattr(node.value, "id", "")) if isinstance(node, ast.Attribute) else None
        value = (
            getattr(owner, node.attr, None)
            if isinstance(owner, type) and owner is not classes["QVariant"]
            else None
        )
        return isinstance(value, Enum) or (isinstance(value, int) and type(value) not in (int, bool))

    assert all(
        is_unscoped(ast.parse(text).body[0].value)
        for text in ("Qt.AlignLeft", "QgsCoordinateTransform.ReverseTransform")
    )
    sources = [*ROOT.glob("plugin/**/*.py"), *ROOT.glob("processing/**/*.py")]
    nodes = (node for path in sources for node in ast.walk(ast.parse(path.read_text())))
    assert not [ast.unparse(node) for node in nodes if is_unscoped(node)]


def test_the_chinese_description_is_found_under_each_name_of_the_locale():
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    assert all("黄土" in metadata["general"][f"description[{locale}]"] for locale in ("zh", "zh-Hans"))


def test_both_version_numbers_agree():
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    assert f'version = "{metadata["general"]["version"]}"' in (ROOT / "pyproject.toml").read_text()


@pytest.mark.slow
def test_the_wheel_holds_the_whole_engine_and_nothing_of_qgis_or_the_tests(tmp_path):
    left_out = shutil.ignore_patterns(".*", "build", "__pycache__", "data", "images")
    clone = shutil.copytree(ROOT, tmp_path / "clone", ignore=left_out)
    (clone / "plugin" / "added").mkdir()
    (clone / "plugin" / "added" / "__init__.py").touch()
    options = ["--no-deps", "--no-build-isolation", "--no-index", "--wheel-dir", tmp_path]
    subprocess.run([sys.executable, "-m", "pip", "wheel", "-q", *options, clone], check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        held = {name.removeprefix("loess_zoning/") for name in wheel.namelist() if ".dist-info" not in name}
    files = {path.relative_to(clone).as_posix() for path in clone.glob("plugin/**/*.*")}
    engine = {name for name in files if not name.startswith("plugin/desktop/")}
    assert held == {"__init__.py", "metadata.txt", "i18n/loess_zoning_zh_CN.qm", *engine}
