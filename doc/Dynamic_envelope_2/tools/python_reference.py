#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-3.0-or-later
"""Writes the Python reference as Doxygen pages: one for each public name, from its docstrings.

Doxygen runs this as the filter of python_reference.txt. It reads the source and imports nothing, so
the manual needs no compiled module. A compiled class is described by its stub.
"""

import ast
import re
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[3] / "python/src/dynamic_envelope/__init__.py"
Definition = ast.ClassDef | ast.FunctionDef

# How the special methods that users call are written.
OPERATORS = {
    "__call__": "obj{}",
    "__len__": "len(obj)",
    "__contains__": "id in obj",
    "__getitem__": "obj[ids]",
    "__iter__": "iter(obj)",
    "__bool__": "bool(obj)",
    "__geo_interface__": "__geo_interface__",
}
LISTS = ("Parameters", "Returns", "Raises", "Attributes")


def find(module: Path, name: str) -> tuple[Path, ast.stmt] | None:
    """Return what a name means in a module, if the package defines it."""
    for node in reversed(ast.parse(module.read_text("utf-8")).body):
        if isinstance(node, Definition) and node.name == name:
            return module, node
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == name:
            return module, node
        is_own_import = isinstance(node, ast.ImportFrom) and node.level == 1 and node.module
        if is_own_import and name in (alias.name for alias in node.names):
            (source,) = module.parent.glob(f"{node.module}.py*")
            return find(source, name)
    return None


def members(module: Path, node: ast.ClassDef) -> dict[str, ast.FunctionDef]:
    """Return the methods and properties of a class: its own first, and then those it inherits."""
    found = {item.name: item for item in node.body if isinstance(item, ast.FunctionDef)}
    for base in node.bases:
        if parent := find(module, ast.unparse(base).partition("[")[0]):
            found |= {k: item for k, item in members(*parent).items() if k not in found}
    return found


def parameters(function: ast.FunctionDef) -> str:
    """Return "(x, k=1)". The docstring gives the types, in words."""
    arguments = ast.parse(ast.unparse(function)).body[0].args
    for group in (arguments.posonlyargs, arguments.args, arguments.kwonlyargs):
        group[:] = [ast.arg(argument.arg) for argument in group if argument.arg != "self"]
    return f"({ast.unparse(arguments).replace('math.inf', 'inf')})"


def usage(member: ast.FunctionDef) -> str:
    if member.name in OPERATORS:
        return OPERATORS[member.name].format(parameters(member))
    is_property = any(ast.unparse(item) == "property" for item in member.decorator_list)
    return member.name + ("" if is_property else parameters(member))


def prose(text: str) -> str:
    """Escape what Doxygen would take for markup, outside of backticks."""
    parts = " ".join(text.split()).split("`")
    parts[::2] = [re.sub(r"([\\@&$#<>%|])", r"\\\1", part) for part in parts[::2]]
    parts[::2] = [part.replace("*", "∗").replace("...", "…") for part in parts[::2]]
    return "`".join(parts)


def code(text: str) -> str:
    return f"\\code{{.py}}\n{text}\n\\endcode"


def docstring(node: Definition | ast.Module) -> str:
    text = ast.get_docstring(node)
    if not text:
        sys.exit(f"python_reference.py: {getattr(node, 'name', 'the package')} has no docstring")
    return text


def summary(node: Definition) -> str:
    return prose(docstring(node).split("\n\n")[0])


def description(node: Definition | ast.Module) -> Iterator[str]:
    """Yield the blocks of a docstring in NumPy's format."""
    parts = ["", *re.split(r"^(\w[\w ]*)\n-{3,}\n", docstring(node), flags=re.M)]
    for title, body in zip(parts[::2], parts[1::2], strict=True):
        if title:
            yield f"<b>{title}</b>"
        if title in LISTS:
            body, *examples = re.split(r"\n(?=>>>)", body, maxsplit=1)
            yield "<dl>"
            for term, meaning in re.findall(r"^(\S.*)((?:\n+ .*)*)", body, flags=re.M):
                name, colon, kind = term.partition(" : ")
                yield f"<dt>`{name}`{colon}{prose(kind)}</dt><dd>{prose(meaning)}</dd>"
            yield "</dl>"
            body = "".join(examples)
        for block in filter(None, body.strip("\n").split("\n\n")):
            is_code = block.startswith((">>>", " "))
            yield code(textwrap.dedent(block)) if is_code else prose(block)


def table(rows: list[tuple[str, str, Definition]], link: str) -> str:
    cells = (
        f'<tr><td>\\{link} {anchor} "{name}"</td><td>{summary(node)}</td></tr>'
        for anchor, name, node in rows
    )
    return "\n".join(['<table class="python">', *cells, "</table>"])


def page(name: str, module: Path, node: Definition) -> Iterator[str]:
    yield f"\\page python_{name} {name}"
    if isinstance(node, ast.FunctionDef):
        yield code(name + parameters(node))
        yield from description(node)
        return
    found = members(module, node)
    if "__init__" in found:
        yield code(name + parameters(found["__init__"]))
    yield from description(node)
    public = [item for key, item in found.items() if key in OPERATORS or not key.startswith("_")]
    rows = [(f"python_{name}_{item.name}", usage(item), item) for item in public]
    if rows:
        yield table(rows, "ref")
    for anchor, text, item in rows:
        yield f"\\section {anchor} {text}"
        yield from description(item)


def pages(package: Path) -> Iterator[Iterator[str] | list[str]]:
    names = ast.literal_eval(find(package, "__all__")[1].value)
    found = {name: find(package, name) for name in names}
    yield [
        "\\page python_reference Python Reference",
        *description(ast.parse(package.read_text("utf-8"))),
        table([(f"python_{name}", name, node) for name, (_, node) in found.items()], "subpage"),
        "\\section python_all What all classes share",
        *description(find(package.with_name("_collection.py"), "Collection")[1]),
    ]
    for name, (module, node) in found.items():
        yield page(name, module, node)


if __name__ == "__main__":
    comments = ["/*!\n" + "\n\n".join(blocks) + "\n*/\n" for blocks in pages(PACKAGE)]
    sys.stdout.buffer.write("".join(comments).encode())
