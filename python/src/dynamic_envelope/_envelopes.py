# SPDX-License-Identifier: GPL-3.0-or-later
"""The lower and upper envelopes of lines, polylines, parabolas and functions."""

import math
import operator
from collections.abc import Callable, Iterable
from typing import Any, Generic, NamedTuple, SupportsIndex, TypeAlias, TypeVar, cast, overload

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _core, _input
from ._collection import Collection, Element, pack, unpack
from ._input import Floats, Ids, Number, Numbers

Value = TypeVar("Value")
Coefficient = TypeVar("Coefficient", float, int)
Function: TypeAlias = Callable[[int], Number]


def _place(xs: NDArray[Any], position: int) -> str:
    return _input.place("x", [int(k) for k in np.unravel_index(position, xs.shape)])


def _too_large(xs: NDArray[Any], position: int, dtype: type) -> OverflowError:
    return OverflowError(
        f"{_place(xs, position)}: the value does not fit in {dtype.__name__}; "
        "a call with that x alone gives it exactly"
    )


class Edges(NamedTuple):
    """The pieces of an envelope, left to right: `id[k]` is best from `start[k]` to `stop[k]`."""

    start: NDArray[Any]
    stop: NDArray[Any]
    id: Ids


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

    @overload
    def __call__(self, x: Number) -> Value: ...  # type: ignore[overload-overlap, unused-ignore]
    @overload
    def __call__(self, x: Numbers) -> NDArray[Any]: ...
    def __call__(self, x: Any) -> Any:
        """Return the height at one x, or at each x of an array of any shape.

        Where no curve is, a float is NaN, and an integer raises ValueError.

        >>> e = PolylineEnvelope()
        >>> e.insert([0, 4], [1, 3])
        0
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
    def locate(self, x: Any) -> int | Ids | None:
        """Return the id of the best curve at one x, or at each x of an array. It is -1 for none.

        >>> e = LineEnvelope([2, 0], [0, 3])
        >>> e.locate(5)
        1
        >>> e.locate([0, 1, 2]).tolist()
        [0, 0, 1]
        """
        id = self._core.locate(x)
        if id is not None:
            return id
        xs = _input.array(x, "x", self._kind)
        if xs.ndim == 0:
            return self._core.locate(xs.item())
        return self._core.locate_each(xs).reshape(xs.shape)

    def best(self, x: Number, k: SupportsIndex) -> Ids:
        """Return the ids of the k best curves at x, the best first. There may be fewer.

        >>> LineEnvelope([2, 0, 1], [0, 3, 1]).best(5, 2).tolist()
        [1, 2]
        """
        count = operator.index(k)
        if not 0 <= count < 2**62:
            if count < 0:
                raise ValueError(f"k must not be negative, and is {count}")
            count = len(self)
        ids = self._core.best(x, count)
        if ids is None:
            return cast(Ids, self._core.best(_input.number(x, "x", self._kind), count))
        return ids

    def edges(self) -> Edges:
        """Return the arrays `start`, `stop` and `id` of the pieces, from left to right.

        An unbounded end is infinite, and a gap has no edge. In a FunctionEnvelope, `start` and
        `stop` are the first and the last integer of an edge.

        >>> start, stop, id = LineEnvelope([2, 0], [0, 3]).edges()
        >>> start.tolist(), stop.tolist(), id.tolist()
        ([-inf, 1.5], [1.5, inf], [0, 1])
        """
        return Edges(*self._core.edges())

    def _convert_and_evaluate(self, x: object) -> Any:
        xs = _input.array(x, "x", self._kind)
        return self(xs.item()) if xs.ndim == 0 else self._values(xs).reshape(xs.shape)

    def _values(self, xs: NDArray[Any]) -> NDArray[Any]:
        values: NDArray[Any] | int = self._core.values(xs)
        if isinstance(values, int):
            raise _too_large(xs, values, np.int64)
        return values

    def _options(self) -> dict[str, Any]:
        return {"upper": self._upper}

    def _visible(self) -> Ids:
        return self.edges().id


class LineEnvelope(Envelope[tuple[Coefficient, Coefficient], Coefficient]):
    """The lower or upper envelope of the lines y = slope * x + intercept.

    With n lines, an update takes O(log² n) and a query O(log n). At a vertex, `locate` gives the
    line that is best just to the left, and of equal lines the oldest.

    With `dtype=int`, coefficients and x are 64-bit integers. The value at one x is an exact `int`
    of any size, and an array of values is `int64` or raises OverflowError.

    >>> e = LineEnvelope([3, -1], [0, 8], upper=True, dtype=int)
    >>> e(1), e(2**62)
    (7, 13835058055282163712)
    """

    __slots__ = ()

    @overload
    def __init__(
        self: "LineEnvelope[float]",
        slopes: Numbers = (),
        intercepts: Numbers = (),
        *,
        upper: bool = False,
    ) -> None: ...
    @overload
    def __init__(
        self: "LineEnvelope[int]",
        slopes: Numbers = (),
        intercepts: Numbers = (),
        *,
        upper: bool = False,
        dtype: type[int] | type[np.int64],
    ) -> None: ...
    @overload
    def __init__(
        self: "LineEnvelope[float]",
        slopes: Numbers = (),
        intercepts: Numbers = (),
        *,
        upper: bool = False,
        dtype: DTypeLike,
    ) -> None: ...
    def __init__(
        self,
        slopes: Numbers = (),
        intercepts: Numbers = (),
        *,
        upper: bool = False,
        dtype: DTypeLike = float,
    ) -> None:
        self._configure(upper, dtype)
        self._core.extend(self._rows(slopes, intercepts))

    @property
    def dtype(self) -> np.dtype[Any]:
        """The type of the coefficients and of x: float64 or int64."""
        return np.dtype(np.int64 if self._kind is int else np.float64)

    def insert(self, slope: Number, intercept: Number) -> int:
        """Insert a line, and return its id.

        >>> LineEnvelope([2], [0]).insert(0, 3)
        1
        """
        id = self._core.insert((slope, intercept))
        return self._insert(self._row(slope, intercept)) if id is None else id

    def extend(self, slopes: Numbers, intercepts: Numbers) -> Ids:
        """Insert many lines, or none if one is refused, and return their ids.

        >>> LineEnvelope([2], [0]).extend([0, 1], [3, 1]).tolist()
        [1, 2]
        """
        return self._extend(self._rows(slopes, intercepts))

    def replace(self, id: SupportsIndex, slope: Number, intercept: Number) -> None:
        """Put another line under an id. In ties it counts as newly inserted.

        >>> e = LineEnvelope([2], [0])
        >>> e.replace(0, 1, 1)
        >>> e[0]
        (1.0, 1.0)
        """
        if self._core.replace(id, (slope, intercept)) is None:
            self._core.replace(id, self._row(slope, intercept))

    def _row(self, slope: Number, intercept: Number) -> object:
        kind = self._kind
        return _input.number(slope, "slope", kind), _input.number(intercept, "intercept", kind)

    def _rows(self, slopes: Numbers, intercepts: Numbers) -> NDArray[Any]:
        return _input.side_by_side(
            slopes=_input.column(slopes, "slopes", self._kind),
            intercepts=_input.column(intercepts, "intercepts", self._kind),
        )

    def _configure(self, upper: bool, dtype: DTypeLike) -> None:
        if dtype is not int and np.dtype(dtype) not in (np.float64, np.int64):
            raise ValueError(f"dtype must be float or int, of 64 bits, and is {np.dtype(dtype)}")
        self._upper = bool(upper)
        self._kind = float if np.dtype(dtype) == np.float64 else int
        self._core = (_core.float_lines if self._kind is float else _core.integer_lines)(
            self._upper
        )

    def _options(self) -> dict[str, Any]:
        return {"upper": self._upper, "dtype": self.dtype.name}

    def _unpack(self, elements: bytes) -> object:
        return self._rows(*unpack(elements, self._kind, 2).T)


class PolylineEnvelope(Envelope[tuple[Floats, Floats], float]):
    """The lower or upper envelope of polylines, such as tables of a function.

    A polyline may turn back, run vertically or repeat a point, and has one id. Where it passes an x
    more than once, its best point counts. A query takes O(log h) for h edges. An update costs in
    proportion to what it changes and is compared with.

    >>> e = PolylineEnvelope(upper=True)
    >>> e.insert([0, 3, 1, 4], [0, 3, 0, 6])
    0
    >>> e([1, 3]).tolist()
    [1.0, 4.0]
    """

    __slots__ = ()
    _core: _core.Polylines

    def __init__(self, *, upper: bool = False) -> None:
        self._configure(upper)

    def insert(self, xs: Numbers, ys: Numbers) -> int:
        """Insert the polyline through the points (xs[k], ys[k]), and return its id.

        >>> PolylineEnvelope().insert([0, 1, 2], [1, 0, 1])
        0
        """
        id = self._core.insert((xs, ys))
        return self._insert(self._row(xs, ys)) if id is None else id

    def extend(self, polylines: Iterable[tuple[Numbers, Numbers]]) -> Ids:
        """Insert a polyline for each pair (xs, ys), or none if one is refused. Return their ids.

        >>> PolylineEnvelope().extend([([0, 2], [0, 2]), ([0, 1, 2], [1, 0, 1])]).tolist()
        [0, 1]
        """
        given = list(polylines)
        first = self._core.extend(given)
        if first is not None:
            return self._ids_from(first, len(given))
        rows = []
        for k, polyline in enumerate(given):
            try:
                if isinstance(polyline, np.ndarray) and polyline.shape == (2, 2):
                    raise ValueError("a 2 x 2 array may also be two points; pass a tuple (xs, ys)")
                if len(polyline) != 2:
                    raise ValueError(f"expected a pair (xs, ys), and got {len(polyline)} items")
                rows.append(self._row(*polyline))
            except (TypeError, ValueError, OverflowError) as error:
                raise type(error)(f"row {k} of polylines: {error}") from None
        return self._extend(rows)

    def replace(self, id: SupportsIndex, xs: Numbers, ys: Numbers) -> None:
        """Put another polyline under an id.

        >>> e = PolylineEnvelope()
        >>> e.replace(e.insert([0, 2], [0, 2]), [0, 2], [5, 7])
        >>> e(1)
        6.0
        """
        if self._core.replace(id, (xs, ys)) is None:
            self._core.replace(id, self._row(xs, ys))

    def polylines(self) -> list[Floats]:
        """Return the graph from left to right, as an m x 2 array for each stretch between gaps.

        A jump is a vertical step, and there is no point where the graph runs straight on.

        >>> e = PolylineEnvelope(upper=True)
        >>> _ = e.extend([([0, 1, 2], [0, 1, 2]), ([0, 2], [2, 0])])
        >>> [points.tolist() for points in e.polylines()]
        [[[0.0, 2.0], [1.0, 1.0], [2.0, 2.0]]]
        """
        return self._core.polylines()

    @staticmethod
    def _row(xs: Numbers, ys: Numbers) -> tuple[Floats, Floats]:
        row = _input.column(xs, "xs"), _input.column(ys, "ys")
        _input.check_lengths(xs=row[0], ys=row[1])
        if len(row[0]) == 0:
            raise ValueError("a polyline needs at least one point")
        return row

    def _configure(self, upper: bool) -> None:
        self._upper = bool(upper)
        self._kind = float
        self._core = _core.polylines(self._upper)

    def _pack(self, rows: list[tuple[Floats, Floats]]) -> object:
        return [(pack(xs), pack(ys)) for xs, ys in rows]

    def _unpack(self, elements: list[tuple[bytes, bytes]]) -> object:
        return [self._row(*(unpack(data, float, 1)[:, 0] for data in row)) for row in elements]


class ParabolaEnvelope(Envelope[tuple[float, float, float, float, float], float]):
    """The lower or upper envelope of the parabolas y = a * x**2 + b * x + c.

    A parabola may be limited to the closed range from `start` to `stop`, and `a` may be zero or
    negative. A query takes O(log h) for h edges. An update costs in proportion to what it changes
    and is compared with.

    >>> e = ParabolaEnvelope(a=[1, 1], b=[0, -4], c=[0, 4])
    >>> e([0, 1, 2.5]).tolist()
    [0.0, 1.0, 0.25]
    """

    __slots__ = ()

    def __init__(
        self, a: Numbers = (), b: Numbers = (), c: Numbers = (), *, upper: bool = False
    ) -> None:
        self._configure(upper)
        self.extend(a, b, c)

    def insert(
        self, a: Number, b: Number, c: Number, start: Number = -math.inf, stop: Number = math.inf
    ) -> int:
        """Insert a parabola, and return its id.

        >>> e = ParabolaEnvelope()
        >>> e.insert(1, 0, 0, start=0)
        0
        >>> e([-1, 3]).tolist()
        [nan, 9.0]
        """
        id = self._core.insert((a, b, c, start, stop))
        return self._insert(self._row(a, b, c, start, stop)) if id is None else id

    def extend(
        self,
        a: Numbers,
        b: Numbers,
        c: Numbers,
        start: Number | Numbers = -math.inf,
        stop: Number | Numbers = math.inf,
    ) -> Ids:
        """Insert many parabolas, or none if one is refused, and return their ids.

        `start` and `stop` are each one number for all, or one for each.

        >>> ParabolaEnvelope().extend([1, 2], [0, 0], [0, -1], start=0, stop=[1, 2]).tolist()
        [0, 1]
        """
        return self._extend(self._rows(a, b, c, start, stop))

    def replace(
        self,
        id: SupportsIndex,
        a: Number,
        b: Number,
        c: Number,
        start: Number = -math.inf,
        stop: Number = math.inf,
    ) -> None:
        """Put another parabola under an id.

        >>> e = ParabolaEnvelope([1], [0], [0])
        >>> e.replace(0, 2, 0, 1, stop=5)
        >>> e[0]
        (2.0, 0.0, 1.0, -inf, 5.0)
        """
        if self._core.replace(id, (a, b, c, start, stop)) is None:
            self._core.replace(id, self._row(a, b, c, start, stop))

    @staticmethod
    def _row(a: Number, b: Number, c: Number, start: Number, stop: Number) -> object:
        first = _input.number(start, "start", infinite=True)
        last = _input.number(stop, "stop", infinite=True)
        if first > last or first == math.inf or last == -math.inf:
            raise ValueError(f"the range from start={first} to stop={last} is empty")
        return _input.number(a, "a"), _input.number(b, "b"), _input.number(c, "c"), first, last

    @staticmethod
    def _rows(a: object, b: object, c: object, start: object, stop: object) -> Floats:
        columns = {name: _input.column(data, name) for name, data in (("a", a), ("b", b), ("c", c))}
        for name, data in (("start", start), ("stop", stop)):
            ends = _input.array(data, name, infinite=True, row_shape=())
            columns[name] = (
                _input.column(ends, name, infinite=True)
                if ends.ndim > 0
                else np.broadcast_to(ends, columns["a"].shape)
            )
        rows = _input.side_by_side(**columns)
        first, last = columns["start"], columns["stop"]
        empty = np.flatnonzero((first > last) | (first == math.inf) | (last == -math.inf))
        if len(empty) > 0:
            k = empty[0]
            raise ValueError(f"row {k}: the range from start={first[k]} to stop={last[k]} is empty")
        return rows

    def _configure(self, upper: bool) -> None:
        self._upper = bool(upper)
        self._kind = float
        self._core = _core.parabolas(self._upper)

    def _unpack(self, elements: bytes) -> object:
        return self._rows(*unpack(elements, float, 5).T)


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
        """Return the best function's value at one x, or at each x of an array of any shape.

        An array is `int64` if all values are integers, and `float64` if not. An empty envelope
        gives NaN. So does an x outside the range, unless the values are integers: then it raises
        ValueError.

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
        """Insert a callable, and return its id.

        >>> FunctionEnvelope(-5, 5).insert(abs)
        0
        """
        id = self._core.insert(function)
        return self._insert(self._row(function)) if id is None else id

    def extend(self, functions: Iterable[Function]) -> Ids:
        """Insert many callables, or none if one fails, and return their ids.

        >>> FunctionEnvelope(0, 9).extend(lambda x, a=a: abs(x - a) for a in (2, 7)).tolist()
        [0, 1]
        """
        return self._extend(self._unpack(functions))

    def replace(self, id: SupportsIndex, function: Function) -> None:
        """Put another callable under an id. In ties it counts as newly inserted.

        >>> e = FunctionEnvelope(-5, 5)
        >>> e.replace(e.insert(abs), lambda x: abs(x - 1))
        >>> e(-2)
        3
        """
        self._core.replace(id, self._row(function))

    @staticmethod
    def _row(function: Function, name: str = "function") -> Function:
        if not callable(function):
            raise TypeError(f"{name}: expected a callable, and got a {type(function).__name__}")
        return function

    def _refuse_integer_gap(self, name: str) -> None:
        if isinstance(self._core.value(self._first), int):
            raise ValueError(f"{name} is outside the range from {self._first} to {self._last}")

    def _values(self, xs: NDArray[Any]) -> NDArray[Any]:
        outside = np.flatnonzero((xs < self._first) | (xs > self._last))
        if len(outside) > 0:
            self._refuse_integer_gap(_place(xs, int(outside[0])))
        values = self._core.values(xs)
        dtype = np.int64 if set(map(type, values)) == {int} else np.float64
        try:
            return np.array(values, dtype)
        except OverflowError:
            for position, y in enumerate(values):
                try:
                    np.array(y, dtype)
                except OverflowError:
                    raise _too_large(xs, position, dtype) from None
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
