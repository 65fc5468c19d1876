# SPDX-License-Identifier: GPL-3.0-or-later
"""What is accepted as numbers, and how the rest is refused."""

import array
import math
from collections import deque
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

import dynamic_envelope as de

DTYPES = [*"?bBhHiIlLefdg", ">f8", ">i4", "O"]
BITS = [1, 0, 1, 1]


def misaligned(values):
    return np.frombuffer(b"\0" + np.array(values, float).tobytes(), float, offset=1)


COLUMNS = [
    *(np.array(BITS, dtype) for dtype in DTYPES),
    *(
        pd.Series(BITS, index=[7, 5, 3, 1], dtype=t)
        for t in [float, "Int64", "Float32", "category"]
    ),
    *(kind(BITS) for kind in [list, tuple, deque, pd.Index, np.ma.array, misaligned]),
    np.array(BITS[::-1], float)[::-1],
    np.repeat(BITS, 3)[::3],
    np.rec.fromarrays([BITS, BITS], formats="i1,f8")["f1"],
    array.array("f", BITS),
    [Fraction(1), Decimal(0), np.float16(1), np.array(1)],
    dict(enumerate(BITS)).values(),
]


@pytest.mark.parametrize("dtype", [float, int])
@pytest.mark.parametrize("column", COLUMNS, ids=range(len(COLUMNS)))
def test_columns(column, dtype):
    e = de.LineEnvelope(column, column, dtype=dtype, upper=True)
    assert [e[id] for id in e] == [(bit, bit) for bit in BITS]
    assert e(column).tolist() == [2, 1, 2, 2]
    for item in column:
        assert e[e.insert(item, item)] == (item, item)
        assert e(item) == item + 1
    polylines = de.PolylineEnvelope()
    polylines.insert(range(4), column)
    polylines.extend([(column, column)])
    assert polylines[0][1].tolist() == polylines[1][0].tolist() == BITS


POINTS = [(0, 1), (2, 3), (4, 9)]


@pytest.mark.parametrize(
    "points",
    [
        np.asfortranarray(POINTS, float),
        np.array([p[::-1] for p in POINTS], np.float32)[:, ::-1],
        pd.DataFrame(POINTS).astype({0: int, 1: float}),
        pd.DataFrame(POINTS, dtype="Int64"),
        list(np.array(POINTS)),
        pd.Series(POINTS),
        shapely.MultiPoint(POINTS),
        shapely.LineString(POINTS),
        shapely.points(POINTS),
        list(shapely.points(POINTS)),
        shapely.GeometryCollection([shapely.Point(POINTS[0]), shapely.LineString(POINTS[1:])]),
    ],
)
def test_tables(points):
    hull = de.ConvexHull(points)
    assert [hull[id] for id in hull] == POINTS
    assert hull.contains(points).tolist() == [True] * 3
    assert de.HalfplaneIntersection(points, [7, 8, 9])[2] == (4, 9, 9)
    e = de.PolylineEnvelope()
    assert np.array_equal(np.transpose(e[e.insert(points)]), POINTS)


def test_what_stands_for_a_polyline():
    xs, ys = np.transpose(POINTS)
    table = np.array(POINTS)
    for polyline in (
        (xs, ys),
        [xs, ys],
        table,
        table.T,
        table[:, None],
        pd.DataFrame(POINTS),
        shapely.LineString(POINTS),
    ):
        assert np.array_equal(de.PolylineEnvelope([polyline])[0], (xs, ys))
    e = de.PolylineEnvelope([table[:2], table])
    e.replace(1, table[:2])
    e.insert(POINTS[:2])
    assert np.array_equal(e[[0, 1, 2]], [table[:2].T] * 3)


def test_a_number_beside_an_array():
    assert de.LineEnvelope([1, 2], 0)[[0, 1]].tolist() == [[1, 0], [2, 0]]
    assert de.LineEnvelope(ODD, [1], dtype=int)[0] == (ODD, 1)
    assert de.ParabolaEnvelope(1, [2, 3], 4)[1] == (1, 3, 4, -math.inf, math.inf)
    assert de.PolylineEnvelope([([0, 1], 5)])(0.5) == 5
    assert len(de.LineEnvelope([], 0)) == 0


