// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_POLYCURVES_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_POLYCURVES_H

#include "family.h"

#include <CGAL/Arr_polycurve_traits_2.h>

#include <algorithm>
#include <vector>

namespace test {

// Polycurves of the curves of another family. A polyline is cut at its bends, and any other shape
// at x = 0 and x = 3.
template <class Pieces>
struct Polycurves : Family<CGAL::Arr_polycurve_traits_2<typename Pieces::Traits>>
{
  auto point(const Q& x, const Q& y) const { return pieces.point(x, y); }

  typename Polycurves::Curve curve(const Shape& shape) const
  {
    std::vector<Shape> parts;
    for (std::size_t k = 1; k < shape.bends.size(); ++k)
      parts.push_back(Shape::polyline({shape.bends[k - 1], shape.bends[k]}));
    if (parts.empty()) {
      parts.push_back(shape);
      for (const int x : {0, 3}) {
        if (*parts.back().from < x && x < *shape.to && (x == 0 || shape.kind != Shape::CIRCLE)) {
          parts.back().to = x;
          parts.push_back(shape.over(x, shape.to));
        }
      }
    }
    if (shape.runs_leftwards())
      std::reverse(parts.begin(), parts.end());
    std::vector<typename Pieces::Curve> curves;
    for (Shape& part : parts) {
      part.is_leftwards = shape.runs_leftwards();
      curves.push_back(pieces.curve(part));
    }
    return {curves.begin(), curves.end()};
  }

  Pieces pieces;
};

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_POLYCURVES_H
