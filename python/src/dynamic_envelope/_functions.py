# SPDX-License-Identifier: GPL-3.0-or-later
"""The envelope of Python's callables."""

from collections.abc import Callable, Iterable
from typing import Any, SupportsIndex, TypeAlias, overload

import numpy as np
from numpy.typing import NDArray

from . import _core, _input
from ._envelope import Envelope, place_of_x, too_large
from ._input import Ids, Number, Numbers

Function: TypeAlias = Callable[[int], Number]


class FunctionEnvelope(Envelope[Function, Any]):
    """The lower or upper envelope of functions of the integers from `first` to `last`, inclusive.

    The functions must be pseudo-lines: for any two, the sign of f(x) - g(x) is monotone in x. That
    holds for shifted copies of one convex or one concave function. It is not checked, and answers
    can be wrong without it.

    A function may return floats, integers of any size or fractions, which are compared exactly and
    come back as they are. It may be infinite on the left or on the right. It must always give the
    same value for the same x. If it raises, or uses this envelope for more than `len`, `in`, `[id]`
    and iteration, the call fails and changes nothing.

    With n functions on U integers, an update makes O(log n (log n + log U)) calls.

    Parameters
    ----------
    first, last : int
        The least and the greatest x.
    upper : bool, optional
        Whether to keep the pointwise maximum, and not the minimum.

    Notes
    -----
    If the garbage collector starts within a function, a finalizer may still remove ids from this
    envelope: they go when the call ends.

    The envelope can be pickled if its callables can. Until a copy is first used, removals from it
    call no function. So to get rid of functions that have begun to raise, remove them from a copy.

    Examples
    --------
    >>> e = FunctionEnvelope(0, 100)
    >>> _ = e.extend([lambda x: (x - 10) ** 2, lambda x: (x - 50) ** 2 + 7])
    >>> e(48), e.locate(48)
    (11, 1)
    """

    __slots__ = ("_first", "_last")

    def __init__(self, first: Number, last: Number, *, upper: bool = False) -> None:
        self._configure(first, last, upper)

    @property
    def first(self) -> int:
        """The least x."""
        return self._first

    @property
    def last(self) -> int:
        """The greatest x."""
        return self._last

    @overload
    def __call__(self, x: Number) -> Any: ...
    @overload
    def __call__(self, x: Numbers) -> NDArray[Any]: ...
    def __call__(self, x: Any) -> Any:
        """Return the best function's value.

        Parameters
        ----------
        x : int or array_like of int

        Returns
        -------
        number or ndarray
            An array has the shape of `x`. It is `int64` if all values are integers, and `float64`
            if not. An empty envelope gives NaN, and so does an x outside the range.

        Raises
        ------
        ValueError
            If the values are integers, which have no NaN, and an x is outside the range.

        Examples
        --------
        >>> e = FunctionEnvelope(0, 3)
        >>> _ = e.insert(lambda x: x / 2)
        >>> e([1, 4]).tolist()
        [0.5, nan]
        """
        y = self._core.value(x)
        if y is None:
            return self._convert_and_evaluate(x)
        if y != y:
            self._refuse_integer_gap("x")
        return y

    def insert(self, function: Function) -> int:
        """Insert a function.

        Parameters
        ----------
        function : callable
            It takes an `int` and returns a number.

        Returns
        -------
        int
            Its id.

        Examples
        --------
        >>> FunctionEnvelope(-5, 5).insert(abs)
        0
        """
        id = self._core.insert(function)
        return self._insert(self._row(function)) if id is None else id

    def extend(self, functions: Iterable[Function]) -> Ids:
        """Insert many functions, or none if one fails.

        Parameters
        ----------
        functions : iterable of callables

        Returns
        -------
        ndarray of int
            Their ids.

        Examples
        --------
        >>> FunctionEnvelope(0, 9).extend(lambda x, a=a: abs(x - a) for a in (2, 7)).tolist()
        [0, 1]
        """
        return self._extend(self._unpack(functions))

    def replace(self, id: SupportsIndex, function: Function) -> None:
        """Put another function under an id. In ties it counts as newly inserted.

        Parameters
        ----------
        id : int
        function : callable

        Examples
        --------
        >>> e = FunctionEnvelope(-5, 5)
        >>> e.replace(e.insert(abs), lambda x: abs(x - 1))
        >>> e(-2)
        3
        """
        if self._core.replace(id, function) is None:
            self._replace(id, self._row(function))

    @staticmethod
    def _row(function: Function, name: str = "function") -> Function:
        if not callable(function):
            raise TypeError(f"{name}: expected a callable, and got a {type(function).__name__}")
        return function

    def _refuse_integer_gap(self, name: str) -> None:
        if isinstance(self._core.value(self._first), int):
            raise ValueError(f"{name} is outside the range from {self._first} to {self._last}")

    def _levels(self, xs: NDArray[Any], k: int) -> NDArray[Any]:
        outside = np.flatnonzero((xs < self._first) | (xs > self._last))
        if len(outside) > 0:
            self._refuse_integer_gap(place_of_x(xs.shape, int(outside[0])))
        if xs.size > 0 and len(self) < k and isinstance(self._core.value(self._first), int):
            raise ValueError(f"there are fewer than k={k} functions, and integers have no NaN")
        values = self._core.levels(xs, k)
        dtype = np.int64 if set(map(type, values)) == {int} else np.float64
        try:
            return np.array(values, dtype).reshape(*xs.shape, k)
        except OverflowError:
            for position, y in enumerate(values):
                try:
                    np.array(y, dtype)
                except OverflowError:
                    raise too_large(xs.shape, position // k, dtype) from None
            raise

    def _configure(self, first: Number, last: Number, upper: bool) -> None:
        self._first: int = _input.number(first, "first", int)
        self._last: int = _input.number(last, "last", int)
        if self._first > self._last:
            raise ValueError(f"the range from first={first} to last={last} is empty")
        self._upper = bool(upper)
        self._kind = int
        self._core = _core.functions(self._first, self._last, self._upper)

    def _options(self) -> dict[str, Any]:
        return {"first": self._first, "last": self._last, "upper": self._upper}

    def _pack(self, rows: list[Function]) -> object:
        return rows

    def _unpack(self, elements: Iterable[Function]) -> list[Function]:
        return [self._row(f, f"row {k} of functions") for k, f in enumerate(elements)]
