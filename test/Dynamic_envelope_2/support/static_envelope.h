// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_STATIC_ENVELOPE_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_STATIC_ENVELOPE_H

#include <CGAL/Envelope_diagram_1.h>
#include <CGAL/envelope_2.h>

#include <CGAL/Dynamic_envelope_2/tags.h>

#include <algorithm>
#include <type_traits>
#include <vector>

namespace test {

// Whether export_diagram() gives what CGAL's static function builds, up to the order in the lists.
// The curves must pass is_fit_for_cgal().
template <class Envelope>
bool matches_static_envelope(const Envelope& envelope)
{
  using Traits = typename Envelope::Traits_2;
  using Curve = typename Traits::X_monotone_curve_2;
  const Traits& traits = *envelope.traits();
  const auto is_equal = [&](const Curve& a, const Curve& b) {
    return traits.equal_2_object()(a, b);
  };
  std::vector<Curve> curves(envelope.curves().begin(), envelope.curves().end());

  CGAL::Envelope_diagram_1<Traits> ours;
  CGAL::Envelope_diagram_1<Traits> theirs;
  envelope.export_diagram(ours);
  if constexpr (std::is_same_v<typename Envelope::Side_tag, CGAL::Lower_envelope_tag>)
    CGAL::lower_envelope_x_monotone_2(curves.begin(), curves.end(), theirs);
  else
    CGAL::upper_envelope_x_monotone_2(curves.begin(), curves.end(), theirs);

  const auto have_same_curves = [&](const auto& a, const auto& b) {
    return std::is_permutation(a->curves_begin(), a->curves_end(), b->curves_begin(),
                               b->curves_end(), is_equal);
  };
  auto a = ours.leftmost();
  auto b = theirs.leftmost();
  for (; a != ours.rightmost() && b != theirs.rightmost();
       a = a->right()->right(), b = b->right()->right())
    if (!have_same_curves(a, b) || !have_same_curves(a->right(), b->right()) ||
        !traits.equal_2_object()(a->right()->point(), b->right()->point()))
      return false;
  return a == ours.rightmost() && b == theirs.rightmost() && have_same_curves(a, b);
}

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_STATIC_ENVELOPE_H
