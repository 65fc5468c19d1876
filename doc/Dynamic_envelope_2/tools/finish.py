#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-3.0-or-later
"""Titles the pages of concepts, links CGAL's functions, and fails on a dead link in the manual.

usage: finish.py HTML_FOLDER
"""

import re
import sys
from pathlib import Path

FUNCTIONS = {
    "convex_hull_2": "Convex_hull_2/group__PkgConvexHull2Functions.html",
    "lower_envelope_2": "Envelope_2/group__PkgEnvelope2Ref.html",
    "lower_envelope_x_monotone_2": "Envelope_2/group__PkgEnvelope2Ref.html",
    "solve_linear_program": "QP_solver/group__PkgQPSolverFunctions.html",
}

folder = Path(sys.argv[1])
for page in [*folder.glob("classDynamicEnvelope*.html"), folder / "structunspecified__type.html"]:
    text = re.sub(r"<p><code>#include .*?</code></p>", "", page.read_text())
    page.write_text(text.replace(" Class Reference", " Concept Reference"))

for page in folder.glob("*.html"):
    text = page.read_text()
    for name, target in FUNCTIONS.items():
        text = text.replace(
            f"<code>{name}()</code>",
            f'<a href="https://doc.cgal.org/latest/{target}"><code>{name}()</code></a>',
        )
    page.write_text(text)

pages = {page.name: page.read_text() for page in folder.glob("*.html")}
dead = set()
for name, text in pages.items():
    for target, anchor in re.findall(
        r'<(?:a|img|object) [^>]*?(?:href|src|data)="(?![a-z]+:)([^"#]*)#?([^"]*)"', text
    ):
        lacks_anchor = anchor and not re.search(
            f'(?:id|name)="{re.escape(anchor)}"', pages.get(target or name, "")
        )
        if lacks_anchor or not (folder / (target or name)).exists():
            dead.add(f"{name}: dead link to {target}#{anchor}")
sys.exit("\n".join(sorted(dead)) or None)
