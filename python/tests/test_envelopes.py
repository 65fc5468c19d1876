# SPDX-License-Identifier: GPL-3.0-or-later
"""The four envelopes against brute force in exact fractions."""

import itertools
import math
import random
from decimal import Context, Decimal, localcontext
from fractions import Fraction
from functools import partial

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import dynamic_envelope as de
from support import FLOAT_FAMILIES, GRID, TENTHS, columns, exact, history, rounded

INT64 = st.integers(-(2**63), 2**63 - 1) | st.sampled_from([-(2**63), 2**63 - 1])


def check_queries(e, model, xs, height, as_value=rounded):
    """height(element, x) is exact, or None where the element is not defined."""
    for x, located in zip(xs, e.locate(xs).tolist(), strict=True):
        heights = {id: y for id, row in model.items() if (y := height(row, x)) is not None}
        ranked = sorted(heights.values(), reverse=e.upper)
        for k in (0, 1, 2, 100):
            ids = e.best(x, k).tolist()
            assert [heights[id] for id in ids] == ranked[:k]
            assert len(set(ids)) == len(ids)
        if as_value is rounded:
            levels = [rounded(y) for y in ranked] + [math.nan] * 3
            np.testing.assert_array_equal(e.levels(x, 3), levels[:3])
        elif all(-(2**63) <= y < 2**63 for y in ranked):
            assert e.levels([x], len(ranked)).tolist() == [ranked]
        assert e.locate(x) == located
        if ranked:
            assert heights[located] == ranked[0]
            assert e(x) == as_value(ranked[0])
            assert type(e(x)) is type(as_value(ranked[0]))
        else:
            assert located == -1
            assert as_value is int or math.isnan(e(x))
    if as_value is rounded:
        np.testing.assert_array_equal(e(xs), [e(x) for x in xs])
        np.testing.assert_array_equal(e.levels([xs], 2), [[e.levels(x, 2) for x in xs]])
    assert e.visible.tolist() == list(dict.fromkeys(e.edges().id.tolist()))


def exact_edges(model, cuts, height, upper):
    """The edges, given every x at which the order of the elements can change."""
    cuts = [-math.inf, *sorted(set(cuts)), math.inf] if cuts else [-math.inf, 0, math.inf]
    edges = []
    for start, stop in itertools.pairwise(cuts):
        x = (
            stop - 1
            if start == -math.inf
            else start + 1
            if stop == math.inf
            else (start + stop) / 2
        )
        heights = {id: y for id, row in model.items() if (y := height(row, x)) is not None}
        if heights:
            id = (max if upper else min)(heights, key=heights.get)
            if edges and edges[-1][1:] == [start, id]:
                edges[-1][1] = stop
            else:
                edges.append([start, stop, id])
    return [(rounded(start), rounded(stop), id) for start, stop, id in edges]


def edge_list(e):
    return list(zip(*(column.tolist() for column in e.edges()), strict=True))


def line_height(line, x):
    return Fraction(line[0]) * Fraction(x) + Fraction(line[1])


@pytest.mark.parametrize("dtype", [float, int])
@given(data=st.data(), upper=st.booleans())
def test_lines(dtype, data, upper):
    families = FLOAT_FAMILIES if dtype is float else st.sampled_from([st.integers(-3, 3), INT64])
    numbers = data.draw(families)
    xs = data.draw(st.lists(numbers, min_size=1, max_size=4))
    start = de.LineEnvelope(upper=upper, dtype=dtype)
    for e, model in history(data, start, st.tuples(numbers, numbers), columns(2)):
        assert {id: e[id] for id in e} == model
        check_queries(e, model, xs, line_height, rounded if dtype is float else int)
        lines = [exact(line) for line in model.values()]
        cuts = [(d - b) / (a - c) for (a, b), (c, d) in itertools.combinations(lines, 2) if a != c]
        assert edge_list(e) == exact_edges(model, cuts, line_height, upper)
        if dtype is int and model and all(-(2**63) <= e(x) < 2**63 for x in xs):
            assert e(xs).tolist() == [e(x) for x in xs]
            assert e(xs).dtype == np.int64
        elif dtype is int:
            with pytest.raises(OverflowError if model else ValueError):
                e(xs)


def test_a_value_is_rounded_once():
    assert 0.1 * 10 - 1 == 0
    assert de.LineEnvelope([0.1], [-1])(10) == 2.0**-54


def test_an_integer_that_overflows_an_array_names_its_row():
    e = de.LineEnvelope([2**62], [0], dtype=int)
    with pytest.raises(OverflowError, match="row 1500 of x"):
        e([1] * 1500 + [2])
    with pytest.raises(ValueError, match="empty"):
        de.LineEnvelope(dtype=int)(0)
    e.insert(0, 0)
    with pytest.raises(OverflowError, match="row 2 of x"):
        e.levels([0, 1, 2], 2)
    with pytest.raises(ValueError, match="fewer than k=3"):
        e.levels(0, 3)


