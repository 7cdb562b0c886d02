"""The engine's public functions say what they take and give."""

import ast
import re

import pytest
from conftest import ROOT

FOLDERS = ("standards", "surfaces", "ground")


def public(node, path=""):
    """Yield the public functions and classes of a module or a class, and their methods, by dotted name."""
    for each in node.body:
        if isinstance(each, (ast.FunctionDef, ast.ClassDef)) and not re.match("_(?!_call__)", each.name):
            # A class's docstring may say what calling it does.
            if each.name != "__call__" or ast.get_docstring(each) or arrays_of(each):
                yield path + each.name, each
            if isinstance(each, ast.ClassDef):
                yield from public(each, f"{path}{each.name}.")


def arrays_of(node):
    """Name the arrays that a function takes, or that a class holds or is made from."""
    if isinstance(node, ast.FunctionDef):
        given = [*node.args.args, *node.args.kwonlyargs, *filter(None, [node.args.vararg])]
        return [each.arg for each in given if each.annotation and "ndarray" in ast.unparse(each.annotation)]
    fields = [each for each in node.body if isinstance(each, ast.AnnAssign)]
    names = [each.target.id for each in fields if "ndarray" in ast.unparse(each.annotation)]
    made = [each for each in node.body if isinstance(each, ast.FunctionDef) and each.name == "__init__"]
    return names + [name for each in made for name in arrays_of(each)]


def undescribed(node):
    """Name the arrays that have no entry, which is a line that begins "name: " or "one, other: "."""
    entries = re.findall(r"^(\w+(?:, \w+)*): ", ast.get_docstring(node) or "", re.MULTILINE)
    return [name for name in arrays_of(node) if name not in ", ".join(entries).split(", ")]


def definitions(folder):
    return {
        f"{path.relative_to(ROOT)}: {name}": node
        for path in sorted(ROOT.glob(f"plugin/{folder}/**/*.py"))
        for name, node in public(ast.parse(path.read_text(encoding="utf-8")))
    }


@pytest.mark.parametrize("folder", FOLDERS)
def test_every_public_function_and_class_has_a_docstring(folder):
    found = definitions(folder)
    assert found
    assert [name for name, node in found.items() if not ast.get_docstring(node)] == []


@pytest.mark.parametrize("folder", FOLDERS)
def test_every_array_that_is_taken_or_held_has_an_entry(folder):
    assert {name: left for name, node in definitions(folder).items() if (left := undescribed(node))} == {}


def test_an_array_that_is_only_mentioned_is_found():
    source = '''
def depth_m(xy: np.ndarray, top_m: np.ndarray, bottom_m: np.ndarray | float, count: int):
    """Return the depth at xy.

    top_m, bottom_m: (n,) below the collar.
    """
'''
    assert undescribed(ast.parse(source).body[0]) == ["xy"]
