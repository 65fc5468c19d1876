// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_STOCKS_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_STOCKS_H

// Stocks of curves on small grids, where almost everything is degenerate.

#include "exercise.h"

namespace test {

// Unbounded on both sides.
Stock grid_lines(Random& random);
Stock tangent_lines(Random& random); // nearly all on the envelope
Stock parabolas(Random& random);     // x^2 + a x + b

// Over a common interval.
Stock strip_segments(Random& random);
Stock strip_parabolas(Random& random);
Stock strip_damped_lines(Random& random); // (a x + b) / (1 + x^2)
Stock strip_circles(Random& random);
Stock strip_polylines(Random& random); // they touch and share pieces
Stock wiring_diagram(Random& random);
Stock non_pappus(Random& random);

// With different x-ranges, none strictly inside another.
Stock semicircles(Random& random);
Stock convex_translates(Random& random);
Stock staggered_segments(Random& random);
Stock staggered_polylines(Random& random);
Stock rightward_rays(Random& random);
Stock leftward_rays(Random& random);

// With any x-ranges.
Stock any_segments(Random& random); // vertical ones too
Stock slanted_segments(Random& random);
Stock scattered_segments(Random& random); // on a large grid
Stock lines_rays_and_segments(Random& random);
Stock any_polylines(Random& random);
Stock any_circular_arcs(Random& random);

// That cross any number of times.
Stock zigzags(Random& random); // and vertical segments
Stock any_parabolas(Random& random);
Stock arcs_of_mixed_radii(Random& random);

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_STOCKS_H
