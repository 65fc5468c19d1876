// SPDX-License-Identifier: GPL-3.0-or-later

// Where two envelopes cross: the worked example of Agarwal, Cohen, Halperin and Mulzer.

#include <CGAL/Env_line_traits_2.h>
#include <CGAL/envelope_crossing_2.h>

#include <algorithm>
#include <cstdint>
#include <iostream>
#include <string>
#include <vector>

using Traits = CGAL::Env_line_traits_2<std::int64_t>;
using Envelope = CGAL::Dynamic_envelope_2<Traits>;

int main()
{
  const std::vector<Traits::Curve_2> lines{
      {17, 201}, {15, 183}, {12, 159}, {11, 152}, {8, 143},  {7, 147},   {4, 165},   {1, 189},
      {0, 237},  {-2, 221}, {-3, 220}, {-6, 238}, {-8, 252}, {-11, 279}, {-12, 296}, {-14, 348}};
  const auto name = [&](Envelope::Curve_handle h) {
    const auto k = std::find(lines.begin(), lines.end(), *h) - lines.begin();
    return (k < 8 ? "L" : "R") + std::to_string(k % 8 + 1);
  };

  const Envelope left(lines.begin(), lines.begin() + 8);
  const Envelope right(lines.begin() + 8, lines.end());
  if (const auto crossing = CGAL::envelope_crossing_2(left, right))
    std::cout << name(crossing->first) << " meets " << name(crossing->second)
              << " at x = " << crossing->end.point().x() << '\n';
}
