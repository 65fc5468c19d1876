# SPDX-License-Identifier: GPL-3.0-or-later
"""plot() draws the boundary where it is, on the user's axes."""

import io
import math

import matplotlib.pyplot as plt
import numpy as np
import pytest
from matplotlib.figure import Figure

import dynamic_envelope as de
from support import CASES, run_python


@pytest.fixture
def ax():
    return Figure().subplots()


def strokes(line):
    """The stretches of a line between its NaNs."""
    points = line.get_xydata()
    parts = np.split(points, np.flatnonzero(np.isnan(points).any(axis=1)))
    return [kept.tolist() for part in parts if len(kept := part[~np.isnan(part).any(axis=1)])]


def is_in_view(ax, x, y):
    return min(ax.get_xlim()) <= x <= max(ax.get_xlim()) and min(ax.get_ylim()) <= y <= max(
        ax.get_ylim()
    )


@pytest.mark.parametrize("count", [0, 1, 5])
@pytest.mark.parametrize("case", CASES, ids=str)
def test_the_bold_line_is_the_boundary(case, count, ax):
    shown = case.filled(count)
    assert shown.plot(ax) is ax
    faint, bold = ax.lines
    assert faint.get_linewidth() < bold.get_linewidth()
    assert len(strokes(faint)) == (min(count, 1) if "hull" in case.name else count)
    points = [p for stroke in strokes(bold) for p in stroke]
    assert bool(points) == bool(count)
    if not callable(shown):
        assert all(shown.contains(p, tol=1e-9) for p in points)
        corners = shown[shown.vertices] if "hull" in case.name else shown.vertices
        assert all(p in points and is_in_view(ax, *p) for p in corners.tolist())
    elif case.name == "polylines":
        assert strokes(bold) == [graph.tolist() for graph in shown.polylines()]
    else:
        for x, y in points:
            heights = [(x - k) ** 2 - x * x * ("lines" in case.name) for k in range(count)]
            assert y == pytest.approx(min(heights), abs=1e-9)
            assert is_in_view(ax, x, y)
    ax.figure.savefig(io.BytesIO(), format="svg")


def test_the_range_is_the_users(ax):
    lines = de.LineEnvelope([2, 0, 1], [0, 3, 100])
    assert strokes(lines.plot(ax, (0, 4)).lines[-1]) == [[[0, 0], [1.5, 3]], [[1.5, 3], [4, 3]]]
    assert ax.get_xlim() == (0, 4)
    assert ax.get_ylim()[1] < 4
    ax.set_xlim(20, 10)
    assert strokes(lines.plot(ax).lines[-1]) == [[[10, 3], [20, 3]]]
    assert ax.get_xlim() == (20, 10)
    assert ax.lines[1].get_color() != ax.lines[3].get_color()
    for xlim in ((1, 1), (0, math.inf), 3):
        with pytest.raises(ValueError, match="xlim"):
            lines.plot(ax, xlim)


def test_the_default_axes_are_the_current_ones():
    plt.switch_backend("agg")
    assert de.ConvexHull([(0, 0)]).plot() is plt.gca()
    plt.close("all")


def test_gaps_and_single_points(ax):
    tables = de.PolylineEnvelope([([0, 1], [0, 1]), ([2], [5])])
    bold = tables.plot(ax).lines[-1]
    assert strokes(bold)[0] == [[0, 0], [1, 1]]
    assert {tuple(p) for p in bold.get_xydata()[bold.get_markevery()]} == {(2, 5)}


def test_an_unbounded_region_has_only_its_own_sides(ax):
    de.HalfplaneIntersection([(-1, 0), (0, -1), (0, 0)], [-5, -7, 1]).plot(ax)
    (a, b), (c, d) = sorted(sorted(stroke) for stroke in strokes(ax.lines[-1]))
    assert a == c == [5, 7]
    assert (b[0], d[1]) == (5, 7)
    assert [is_in_view(ax, *p) for p in (a, b, d)] == [True, False, False]
    assert len(ax.patches) == 1


@pytest.mark.parametrize(
    ("A", "b", "corners"),
    [
        ([(-1, 0), (0, -1), (1, 1)], [-1, -2, 3], {(1, 2)}),
        ([(1, -1), (-1, 1), (1, 1), (-1, -1)], [0, 0, 4, 0], {(0, 0), (2, 2)}),
    ],
)
def test_a_region_without_area_keeps_its_ends(A, b, corners, ax):
    bold = de.HalfplaneIntersection(A, b).plot(ax).lines[-1]
    assert {tuple(p) for stroke in strokes(bold) for p in stroke} == corners


def test_an_empty_region_shows_its_conflict(ax):
    de.HalfplaneIntersection([(-1, 0), (0, -1), (1, 1)], [-100, -100, 190]).plot(ax)
    assert [len(strokes(line)) for line in ax.lines] == [3, 0]
    assert all(is_in_view(ax, *p) for p in [(100, 100), (90, 100), (100, 90)])
    assert not is_in_view(ax, 0, 0)


def test_values_that_are_no_floats(ax):
    functions = de.FunctionEnvelope(0, 3)
    functions.insert(lambda x: [math.inf, 10**400, 1, 2][x])
    assert functions.plot(ax).lines[-1].get_ydata()[2:].tolist() == [1, 2]


def test_many_lines_are_sampled(ax):
    slopes, intercepts = np.random.default_rng(1).normal(size=(2, 10_000))
    assert len(strokes(de.LineEnvelope(slopes, intercepts).plot(ax).lines[0])) == 2000


def test_without_matplotlib_the_error_names_the_command():
    program = """
        import sys, dynamic_envelope as de
        sys.modules["matplotlib"] = None
        try:
            de.ConvexHull().plot()
        except ImportError as error:
            print(error)
    """
    assert "pip install matplotlib" in run_python(program)
