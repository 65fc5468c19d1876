// SPDX-License-Identifier: GPL-3.0-or-later

// Makes the points, lines and segments of a script in the kernel with exact constructions.
//
// That kernel keeps the numbers from which an object was made, and finds its value in rationals only
// when intervals do not decide a predicate. It then keeps the rationals too. So these functions give
// it machine numbers wherever they can, which saves about half of the memory.

#ifndef DYNAMIC_ENVELOPE_2_DEMO_KERNEL_OBJECTS_H
#define DYNAMIC_ENVELOPE_2_DEMO_KERNEL_OBJECTS_H

#include "numbers.h"

#include <CGAL/Arr_linear_traits_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <vector>

namespace script {

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Linear_traits = CGAL::Arr_linear_traits_2<Kernel>;
using Linear_curve = Linear_traits::X_monotone_curve_2;

Kernel::Point_2 make_point(const Argument& x, const Argument& y);
Linear_curve make_line(const Argument& slope, const Argument& intercept);

// The segments of a polyline, whose coordinates are x and y in turn. A repeated point adds none.
std::vector<Linear_curve> make_segments(const std::vector<Argument>& coordinates);

} // namespace script

#endif // DYNAMIC_ENVELOPE_2_DEMO_KERNEL_OBJECTS_H
