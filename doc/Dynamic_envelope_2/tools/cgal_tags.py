#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-3.0-or-later
"""Prints a Doxygen tag file, which links the names of CGAL's classes to CGAL's own manual."""

CLASSES = {
    "Arrangement_on_surface_2": """Arr_algebraic_segment_traits_2 Arr_Bezier_curve_traits_2
        Arr_circle_segment_traits_2 Arr_circular_arc_traits_2 Arr_circular_line_arc_traits_2
        Arr_conic_traits_2 Arr_curve_data_traits_2 Arr_line_arc_traits_2 Arr_linear_traits_2
        Arr_non_caching_segment_traits_2 Arr_polycurve_traits_2 Arr_polyline_traits_2
        Arr_rational_function_traits_2 Arr_segment_traits_2""",
    "Convex_hull_2": "Convex_hull_traits_adapter_2",
    "Envelope_2": "Envelope_diagram_1",
    "Kernel_23": """Bbox_2 Exact_predicates_exact_constructions_kernel
        Exact_predicates_inexact_constructions_kernel Projection_traits_xy_3""",
    "Number_types": "Gmpz Quotient Sqrt_extension",
    "STL_Extension": "Compact_container Iterator_range",
}
CONCEPTS = {"Arrangement_on_surface_2": "AosXMonotoneTraits_2"}

print("<tagfile>")
for table, scope in ((CLASSES, "CGAL::"), (CONCEPTS, "")):
    for package, names in table.items():
        for name in (scope + name for name in names.split()):
            page = name.replace("_", "__").replace(":", "_1")
            file = f"<filename>{package}/class{page}.html</filename>"
            print(f'<compound kind="class"><name>{name}</name>{file}</compound>')
print("</tagfile>")
