# SPDX-License-Identifier: GPL-3.0-or-later
"""The guide's programs print what it says, and other methods confirm their answers."""

import contextlib
import io
import re
import runpy
import textwrap
from pathlib import Path
from types import SimpleNamespace
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest
import scipy.optimize
import scipy.spatial
import shapely

TOOL = runpy.run_path(
    str(Path(__file__).parents[2] / "doc/Dynamic_envelope_2/tools/draw_python.py")
)
TEXT = TOOL["GUIDE"].read_text("utf-8")


@pytest.fixture(scope="module")
def guide():
    """The variables that the programs leave."""
    variables = {}
    assert len(TOOL["programs"]()) == TEXT.count("```") / 2
    for code, output in TOOL["programs"]():
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            exec(code, variables)
        assert printed.getvalue() == textwrap.dedent(output)
    return SimpleNamespace(**variables)


def test_the_policy_beside_a_search_over_savings(guide):
    wealth = np.linspace(2, 9, 141)
    savings = np.linspace(0, 6, 30_001)
    future = np.log(1 + savings) + 0.25 * np.tanh(2 * (savings - 3))
    values = np.log(np.maximum(wealth[:, None] - savings, 1e-9)) + future
    rows = np.arange(len(guide.wealth))
    policy = np.interp(guide.best.position(wealth), rows, guide.consumption)
    assert guide.best(wealth) == pytest.approx(values.max(axis=1), abs=1e-3)
    assert policy == pytest.approx(wealth - savings[values.argmax(axis=1)], abs=5e-3)
    assert np.diff(policy).min() < -0.5


def test_the_home_range_beside_pandas_and_shapely(guide):
    frame = pd.DataFrame(guide.track, index=guide.times.astype("M8[ns]")).assign(**guide.home)
    for window in list(frame.rolling("14D"))[::7]:
        judge = shapely.MultiPoint(window[[0, 1]].dropna().to_numpy()).convex_hull
        distances = scipy.spatial.distance.pdist(shapely.get_coordinates(judge))
        assert window["area"].iloc[-1] == pytest.approx(judge.area)
        assert window["diameter"].iloc[-1] == pytest.approx(distances.max(initial=0))
    judge = shapely.MultiPoint(frame[[0, 1]].tail(14 * 24).dropna().to_numpy()).convex_hull
    assert shapely.geometry.shape(guide.last).equals(judge)


def test_the_baseline_beside_qhull(guide):
    points = np.delete(np.column_stack([guide.shift, guide.intensity]), 420, axis=0)
    facets = scipy.spatial.ConvexHull(points).equations
    a, b, c = facets[facets[:, 1] < 0].T
    judge = (-(np.outer(guide.shift, a) + c) / b).max(axis=1)
    assert guide.band.lower(guide.shift) == pytest.approx(judge)
    corrected = np.delete(guide.intensity - judge - guide.peaks, 420)
    assert abs(corrected).max() < 0.05


def test_the_plans_beside_linprog(guide):
    A = [(1, 3), (2, 2), (0, -1)]

    def judge(*b):
        return scipy.optimize.linprog(np.negative(guide.profit), A[: len(b)], b)

    assert judge(90, 100, -35).status == 2
    for ours, theirs in ((guide.first, judge(90, 100)), (guide.final, judge(120, 100, -35))):
        assert [ours.value, *ours.x] == pytest.approx([-theirs.fun, *theirs.x])


def test_series_map(guide):
    assert pd.Series([1, 8]).map(guide.cost).tolist() == [4, 24]


def test_the_figures(guide, tmp_path):
    TOOL["draw"](vars(guide), tmp_path)
    assert {path.name for path in tmp_path.iterdir()} == set(re.findall(r"\(fig/(.*)\)", TEXT))
    for path in tmp_path.iterdir():
        assert ElementTree.parse(path).getroot().tag.endswith("svg")
