# SPDX-License-Identifier: GPL-3.0-or-later
"""The queries that the envelopes share."""

import math
import operator
from typing import Any, Generic, SupportsIndex, TypeVar, cast, overload

import numpy as np
from numpy.typing import NDArray

from . import _core, _input
from ._answers import Edges, Extremum
from ._collection import Collection, Element
from ._input import Ids, Number, Numbers
from ._reader import place

Value = TypeVar("Value")


def place_of_x(shape: tuple[int, ...], position: int) -> str:
    """Name the x at a flat position."""
    return place("x", [int(k) for k in np.unravel_index(position, shape)])


def too_large(shape: tuple[int, ...], position: int, dtype: type) -> OverflowError:
    """Return the error for a value that an array cannot hold."""
    return OverflowError(
        f"{place_of_x(shape, position)}: the value does not fit in {dtype.__name__}; "
        "a call with that x alone gives the best value exactly"
    )


def _count(k: SupportsIndex) -> int:
    count = operator.index(k)
    if count < 0:
        raise ValueError(f"k must not be negative, and is {count}")
    return count


class Envelope(Collection[Element], Generic[Element, Value]):
    """The queries that all envelopes have."""

    __slots__ = ("_kind", "_upper")
    _core: _core.Envelope
    _kind: _input.Kind  # the type of x
    _upper: bool

    @property
    def upper(self) -> bool:
        """Whether this is the upper envelope, the pointwise maximum, and not the lower one."""
        return self._upper

    @property
    def visible(self) -> Ids:
        """The ids that have an edge, each once, from left to right.

        A curve that only touches the envelope has no edge.

        Examples
        --------
        >>> LineEnvelope([0, 1, 2], [3, 9, 0]).visible.tolist()
        [2, 0]
        """
        ids = self.edges().id
        return ids[np.sort(np.unique(ids, return_index=True)[1])]

    @overload
    def __call__(self, x: Number) -> Value: ...  # type: ignore[overload-overlap, unused-ignore]
    @overload
    def __call__(self, x: Numbers) -> NDArray[Any]: ...
    def __call__(self, x: Any) -> Any:
        """Return the height of the envelope.

        Parameters
        ----------
        x : number or array_like

        Returns
        -------
        number or ndarray
            The height at each x, in the shape of `x`. It is NaN where no curve is.

        Raises
        ------
        ValueError
            If the heights are integers, which have no NaN, and there is none at an x.

        Examples
        --------
        >>> e = PolylineEnvelope([([0, 4], [1, 3])])
        >>> e(1)
        1.5
        >>> e([[0, 4], [2, 5]]).tolist()
        [[1.0, 3.0], [2.0, nan]]
        """
        y = self._core.value(x)
        return self._convert_and_evaluate(x) if y is None else y

    @overload
    def locate(self, x: Number) -> int: ...  # type: ignore[overload-overlap, unused-ignore]
    @overload
    def locate(self, x: Numbers) -> Ids: ...
    def locate(self, x: Any) -> int | Ids:
        """Return the id of the best curve.

        Parameters
        ----------
        x : number or array_like

        Returns
        -------
        int or ndarray of int
            The id at each x, in the shape of `x`. It is -1 where no curve is.

        Examples
        --------
        >>> e = LineEnvelope([2, 0], [0, 3])
        >>> e.locate(5)
        1
        >>> e.locate([0, 1, 2]).tolist()
        [0, 0, 1]
        """
        id = self._core.locate(x)
        if id is not None:
            return id
        xs = _input.array(x, "x", self._kind, nan_policy=self._nan_policy)
        ids = _input.answer_each(xs, self._core.locate_each, -1)
        return int(ids) if xs.ndim == 0 else ids

    def best(self, x: Number, k: SupportsIndex) -> Ids:
        """Return the ids of the k best curves at one x.

        Parameters
        ----------
        x : number
        k : int

        Returns
        -------
        ndarray of int
            The ids, the best first. There are fewer than k if fewer curves are defined at x.

        Examples
        --------
        >>> LineEnvelope([2, 0, 1], [0, 3, 1]).best(5, 2).tolist()
        [1, 2]
        """
        count = k if type(k) is int and 0 <= k < 2**62 else min(_count(k), len(self))
        ids = self._core.best(x, count)
        if ids is not None:
            return ids
        at = _input.number(x, "x", self._kind, nan_policy=self._nan_policy)
        return np.empty(0, np.int64) if at is None else cast(Ids, self._core.best(at, count))

    def levels(self, x: Number | Numbers, k: SupportsIndex) -> NDArray[Any]:
        """Return the heights of the k best curves.

        Parameters
        ----------
        x : number or array_like
        k : int

        Returns
        -------
        ndarray
            The heights, the best first, with shape `x.shape + (k,)`. Where fewer than k curves are
            defined, the last ones are NaN.

        Raises
        ------
        ValueError
            If the heights are integers, which have no NaN, and there are fewer than k.

        Examples
        --------
        The second price of three bids:

        >>> LineEnvelope([2, 0, 1], [0, 3, 1]).levels([0, 5], 2)[:, 1].tolist()
        [1.0, 6.0]
        """
        count = _count(k)
        xs = self._queries_for_heights(x)
        if max(xs.size, 1) * count >= 2**59:
            raise MemoryError(f"the answer for k={count} is too large for an array")
        return self._levels(xs, count)

    def edges(self) -> Edges:
        """Return the pieces of the envelope, from left to right.

        Returns
        -------
        Edges
            The arrays `start`, `stop` and `id`. An unbounded end is infinite, and a gap has no
            edge. In a FunctionEnvelope, the ends are the first and the last integer of an edge.

        Examples
        --------
        >>> start, stop, id = LineEnvelope([2, 0], [0, 3]).edges()
        >>> start.tolist(), stop.tolist(), id.tolist()
        ([-inf, 1.5], [1.5, inf], [0, 1])
        """
        return Edges(*self._core.edges())

    def _queries_for_heights(self, x: object) -> NDArray[Any]:
        """Convert x. It may be missing only if the height can be NaN."""
        policy = self._nan_policy if self._kind is float else None
        return _input.array(x, "x", self._kind, nan_policy=policy)

    def _convert_and_evaluate(self, x: object) -> Any:
        xs = self._queries_for_heights(x)
        if xs.ndim == 0:
            return np.nan if isinstance(xs, np.ma.MaskedArray) else self(xs.item())
        return self._levels(xs, 1).reshape(xs.shape)

    def _levels(self, xs: NDArray[Any], k: int) -> NDArray[Any]:
        # In quotes, the types are not evaluated at each call.
        def heights(flat: "NDArray[Any]") -> "NDArray[Any]":
            found: NDArray[Any] | int = self._core.levels(flat, k)
            if isinstance(found, int):
                raise too_large(xs.shape, found // k, np.int64)
            return found.reshape(len(flat), k)

        return _input.answer_each(xs, heights, np.nan)

    def _options(self) -> dict[str, Any]:
        return {"upper": self._upper}

    def _visible(self) -> Ids:
        return self.visible


class CurveEnvelope(Envelope[Element, Value]):
    """The queries that the envelopes of lines, polylines and parabolas have."""

    __slots__ = ()

    def minimize(self, start: Number = -math.inf, stop: Number = math.inf) -> Extremum:
        """Return the lowest point of the envelope.

        For n lines it takes O(log n). For other curves it is one pass over the edges in the range.

        Parameters
        ----------
        start, stop : number, optional
            The closed range of x to search.

        Returns
        -------
        Extremum
            The `status`, and if that is "optimal", the point's `x` and `value` and a curve's `id`.

        Examples
        --------
        >>> cuts = LineEnvelope([-1, 2], [3, 0], upper=True)
        >>> cuts.minimize()
        Extremum(status='optimal', x=1.0, value=2.0, id=1, is_attained=True)
        >>> cuts.minimize(start=2).value
        4.0
        """
        found = self._core.optimize(start, stop, False)
        return Extremum(*(found or self._core.optimize(*self._range(start, stop), False)))

    def maximize(self, start: Number = -math.inf, stop: Number = math.inf) -> Extremum:
        """Return the highest point of the envelope.

        For n lines it takes O(log n). For other curves it is one pass over the edges in the range.

        Parameters
        ----------
        start, stop : number, optional
            The closed range of x to search.

        Returns
        -------
        Extremum
            The `status`, and if that is "optimal", the point's `x` and `value` and a curve's `id`.

        Examples
        --------
        >>> e = LineEnvelope([1], [0])
        >>> e.maximize().status, e.maximize(0, 5).x
        ('unbounded', 5.0)
        """
        found = self._core.optimize(start, stop, True)
        return Extremum(*(found or self._core.optimize(*self._range(start, stop), True)))

    def _range(self, start: Number, stop: Number) -> tuple[Any, Any]:
        first = _input.number(start, "start", self._kind, infinite=True)
        last = _input.number(stop, "stop", self._kind, infinite=True)
        if first > last or first == math.inf or last == -math.inf:
            raise ValueError(f"the range from start={first} to stop={last} is empty")
        return first, last

    def _graph(self, start: Number, stop: Number) -> Any:
        return self._core.graph(start, stop) or self._core.graph(*self._range(start, stop))
