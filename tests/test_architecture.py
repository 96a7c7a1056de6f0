"""Dependencies point one way, and Qt stays in the layers that draw."""

import ast
import graphlib
from collections import Counter
from functools import cache
from pathlib import Path

import pytest

import solver

ROOT = Path(__file__).parent.parent
# Lowest first. A module may import from its own package, and from the layers below it.
LAYERS = [
    ["solver"],
    ["i18n", "assets", "sorting", "temporary_files", "__init__"],
    ["lengths", "files", "translations"],
    ["dates"],
    ["draft"],
    ["cutting"],
    ["orders", "storage"],
    ["reports"],
    ["window"],
    ["cli"],
    ["__main__"],
]
LEVELS = {name: level for level, names in enumerate(LAYERS) for name in names}
MAY_USE_QT = {"translations", "reports", "window", "cli"}
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for package in ("solver", "cutstack_gui")
    for path in (ROOT / package).rglob("*.py")
}


def layer_of(module):
    top, second, *_ = [*module.split("."), "__init__"]
    return "solver" if top == "solver" else second


@cache
def imports_of(module):
    """All that a module imports, also inside functions."""
    tree = ast.parse(MODULES[module].read_bytes())
    found = set()
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            found |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{module} has a relative import"
            names = (f"{node.module}.{alias.name}" for alias in node.names)
            found |= {name if name in MODULES else node.module for name in names}
    return found


def edges():
    return [(module, other) for module in MODULES for other in sorted(imports_of(module))]


def test_every_module_belongs_to_a_layer():
    assert {layer_of(module) for module in MODULES} == set(LEVELS)


def test_no_layer_imports_from_beside_or_above_itself():
    assert [
        (module, other)
        for module, other in edges()
        if other in MODULES
        and layer_of(other) != layer_of(module)
        and LEVELS[layer_of(other)] >= LEVELS[layer_of(module)]
    ] == []


def test_no_modules_import_each_other_in_a_circle():
    graph = {m: imports_of(m) & MODULES.keys() for m in MODULES}
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        pytest.fail(" <- ".join(error.args[1]))


def test_the_application_uses_only_what_the_solver_exports():
    assert [(m, o) for m, o in edges() if layer_of(m) != "solver" and o.startswith("solver.")] == []


def test_qt_stays_in_the_layers_that_draw():
    modules = {m for m, other in edges() if other.startswith(("PySide6", "pyqtgraph"))}
    for_files = {"cutstack_gui.storage.preferences.ini_file", "cutstack_gui.storage.shop_materials"}
    users = {layer_of(m) for m in modules - for_files}
    assert "window" in users
    assert users <= MAY_USE_QT


def test_the_product_needs_neither_the_tests_nor_the_build_scripts():
    assert [(m, o) for m, o in edges() if o.partition(".")[0] in ("tests", "build_scripts")] == []


def test_only_tasks_starts_threads_in_the_window():
    makers = {"Thread", "Timer", "QThreadPool", "QtConcurrent", "moveToThread", "start_new_thread"}
    pools = ("concurrent", "multiprocessing", "asyncio", "_thread", "PySide6.QtConcurrent")

    def starts_threads(module):
        nodes = list(ast.walk(ast.parse(MODULES[module].read_bytes())))
        names = {getattr(node, key, None) for node in nodes for key in ("id", "attr", "name")}
        # Asking QThread which thread this is starts none.
        bases = [base for node in nodes if isinstance(node, ast.ClassDef) for base in node.bases]
        called = [node.func for node in nodes if isinstance(node, ast.Call)]
        return (
            names & makers
            or any(ast.unparse(node).endswith("QThread") for node in bases + called)
            or any(other.startswith(pools) for other in imports_of(module))
        )

    below_the_command = (m for m in MODULES if layer_of(m) not in ("solver", "cli"))
    assert list(filter(starts_threads, below_the_command)) == [
        "cutstack_gui.window.background.tasks"
    ]


def test_no_two_classes_share_a_name():
    names = Counter(solver.__all__)
    for module, path in MODULES.items():
        if layer_of(module) != "solver":
            nodes = ast.walk(ast.parse(path.read_bytes()))
            names.update(node.name for node in nodes if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []
