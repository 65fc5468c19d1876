# SPDX-License-Identifier: GPL-3.0-or-later
"""Hulls and half-planes against brute force in exact fractions, and beside SciPy."""

import math
import pickle
from decimal import Context, Decimal, localcontext
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
import scipy.optimize
import scipy.spatial
import shapely
from hypothesis import given
from hypothesis import strategies as st

import dynamic_envelope as de
from support import FLOAT_FAMILIES, exact, history, rounded


def turn(p, q, r):
    return (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])


def ring_of(points):
    """The corners of the hull, counterclockwise from the least."""

    def chain(ordered):
        kept = []
        for p in ordered:
            while len(kept) > 1 and turn(kept[-2], kept[-1], p) <= 0:
                kept.pop()
            kept.append(p)
        return kept[:-1]

    points = sorted(set(points))
    return chain(points) + chain(points[::-1]) or points


def sides_of(ring):
    return list(zip(ring, ring[1:] + ring[:1], strict=True))


def area_of(ring):
    return sum(turn((0, 0), p, q) for p, q in sides_of(ring)) / Fraction(2)


def squared_distance(p, q):
    return (p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2


def nearest_in(ring, p):
    if len(ring) > 2 and all(turn(a, b, p) >= 0 for a, b in sides_of(ring)):
        return p
    feet = []
    for a, b in sides_of(ring):
        along = (p[0] - a[0]) * (b[0] - a[0]) + (p[1] - a[1]) * (b[1] - a[1])
        t = 0 if a == b else min(max(along / squared_distance(a, b), 0), 1)
        feet.append((a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])))
    return min(feet, key=lambda foot: squared_distance(foot, p), default=None)


def sum_of_roots(*squares):
    with localcontext(Context(prec=1500)):
        return float(sum((Decimal(s.numerator) / s.denominator).sqrt() for s in squares))


def height_of(ring, x, choose):
    heights = [p[1] for p in ring if p[0] == x]
    for p, q in sides_of(ring):
        if min(p[0], q[0]) < x < max(p[0], q[0]):
            heights.append(p[1] + (q[1] - p[1]) * (x - p[0]) / (q[0] - p[0]))
    return rounded(choose(heights)) if heights else math.nan


def rectangles_of(ring):
    """The area and the corners of the enclosing rectangle along each side."""
    for p, q in sides_of(ring):
        dx, dy, square = q[0] - p[0], q[1] - p[1], squared_distance(p, q)
        along = [((r[0] - p[0]) * dx + (r[1] - p[1]) * dy) / square for r in ring]
        low, high, top = min(along), max(along), max(turn(p, q, r) for r in ring) / square
        places = [(low, 0), (high, 0), (high, top), (low, top)]
        corners = [(p[0] + s * dx - t * dy, p[1] + s * dy + t * dx) for s, t in places]
        yield (high - low) * top * square, [list(map(rounded, corner)) for corner in corners]


def check_measures(hull, ring):
    assert hull.perimeter == sum_of_roots(*(squared_distance(p, q) for p, q in sides_of(ring)))
    assert hull.diameter == sum_of_roots(
        max((squared_distance(p, q) for p in ring for q in ring), default=Fraction())
    )
    sides = sides_of(ring) if len(ring) > 1 else []
    widths = [max(turn(p, q, r) for r in ring) ** 2 / squared_distance(p, q) for p, q in sides]
    assert hull.width == sum_of_roots(min(widths, default=Fraction()))
    found = hull.min_rectangle.tolist()
    if sides:
        rectangles = list(rectangles_of(ring))
        best = [corners for area, corners in rectangles if area == min(rectangles)[0]]
        assert any(found[k:] + found[:k] in best for k in range(4))
    else:
        assert found == [list(map(rounded, p)) for p in ring] * 4


def check_chains(hull, model, ring, xs):
    for height, ids, choose in (
        (hull.lower, hull.lower_vertices, min),
        (hull.upper, hull.upper_vertices, max),
    ):
        expected = [height_of(ring, Fraction(x), choose) for x in xs]
        np.testing.assert_array_equal(height(xs), expected)
        np.testing.assert_array_equal([height(x) for x in xs], expected)
        # The other chain's inner vertices lie strictly beyond the segment between the two ends.
        ends = [choose(p for p in ring if p[0] == end(ring)[0]) for end in (min, max) if ring]
        sign = -1 if choose is min else 1
        chain = sorted({*ends, *(p for p in ring if sign * turn(*ends, p) > 0)})
        assert [exact(model[id]) for id in ids] == chain
    sides = sides_of(ring)
    on_sides = [id for id, p in model.items() if any(turn(a, b, exact(p)) == 0 for a, b in sides)]
    assert sorted(hull.boundary) == sorted(on_sides)
    bounds = [choose((p[k] for p in ring), default=None) for choose in (min, max) for k in (0, 1)]
    assert [None if math.isnan(bound) else bound for bound in hull.bounds] == bounds


