#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-3.0-or-later
"""Doxygen's input filter: prints a header with the members of internal base classes in the public class."""

import re
import sys
from pathlib import Path

INTERNAL = Path("include/CGAL/Dynamic_envelope_2/internal")
DERIVED = re.compile(r"^class (\w+)\s*: public (?:internal::envelope::)?(\w+)<[^{]*\{\n(.*?)^\};", re.S | re.M)


def inherited(base):
    """The documented groups of members that a base class and its own bases have."""
    text = next(INTERNAL.rglob(f"{base}.h")).read_text()
    groups = re.findall(r"^  /// \\name .*?^  /// @\}\n", text, re.S | re.M)
    deeper = DERIVED.search(text)
    return groups + (inherited(deeper[2]) if deeper else [])


def flattened(found):
    name, base, body = found.groups()
    groups = [group.replace("Derived", name) for group in inherited(base)]
    types = "\n".join(group for group in groups if group.startswith("  /// \\name Types"))
    others = "\n".join(group for group in groups if not group.startswith("  /// \\name Types"))
    return f"class {name}\n{{\npublic:\n{types}\n{body}\npublic:\n{others}}};"


source = Path(sys.argv[1]).read_text()
print(DERIVED.sub(flattened, source) if "public internal::envelope::" in source else source, end="")