def test_iterators():
    assert de.ConvexHull(zip([0, 2], [1, 3], strict=True))[1] == (2, 3)
    assert de.LineEnvelope(iter([1, 2]), range(2))[1] == (2, 1)


def test_the_input_is_copied():
    xs = np.array([0.0, 1.0])
    e = de.PolylineEnvelope()
    e.insert(xs, xs)
    xs[1] = e[0][1][1] = 5
    assert e[0][1].tolist() == [0, 1]


EDGES_OF_RANGES = st.builds(
    lambda sign, power, step: sign * 2**power + step,
    st.sampled_from([-1, 1]),
    st.sampled_from([0, 24, 53, 54, 63, 64, 1023, 1024]),
    st.integers(-2, 2),
)


def spellings(value):
    """The same number in each type that holds it."""
    found = [value, Fraction(value), Decimal(value)]
    for kind in (float, np.float32, np.longdouble, np.int64, np.uint64):
        if kind is np.uint64 and value < 0:  # NumPy 1 wraps it around
            continue
        with np.errstate(all="ignore"):
            try:
                number = kind(value)
            except OverflowError:
                continue
        if np.isfinite(number) and int(number) == value:
            found.append(number)
    return found


@pytest.mark.parametrize("dtype", [float, int])
@given(value=EDGES_OF_RANGES)
def test_a_number_is_kept_or_refused(dtype, value):
    is_held = -(2**63) <= value < 2**63 if dtype is int else abs(value) < 2**1023 + 3
    is_held = is_held and dtype(value) == value
    for number in spellings(value):
        for second_row in (
            lambda e, x: [e.insert(0, 0), e.insert(x, 0)],
            lambda e, x: e.extend([0.0, x], [0, 0]),
            lambda e, x: e.extend([np.int8(0), x], [0, 0]),
            lambda e, x: e.extend(np.array([x, x]), [0, 0]),
        ):
            e = de.LineEnvelope(dtype=dtype)
            if is_held:
                second_row(e, number)
                assert e[1] == (value, 0)
            else:
                with pytest.raises((ValueError, OverflowError)):
                    second_row(e, number)


ODD = 2**53 + 1


