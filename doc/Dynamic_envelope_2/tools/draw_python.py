#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-3.0-or-later
"""Runs the code of the Python guide, and draws its figures. It needs the package and Matplotlib.

usage: draw_python.py FOLDER
"""

import io
import re
import sys
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import matplotlib
import numpy as np
from matplotlib.figure import Figure

import dynamic_envelope as de

GUIDE = Path(__file__).parent.parent / "python.md"
RED = "#c8401e"
STYLE = {
    "axes.prop_cycle": matplotlib.cycler(color=[RED]),
    "axes.spines.right": False,
    "axes.spines.top": False,
    "font.sans-serif": ["DejaVu Sans"],
    "path.simplify_threshold": 0.3,
    "svg.fonttype": "none",
    "svg.hashsalt": "guide",
}


def programs() -> list[tuple[str, str]]:
    """Return each program of the guide, and the indented output that follows it."""
    return re.findall(r"```py\n(.*?)```\n\n((?:    [^\n]*\n)*)", GUIDE.read_text("utf-8"), re.S)


def policy(left: Any, right: Any, guide: Any) -> None:
    view = (4.15, 4.85)
    guide.best.plot(left, xlim=view).set(xlabel="wealth", ylabel="value", ylim=(1.6, 2))
    grid, rows = np.linspace(*view, 2000), np.arange(len(guide.wealth))
    right.plot(guide.wealth, guide.consumption, color="0.5", alpha=0.5, linewidth=0.7)
    right.plot(grid, np.interp(guide.best.position(grid), rows, guide.consumption), linewidth=2.5)
    right.set(xlabel="wealth", ylabel="consumption", xlim=view, ylim=(1, 3))


def home_range(left: Any, right: Any, guide: Any) -> None:
    guide.last.plot(left).set(xlabel="east", ylabel="north", aspect="equal")
    right.plot(np.arange(len(guide.track)) / 24, guide.home["area"])
    right.set(xlabel="day", ylabel="area", ylim=(0, None))


def baseline(left: Any, right: Any, guide: Any) -> None:
    spectrum = np.column_stack([guide.shift, guide.intensity])
    left.plot(*spectrum.T, color="0.5", linewidth=0.7)
    left.plot(*spectrum[de.ConvexHull(spectrum).lower_vertices].T, linestyle="--", linewidth=1)
    left.plot(*spectrum[guide.band.lower_vertices].T, linewidth=2.5)
    left.set(xlabel="shift", ylabel="intensity")
    shift, intensity = guide.band[list(guide.band)].T
    right.plot(shift, intensity - guide.band.lower(shift))
    right.set(xlabel="shift", ylabel="above the baseline")


def program(left: Any, right: Any, guide: Any) -> None:
    first = de.HalfplaneIntersection(guide.plans[[0, 1, 2, 3]][:, :2], [0, 0, 90, 100])
    for axes, plans in ((left, first), (right, guide.plans)):
        axes.set(xlabel="chairs", ylabel="tables", ylim=(-4, 54))
        plans.plot(axes, xlim=(-5, 65)).plot(*plans.maximize(guide.profit).x, "ko")


def draw(names: dict[str, Any], folder: Path) -> None:
    """Draw from the variables that the programs have left."""
    for panels in (policy, home_range, baseline, program):
        with matplotlib.rc_context(STYLE):
            figure = Figure(figsize=(7.6, 2.9), layout="constrained")
            panels(*figure.subplots(1, 2), SimpleNamespace(**names))
            out = io.StringIO()
            figure.savefig(
                out, format="svg", metadata=dict.fromkeys(["Date", "Creator", "Format", "Type"])
            )
        # A tenth of a point is fine enough. Labels stand before a "<", and keep their digits.
        text = re.sub(r"(\d\.\d)\d{3,}(?![\d<])", r"\1", " ".join(out.getvalue().split()))
        text = re.sub(r' style="fill: #808080; fill-opacity[^"]*"/>', ' fill="#aaa"/>', text)
        (folder / f"python_{panels.__name__}.svg").write_text(
            text.replace("> <", ">\n<") + "\n", "utf-8"
        )


if __name__ == "__main__":
    variables: dict[str, Any] = {}
    for code, _ in programs():
        exec(code, variables)
    draw(variables, Path(sys.argv[1]))
