# SPDX-License-Identifier: GPL-3.0-or-later
"""The envelope of parabolas."""

import math
from typing import SupportsIndex

import numpy as np

from . import _core, _input
from ._collection import unpack
from ._envelope import CurveEnvelope
from ._input import Floats, Ids, Number, Numbers


class ParabolaEnvelope(CurveEnvelope[tuple[float, float, float, float, float], float]):
    """The lower or upper envelope of the parabolas y = a * x**2 + b * x + c.

    A parabola may be limited to the closed range from `start` to `stop`, and `a` may be zero or
    negative. A query takes O(log h) for h edges. An update costs in proportion to what it changes
    and is compared with.

    Parameters
    ----------
    a, b, c : array_like, optional
        The first parabolas, whose ids are their row numbers. Up to two may be single numbers.
    upper : bool, optional
        Whether to keep the pointwise maximum, and not the minimum.

    Examples
    --------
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
        """Insert a parabola.

        Parameters
        ----------
        a, b, c : number
        start, stop : number, optional
            The closed range of x on which it is defined.

        Returns
        -------
        int
            Its id.

        Examples
        --------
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
        """Insert many parabolas, or none if one is refused.

        Parameters
        ----------
        a, b, c : array_like
            Up to two may be single numbers.
        start, stop : number or array_like, optional
            The closed ranges of x on which they are defined.

        Returns
        -------
        ndarray of int
            Their ids.

        Examples
        --------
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

        Parameters
        ----------
        id : int
        a, b, c, start, stop : number
            As for `insert`.

        Examples
        --------
        >>> e = ParabolaEnvelope([1], [0], [0])
        >>> e.replace(0, 2, 0, 1, stop=5)
        >>> e[0]
        (2.0, 0.0, 1.0, -inf, 5.0)
        """
        if self._core.replace(id, (a, b, c, start, stop)) is None:
            self._replace(id, self._row(a, b, c, start, stop))

    def _row(self, a: Number, b: Number, c: Number, start: Number, stop: Number) -> object:
        return *map(_input.number, (a, b, c), "abc"), *self._range(start, stop)

    @staticmethod
    def _rows(a: object, b: object, c: object, start: object, stop: object) -> Floats:
        rows = _input.side_by_side(
            a=_input.table(float, None, a=a, b=b, c=c),
            start=_input.column(start, "start", infinite=True, may_be_scalar=True),
            stop=_input.column(stop, "stop", infinite=True, may_be_scalar=True),
        )
        first, last = rows[:, 3], rows[:, 4]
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
