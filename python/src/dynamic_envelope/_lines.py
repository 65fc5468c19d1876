# SPDX-License-Identifier: GPL-3.0-or-later
"""The envelope of lines."""

import math
from typing import Any, Literal, SupportsIndex, TypeVar, overload

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _core, _input
from ._answers import Graph
from ._collection import unpack
from ._envelope import CurveEnvelope
from ._input import Ids, Number, Numbers

Coefficient = TypeVar("Coefficient", float, int)


class LineEnvelope(CurveEnvelope[tuple[Coefficient, Coefficient], Coefficient]):
    """The lower or upper envelope of the lines y = slope * x + intercept.

    With n lines, an update takes O(log² n) and a query O(log n). At a vertex, `locate` gives the
    line that is best just to the left, and of equal lines the oldest.

    Parameters
    ----------
    slopes, intercepts : array_like, optional
        The first lines, whose ids are their row numbers. One of the two may be a single number.
    upper : bool, optional
        Whether to keep the pointwise maximum, and not the minimum.
    dtype : {float, int}, optional
        With `int`, coefficients and x are 64-bit integers. The value at one x is then an exact
        `int` of any size, and an array of values is `int64` or raises OverflowError.
    nan_policy : {"raise", "omit"}, optional
        With "omit", a line with NaN or a missing or masked value is left out, here and in later
        calls, but uses up its id. At a missing x, `locate` gives -1 and a float height is NaN.

    Examples
    --------
    >>> e = LineEnvelope([3, -1], [0, 8], upper=True, dtype=int)
    >>> e(1), e(2**62)
    (7, 13835058055282163712)
    >>> list(LineEnvelope([1, None, 2], 0, nan_policy="omit"))
    [0, 2]
    """

    __slots__ = ()

    @overload
    def __init__(
        self: "LineEnvelope[float]",
        slopes: Numbers = (),
        intercepts: Numbers = (),
        *,
        upper: bool = False,
        nan_policy: Literal["raise", "omit"] = "raise",
    ) -> None: ...
    @overload
    def __init__(
        self: "LineEnvelope[int]",
        slopes: Numbers = (),
        intercepts: Numbers = (),
        *,
        upper: bool = False,
        dtype: type[int] | type[np.int64],
        nan_policy: Literal["raise", "omit"] = "raise",
    ) -> None: ...
    @overload
    def __init__(
        self: "LineEnvelope[float]",
        slopes: Numbers = (),
        intercepts: Numbers = (),
        *,
        upper: bool = False,
        dtype: DTypeLike,
        nan_policy: Literal["raise", "omit"] = "raise",
    ) -> None: ...
    def __init__(
        self,
        slopes: Numbers = (),
        intercepts: Numbers = (),
        *,
        upper: bool = False,
        dtype: DTypeLike = float,
        nan_policy: Literal["raise", "omit"] = "raise",
    ) -> None:
        self._set_nan_policy(nan_policy)
        self._configure(upper, dtype)
        self._extend(self._rows(slopes, intercepts))

    @property
    def dtype(self) -> np.dtype[Any]:
        """The type of the coefficients and of x: float64 or int64."""
        return np.dtype(np.int64 if self._kind is int else np.float64)

    def insert(self, slope: Number, intercept: Number) -> int:
        """Insert a line.

        Parameters
        ----------
        slope, intercept : number

        Returns
        -------
        int
            Its id.

        Examples
        --------
        >>> LineEnvelope([2], [0]).insert(0, 3)
        1
        """
        id = self._core.insert((slope, intercept))
        return self._insert(self._row(slope, intercept)) if id is None else id

    def extend(self, slopes: Numbers, intercepts: Numbers) -> Ids:
        """Insert many lines, or none if one is refused.

        Parameters
        ----------
        slopes, intercepts : array_like
            One of the two may be a single number.

        Returns
        -------
        ndarray of int
            The id of each row.

        Examples
        --------
        >>> LineEnvelope([2], [0]).extend([0, 1], 3).tolist()
        [1, 2]
        """
        return self._extend(self._rows(slopes, intercepts))

    def replace(self, id: SupportsIndex, slope: Number, intercept: Number) -> None:
        """Put another line under an id. In ties it counts as newly inserted.

        Parameters
        ----------
        id : int
        slope, intercept : number
            If `nan_policy` omits the new line, the old one is removed.

        Examples
        --------
        >>> e = LineEnvelope([2], [0])
        >>> e.replace(0, 1, 1)
        >>> e[0]
        (1.0, 1.0)
        """
        if self._core.replace(id, (slope, intercept)) is None:
            self._replace(id, self._row(slope, intercept))

    def graph(self, start: Number = -math.inf, stop: Number = math.inf) -> Graph:
        """Return both ends of each straight piece, from left to right.

        So a kink is there twice, once for each side. At an unbounded end, x is infinite and y is
        the limit of the height.

        Parameters
        ----------
        start, stop : number, optional
            The closed range of x to which the pieces are clipped.

        Returns
        -------
        Graph
            The arrays `x`, `y` and `id`. The first two are floats, also with `dtype=int`.

        Examples
        --------
        >>> x, y, id = LineEnvelope([2, 0], [0, 3]).graph(0, 4)
        >>> x.tolist(), y.tolist(), id.tolist()
        ([0.0, 1.5, 1.5, 4.0], [0.0, 3.0, 3.0, 3.0], [0, 0, 1, 1])
        """
        return Graph(*self._graph(start, stop))

    def _row(self, slope: Number, intercept: Number) -> object:
        return _input.row(self._kind, self._nan_policy, slope=slope, intercept=intercept)

    def _rows(self, slopes: Numbers, intercepts: Numbers) -> NDArray[Any]:
        return _input.table(self._kind, self._nan_policy, slopes=slopes, intercepts=intercepts)

    def _levels(self, xs: NDArray[Any], k: int) -> NDArray[Any]:
        if self._kind is int and xs.size > 0 and 0 < len(self) < k:
            raise ValueError(f"there are fewer than k={k} lines, and integers have no NaN")
        return super()._levels(xs, k)

    def _configure(self, upper: bool, dtype: DTypeLike) -> None:
        self._kind = _input.kind_of(dtype)
        self._upper = bool(upper)
        make = _core.float_lines if self._kind is float else _core.integer_lines
        self._core = make(self._upper)

    def _options(self) -> dict[str, Any]:
        return {"upper": self._upper, "dtype": self.dtype.name}

    def _unpack(self, elements: bytes) -> object:
        return _input.array(unpack(elements, self._kind, 2), "lines", self._kind)
