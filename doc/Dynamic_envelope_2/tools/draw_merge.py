#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-3.0-or-later
"""Prints fig/merge.svg: the two envelopes of merge.cpp, with their vertices numbered."""

import re
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

Line = tuple[int, int]
Spot = tuple[float, float]

EXAMPLE = Path(__file__).resolve().parents[3] / "examples/Dynamic_envelope_2/merge.cpp"
LINES = [(int(a), int(b)) for a, b in re.findall(r"\{(-?\d+), (\d+)\}", EXAMPLE.read_text())]
WIDTH, HEIGHT = 360, 340
BLUE, GREEN = "#1f6fb4", "#1b8a5a"


def crossing(a: Line, b: Line) -> Spot:
    x = (b[1] - a[1]) / (a[0] - b[0])
    return x, a[0] * x + a[1]


def graph(lines: list[Line]) -> list[Spot]:
    """The vertices of an envelope, between two far points on its first and its last line."""
    ends = [(x, a * x + b) for (a, b), x in ((lines[0], -20), (lines[-1], 40))]
    return [ends[0], *(crossing(a, b) for a, b in pairwise(lines)), ends[1]]


def panel(left: int, title: str, low: Spot, high: Spot, is_detail: bool) -> Iterator[str]:
    def at(p: Spot, dx: int = 0, dy: int = 0) -> tuple[str, str]:
        x = (p[0] - low[0]) / (high[0] - low[0]) * WIDTH + dx
        y = (high[1] - p[1]) / (high[1] - low[1]) * HEIGHT + dy
        return f"{x:.1f}", f"{y:.1f}"

    def stroke(points: list[Spot], colour: str, width: int) -> str:
        path = " ".join(",".join(at(p)) for p in points)
        return f"<polyline points='{path}' fill='none' stroke='{colour}' stroke-width='{width}'/>"

    def dot(p: Spot, colour: str) -> str:
        return "<circle cx='{}' cy='{}' r='3.5' fill='{}'/>".format(*at(p), colour)

    def text(place: tuple[str, str], content: object, colour: str) -> str:
        return f"<text x='{place[0]}' y='{place[1]}' fill='{colour}'>{content}</text>"

    yield f"<text x='{left + WIDTH / 2}' y='18' font-weight='bold'>{title}</text>"
    yield f"<svg x='{left}' y='28' width='{WIDTH}' height='{HEIGHT}'>"
    yield stroke(graph(LINES[:7] + LINES[12:]), "#f6cdbf", 10)
    for lines, colour, side in ((LINES[:8], BLUE, -1), (LINES[8:], GREEN, 1)):
        points = graph(lines)
        yield stroke(points, colour, 2)
        for number, vertex in enumerate(points[1:-1], 1):
            yield dot(vertex, colour)
            if is_detail or not 5 < vertex[0] < 10:
                yield text(at(vertex, 11 * side, -5), number, colour)
    if is_detail:
        meeting = crossing(LINES[6], LINES[12])
        yield dot(meeting, "#c8401e")
        yield text(at(meeting, -10, 50), "x = 29/4", "#9c2f14")
        yield text(at((6.6, 191.4), -6, -10), "L7", BLUE)
        yield text(at((8.2, 186.4), 16, -4), "R5", GREEN)
    else:
        yield stroke([(3.5, 168), (10, 168), (10, 208), (3.5, 208), (3.5, 168)], "#888", 1)
        yield text(at((22, 190)), "L1 to L8", BLUE)
        yield text(at((-5, 212)), "R1 to R8", GREEN)
    yield f"<rect width='{WIDTH}' height='{HEIGHT}' fill='none' stroke='#bbb'/></svg>"


print(
    "<svg xmlns='http://www.w3.org/2000/svg' width='740' height='372' viewBox='0 0 740 372'"
    " font-family='sans-serif' font-size='13' text-anchor='middle' stroke-linejoin='round'>",
    "<rect width='100%' height='100%' fill='white'/>",
    *panel(2, "The two envelopes", (-12, -35), (30, 260), is_detail=False),
    *panel(378, "The box, enlarged", (3.5, 168), (10, 208), is_detail=True),
    "</svg>",
    sep="\n",
)
