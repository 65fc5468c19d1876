// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_CHECKS_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_CHECKS_H

// Holds the answers of a Subject against the oracle.

#include "Random.h"
#include "Subject.h"

namespace test {

// The queries at one x, at some of the probes.
void check_point_queries(const Subject& subject, const Oracle& oracle,
                         const std::vector<Probe>& probes, Random& random);

// edges(), or edges() over an interval between two probes. Returns their curves.
Ids check_edges(const Subject& subject, const std::vector<Probe>& probes, const Interval& interval);

void check_diagram(const Subject& subject, const std::vector<Probe>& probes);

// CGAL's static envelope is no judge of vertical segments, of equal unbounded curves, of
// overlapping polylines, or of two curves that meet at the x of a jump: it may crash, or list
// curves and vertices that are not there.
bool is_fit_for_cgal(const Oracle& oracle);

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_CHECKS_H