@pytest.mark.parametrize(
    ("points", "error"),
    [
        ([(0, 0), (0.5, ODD)], ValueError),
        (np.array([(0, 0), (0, ODD)]), ValueError),
        (pd.DataFrame({"x": [0.5, 0.5], "y": [0, ODD]}), ValueError),
        (pd.DataFrame({"x": [0, 0], "y": [0, ODD]}, dtype="Int64"), ValueError),
        (pd.DataFrame({"x": [0, 0], "y": [0, None]}, dtype="Int64"), ValueError),
        ([np.array([0.5, 0]), np.array([0, ODD])], ValueError),
        ([(0, 0), (0, 10**400)], OverflowError),
        ([(0, 0), (0, Decimal("1e999999999"))], OverflowError),
        ([(0, 0), (0, Fraction(1, 3))], ValueError),
        ([(0, 0), (0, Decimal("0.1"))], ValueError),
        ([(0, 0), (0, math.nan)], ValueError),
        ([(0, 0), (0, -math.inf)], ValueError),
        ([(0, 0), (0, None)], ValueError),
        (np.ma.array([(0, 0), (0, 1)], mask=[(0, 0), (0, 1)]), ValueError),
        (list(np.ma.array([(0, 0), (0, 1)], mask=[(0, 0), (0, 1)])), ValueError),
        ([(0, 0), (0, "1")], TypeError),
        ([(0, 0), (0, 1j)], TypeError),
        ([(0, 0), (0,)], ValueError),
        ([(0, 0), (0, 1, 2)], ValueError),
        ([(0, 0), 1], ValueError),
        ([(0, 0), (0, [1, 2])], ValueError),
    ],
)
def test_a_bad_row_is_named_and_nothing_is_inserted(points, error):
    hull = de.ConvexHull([(5, 5)])
    for call in (hull.extend, hull.contains):
        with pytest.raises(error, match="row 1 of p"):
            call(points)
    assert hull.insert(0, 0) == 1


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: de.ConvexHull([(1, 2, 3), (4, 5)]), "row 0 of points has shape"),
        (lambda: de.ConvexHull(np.zeros((2, 3))), r"\(n, 2\).*row 0"),
        (lambda: de.ConvexHull([1, 2]), r"\(n, 2\)"),
        (lambda: de.ConvexHull().contains([1, 2, 3]), "shape"),
        (lambda: de.ConvexHull().tangents([(1, 2), (3, 4)]), "two numbers"),
        (lambda: de.ConvexHull().tangents((0, math.nan)), "row 1 of p"),
        (lambda: de.ConvexHull().insert([1, 2], 3), "x: expected one number"),
        (lambda: de.ConvexHull([(0, 0)]).replace(0, 0, math.inf), "y: inf"),
        (lambda: de.LineEnvelope([1, 2, 3], [1, 2]), "row 2 is incomplete"),
        (lambda: de.LineEnvelope([[1, 2]], [[1, 2]]), r"slopes must have shape \(n,\)"),
        (lambda: de.LineEnvelope(1), r"slopes must have shape \(n,\)"),
        (lambda: de.LineEnvelope().levels(0, -1), "negative"),
        (lambda: de.PolylineEnvelope().insert(([0, 1], [2, 3])), "may also be"),
        (lambda: de.PolylineEnvelope([POINTS]), "m x 2 array"),
        (lambda: de.PolylineEnvelope().insert(shapely.LineString([(0, 0, 0), (1, 1, 1)])), "shape"),
        (lambda: de.LineEnvelope(1, 2), r"slopes must have shape \(n,\)"),
        (lambda: de.LineEnvelope([1, 1], [0, 0.5], dtype=int), "row 1 of intercepts"),
        (lambda: de.LineEnvelope(dtype=np.float32), "dtype"),
        (lambda: de.LineEnvelope([1], [1], dtype=int)(0.5), "not an integer"),
        (lambda: de.LineEnvelope([1], [1])(ODD), "not exactly a float"),
        (lambda: de.LineEnvelope()(math.nan), "x: nan"),
        (lambda: de.LineEnvelope().locate([[0, 1], [2, math.inf]]), r"row 1 of x, at \[1, 1\]"),
        (lambda: de.LineEnvelope().best(0, -1), "negative"),
        (lambda: de.ParabolaEnvelope().insert(1, 0, 0, 2, 1), "empty"),
        (lambda: de.ParabolaEnvelope().insert(1, 0, 0, math.inf), "empty"),
        (lambda: de.ParabolaEnvelope().insert(1, 0, 0, math.nan), "start: nan"),
        (
            lambda: de.ParabolaEnvelope().extend([1, 1], [0, 0], [0, 0], [0, 2], 1),
            "row 1: the range",
        ),
        (lambda: de.PolylineEnvelope().insert([], []), "at least one point"),
        (lambda: de.PolylineEnvelope().insert([0, 1], [0]), "row 1 is incomplete"),
        (
            lambda: de.PolylineEnvelope().extend([([0], [0]), ([0], [math.nan])]),
            "row 1 of polylines",
        ),
        (lambda: de.PolylineEnvelope().extend([np.zeros((2, 2))]), "two points"),
        (lambda: de.PolylineEnvelope().extend([np.zeros((3, 3))]), "a pair"),
        (lambda: de.FunctionEnvelope(3, 2), "empty"),
        (lambda: de.FunctionEnvelope(0, 2.5), "last"),
        (lambda: de.HalfplaneIntersection([(0, 1), (1, math.inf)], [0, 0]), "row 1 of A"),
        (lambda: de.HalfplaneIntersection([(0, 1), (1, 0)], [0, math.nan]), "row 1 of b"),
        (lambda: de.HalfplaneIntersection().minimize((math.inf, 0)), "row 0 of c"),
    ],
)
def test_value_errors(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.parametrize(
    "value",
    [None, "1", b"1", 1j, np.complex128(1), np.timedelta64(1, "s"), np.datetime64(1, "s"), {}],
)
def test_what_is_no_number(value):
    e = de.LineEnvelope([1], [1])
    for call in (e, e.locate, lambda x: e.insert(x, 0), lambda x: e.best(x, 1)):
        with pytest.raises(TypeError, match="expected a real number"):
            call(value)
    with pytest.raises(TypeError, match="row 1 of functions"):
        de.FunctionEnvelope(0, 1).extend([abs, value])
