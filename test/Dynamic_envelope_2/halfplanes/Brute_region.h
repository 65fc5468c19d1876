// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_HALFPLANES_BRUTE_REGION_H
#define DYNAMIC_ENVELOPE_2_TEST_HALFPLANES_BRUTE_REGION_H

#include <CGAL/Exact_rational.h>

#include <array>
#include <optional>
#include <vector>

namespace test {

// Half-planes a x + b y + c >= 0 with small whole coefficients, judged by trying every crossing of
// their lines and of a box that is far outside all of those crossings.
class Brute_region
{
public:
  using Triple = std::array<long, 3>; // a line, or a point (x, y, w) with w > 0

  static constexpr long far = 1000;

  explicit Brute_region(const std::vector<Triple>& lines, long box = far)
  {
    std::vector<Triple> all = lines;
    all.insert(all.end(), {{1, 0, box}, {-1, 0, box}, {0, 1, box}, {0, -1, box}});
    for (const Triple& u : all) {
      for (const Triple& v : all) {
        const Triple p{u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2],
                       u[0] * v[1] - u[1] * v[0]};
        bool is_new = p[2] > 0;
        for (const Triple& line : all)
          is_new = is_new && value(line, p) >= 0;
        for (const Triple& q : corners)
          is_new = is_new && (p[0] * q[2] != q[0] * p[2] || p[1] * q[2] != q[1] * p[2]);
        if (is_new)
          corners.push_back(p);
      }
    }
  }

  static long value(const Triple& line, const Triple& p)
  {
    return line[0] * p[0] + line[1] * p[1] + line[2] * p[2];
  }
  static bool is_far(const Triple& p)
  {
    return std::abs(p[0]) == far * p[2] || std::abs(p[1]) == far * p[2];
  }

  // A corner at which a x + b y is least. There must be one.
  Triple lowest(long a, long b) const
  {
    Triple best = corners.at(0);
    for (const Triple& p : corners)
      best = compare(a, b, p, best) < 0 ? p : best;
    return best;
  }

  static long compare(long a, long b, const Triple& p, const Triple& q)
  {
    return value({a, b, 0}, p) * q[2] - value({a, b, 0}, q) * p[2];
  }

  std::vector<Triple> corners;
};

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_HALFPLANES_BRUTE_REGION_H
