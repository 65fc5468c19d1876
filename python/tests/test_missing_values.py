# SPDX-License-Identifier: GPL-3.0-or-later
"""The option nan_policy of lines and polylines."""

import math
import pickle

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_array_equal

import dynamic_envelope as de
from support import GRID, columns

NAN = math.nan


@pytest.mark.parametrize("dtype", [float, int])
@pytest.mark.parametrize(
    "slopes",
    [
        [NAN, 1, None, -1, pd.NA],
        np.array([NAN, 1, NAN, -1, NAN]),
        np.ma.array([0.5, 1, math.inf, -1, 9], mask=[1, 0, 1, 0, 1]),
        pd.Series([None, 1, None, -1, None], dtype="Int64"),
    ],
)
def test_omitted_lines_use_up_their_ids(slopes, dtype):
    with pytest.raises(ValueError, match='row 0 of slopes.*nan_policy="omit"'):
        de.LineEnvelope(slopes, 0, dtype=dtype)
    first = de.LineEnvelope(slopes, 0, dtype=dtype, nan_policy="omit")
    for e in (first.copy(), pickle.loads(pickle.dumps(first)), first):
        assert "omit" in repr(e)
        assert (list(e), e.locate([-1, NAN, 1]).tolist()) == ([1, 3], [1, -1, 3])
        assert (e.insert(0, NAN), e.insert(0, 7)) == (5, 6)
        assert e.extend([1, 2], None).tolist() == [7, 8]
        assert e.extend([NAN, 5], [0, 0]).tolist() == [9, 10]
        e.replace(1, None, 0)
        assert {id: e[id] for id in e} == {3: (-1, 0), 6: (0, 7), 10: (5, 0)}
        with pytest.raises(KeyError):
            e.remove(0)


def test_queries_at_a_missing_x():
    lines = de.LineEnvelope([1, 2], 0, nan_policy="omit")
    tables = de.PolylineEnvelope([([0, 4], [0, 4]), ([0, 4], [0, 8])], nan_policy="omit")
    for e in (lines, tables):
        for x in (NAN, None, np.ma.masked):
            assert (math.isnan(e(x)), e.locate(x), e.best(x, 2).tolist()) == (True, -1, [])
            assert_array_equal(e.levels(x, 2), [NAN, NAN])
        assert_array_equal(e([[1, NAN], [None, 2]]), [[1, NAN], [NAN, 2]])
        assert_array_equal(e.levels([NAN, 1], 2), [[NAN, NAN], [1, 2]])
        with pytest.raises(ValueError, match="inf is not"):
            e([NAN, math.inf])
    assert_array_equal(tables.position([NAN, 1]), [NAN, 0.25])
    with pytest.raises(ValueError, match="nan is not"):
        de.LineEnvelope([1], [0], dtype=int, nan_policy="omit")([NAN])


def test_other_faults_are_still_refused():
    with pytest.raises(ValueError, match="row 1 of slopes"):
        de.LineEnvelope([NAN, 2**53 + 1], 0, nan_policy="omit")
    with pytest.raises(ValueError, match='"raise" or "omit"'):
        de.LineEnvelope(nan_policy="propagate")
    with pytest.raises(ValueError, match="finite number$"):
        de.ParabolaEnvelope([NAN], 0, 0)


@given(
    points=st.lists(st.tuples(GRID | st.just(NAN), GRID | GRID | st.none()), min_size=1),
    upper=st.booleans(),
)
def test_a_missing_point_breaks_a_polyline(points, upper):
    parts = [[]]
    for x, y in points:
        if y is None or math.isnan(x):
            parts.append([])
        else:
            parts[-1].append((x, y))
    judge = de.PolylineEnvelope([tuple(columns(2)(part)) for part in parts if part], upper=upper)
    e = de.PolylineEnvelope([tuple(columns(2)(points))], upper=upper, nan_policy="omit")
    assert e.insert(points) == 1
    assert list(e) == ([0, 1] if judge else [])
    xs = np.arange(-13, 14) / 4
    assert_array_equal(e(xs), judge(xs))
    assert_array_equal(pickle.loads(pickle.dumps(e))(xs), judge(xs))
    if judge:
        table = np.array(points, float)
        assert_array_equal(np.transpose(e[0]), table)
        carried = np.interp(e.position(xs), np.arange(len(table)), table[:, 1])
        np.testing.assert_allclose(carried[~np.isnan(e(xs))], e(xs)[~np.isnan(e(xs))], atol=1e-12)
