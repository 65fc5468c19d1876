# SPDX-License-Identifier: GPL-3.0-or-later
"""The queries that a convex hull and an intersection of half-planes share."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core, _input
from ._collection import Collection, Element
from ._input import Floats, Number, Points


class Region(Collection[Element]):
    """A convex part of the plane."""

    __slots__ = ("_kind",)
    _core: _core.Region
    _kind: _input.Kind  # the type of the coordinates

    @property
    def area(self) -> float:
        """The area, which is 0.0 for an empty region. An unbounded one raises ValueError.

        Examples
        --------
        >>> ConvexHull([(0, 0), (4, 0), (0, 3)]).area
        6.0
        """
        return self._core.area()

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        """The region as a GeoJSON geometry, which `shapely.geometry.shape` takes.

        It is a Polygon, a LineString, a Point or an empty GeometryCollection. An unbounded region
        raises ValueError.

        Examples
        --------
        >>> ConvexHull([(0, 0), (1, 1), (2, 2)]).__geo_interface__
        {'type': 'LineString', 'coordinates': [(0.0, 0.0), (2.0, 2.0)]}
        """
        # Rounding can make two corners equal.
        ring = list(dict.fromkeys(map(tuple, self._corners().tolist())))
        if len(ring) > 2:
            return {"type": "Polygon", "coordinates": [[*ring, ring[0]]]}
        if len(ring) == 2:
            return {"type": "LineString", "coordinates": ring}
        if len(ring) == 1:
            return {"type": "Point", "coordinates": ring[0]}
        return {"type": "GeometryCollection", "geometries": []}

    def contains(self, p: Points, tol: Number = 0) -> bool | NDArray[np.bool_]:
        """Return whether a point is inside or on the boundary, in O(log n).

        Parameters
        ----------
        p : array_like of shape (..., 2), or Shapely points
            One point, or many. Any other geometry stands for its vertices.
        tol : float
            A point counts as inside if it is at most this far from the region. A rounded point,
            such as `nearest` gives, often lies just outside.

        Returns
        -------
        bool, or an array of shape (...)

        Examples
        --------
        >>> hull = ConvexHull([(0, 0), (4, 0), (0, 3)])
        >>> hull.contains((2, 1.5))
        True
        >>> hull.contains([(-1, 0), (4, 3)], tol=1).tolist()
        [True, False]
        """
        answer = self._core.contains(p, tol)
        if answer is not None:
            return answer
        distance = _input.number(tol, "tol")
        if distance < 0:
            raise ValueError(f"tol must not be negative, and is {distance}")
        answers = _input.answer_each(
            self._points(p, "p"), lambda flat: self._core.contains_each(flat, distance), False, 2
        )
        return bool(answers) if answers.ndim == 0 else answers

    def nearest(self, p: Points) -> tuple[float, float] | Floats | None:
        """Return the point of the region that is closest to p, in O(log n).

        That is p itself if it is inside.

        Parameters
        ----------
        p : array_like of shape (..., 2), or Shapely points
            One point, or many.

        Returns
        -------
        tuple, or an array of shape (..., 2)
            An empty region gives None for one point, and NaN in an array.

        Examples
        --------
        >>> hull = ConvexHull([(0, 0), (4, 0), (0, 4)])
        >>> hull.nearest((3, 3))
        (2.0, 2.0)
        >>> hull.nearest([(1, 1), (5, 0)]).tolist()
        [[1.0, 1.0], [4.0, 0.0]]
        """
        found = self._core.nearest(p)
        if found is None:
            points = self._points(p, "p")
            if points.ndim > 1:
                return _input.answer_each(points, self._core.nearest_each, np.nan, 2)
            if np.ma.is_masked(points):
                return np.nan, np.nan
            found = self._core.nearest(points.tolist())
        return found or None

    def _points(self, data: Points, name: str) -> NDArray[Any]:
        return _input.points(data, name, self._kind, nan_policy=self._nan_policy)

    def _corners(self) -> NDArray[Any]:
        """Return the vertices of a bounded region as an m x 2 array."""
        raise NotImplementedError
