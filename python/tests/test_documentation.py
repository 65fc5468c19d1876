# SPDX-License-Identifier: GPL-3.0-or-later
"""The docstrings and the manual's examples run, and print what they say."""

import doctest
import importlib.metadata
import inspect
import runpy
from pathlib import Path

import matplotlib
import pytest

import dynamic_envelope as de

EXAMPLES = sorted((Path(__file__).parent.parent / "examples").glob("*.py"))


def documented():
    """The package, its classes and their members, each once."""
    found = {"dynamic_envelope": de}
    for name in de.__all__:
        found[name] = getattr(de, name)
        for owner in found[name].__mro__:
            if owner.__module__.startswith("dynamic_envelope") and owner is not de.Edges:
                for key, member in vars(owner).items():
                    is_method = inspect.isfunction(member) or isinstance(member, property)
                    if is_method and (member.__doc__ or not key.startswith("_")):
                        found[f"{owner.__name__}.{key}"] = member
    return found


@pytest.mark.parametrize("name", documented())
def test_docstring(name):
    text = documented()[name].__doc__
    assert text
    test = doctest.DocTestParser().get_doctest(text, dict(vars(de)), name, None, None)
    assert doctest.DocTestRunner(verbose=False).run(test).failed == 0


def test_the_manual_has_three_examples():
    assert len(EXAMPLES) == 3


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_example(example, tmp_path, monkeypatch, capsys):
    matplotlib.use("svg")
    monkeypatch.chdir(tmp_path)
    runpy.run_path(str(example))
    assert (
        capsys.readouterr().out == (example.parent / "output" / f"{example.stem}.txt").read_text()
    )
    assert "<svg" in (tmp_path / f"{example.stem}.svg").read_text()


def test_the_package():
    assert de.__version__ == importlib.metadata.version("dynamic-envelope")
    needed = [r for r in importlib.metadata.requires("dynamic-envelope") if "extra" not in r]
    assert [r.partition(">")[0] for r in needed] == ["numpy"]
    assert {"py.typed", "_core.pyi"} <= {path.name for path in Path(de.__file__).parent.iterdir()}