def check_points(region, ring, queries):
    for p, is_inside in zip(queries, region.contains(queries).tolist(), strict=True):
        nearest = nearest_in(ring, exact(p))
        assert region.contains(p) is is_inside is (nearest == exact(p))
        assert region.nearest(p) == (nearest and tuple(map(rounded, nearest)))
        np.testing.assert_array_equal(
            region.nearest([[p]]), [[region.nearest(p) or (math.nan,) * 2]]
        )
        square = squared_distance(nearest, exact(p)) if ring else math.inf
        root = min(math.sqrt(rounded(square)), 1e300)
        for tol in (math.nextafter(root, 0), root, math.nextafter(root, math.inf)):
            assert (
                region.contains(p, tol)
                == region.contains([p], tol)[0]
                == (square <= Fraction(tol) ** 2)
            )


INTEGER_FAMILIES = st.sampled_from(
    [
        st.integers(-3, 3).map(lambda k: 2**62 + k),
        st.integers(-3, 3) | st.sampled_from([-(2**63), 2**63 - 1]),
        st.integers(-(2**63), 2**63 - 1),
    ]
)


@pytest.mark.parametrize("dtype", [float, int])
@given(data=st.data())
def test_hull(dtype, data):
    numbers = data.draw(FLOAT_FAMILIES if dtype is float else INTEGER_FAMILIES)
    points = st.tuples(numbers, numbers)
    queries = data.draw(st.lists(points, min_size=1, max_size=3))
    for hull, model in history(data, de.ConvexHull(dtype=dtype), points, lambda rows: [rows]):
        assert {id: hull[id] for id in hull} == model
        oldest = {exact(p): id for id, p in reversed(model.items())}
        ring = ring_of(oldest)
        assert hull.vertices.tolist() == [oldest[p] for p in ring]
        assert hull.area == rounded(area_of(ring))
        check_points(hull, ring, queries)
        for query in queries:
            p = exact(query)
            if not ring or nearest_in(ring, p) == p:
                assert hull.tangents(query) is None
            else:
                left, right = (exact(model[id]) for id in hull.tangents(query))
                assert all(turn(p, left, q) <= 0 <= turn(p, right, q) for q in ring)
            if p != (0, 0):
                reach = {oldest[q]: p[0] * q[0] + p[1] * q[1] for q in ring} or {-1: 0}
                assert reach[hull.extreme(query)] == max(reach.values())
                assert hull.extreme([query]).tolist() == [hull.extreme(query)]
    check_measures(hull, ring)
    check_chains(hull, model, ring, [x for x, _ in [*queries, *model.values()]])


def test_a_sliding_hull_beside_scipy():
    points = np.random.default_rng(2).normal(size=(700, 2))
    hull = de.ConvexHull(points[:300])
    for oldest, p in enumerate(points[300:]):
        hull.insert(*p)
        hull.remove(oldest)
        judge = scipy.spatial.ConvexHull(points[oldest + 1 : oldest + 301])
        assert set(hull.vertices) == set(judge.vertices + oldest + 1)
        assert (hull.area, hull.perimeter) == pytest.approx((judge.volume, judge.area), rel=1e-12)


def test_contains_answers_in_kind():
    hull = de.ConvexHull([(0, 0), (2, 0), (0, 2)])
    grid = np.stack(np.meshgrid(range(-1, 4), range(-1, 3)), axis=-1)
    expected = (grid >= 0).all(axis=-1) & (grid.sum(axis=-1) <= 2)
    assert hull.contains(grid).tolist() == expected.tolist()
    assert hull.contains(grid[1, 1]) is True
    assert hull.contains(np.asfortranarray(grid, float)[0, 1]) is False
    assert hull.contains([]).shape == (0,)
    with pytest.raises(ValueError, match="zero"):
        hull.extreme((0, 0))
    with pytest.raises(ValueError, match="row 1 of direction is zero"):
        hull.extreme([(1, 0), (0, 0)])
    for tol in (-1, math.nan, math.inf):
        with pytest.raises(ValueError, match="tol"):
            hull.contains((0, 0), tol)


