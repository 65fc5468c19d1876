// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_PAIRS_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_PAIRS_H

// Small families for exhaust() and churn(), in which curves share ends, touch, overlap, cross twice
// and run in both directions.

#include "exercise.h"

namespace test {

Stock small_segments();  // vertical ones too
Stock small_polylines(); // of two pieces
Stock small_linear_objects();
Stock small_parabolas(); // of several widths, bounded
Stock small_whole_parabolas();
Stock small_circular_arcs();
Stock small_chords(); // chords and tangents of those

Stock joined(Stock first, const Stock& second);

// Curves that are all different, and of which no two cross twice over their common x-range.
Shape fresh_parabola(int k);
Shape fresh_circular_arc(int k);

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_PAIRS_H
