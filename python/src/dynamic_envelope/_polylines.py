# SPDX-License-Identifier: GPL-3.0-or-later
"""The envelope of polylines."""

import math
from collections.abc import Iterable, Sized
from typing import Any, Literal, SupportsIndex, TypeAlias, overload

import numpy as np
from numpy.typing import NDArray

from . import _core, _input, _numbers
from ._answers import PolylineGraph
from ._collection import pack, unpack
from ._envelope import CurveEnvelope
from ._input import Floats, Ids, Number, Numbers, Points

Polyline: TypeAlias = tuple[Numbers, Numbers] | Points


def _is_table(polyline: Any, has_tables: bool) -> bool:
    """Return whether an item of `extend` has a row for each point, and is not a pair (xs, ys).

    Only an array or a geometry can: a list of two points would be taken for a pair.
    """
    if hasattr(polyline, "columns") or hasattr(polyline, "__geo_interface__"):
        return True
    shape = tuple(getattr(polyline, "shape", ()))
    if shape == (2, 2) and not has_tables:
        raise ValueError("a 2 x 2 array may also be two points; pass a tuple (xs, ys)")
    return len(shape) > 1 and shape[-1] == 2


class PolylineEnvelope(CurveEnvelope[tuple[Floats, Floats], float]):
    """The lower or upper envelope of polylines, such as tables of a function.

    A polyline may turn back, run vertically or repeat a point, and has one id. Where it passes an x
    more than once, its best point counts. A query takes O(log h) for h edges. An update costs in
    proportion to what it changes and is compared with.

    Parameters
    ----------
    polylines : iterable, optional
        The first polylines, as `extend` takes them.
    upper : bool, optional
        Whether to keep the pointwise maximum, and not the minimum.
    nan_policy : {"raise", "omit"}, optional
        With "omit", a point with NaN or a missing or masked value breaks its polyline, here and in
        later calls. A polyline without any other point is left out, but uses up its id. At a
        missing x, `locate` gives -1 and a height is NaN.

    Examples
    --------
    >>> e = PolylineEnvelope([([0, 3, 1, 4], [0, 3, 0, 6])], upper=True)
    >>> e([1, 3]).tolist()
    [1.0, 4.0]
    """

    __slots__ = ()
    _core: _core.Polylines

    def __init__(
        self,
        polylines: Iterable[Polyline] = (),
        *,
        upper: bool = False,
        nan_policy: Literal["raise", "omit"] = "raise",
    ) -> None:
        self._set_nan_policy(nan_policy)
        self._configure(upper)
        PolylineEnvelope.extend(self, polylines)

    def insert(self, xs: Points, ys: Numbers | None = None) -> int:
        """Insert a polyline.

        Parameters
        ----------
        xs, ys : array_like
            The coordinates of its points. Without `ys`, `xs` is an m x 2 array of the points, or a
            Shapely line string.

        Returns
        -------
        int
            Its id.

        Examples
        --------
        >>> e = PolylineEnvelope()
        >>> e.insert([0, 1, 2], [1, 0, 1])
        0
        >>> e.insert([(0, 1), (1, 0), (2, 1)])
        1
        """
        id = self._core.insert((xs, ys))
        return self._insert(self._row(xs, ys)) if id is None else id

    def extend(self, polylines: Iterable[Polyline]) -> Ids:
        """Insert many polylines, or none if one is refused.

        Parameters
        ----------
        polylines : iterable
            Each is a pair (xs, ys), an m x 2 array or data frame, or a Shapely line string. A 2 x 2
            array could be either of the first two, so it is refused unless the other arrays show
            that rows are points.

        Returns
        -------
        ndarray of int
            Their ids.

        Examples
        --------
        >>> PolylineEnvelope().extend([([0, 2], [0, 2]), ([0, 1, 2], [1, 0, 1])]).tolist()
        [0, 1]
        """
        given = list(polylines)
        first = self._core.extend(given)
        if first is not None:
            return self._ids_from(first, len(given))
        shapes = {tuple(getattr(polyline, "shape", ())) for polyline in given} - {(2, 2)}
        has_tables = {shape[-1] for shape in shapes if len(shape) > 1} == {2}
        rows = []
        for k, polyline in enumerate(given):
            try:
                if _is_table(polyline, has_tables):
                    rows.append(self._row(polyline, None))
                elif isinstance(polyline, Iterable) and isinstance(polyline, Sized):
                    if len(polyline) != 2:
                        raise ValueError(
                            f"expected a pair (xs, ys), and got {len(polyline)} items; "
                            "points must come as an m x 2 array"
                        )
                    rows.append(self._columns(*polyline))
                else:
                    raise TypeError(
                        f"expected a pair (xs, ys), and got a {type(polyline).__name__}"
                    )
            except (TypeError, ValueError, OverflowError) as error:
                raise _numbers.located(error, f"row {k} of polylines") from None
        return self._extend(rows)

    def replace(self, id: SupportsIndex, xs: Points, ys: Numbers | None = None) -> None:
        """Put another polyline under an id.

        Parameters
        ----------
        id : int
        xs, ys : array_like
            As for `insert`. If `nan_policy` omits all points, the old polyline is removed.

        Examples
        --------
        >>> e = PolylineEnvelope([([0, 2], [0, 2])])
        >>> e.replace(0, [0, 2], [5, 7])
        >>> e(1)
        6.0
        """
        if self._core.replace(id, (xs, ys)) is None:
            self._replace(id, self._row(xs, ys))

    @overload
    def position(self, x: Number) -> float: ...  # type: ignore[overload-overlap, unused-ignore]
    @overload
    def position(self, x: Numbers) -> Floats: ...
    def position(self, x: Any) -> float | Floats:
        """Return where the best point lies on its own table, that of `locate(x)`.

        Parameters
        ----------
        x : number or array_like

        Returns
        -------
        float or ndarray
            k + t for a point that is the fraction t of the way from row k to row k + 1, in the
            shape of `x`. It is NaN where no polyline is. If the table passes through the point
            more than once, it is one of those places.

        Examples
        --------
        The position carries any other column of the table along, such as a policy:

        >>> import numpy as np
        >>> wealth, value, policy = [0, 3, 1, 5], [0, 3, 0, 8], [10, 40, 0, 20]
        >>> e = PolylineEnvelope([(wealth, value)], upper=True)
        >>> e.position([1.5, 3]).tolist()
        [0.5, 2.5]
        >>> np.interp(e.position([1.5, 3]), np.arange(4), policy).tolist()
        [25.0, 10.0]
        """
        xs = self._queries_for_heights(x)
        positions = _input.answer_each(xs, self._core.positions, np.nan)
        return float(positions) if xs.ndim == 0 else positions

    def graph(self, start: Number = -math.inf, stop: Number = math.inf) -> PolylineGraph:
        """Return both ends of each straight piece, from left to right.

        A piece lies between two neighbouring rows of one table. So a kink is there twice, once for
        each side, and so is every row within an edge. A point that stands alone, such as the tip of
        a vertical part, is a piece without length. Nothing marks a gap.

        Parameters
        ----------
        start, stop : number, optional
            The closed range of x to which the pieces are clipped.

        Returns
        -------
        PolylineGraph
            The arrays `x`, `y`, `id` and `position`.

        Examples
        --------
        Where a table crosses itself, the position jumps, and with it the policy:

        >>> e = PolylineEnvelope([([0, 4, 0, 4], [0, 4, -2, 6])], upper=True)
        >>> graph = e.graph()
        >>> graph.x.tolist(), graph.position.tolist()
        ([0.0, 2.0, 2.0, 4.0], [0.0, 0.5, 2.5, 3.0])
        """
        return PolylineGraph(*self._graph(start, stop))

    def polylines(self) -> list[Floats]:
        """Return the corners of the envelope, from left to right.

        Returns
        -------
        list of ndarray
            An m x 2 array for each stretch between gaps. A jump is a vertical step, and there is no
            point where the envelope runs straight on.

        Examples
        --------
        >>> e = PolylineEnvelope([([0, 1, 2], [0, 1, 2]), ([0, 2], [2, 0])], upper=True)
        >>> [points.tolist() for points in e.polylines()]
        [[[0.0, 2.0], [1.0, 1.0], [2.0, 2.0]]]
        """
        return self._core.polylines()

    def _row(self, xs: object, ys: object) -> object:
        if ys is not None:
            return self._columns(xs, ys)
        points = _input.pairs(xs, "points", nan_policy=self._nan_policy)
        if isinstance(xs, tuple) and len(points) == 2:
            raise ValueError(
                "a tuple of two pairs may also be (xs, ys); "
                "pass two arguments, or the points as a list or an array"
            )
        return self._from_table(points)

    def _columns(self, xs: object, ys: object) -> object:
        return self._from_table(_input.table(float, self._nan_policy, xs=xs, ys=ys))

    @staticmethod
    def _from_table(points: NDArray[Any]) -> object:
        if len(points) == 0:
            raise ValueError("a polyline needs at least one point")
        if isinstance(points, np.ma.MaskedArray):
            if np.ma.getmaskarray(points).any(axis=1).all():
                return None
            points = points.filled(np.nan)
        return points[:, 0], points[:, 1]

    def _configure(self, upper: bool) -> None:
        self._upper = bool(upper)
        self._kind = float
        self._core = _core.polylines(self._upper, self._nan_policy == "omit")

    def _pack(self, rows: list[tuple[Floats, Floats]]) -> object:
        return [(pack(xs), pack(ys)) for xs, ys in rows]

    def _unpack(self, elements: list[tuple[bytes, bytes]]) -> object:
        return [self._columns(*(unpack(data, float, 1)[:, 0] for data in row)) for row in elements]