def test_points_as_people_have_them():
    corners = [(0, 0), (4, 0), (0, 3)]
    for points in (
        np.array(corners, np.int32)[:, None],  # a contour of OpenCV's
        shapely.MultiPoint(corners),
        shapely.Polygon(corners),
        pd.Series(shapely.points(corners)),
    ):
        assert de.ConvexHull(points).area == de.rolling_hull(points, 4)["area"][-1] == 6
    hull = de.ConvexHull()
    for p in ((1, 2), [1, 2], np.array([1, 2]), np.array([1.0, 2.0]), shapely.Point(1, 2)):
        id = hull.insert(p)
        hull.replace(id, p)
        assert (hull[id], hull.nearest(p), hull.contains(p)) == ((1, 2), (1, 2), True)
    for p in (1, (1, 2, 3), [(1, 2)]):
        with pytest.raises(ValueError, match="two numbers"):
            hull.insert(p)
    assert de.HalfplaneIntersection([(1, 0), (0, 1), (-1, -1)], 1).area == 4.5


def test_an_integer_hull_refuses_fractions():
    hull = de.ConvexHull([(0, 0), (4, 0), (0, 3)], dtype=int)
    assert (hull.dtype, hull[hull.vertices].dtype, type(hull.bounds[2])) == (
        np.int64,
        np.int64,
        int,
    )
    for call in (hull.insert, hull.contains, hull.nearest, hull.extreme, hull.tangents, hull.lower):
        with pytest.raises(ValueError, match="not an integer"):
            call((0.5, 1))
    assert hull.contains((1.0, 1.0)) is True


@pytest.mark.parametrize("dtype", [float, int])
def test_failed_fixes_are_left_out(dtype):
    table = pd.DataFrame({"x": [0, None, 4, 9, 0], "y": [0, None, 0, None, 3]})
    with pytest.raises(ValueError, match=r"row 1 of points.*nan_policy"):
        de.ConvexHull(table, dtype=dtype)
    hull = pickle.loads(pickle.dumps(de.ConvexHull(table, dtype=dtype, nan_policy="omit")))
    assert (hull.vertices.tolist(), hull.area) == ([0, 2, 4], 6)
    assert hull.contains(table).tolist() == [True, False, True, False, True]
    assert hull.extreme(table[1:]).tolist() == [-1, 2, -1, 4]
    np.testing.assert_array_equal(hull.nearest(table)[:2], [(0, 0), (math.nan, math.nan)])
    np.testing.assert_array_equal(hull.upper(table["x"]), [3, math.nan, 0, math.nan, 3])
    lost = (math.nan, 1)
    assert (hull.contains(lost), hull.extreme(lost), hull.tangents(lost)) == (False, -1, (-1, -1))
    assert np.isnan([*hull.nearest(lost), hull.lower(math.nan)]).all()
    assert [hull.insert(lost), hull.insert(1, None), hull.insert(1, 1)] == [5, 6, 7]
    hull.replace(2, lost)
    assert list(hull) == [0, 4, 7]


@pytest.mark.parametrize(
    "points", [[], [(1, 2)] * 2, [(0, 0), (1, 1), (3, 3)], [(0, 0), (4, 0), (0, 3), (1, 1)]]
)
def test_a_hull_is_a_shapely_geometry(points):
    shape, judge = (
        shapely.geometry.shape(de.ConvexHull(points)),
        shapely.MultiPoint(points).convex_hull,
    )
    assert shape.normalize().wkt == judge.normalize().wkt


def test_a_bounded_region_is_a_shapely_geometry():
    region = de.HalfplaneIntersection([(-1, 0), (0, -1), (1, 0), (0, 1)], [0, 0, 2, 3])
    assert shapely.geometry.shape(region).equals(shapely.box(0, 0, 2, 3))
    region.remove(3)
    with pytest.raises(ValueError, match="unbounded"):
        shapely.geometry.shape(region)


# No crossing of two lines with float coefficients is this far out.
FAR = Fraction(2) ** 4500


def clipped(rows, size=FAR):
    """The region within a huge square, by cutting the square with each row."""
    ring = [(-size, -size), (size, -size), (size, size), (-size, size)]
    for a0, a1, b in map(exact, rows):
        if math.inf in (b, -b):
            ring = ring if b > 0 else []
            continue
        cut = []
        for p, q in sides_of(ring):
            s, t = b - a0 * p[0] - a1 * p[1], b - a0 * q[0] - a1 * q[1]
            cut += [p] if s >= 0 else []
            if (s < 0 < t) or (t < 0 < s):
                cut.append(tuple((s * v - t * u) / (s - t) for u, v in zip(p, q, strict=True)))
        ring = cut
    return ring_of(ring)


