# SPDX-License-Identifier: GPL-3.0-or-later
"""The named tuples in which envelopes answer."""

from typing import Any, Literal, NamedTuple

from numpy.typing import NDArray

from ._input import Floats, Ids


class Edges(NamedTuple):
    """The pieces of an envelope from left to right, as `edges` gives them.

    Attributes
    ----------
    start, stop : ndarray
        Where each piece begins and ends.
    id : ndarray of int
        The curve that is best there.
    """

    start: NDArray[Any]
    stop: NDArray[Any]
    id: Ids


class Extremum(NamedTuple):
    """The lowest or the highest point of an envelope, as `minimize` and `maximize` give it.

    Attributes
    ----------
    status : {"optimal", "unbounded", "infeasible"}
        It is "infeasible" if no curve is defined in the range.
    x, value : float or None
        The point, with each exact coordinate rounded once. Of several optimal x it has the least;
        if there is no least, the greatest; if neither, 0.
    id : int
        A curve through the point, or -1.
    is_attained : bool
        Whether the envelope has that value at the exact x. It does not if the optimum is only
        approached, on the losing side of a jump.
    """

    status: Literal["optimal", "unbounded", "infeasible"]
    x: float | None
    value: float | None
    id: int
    is_attained: bool


class Graph(NamedTuple):
    """The straight pieces of an envelope of lines, as `LineEnvelope.graph` gives them.

    Attributes
    ----------
    x, y : ndarray
        The entries 2k and 2k + 1 are the left and the right end of piece k.
    id : ndarray of int
        The line of each entry.
    """

    x: Floats
    y: Floats
    id: Ids


class PolylineGraph(NamedTuple):
    """The straight pieces of an envelope of polylines, as `PolylineEnvelope.graph` gives them.

    Attributes
    ----------
    x, y : ndarray
        The entries 2k and 2k + 1 are the left and the right end of piece k.
    id : ndarray of int
        The polyline of each entry.
    position : ndarray
        Where each entry lies on the table of its polyline, as for `PolylineEnvelope.position`.
    """

    x: Floats
    y: Floats
    id: Ids
    position: Floats
