# SPDX-License-Identifier: GPL-3.0-or-later
"""A value is kept as it is, or refused, whatever containers it shares with whatever others."""

import datetime
import math
import re
from collections import deque
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import dynamic_envelope as de
from dynamic_envelope import _input

ODD = 2**53 + 1
MISSING, DATE = "missing", "date"
VALUES = st.sampled_from([0, 1, 1, 2, 2, 0.5, ODD, ODD, -ODD, 2**60, 2**63, MISSING, DATE])


def spellings(value):
    if value is MISSING:
        return [None, math.nan, np.ma.masked, np.ma.array(1, mask=True), pd.NA, np.float32("nan")]
    if value is DATE:
        return [np.datetime64(1, "ns"), np.timedelta64(1, "ns"), np.array(1, "M8[ns]")]
    found = [value, Fraction(value), Decimal(value), np.array(value), np.ma.array(value)]
    return found + ([float(value), np.float32(value)] if float(value) == value else [])


def own_arrays(values):
    """The ways to hold a flat list in one dtype, with no value changed."""
    if all(v is DATE for v in values):
        return [np.ones(len(values), "M8[ns]"), pd.Series(np.ones(len(values), "m8[ns]"))]
    if DATE in values:
        return []
    mask = [v is MISSING for v in values]
    numbers = [7 if v is MISSING else v for v in values]
    found = []
    for dtype, nullable in ((np.float64, "Float64"), (np.int64, "Int64"), (np.uint64, "UInt64")):
        low, high = (0, 2**64) if dtype is np.uint64 else (-(2**63), 2**63)
        if all(low <= v < high and dtype(v).item() == v for v in numbers):
            plain = np.array(numbers, dtype)
            column = pd.Series(plain, dtype=nullable).mask(mask)
            found += [np.ma.array(plain, mask=mask), column]
            found += [] if any(mask) else [plain, pd.Series(plain)]
    return found


def objects(items):
    return np.fromiter(items, object, len(items))


def wrap(draw, values):
    """Put nested lists of values into containers, each chosen by itself."""
    if not isinstance(values, list):
        return draw(st.sampled_from(spellings(values)))
    if not isinstance(values[0], list) and own_arrays(values) and draw(st.booleans()):
        return own_arrays(values)[draw(st.integers(0, len(own_arrays(values)) - 1))]
    if isinstance(values[0], list) and not isinstance(values[0][0], list):
        columns = [own_arrays(list(column)) for column in zip(*values, strict=True)]
        columns = [[c for c in ways if isinstance(c, pd.Series)] for ways in columns]
        if all(columns) and draw(st.booleans()):
            return pd.concat(
                [ways[draw(st.integers(0, len(ways) - 1))] for ways in columns], axis=1
            )
    container = draw(st.sampled_from([list, tuple, deque, iter, objects]))
    return container([wrap(draw, item) for item in values])


@settings(max_examples=600)
@given(
    data=st.data(),
    shape=st.lists(st.integers(1, 2), min_size=1, max_size=3),
    kind=st.sampled_from([float, int]),
    policy=st.sampled_from(["raise", "omit"]),
)
def test_any_mixture_at_any_depth(data, shape, kind, policy):
    few = st.sampled_from(data.draw(st.lists(VALUES, min_size=1, max_size=3)))
    flat = [data.draw(few) for _ in range(math.prod(shape))]
    nested = wrap(data.draw, objects(flat).reshape(shape).tolist())

    def is_held(v):
        if v is MISSING or v is DATE:
            return v is MISSING and policy == "omit"
        return kind(v) == v and (kind is float or v < 2**63)

    if all(map(is_held, flat)):
        found = _input.array(nested, "x", kind, nan_policy=policy)
        assert found.shape == tuple(shape)
        assert found.ravel().tolist() == [None if v is MISSING else v for v in flat]
    else:
        with pytest.raises((ValueError, TypeError, OverflowError)) as refusal:
            _input.array(nested, "x", kind, nan_policy=policy)
        place = re.match(r"row (\d) of x(?:, at \[(.*?)\])?:", str(refusal.value))
        index = tuple(map(int, (place[2] or place[1]).split(",")))
        assert not is_held(objects(flat).reshape(shape)[index])


def test_mixtures_that_numpy_would_change():
    e = de.LineEnvelope([1], [0], dtype=int)
    assert e([np.ma.array([ODD, 2]), [1.0, 2]]).tolist() == [[ODD, 2], [1, 2]]
    row = np.ma.array([1, 2], mask=[0, 1])
    for points, error in [
        ([np.ma.array([1, 2]), [ODD, 0.5]], ValueError),
        ([pd.DataFrame({"x": [ODD], "y": [0.5]})], ValueError),
        (deque([row]), ValueError),
        ([[row]], ValueError),
        ([np.array([1, 2], "M8[ns]"), np.array([0.5, 1])], TypeError),
        ([{1, 2}], ValueError),
    ]:
        with pytest.raises(error):
            de.ConvexHull(points)


def test_a_list_that_contains_itself():
    endless = []
    endless += [endless, endless]
    with pytest.raises(ValueError, match="nested too deeply"):
        de.LineEnvelope()(endless)


@pytest.mark.parametrize(
    "id",
    [
        np.datetime64(1, "ns"),
        np.timedelta64(1, "ns"),
        np.array(1, "M8[ns]"),
        np.ma.array(1, mask=True),
        np.array(True),
        np.array(1.0),
        True,
        1.0,
    ],
    ids=repr,
)
def test_what_is_no_id_at_any_depth(id):
    e = de.LineEnvelope([0, 1, 2], 0)
    for ids in (id, [id], [0, id], deque([[id]]), objects([id]), [np.array([0]), [id]]):
        with pytest.raises((TypeError, ValueError)):
            e.remove(ids)
    for call in (e.__getitem__, lambda id: e.replace(id, 5, 5)):
        with pytest.raises(KeyError):
            call(id)
    assert id not in e
    assert e[list(e)].tolist() == [[0, 0], [1, 0], [2, 0]]


STAMPS = np.array([1_700_000_000_000_000_001, 1_700_000_000_000_000_778])


def test_the_advice_for_a_large_number_loses_nothing():
    with pytest.raises(ValueError, match=r"subtract an origin.*dtype=int.*float\(\) changes"):
        de.LineEnvelope(STAMPS, 0)
    with pytest.raises(ValueError, match=r"scale .*float\(\) changes"):
        de.LineEnvelope([Decimal("0.1")], 0)


@pytest.mark.parametrize(
    ("t", "step"),
    [
        (STAMPS.astype("M8[ns]"), 777),
        (pd.Series(STAMPS.astype("M8[ns]")), 777),
        (pd.Series(STAMPS.astype("M8[ns]")).dt.tz_localize("UTC"), 777),
        (np.array(["2020-01-01", "2020-03-01"], "M8[D]"), 60),
        (np.array([0, 5], "m8[ms]"), 5),
        (np.array([datetime.datetime(2020, 1, 1, 0, 0, s) for s in (0, 2)]), 2_000_000),
    ],
)
def test_the_advice_for_dates_runs(t, step):
    with pytest.raises(TypeError, match="pass ") as refusal:
        de.LineEnvelope(t, 0)
    counts = eval(str(refusal.value).partition("pass ")[2], {**globals(), "t": t})
    assert de.LineEnvelope(counts, 0)[[0, 1]].tolist() == [[0, 0], [step, 0]]