def least(ring, c):
    return min(c[0] * x + c[1] * y for x, y in ring)


@given(data=st.data(), numbers=FLOAT_FAMILIES)
def test_halfplanes(data, numbers):
    bounds = numbers.map(abs) | numbers.map(abs) | numbers | st.sampled_from([math.inf, -math.inf])
    rows = st.tuples(numbers, numbers, bounds)
    query = data.draw(st.tuples(numbers, numbers))

    def as_arguments(rows):
        return [row[:2] for row in rows], [row[2] for row in rows]

    for region, model in history(data, de.HalfplaneIntersection(), rows, as_arguments):
        assert {id: region[id] for id in region} == model
        ring = clipped(model.values())
        corners = [p for p in ring if FAR not in map(abs, p)]
        assert sorted(map(tuple, region.vertices)) == sorted(
            tuple(map(rounded, p)) for p in corners
        )
        assert region.is_bounded == (corners == ring)
        if region.is_bounded:
            assert region.area == rounded(area_of(ring))
        else:
            with pytest.raises(ValueError, match="unbounded"):
                _ = region.area
        check_points(region, ring, [query])
        conflict = region.conflict().tolist()
        assert len(conflict) <= 3
        assert bool(clipped(model[id] for id in conflict)) == bool(ring)
    larger = clipped(model.values(), 2 * FAR)
    for sign, optimum in ((1, region.minimize(query)), (-1, region.maximize(query))):
        c = [sign * k for k in exact(query)]
        if not ring or least(larger, c) < least(ring, c):
            assert optimum.status == ("unbounded" if ring else "infeasible")
            assert (optimum.x, optimum.value, optimum.basis.tolist()) == (None, None, [])
            continue
        assert (optimum.status, optimum.value) == ("optimal", rounded(sign * least(ring, c)))
        assert least(clipped(model[id] for id in optimum.basis), c) == least(ring, c)
        best = [list(map(rounded, p)) for p in corners if least([p], c) == least(ring, c)]
        assert not corners or optimum.x.tolist() in best


def test_an_optimum_outlives_its_region():
    region = de.HalfplaneIntersection([(1, 0), (0, 1)], [2, 3])
    optima = [region.maximize((1, 1)), region.minimize((1, 1))]
    region.clear()
    protocols = range(pickle.HIGHEST_PROTOCOL + 1)
    for best, none in (optima, *(pickle.loads(pickle.dumps(optima, k)) for k in protocols)):
        assert (best.x.tolist(), best.value, best.basis.tolist()) == ([2, 3], 5, [0, 1])
        assert repr(none) == "Optimum(status='unbounded', x=None, value=None, basis=[])"


def test_vertices_run_counterclockwise():
    angles = np.random.default_rng(3).permutation(12) * np.pi / 6
    region = de.HalfplaneIntersection(np.column_stack([np.cos(angles), np.sin(angles)]), [1] * 12)
    assert float(area_of(region.vertices.tolist())) == pytest.approx(12 * math.tan(math.pi / 12))


@pytest.mark.parametrize("a0", [0, 1])
@pytest.mark.parametrize("b", [-math.inf, -1e-300, -0.0, 1, math.inf])
def test_a_row_means_what_it_says(a0, b):
    region = de.HalfplaneIntersection([(-1, 0), (1, 0)], [0, 0])
    id = region.insert(a0, 0, b)
    assert region.contains((0, 5)) == (b >= 0)
    assert region.conflict().tolist() == ([] if b >= 0 else [0, id] if a0 and b > -1 else [id])
    region.remove(id)
    assert region.minimize((1, 0)).status == "optimal"


def test_a_changing_program_beside_linprog():
    generator = np.random.default_rng(4)
    region = de.HalfplaneIntersection()
    seen = set()
    for step in range(150):
        region.insert(*generator.normal(size=2), generator.normal(0.7))
        if step >= 5:
            region.remove(step - 5)
        rows = np.array([region[id] for id in region])
        c = generator.normal(size=2)
        judge = scipy.optimize.linprog(
            c, rows[:, :2], rows[:, 2], bounds=(None, None), options={"presolve": False}
        )
        optimum = region.minimize(c)
        assert optimum.status == {0: "optimal", 2: "infeasible", 3: "unbounded"}[judge.status]
        if judge.success:
            assert [optimum.value, *optimum.x] == pytest.approx([judge.fun, *judge.x])
        seen.add(optimum.status)
    assert len(seen) == 3
