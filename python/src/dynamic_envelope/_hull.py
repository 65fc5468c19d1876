# SPDX-License-Identifier: GPL-3.0-or-later
"""The convex hull of points."""

from types import EllipsisType
from typing import Any, Literal, SupportsIndex, overload

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _core, _input
from ._collection import unpack
from ._input import Floats, Ids, Number, Numbers, Points
from ._region import Region


class ConvexHull(Region[tuple[float, float]]):
    """The convex hull of points in the plane.

    Repeated and collinear points are ordinary input. With n points, an update takes O(log² n)
    amortized, so a single one can take longer. A measure of h vertices takes O(h + log n).

    Parameters
    ----------
    points : array_like of shape (..., 2), or Shapely geometries
        The points, whose ids are their row numbers. A geometry gives its vertices.
    dtype : float or int
        With `int`, points and queries are 64-bit integers, such as nanoseconds or keys. Measures,
        heights and constructed points are still floats, rounded once.
    nan_policy : "raise" or "omit"
        With "omit", a point with NaN or a missing value is left out, but uses up its id. A query
        at such a point gives NaN, -1 or False.

    Examples
    --------
    >>> hull = ConvexHull([(0, 0), (4, 0), (1, 1), (0, 4)])
    >>> hull.vertices.tolist(), hull.area
    ([0, 1, 3], 8.0)
    >>> hull.remove(0)
    >>> hull[hull.vertices].tolist(), hull.area
    ([[0.0, 4.0], [1.0, 1.0], [4.0, 0.0]], 4.0)
    """

    __slots__ = ()
    _core: _core.Hull

    def __init__(
        self,
        points: Points = (),
        *,
        dtype: DTypeLike = float,
        nan_policy: Literal["raise", "omit"] = "raise",
    ) -> None:
        self._set_nan_policy(nan_policy)
        self._configure(dtype)
        self._extend(self._rows(points))

    @property
    def dtype(self) -> np.dtype[Any]:
        """The type of the coordinates: float64 or int64."""
        return np.dtype(np.int64 if self._kind is int else np.float64)

    @property
    def vertices(self) -> Ids:
        """The ids of the corners, counterclockwise from the one with the least (x, y).

        Of equal points, the oldest stands for the corner.

        Examples
        --------
        >>> ConvexHull([(2, 2), (1, 1), (0, 0), (2, 0)]).vertices.tolist()
        [2, 3, 0]
        """
        return self._core.vertices()

    @property
    def lower_vertices(self) -> Ids:
        """The ids of the corners of the graph of `lower`, from left to right.

        Examples
        --------
        >>> ConvexHull([(0, 1), (0, 5), (2, 0), (4, 2)]).lower_vertices.tolist()
        [0, 2, 3]
        """
        return self._core.chain(False)

    @property
    def upper_vertices(self) -> Ids:
        """The ids of the corners of the graph of `upper`, from left to right.

        Examples
        --------
        >>> ConvexHull([(0, 1), (0, 5), (2, 0), (4, 2)]).upper_vertices.tolist()
        [1, 3]
        """
        return self._core.chain(True)

    @property
    def boundary(self) -> Ids:
        """The ids of all points on the boundary, counterclockwise.

        Unlike `vertices`, they include equal points and those in the middle of an edge. Removing
        them peels one convex layer off the points.

        Examples
        --------
        >>> ConvexHull([(0, 0), (4, 0), (0, 4), (1, 1), (2, 2)]).boundary.tolist()
        [0, 1, 4, 2]
        """
        return self._core.boundary()

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """The tuple (least x, least y, greatest x, greatest y), as in Shapely.

        They are integers with `dtype=int`, and NaN if the hull is empty.

        Examples
        --------
        >>> ConvexHull([(0, 1), (4, 0), (2, 3)]).bounds
        (0.0, 0.0, 4.0, 3.0)
        """
        return self._core.bounds() or (np.nan, np.nan, np.nan, np.nan)

    @property
    def perimeter(self) -> float:
        """The length of the boundary. That of a segment is twice its length.

        Examples
        --------
        >>> ConvexHull([(0, 0), (4, 0), (0, 3)]).perimeter
        12.0
        """
        return self._core.perimeter()

    @property
    def diameter(self) -> float:
        """The greatest distance between two points, or 0.0 if there is none.

        Examples
        --------
        >>> ConvexHull([(0, 0), (4, 0), (0, 3)]).diameter
        5.0
        """
        return self._core.diameter()

    @property
    def width(self) -> float:
        """The least distance between two parallel lines that enclose the points, or 0.0.

        Examples
        --------
        >>> ConvexHull([(0, 0), (4, 0), (0, 3)]).width
        2.4
        """
        return self._core.width()

    @property
    def min_rectangle(self) -> Floats:
        """The corners of an enclosing rectangle of least area, counterclockwise, as a 4 x 2 array.

        It may be turned. Corners repeat if the hull is a segment or a point, and an empty hull has
        none.

        Examples
        --------
        >>> sorted(ConvexHull([(1, 0), (4, 3), (3, 4), (0, 1)]).min_rectangle.tolist())
        [[0.0, 1.0], [1.0, 0.0], [3.0, 4.0], [4.0, 3.0]]
        """
        return self._core.min_rectangle()

    def insert(self, x: Number | Points, y: Number | EllipsisType = ...) -> int:
        """Insert a point, and return its id.

        Parameters
        ----------
        x, y : number
            The coordinates. Without `y`, `x` is a pair or a Shapely point.

        Examples
        --------
        >>> hull = ConvexHull()
        >>> hull.insert(1, 2), hull.insert((3, 4))
        (0, 1)
        """
        id = self._core.insert(x if y is ... else (x, y))
        return self._insert(self._row(x, y)) if id is None else id

    def extend(self, points: Points) -> Ids:
        """Insert many points, or none if one is refused, and return their ids.

        Parameters
        ----------
        points : array_like of shape (..., 2), or Shapely geometries
            As for the constructor.

        Examples
        --------
        >>> ConvexHull([(0, 0)]).extend([(1, 2), (3, 4)]).tolist()
        [1, 2]
        """
        return self._extend(self._rows(points))

    def replace(
        self, id: SupportsIndex, x: Number | Points, y: Number | EllipsisType = ...
    ) -> None:
        """Move a point. Among equal points it counts as newly inserted.

        Parameters
        ----------
        id : int
            The point to move, which keeps this id.
        x, y : number
            As for `insert`. A place that `nan_policy` omits removes the point.

        Examples
        --------
        >>> hull = ConvexHull([(0, 0), (4, 0), (0, 3)])
        >>> hull.replace(2, 0, 6)
        >>> hull.area
        12.0
        """
        if self._core.replace(id, x if y is ... else (x, y)) is None:
            self._replace(id, self._row(x, y))

    @overload
    def lower(self, x: Number) -> float: ...  # type: ignore[overload-overlap, unused-ignore]
    @overload
    def lower(self, x: Numbers) -> Floats: ...
    def lower(self, x: Any) -> Any:
        """Return the height of the hull's lower side, in O(log n).

        This is the greatest convex function that has no point below it.

        Parameters
        ----------
        x : number or array_like
            One x, or an array of any shape.

        Returns
        -------
        float, or an array of the shape of `x`
            It is NaN to the left and to the right of the hull.

        Examples
        --------
        >>> ConvexHull([(0, 1), (0, 5), (2, 0), (4, 2)]).lower([0, 3, 5]).tolist()
        [1.0, 1.0, nan]
        """
        y = self._core.height(x, False)
        return self._heights(x, False) if y is None else y

    @overload
    def upper(self, x: Number) -> float: ...  # type: ignore[overload-overlap, unused-ignore]
    @overload
    def upper(self, x: Numbers) -> Floats: ...
    def upper(self, x: Any) -> Any:
        """Return the height of the hull's upper side, as `lower` does for the lower one.

        Examples
        --------
        >>> ConvexHull([(0, 1), (0, 5), (2, 0), (4, 2)]).upper(2)
        3.5
        """
        y = self._core.height(x, True)
        return self._heights(x, True) if y is None else y

    def extreme(self, direction: Numbers) -> int | Ids:
        """Return the id of the vertex that is furthest in a direction, in O(log n).

        If a whole edge is furthest, it is the edge's first vertex, counterclockwise.

        Parameters
        ----------
        direction : array_like of shape (..., 2)
            One vector, or many. None may be zero.

        Returns
        -------
        int, or an array of shape (...)
            An empty hull gives -1.

        Examples
        --------
        >>> hull = ConvexHull([(0, 0), (4, 0), (0, 3)])
        >>> hull.extreme((1, 2))
        2
        >>> hull.extreme([(1, 0), (-1, -1)]).tolist()
        [1, 0]
        """
        id = self._core.extreme(direction)
        if id is not None:
            return id
        vectors = self._points(direction, "direction")
        if len(zeros := np.argwhere(~np.ma.filled(vectors, 1).any(axis=-1))) > 0:
            place = f"row {zeros[0][0]} of direction" if vectors.ndim > 1 else "the direction"
            raise ValueError(f"{place} is zero")
        ids = _input.answer_each(vectors, self._core.extreme_each, -1, 2)
        return int(ids) if ids.ndim == 0 else ids

    def tangents(self, p: Points) -> tuple[int, int] | None:
        """Return the ids of the vertices that p sees furthest to its left and right, in O(log n).

        Where a tangent runs along an edge, the nearer end is given.

        Parameters
        ----------
        p : pair of numbers, or a Shapely point
            The point of view.

        Returns
        -------
        tuple or None
            None if the hull is empty or contains p.

        Examples
        --------
        >>> ConvexHull([(0, 0), (4, 0), (0, 3)]).tangents((2, -1))
        (0, 1)
        """
        found = self._core.tangents(p)
        if found is None:
            point = _input.point(p, "p", self._kind, nan_policy=self._nan_policy)
            found = (-1, -1) if point is None else self._core.tangents(point)
        return found or None

    def _heights(self, x: object, is_upper: bool) -> float | Floats:
        xs = _input.array(x, "x", self._kind, nan_policy=self._nan_policy)
        ys = _input.answer_each(xs, lambda flat: self._core.heights(flat, is_upper), np.nan)
        return float(ys) if ys.ndim == 0 else ys

    def _row(self, x: object, y: object) -> Any:
        if y is ...:
            return _input.point(x, "the point", self._kind, nan_policy=self._nan_policy)
        return _input.row(self._kind, self._nan_policy, x=x, y=y)

    def _rows(self, points: object) -> NDArray[Any]:
        return _input.pairs(points, "points", self._kind, nan_policy=self._nan_policy)

    def _configure(self, dtype: DTypeLike = float) -> None:
        self._kind = _input.kind_of(dtype)
        self._core = _core.integer_hull() if self._kind is int else _core.float_hull()

    def _options(self) -> dict[str, Any]:
        return {"dtype": "int64"} if self._kind is int else {}

    def _unpack(self, elements: bytes) -> object:
        return _input.pairs(unpack(elements, self._kind, 2), "points", self._kind)

    def _visible(self) -> Ids:
        return self.vertices

    def _corners(self) -> NDArray[Any]:
        return np.asarray(self[self.vertices])
