#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-3.0-or-later
"""Doxygen's input filter: shows the members of internal base classes in the public class.

A member type that is defined by an internal one becomes `unspecified_type`.
"""

import re
import sys
from pathlib import Path

INTERNAL = Path("include/CGAL/Dynamic_envelope_2/internal")
DERIVED = re.compile(
    r"^class (\w+)\s*: public (?:internal::envelope::)?(\w+)<[^{]*\{\n(.*?)^\};", re.S | re.M
)
ALIAS = re.compile(r"^(  using \w+ =)[^;]*\b(?:internal|envelope|State|Chains)::[^;]*;", re.M)
PARAMETER = re.compile(r"typename State::(Traits|Side);")


def inherited(base: str) -> list[str]:
    """The documented groups of members that a base class and its own bases have."""
    text = next(INTERNAL.rglob(f"{base}.h")).read_text()
    groups: list[str] = re.findall(r"^  /// \\name .*?^  /// @\}\n", text, re.S | re.M)
    groups = [group.replace(f"{base}(", "Derived(") for group in groups]  # the constructors
    deeper = DERIVED.search(text)
    return (inherited(deeper[2]) if deeper else []) + groups


def place(group: str) -> int:
    """Where a group stands on the page; the class's own members come just after Creation."""
    title = group.splitlines()[0].removeprefix("  /// \\name ")
    places = {"Types": 0, "Creation": 1, "Updates": 2, "The whole envelope": 4, "Access": 5}
    return places.get(title, 3)


def flattened(found: re.Match[str]) -> str:
    name, base, body = found.groups()
    groups = [(place(group), group.replace("Derived", name)) for group in inherited(base)]
    parts = sorted([*groups, (1, f"{body}\npublic:\n")], key=lambda part: part[0])
    return f"class {name}\n{{\npublic:\n" + "\n".join(text for _, text in parts) + "};"


source = Path(sys.argv[1]).read_text()
if "public internal::envelope::" in source:
    source = DERIVED.sub(flattened, source)
print(ALIAS.sub(r"\1 unspecified_type;", PARAMETER.sub(r"\1;", source)), end="")
