# SPDX-License-Identifier: GPL-3.0-or-later
"""The convex hull of points, and the intersection of half-planes."""

from typing import SupportsIndex, cast

import numpy as np
from numpy.typing import NDArray

from . import _core, _input
from ._collection import Collection, Element, unpack
from ._core import Optimum
from ._input import Floats, Ids, Number, Numbers


class Region(Collection[Element]):
    """The queries that both convex regions have."""

    __slots__ = ()
    _core: _core.Region

    @property
    def area(self) -> float:
        """The area, which is 0.0 for an empty region. An unbounded one raises ValueError.

        >>> ConvexHull([(0, 0), (4, 0), (0, 3)]).area
        6.0
        """
        return self._core.area()

    def contains(self, p: Numbers) -> bool | NDArray[np.bool_]:
        """Return whether a point is inside or on the boundary, in O(log n).

        An array of shape (..., 2) gives an array of shape (...).

        >>> hull = ConvexHull([(0, 0), (4, 0), (0, 3)])
        >>> hull.contains((2, 1.5))
        True
        >>> hull.contains([(1, 1), (4, 3)]).tolist()
        [True, False]
        """
        answer = self._core.contains(p)
        if answer is not None:
            return answer
        points = _input.points(p, "p")
        answers = self._core.contains_each(points)
        return bool(answers[0]) if points.ndim == 1 else answers.reshape(points.shape[:-1])

    def nearest(self, p: Numbers) -> tuple[float, float] | None:
        """Return the point of the region that is closest to p, in O(log n).

        That is p itself if it is inside, and None if the region is empty.

        >>> ConvexHull([(0, 0), (4, 0), (0, 4)]).nearest((3, 3))
        (2.0, 2.0)
        """
        found = self._core.nearest(p)
        if found is None:
            found = self._core.nearest(_input.point(p, "p"))
        return found or None


class ConvexHull(Region[tuple[float, float]]):
    """The convex hull of points in the plane, given as an n x 2 array.

    Repeated and collinear points are ordinary input. An update takes O(log² n).

    >>> hull = ConvexHull([(0, 0), (4, 0), (1, 1), (0, 4)])
    >>> hull.vertices.tolist(), hull.area
    ([0, 1, 3], 8.0)
    >>> hull.remove(0)
    >>> hull.vertices.tolist(), hull.area
    ([3, 2, 1], 4.0)
    """

    __slots__ = ()
    _core: _core.Hull

    def __init__(self, points: Numbers = ()) -> None:
        self._configure()
        self._core.extend(_input.pairs(points, "points"))

    @property
    def vertices(self) -> Ids:
        """The ids of the corners, counterclockwise from the one with the least (x, y).

        Of equal points, the oldest stands for the corner.

        >>> ConvexHull([(2, 2), (1, 1), (0, 0), (2, 0)]).vertices.tolist()
        [2, 3, 0]
        """
        return self._core.vertices()

    @property
    def perimeter(self) -> float:
        """The length of the boundary. That of a segment is twice its length.

        >>> ConvexHull([(0, 0), (4, 0), (0, 3)]).perimeter
        12.0
        """
        return self._core.perimeter()

    def insert(self, x: Number, y: Number) -> int:
        """Insert a point, and return its id.

        >>> ConvexHull([(0, 0)]).insert(1, 2)
        1
        """
        id = self._core.insert((x, y))
        return self._insert(self._row(x, y)) if id is None else id

    def extend(self, points: Numbers) -> Ids:
        """Insert many points, or none if one is refused, and return their ids.

        >>> ConvexHull([(0, 0)]).extend([(1, 2), (3, 4)]).tolist()
        [1, 2]
        """
        return self._extend(_input.pairs(points, "points"))

    def replace(self, id: SupportsIndex, x: Number, y: Number) -> None:
        """Move a point. Among equal points it counts as newly inserted.

        >>> hull = ConvexHull([(0, 0), (4, 0), (0, 3)])
        >>> hull.replace(2, 0, 6)
        >>> hull.area
        12.0
        """
        if self._core.replace(id, (x, y)) is None:
            self._core.replace(id, self._row(x, y))

    def extreme(self, direction: Numbers) -> int:
        """Return the id of the vertex that is furthest in a direction, in O(log n).

        If a whole edge is furthest, it is the edge's first vertex, counterclockwise. An empty hull
        gives -1.

        >>> ConvexHull([(0, 0), (4, 0), (0, 3)]).extreme((1, 2))
        2
        """
        id = self._core.extreme(direction)
        if id is None:
            return cast(int, self._core.extreme(_input.point(direction, "direction")))
        return id

    def tangents(self, p: Numbers) -> tuple[int, int] | None:
        """Return the ids of the vertices that p sees furthest to its left and right, in O(log n).

        Where a tangent runs along an edge, the nearer end is given. The answer is None if the hull
        is empty or contains p.

        >>> ConvexHull([(0, 0), (4, 0), (0, 3)]).tangents((2, -1))
        (0, 1)
        """
        found = self._core.tangents(p)
        if found is None:
            found = self._core.tangents(_input.point(p, "p"))
        return found or None

    @staticmethod
    def _row(x: Number, y: Number) -> object:
        return _input.number(x, "x"), _input.number(y, "y")

    def _configure(self) -> None:
        self._core = _core.hull()

    def _unpack(self, elements: bytes) -> object:
        return _input.pairs(unpack(elements, float, 2), "points")

    def _visible(self) -> Ids:
        return self.vertices


