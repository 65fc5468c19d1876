# SPDX-License-Identifier: GPL-3.0-or-later
"""The extrema, graphs and positions of envelopes against brute force in exact fractions."""

import itertools
import math
from fractions import Fraction
from functools import partial

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import dynamic_envelope as de
from support import FLOAT_FAMILIES, GRID, TENTHS, columns, exact, rounded
from test_envelopes import INT64, line_height, parabola_height, polyline_cuts, polyline_height

INF = math.inf


def ranges(numbers):
    return st.tuples(numbers | st.just(-INF), numbers | st.just(INF)).map(sorted)


def within(cuts, start, stop):
    ends = [x for x in exact((start, stop)) if abs(x) != INF]
    return sorted({*ends, *(x for x in cuts if start <= x <= stop)})


@pytest.mark.parametrize("dtype", [float, int])
@given(data=st.data(), upper=st.booleans())
def test_lines(dtype, data, upper):
    families = FLOAT_FAMILIES if dtype is float else st.sampled_from([st.integers(-3, 3), INT64])
    numbers = data.draw(families)
    lines = data.draw(st.lists(st.tuples(numbers, numbers), min_size=1, max_size=5))
    start, stop = data.draw(ranges(numbers))
    e = de.LineEnvelope(*columns(2)(lines), upper=upper, dtype=dtype)

    def height(x):
        return (max if upper else min)(line_height(line, x) for line in lines)

    pairs = itertools.combinations(map(exact, lines), 2)
    cuts = within([(d - b) / (a - c) for (a, b), (c, d) in pairs if a != c], start, stop) or [0]
    rises = {
        -INF: height(cuts[0] - 1) - height(cuts[0]),
        INF: height(cuts[-1] + 1) - height(cuts[-1]),
    }
    for sign, found in ((1, e.minimize(start, stop)), (-1, e.maximize(start, stop))):
        if any(sign * rises.get(end, 0) < 0 for end in (start, stop)):
            assert found == ("unbounded", None, None, -1, False)
            continue
        value = sign * min(sign * height(x) for x in cuts)
        xs = [x for x in cuts if height(x) == value]
        no_least = start == -INF and rises[-INF] == 0 and xs[0] == cuts[0]
        no_greatest = stop == INF and rises[INF] == 0 and xs[-1] == cuts[-1]
        x = xs[0] if not no_least else 0 if no_greatest else xs[-1]
        assert found[:3] == ("optimal", rounded(x), rounded(value))
        assert (line_height(lines[found.id], x), found.is_attained) == (value, True)

    def slope(x, side):
        beside = [c for c in cuts if (c - x) * side > 0]
        step = (min(beside, key=lambda c: abs(c - x)) - x) if beside else side
        return (height(x + step) - height(x)) / step

    def point(x):
        if abs(x) != INF:
            return rounded(x), rounded(height(x))
        return x, rounded(height(cuts[x > 0 and -1])) if rises[x] == 0 else INF if rises[
            x
        ] > 0 else -INF

    kinks = [x for x in cuts if start < x < stop and slope(x, -1) != slope(x, 1)]
    graph = e.graph(start, stop)
    ends = [start, *(x for x in kinks for _ in range(2)), stop]
    assert list(zip(graph.x, graph.y, strict=True)) == [point(x) for x in ends]
    assert graph.id[::2].tolist() == graph.id[1::2].tolist()
    for x, id in zip(ends, graph.id, strict=True):
        assert abs(x) == INF or line_height(lines[id], x) == height(x)


def positions_of(table, x, y):
    """Every exact k + t at which a table has the point (x, y)."""
    points = [exact(p) for p in zip(*table, strict=True)]
    found = {k for k, p in enumerate(points) if p == (x, y)}
    for k, ((a, b), (c, d)) in enumerate(itertools.pairwise(points)):
        if min(a, c) < x < max(a, c) and b + (d - b) * (x - a) / (c - a) == y:
            found.add(k + (x - a) / (c - a))
    return found


def heights_of(table, x):
    segments = itertools.pairwise([*zip(*table, strict=True), (table[0][-1], table[1][-1])])
    heights = {polyline_height(p, columns(2)(s), x) for s in segments for p in (min, max)}
    return heights - {None}


def exact_graph(tables, cuts, upper):
    """The ends (x, y, id, position) of the best segment between any two cuts, joined up."""
    segments = [
        (id, k, exact(p), exact(q))
        for id, table in enumerate(tables)
        for k, (p, q) in enumerate(itertools.pairwise(zip(*table, strict=True)))
    ]

    def at(segment, x):
        id, k, (a, b), (c, d) = segment
        return x, b + (d - b) * (x - a) / (c - a), id, k + (x - a) / (c - a)

    ends, last = [], None
    for u, v in itertools.pairwise(cuts):
        over = [s for s in segments if min(s[2][0], s[3][0]) <= u and v <= max(s[2][0], s[3][0])]
        heights = [at(s, (u + v) / 2)[1] for s in over]
        height = (max if upper else min)(heights, default=None)
        if heights.count(height) > 1:
            return None  # segments overlap, and either may be given
        best = over[heights.index(height)] if over else None
        if best and best == last:
            ends[-1] = at(best, v)
        elif best:
            ends += [at(best, u), at(best, v)]
        last = best
    return ends


def wide_pieces(ends):
    return [(p, q) for p, q in zip(ends[::2], ends[1::2], strict=True) if p[0] != q[0]]