def test_few_edges_among_many_hidden_curves():
    e = de.ParabolaEnvelope(0, 0, np.arange(1000, 0, -1))
    e.insert(-1, 0, 5)
    for _ in range(2):  # the ids are found in another way the second time
        assert edge_list(e) == [(-math.inf, -2, 1000), (-2, 2, 999), (2, math.inf, 1000)]


def segments_of(polyline):
    points = [exact(p) for p in zip(*polyline, strict=True)]
    return [sorted(pair) for pair in itertools.pairwise([*points, points[-1]])]


def polyline_height(pick, polyline, x):
    x = Fraction(x)
    heights = []
    for (a, b), (c, d) in segments_of(polyline):
        if a <= x <= c:
            heights += [b, d] if a == c else [b + (d - b) * (x - a) / (c - a)]
    return pick(heights, default=None)


def polyline_cuts(polylines):
    segments = [s for polyline in polylines for s in segments_of(polyline)]
    lines = {
        ((d - b) / (c - a), (b * c - a * d) / (c - a)) for (a, b), (c, d) in segments if a != c
    }
    crossings = [(d - b) / (a - c) for (a, b), (c, d) in itertools.combinations(lines, 2) if a != c]
    return crossings + [x for segment in segments for x, _ in segment]


@given(data=st.data(), upper=st.booleans(), numbers=FLOAT_FAMILIES)
def test_polylines(data, upper, numbers):
    polylines = st.lists(st.tuples(numbers, numbers), min_size=1, max_size=4).map(columns(2))
    polylines = polylines.filter(lambda p: len(set(p[0])) > 1 or max(map(abs, p[1])) < 1e308)
    xs = data.draw(st.lists(numbers, min_size=1, max_size=4))
    height = partial(polyline_height, max if upper else min)
    start = de.PolylineEnvelope(upper=upper)
    for e, model in history(data, start, polylines.map(tuple), lambda rows: [rows]):
        assert {id: tuple(a.tolist() for a in e[id]) for id in e} == model
        check_queries(e, model, xs + [row[0][0] for row in model.values()][:3], height)
    if len(model) <= 5:
        # Edges without width are the tips of vertical parts, which check_queries has seen.
        expected = exact_edges(model, polyline_cuts(model.values()), height, upper)
        assert wide_edges(edge_list(e)) == wide_edges(expected)


def wide_edges(edges):
    joined = []
    for start, stop, id in edges:
        if joined and joined[-1][1:] == [start, id]:
            joined[-1][1] = stop
        elif start < stop:
            joined.append([start, stop, id])
    return joined


def test_the_graph_of_polylines():
    e = de.PolylineEnvelope(upper=True)
    assert e.polylines() == []
    e.extend([([0, 4, 4, 2, 6], [0, 4, 4, 0, 2]), ([8, 9], [1, 1]), ([11], [5])])
    assert [points.tolist() for points in e.polylines()] == [
        [[0, 0], [4, 4], [4, 1], [6, 2]],
        [[8, 1], [9, 1]],
        [[11, 5]],
    ]
    assert edge_list(e) == [(0, 6, 0), (8, 9, 1), (11, 11, 2)]


def test_a_table_agrees_with_numpy():
    xs, ys = np.sort(np.random.default_rng(1).normal(size=(2, 40_000)))
    e = de.PolylineEnvelope()
    e.insert(xs, ys)
    grid = np.linspace(-5, 5, 300)
    np.testing.assert_allclose(e(grid), np.interp(grid, xs, ys, np.nan, np.nan), atol=1e-14)


def parabola_height(parabola, x):
    a, b, c, start, stop = exact(parabola)
    x = Fraction(x)
    return a * x * x + b * x + c if start <= x <= stop else None


@given(data=st.data(), upper=st.booleans(), numbers=FLOAT_FAMILIES)
def test_parabolas(data, upper, numbers):
    ranges = st.tuples(numbers | st.just(-math.inf), numbers | st.just(math.inf)).map(sorted)
    parabolas = st.builds(lambda *p: (*p[:3], *p[3]), numbers, numbers, numbers, ranges)
    xs = data.draw(st.lists(numbers, min_size=1, max_size=4))
    for e, model in history(data, de.ParabolaEnvelope(upper=upper), parabolas, columns(5)):
        assert {id: e[id] for id in e} == model
        check_queries(e, model, xs, parabola_height)
        for x in xs:
            for start, stop, id in edge_list(e):
                if start < x < stop:
                    assert rounded(parabola_height(model[id], x)) == e(x)


@given(c=st.floats(1e-300, 1e300))
def test_parabolas_cross_at_the_nearest_float(c):
    root = math.sqrt(c)
    assert edge_list(de.ParabolaEnvelope([1, 0], [0, 0], [0, c])) == [
        (-math.inf, -root, 1),
        (-root, root, 0),
        (root, math.inf, 1),
    ]


