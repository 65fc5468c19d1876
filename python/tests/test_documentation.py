# SPDX-License-Identifier: GPL-3.0-or-later
"""The docstrings' examples run, and the reference has an entry for each public name."""

import doctest
import importlib.metadata
import inspect
import re
import subprocess
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import pytest

import dynamic_envelope as de

TOOL = Path(__file__).parents[2] / "doc/Dynamic_envelope_2/tools/python_reference.py"


def members(name):
    """What the package defines in a class and its bases, by name."""
    return {
        key: member
        for owner in reversed(getattr(getattr(de, name), "__mro__", []))
        if owner.__module__.startswith("dynamic_envelope")
        for key, member in vars(owner).items()
    }


def documented():
    """The package, its public names and their members, each once."""
    found = {de: "dynamic_envelope"}
    for name in de.__all__:
        found[getattr(de, name)] = name
        for key, member in members(name).items():
            is_method = inspect.isfunction(member) or isinstance(member, property)
            if is_method and (member.__doc__ or not key.startswith("_")):
                found.setdefault(member, f"{name}.{key}")
    return {name: member for member, name in found.items()}


@pytest.mark.parametrize("name", documented())
def test_docstring(name):
    text = documented()[name].__doc__
    assert text
    plt.switch_backend("agg")
    test = doctest.DocTestParser().get_doctest(text, dict(vars(de)), name, None, None)
    assert doctest.DocTestRunner(verbose=False).run(test).failed == 0
    plt.close("all")


def test_the_reference_has_every_public_name():
    text = subprocess.check_output([sys.executable, TOOL], encoding="utf-8")
    pages = dict(re.findall(r"\\page python_(\w+)(.*?)\*/", text, re.S))
    assert {name for name in dir(de) if not name.startswith("_")} == set(de.__all__)
    assert pages.keys() == {"reference", *de.__all__}
    for name in de.__all__:
        entries = re.findall(rf"\\section python_{name}_(\w+)", pages[name])
        for fields in re.findall(r"<b>Attributes</b>(.*?)</dl>", pages[name], re.S):
            entries += ", ".join(re.findall(r"<dt>`(.*?)`", fields)).split(", ")
        assert {key for key in members(name) if not key.startswith("_")} <= set(entries), name


def test_the_reference_describes_the_compiled_class_as_help_does():
    stub = Path(de.__file__).with_name("_core.pyi").read_text("utf-8")
    for member in (de.Optimum, *(m for m in vars(de.Optimum).values() if isinstance(m, property))):
        assert member.__doc__ in stub


def test_the_package():
    assert de.__version__ == importlib.metadata.version("dynamic-envelope")
    needed = [r for r in importlib.metadata.requires("dynamic-envelope") if "extra" not in r]
    assert [r.partition(">")[0] for r in needed] == ["numpy"]
    assert {"py.typed", "_core.pyi"} <= {path.name for path in Path(de.__file__).parent.iterdir()}