@given(data=st.data(), upper=st.booleans(), numbers=FLOAT_FAMILIES)
def test_polylines(data, upper, numbers):
    numbers = numbers.filter(lambda x: abs(x) < 1e308)
    table = st.lists(st.tuples(numbers, numbers), min_size=1, max_size=5).map(columns(2))
    tables = data.draw(st.lists(table.map(tuple), min_size=1, max_size=2))
    start, stop = data.draw(ranges(numbers))
    e = de.PolylineEnvelope(tables, upper=upper)
    pick = max if upper else min

    def height(x):
        heights = (polyline_height(pick, table, x) for table in tables)
        return pick((y for y in heights if y is not None), default=None)

    for x in [data.draw(numbers), *tables[0][0]]:
        if height(x) is None:
            assert math.isnan(e.position(x))
        else:
            places = positions_of(tables[e.locate(x)], Fraction(x), height(x))
            assert e.position(x) in map(rounded, places)

    cuts = within(polyline_cuts(tables), start, stop)
    found = list(zip(*(column.tolist() for column in e.graph(start, stop)), strict=True))
    for x in cuts:
        if (
            height(x) is not None
            and x in tables[0][0]
            and not any(p[0] <= x <= q[0] for p, q in wide_pieces(found))
        ):
            assert (x, rounded(height(x))) in [end[:2] for end in found]
    ends = exact_graph(tables, cuts, upper)
    if ends is None:
        return
    expected = [(rounded(x), rounded(y), id, rounded(k)) for x, y, id, k in ends]
    # A piece may be cut where another curve has its tip, or narrower than the floats.
    assert {end for piece in wide_pieces(expected) for end in piece} <= set(found)
    assert [p[0] for p in found] == sorted(p[0] for p in found)
    for x, y, id, position in set(found) - set(expected):
        assert x in cuts
        places = [
            (k, h)
            for h in heights_of(tables[id], x)
            for k in positions_of(tables[id], Fraction(x), h)
        ]
        assert (position, y) in [(rounded(k), rounded(h)) for k, h in places]

    attained = [(x, height(x)) for x in cuts if height(x) is not None]
    for choose, best in ((min, e.minimize(start, stop)), (max, e.maximize(start, stop))):
        value = choose((p[1] for p in attained + ends), default=None)
        if value is None:
            assert best.status == "infeasible"
        else:
            assert (best.status, best.value) == ("optimal", rounded(value))
            assert best.x in [rounded(p[0]) for p in attained + ends if p[1] == value]


def test_a_graph_with_a_jump_a_tip_a_gap_and_a_repeated_row():
    e = de.PolylineEnvelope(
        [([4, 2, 2, 0], [0, 2, 2, 0]), ([3, 3, 3], [0, 5, 1]), ([6], [1])], upper=True
    )
    assert np.transpose(e.graph(start=1)).tolist() == [
        [1, 1, 0, 2.5],
        [2, 2, 0, 2],
        [2, 2, 0, 1],
        [3, 1, 0, 0.5],
        [3, 5, 1, 1],
        [3, 5, 1, 1],
        [3, 1, 0, 0.5],
        [4, 0, 0, 0],
        [6, 1, 2, 0],
        [6, 1, 2, 0],
    ]
    assert e.minimize(2, 3) == ("optimal", 3, 1, 0, False)
    assert e.maximize() == ("optimal", 3, 5, 1, True)
    assert e.maximize(4.5, 5).status == "infeasible"


def test_a_crossing_on_a_segment_narrower_than_the_floats():
    x = math.nextafter(1, 2)
    graph = de.PolylineEnvelope([([1, x], [0, 4]), ([0, 2], [1, 1])]).graph(1, x)
    assert np.transpose(graph)[:2].tolist() == [[1, 0, 0, 0], [1, 1, 0, 0.25]]


@given(upper=st.booleans(), rows=st.lists(st.tuples(*[GRID | TENTHS] * 3), min_size=1, max_size=4))
def test_parabolas(upper, rows):
    # The least of a lower envelope is the least of one curve; likewise for an upper one.
    pick = max if upper else min
    points = [
        (parabola_height((a, b, c, -1, 2), x), x)
        for a, b, c in rows
        for x in within([-Fraction(b) / Fraction(2 * a)] if a else [], -1, 2)
    ]
    value = pick(y for y, _ in points)
    e = de.ParabolaEnvelope(*columns(3)(rows), upper=upper)
    found = (e.maximize if upper else e.minimize)(-1, 2)
    assert found[1:3] == (rounded(min(x for y, x in points if y == value)), rounded(value))


def test_parabolas_meet_at_an_irrational_x():
    found = de.ParabolaEnvelope([1, 0], 0, [0, 2]).maximize(start=0)
    assert found[:3] == ("optimal", math.sqrt(2), 2)


@pytest.mark.parametrize(
    "new", [de.LineEnvelope, partial(de.LineEnvelope, dtype=int), de.PolylineEnvelope]
)
def test_the_ends_of_a_range(new):
    e = new()
    assert e.minimize(Fraction(1), np.array(2)).status == "infeasible"
    assert {len(column) for column in e.graph(0.0)} == {0}
    for call in (e.minimize, e.maximize, e.graph):
        for start, stop in ((2, 1), (INF, INF), (-INF, -INF), (math.nan, 0), (0, Fraction(1, 3))):
            with pytest.raises(ValueError, match="start|stop"):
                call(start, stop)
