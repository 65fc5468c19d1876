# SPDX-License-Identifier: GPL-3.0-or-later
"""The intersection of half-planes."""

from typing import SupportsIndex, cast

import numpy as np

from . import _core, _input
from ._collection import unpack
from ._core import Optimum
from ._input import Floats, Ids, Number, Numbers
from ._region import Region


class HalfplaneIntersection(Region[tuple[float, float, float]]):
    """The points x of the plane with `A @ x <= b`: a linear program in two variables.

    The rows are as in `scipy.optimize.linprog`, but x may be negative unless a row forbids it.
    With n rows, an update takes O(log² n).

    Parameters
    ----------
    A : array_like of shape (n, 2)
        The left sides. A row (0, 0) holds everywhere or nowhere.
    b : array_like of shape (n,), or one number for all rows
        The right sides. A row with an infinite one holds everywhere or nowhere.

    Examples
    --------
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

        Examples
        --------
        >>> sorted(HalfplaneIntersection([(-1, 0), (0, -1), (1, 2)], [0, 0, 4]).vertices.tolist())
        [[0.0, 0.0], [0.0, 2.0], [4.0, 0.0]]
        """
        return self._core.vertices()

    @property
    def is_bounded(self) -> bool:
        """Whether some disc holds the region, as it does an empty one.

        Examples
        --------
        >>> HalfplaneIntersection([(1, 0)], [0]).is_bounded
        False
        """
        return self._core.is_bounded()

    def insert(self, a0: Number, a1: Number, b: Number) -> int:
        """Insert the row `a0 * x[0] + a1 * x[1] <= b`, and return its id.

        Examples
        --------
        >>> HalfplaneIntersection().insert(1, 2, 4)
        0
        """
        id = self._core.insert((a0, a1, b))
        return self._insert(self._row(a0, a1, b)) if id is None else id

    def extend(self, A: Numbers, b: Numbers) -> Ids:
        """Insert many rows, or none if one is refused, and return their ids.

        Parameters
        ----------
        A, b : array_like
            As for the constructor.

        Examples
        --------
        >>> HalfplaneIntersection().extend([(-1, 0), (0, -1)], 0).tolist()
        [0, 1]
        """
        return self._extend(self._rows(A, b))

    def replace(self, id: SupportsIndex, a0: Number, a1: Number, b: Number) -> None:
        """Put another row under an id. The row is given as for `insert`.

        Examples
        --------
        >>> region = HalfplaneIntersection([(1, 0)], [2])
        >>> region.replace(0, 1, 0, 5)
        >>> region.maximize((1, 0)).value
        5.0
        """
        if self._core.replace(id, (a0, a1, b)) is None:
            self._replace(id, self._row(a0, a1, b))

    def minimize(self, c: Numbers) -> Optimum:
        """Return the least `c @ x` in the region, in O(log n).

        Parameters
        ----------
        c : pair of numbers
            The coefficients of the objective.

        Returns
        -------
        Optimum
            Its `status` says whether there is a least value.

        Examples
        --------
        >>> HalfplaneIntersection([(1, 0)], [2]).minimize((1, 0)).status
        'unbounded'
        """
        return self._core.optimize(c, False) or self._convert_and_optimize(c, False)

    def maximize(self, c: Numbers) -> Optimum:
        """Return the greatest `c @ x` in the region, as `minimize` does the least.

        Examples
        --------
        >>> HalfplaneIntersection([(1, 0), (0, 1)], [2, 3]).maximize((1, 1)).x.tolist()
        [2.0, 3.0]
        """
        return self._core.optimize(c, True) or self._convert_and_optimize(c, True)

    def conflict(self) -> Ids:
        """Return the ids of at most three rows that no point satisfies, in O(log n).

        The array is empty if the region has a point.

        Examples
        --------
        >>> HalfplaneIntersection([(1, 0), (0, 1), (-1, 0)], [1, 1, -2]).conflict().tolist()
        [0, 2]
        """
        return self._core.conflict()

    def _convert_and_optimize(self, c: Numbers, is_maximum: bool) -> Optimum:
        return cast(Optimum, self._core.optimize(_input.point(c, "c"), is_maximum))

    @staticmethod
    def _row(a0: Number, a1: Number, b: Number) -> tuple[float, float, float]:
        return (
            _input.number(a0, "a0"),
            _input.number(a1, "a1"),
            _input.number(b, "b", infinite=True),
        )

    @staticmethod
    def _rows(A: Numbers, b: Numbers) -> Floats:
        is_left_out = isinstance(A, tuple) and not A  # then a lone b would be lost
        return _input.side_by_side(
            A=_input.pairs(A, "A"),
            b=_input.column(b, "b", infinite=True, may_be_scalar=not is_left_out),
        )

    def _configure(self) -> None:
        self._kind = float
        self._core = _core.halfplanes()

    def _unpack(self, elements: bytes) -> object:
        rows = unpack(elements, float, 3)
        return self._rows(rows[:, :2], rows[:, 2])

    def _title(self) -> str:
        conflict = self.conflict()
        return f"No point satisfies row {conflict[0]}" if len(conflict) == 1 else ""

    def _visible(self) -> Ids:
        # The ends of a region without area come from rows that have no side.
        ends = (self.minimize(c).basis for c in ((1, 0), (-1, 0), (0, 1), (0, -1)))
        return np.concatenate([self._core.sides(), self.conflict(), *ends])

    def _corners(self) -> Floats:
        if not self.is_bounded:
            raise ValueError("the region is unbounded, so it is no polygon")
        return self.vertices