class HalfplaneIntersection(Region[tuple[float, float, float]]):
    """The points x of the plane with A @ x <= b: a linear program in two variables.

    The rows are as in `scipy.optimize.linprog`, but x may be negative unless a row forbids it.
    A row may have A = (0, 0) or an infinite b, and then holds everywhere or nowhere. An update
    takes O(log² n).

    >>> region = HalfplaneIntersection(A=[(-1, 0), (0, -1), (1, 2)], b=[0, 0, 4])
    >>> region.maximize((1, 1))
    Optimum(status='optimal', x=[4. 0.], value=4.0, basis=[1 2])
    >>> region.insert(1, 0, 2)
    3
    >>> region.maximize((1, 1)).value
    3.0
    """

    __slots__ = ()
    _core: _core.Halfplanes

    def __init__(self, A: Numbers = (), b: Numbers = ()) -> None:
        self._configure()
        self._core.extend(self._rows(A, b))

    @property
    def vertices(self) -> Floats:
        """The corners as an m x 2 array, counterclockwise.

        >>> sorted(HalfplaneIntersection([(-1, 0), (0, -1), (1, 2)], [0, 0, 4]).vertices.tolist())
        [[0.0, 0.0], [0.0, 2.0], [4.0, 0.0]]
        """
        return self._core.vertices()

    @property
    def is_bounded(self) -> bool:
        """Whether some disc holds the region, as it does an empty one.

        >>> HalfplaneIntersection([(1, 0)], [0]).is_bounded
        False
        """
        return self._core.is_bounded()

    def insert(self, a0: Number, a1: Number, b: Number) -> int:
        """Insert the row a0 * x[0] + a1 * x[1] <= b, and return its id.

        >>> HalfplaneIntersection().insert(1, 2, 4)
        0
        """
        id = self._core.insert((a0, a1, b))
        return self._insert(self._row(a0, a1, b)) if id is None else id

    def extend(self, A: Numbers, b: Numbers) -> Ids:
        """Insert many rows, or none if one is refused, and return their ids.

        >>> HalfplaneIntersection().extend([(-1, 0), (0, -1)], [0, 0]).tolist()
        [0, 1]
        """
        return self._extend(self._rows(A, b))

    def replace(self, id: SupportsIndex, a0: Number, a1: Number, b: Number) -> None:
        """Put another row under an id.

        >>> region = HalfplaneIntersection([(1, 0)], [2])
        >>> region.replace(0, 1, 0, 5)
        >>> region.maximize((1, 0)).value
        5.0
        """
        if self._core.replace(id, (a0, a1, b)) is None:
            self._core.replace(id, self._row(a0, a1, b))

    def minimize(self, c: Numbers) -> Optimum:
        """Return the least c @ x in the region, in O(log n).

        >>> HalfplaneIntersection([(1, 0)], [2]).minimize((1, 0)).status
        'unbounded'
        """
        return self._core.optimize(c, False) or self._convert_and_optimize(c, False)

    def maximize(self, c: Numbers) -> Optimum:
        """Return the greatest c @ x in the region, in O(log n).

        >>> HalfplaneIntersection([(1, 0), (0, 1)], [2, 3]).maximize((1, 1)).x.tolist()
        [2.0, 3.0]
        """
        return self._core.optimize(c, True) or self._convert_and_optimize(c, True)

    def conflict(self) -> Ids:
        """Return the ids of at most three rows that no point satisfies, in O(log n).

        The array is empty if the region has a point.

        >>> HalfplaneIntersection([(1, 0), (0, 1), (-1, 0)], [1, 1, -2]).conflict().tolist()
        [0, 2]
        """
        return self._core.conflict()

    def _convert_and_optimize(self, c: Numbers, is_maximum: bool) -> Optimum:
        return cast(Optimum, self._core.optimize(_input.point(c, "c"), is_maximum))

    @staticmethod
    def _row(a0: Number, a1: Number, b: Number) -> object:
        return (
            _input.number(a0, "a0"),
            _input.number(a1, "a1"),
            _input.number(b, "b", infinite=True),
        )

    @staticmethod
    def _rows(A: Numbers, b: Numbers) -> Floats:
        return _input.side_by_side(A=_input.pairs(A, "A"), b=_input.column(b, "b", infinite=True))

    def _configure(self) -> None:
        self._core = _core.halfplanes()

    def _unpack(self, elements: bytes) -> object:
        rows = unpack(elements, float, 3)
        return self._rows(rows[:, :2], rows[:, 2])

    def _title(self) -> str:
        conflict = self.conflict()
        return f"No point satisfies row {conflict[0]}" if len(conflict) == 1 else ""

    def _visible(self) -> Ids:
        return np.concatenate([self._core.sides(), self.conflict()])