def translate(kind, sign, a, b, x):
    if kind == "from a on":
        return sign * ((x - a) ** 2 + b if x >= a else math.inf)
    if kind == "huge from a on":
        return sign * (10**400 + (x - a) ** 2 + b if x >= a else math.inf)
    y = abs(x - a) + b if kind == "corner" else (x - a) ** 2 + b
    scale = {"float": 0.25, "fraction": Fraction(1, 3), "numpy": np.int64(1)}.get(kind, 1)
    return sign * (y * scale + (2**53 - 20 if kind == "large" else 0))


@pytest.mark.parametrize(
    "kind", ["corner", "float", "fraction", "numpy", "large", "from a on", "huge from a on"]
)
@given(data=st.data(), upper=st.booleans())
def test_functions(kind, data, upper):
    sign = -1 if upper else 1
    shifts = st.integers(-6, 12)
    functions = st.builds(lambda a, b: (partial(translate, kind, sign, a, b),), shifts, shifts)
    start = de.FunctionEnvelope(-4, 9, upper=upper)
    for e, model in history(data, start, functions, lambda rows: [[f for (f,) in rows]]):
        if not model:
            assert (math.isnan(e(0)), e.locate(0), edge_list(e)) == (True, -1, [])
            continue
        xs = range(-4, 10)
        for x in xs:
            ranked = sorted((f(x) for (f,) in model.values()), reverse=upper)
            assert e(x) == model[e.locate(x)][0](x) == ranked[0]
            assert [model[id][0](x) for id in e.best(x, 3)] == ranked[:3]
            if kind == "corner":
                assert e.levels(x, len(model)).tolist() == ranked
        covered = [id for start, stop, id in edge_list(e) for _ in range(start, stop + 1)]
        assert covered == e.locate(xs).tolist()
        assert e.locate([-5, 10]).tolist() == [-1, -1]
        if kind != "huge from a on":
            assert e(xs).tolist() == [e(x) if kind == "large" else float(e(x)) for x in xs]


@pytest.mark.parametrize("far", [1000.0, 10**30 + 1])
def test_functions_that_round(far):
    generator = random.Random(1)
    for _ in range(150):
        e = de.FunctionEnvelope(0, 88)
        e.insert(lambda x: far + 10**6 * x)
        for _ in range(12):
            a, b = generator.randrange(89), generator.randrange(10)
            e.insert(lambda x, a=a, b=b: 0.1 * abs(x - a) + 0.1 * b)
        best = [min(e[id](x) for id in e) for x in range(89)]
        np.testing.assert_allclose(e(range(89)), best, rtol=0, atol=1e-12)


def test_the_values_of_functions_keep_their_type():
    def envelope(f):
        e = de.FunctionEnvelope(0, 5)
        e.insert(f)
        return e

    integers = envelope(lambda x: 2**62 * x + 1)
    assert integers(5) == 5 * 2**62 + 1
    assert integers([0, 1]).tolist() == [1, 2**62 + 1]
    with pytest.raises(OverflowError, match="row 2 of x"):
        integers([0, 1, 2])
    with pytest.raises(ValueError, match="outside"):
        integers(6)
    with pytest.raises(ValueError, match="row 1 of x is outside"):
        integers([0, -1])
    with pytest.raises(ValueError, match="fewer than k=2"):
        integers.levels(0, 2)
    assert math.isnan(envelope(float)(6))
    np.testing.assert_array_equal(envelope(float).levels([1, 6], 2), [[1, np.nan], [np.nan] * 2])
    assert envelope(lambda x: np.where(x > 2, 0.5, 1))(3) == 0.5
    with localcontext(Context(prec=3)):
        assert envelope(lambda x: Decimal("0.12345"))(3) == Fraction(12345, 10**5)
    for value, error in [(math.nan, ValueError), (None, TypeError), ("1", TypeError)]:
        with pytest.raises(error, match="value of a function at x = 0"):
            envelope(lambda x, value=value: value)


@given(
    rows=st.lists(st.tuples(GRID | TENTHS, GRID), min_size=1),
    shape=st.sampled_from([(), (0,), (3, 0), (6,), (2, 3), (1, 2, 3), (2500,)]),
)
def test_an_array_is_answered_in_its_shape(rows, shape):
    e = de.LineEnvelope(*columns(2)(rows))
    xs = np.arange(math.prod(shape)).reshape(shape[::-1]).T % 7 / 2
    table = np.multiply.outer(xs, columns(2)(rows)[0]) + columns(2)(rows)[1]
    assert np.shape(e(xs)) == np.shape(e.locate(xs)) == shape
    np.testing.assert_allclose(e(xs), table.min(axis=-1), atol=1e-14)


def test_a_long_array_locates_many_curves_and_gaps():
    n = 6000
    e = de.PolylineEnvelope()
    e.extend([([2 * k, 2 * k + 1], [0, 1]) for k in range(n)])
    cells = np.random.default_rng(1).integers(0, 2 * n, 30_000)
    assert np.array_equal(e.locate(cells + 0.5), np.where(cells % 2 == 0, cells // 2, -1))
