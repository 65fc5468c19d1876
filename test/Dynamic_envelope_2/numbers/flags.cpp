// SPDX-License-Identifier: GPL-3.0-or-later

// A program for .ci/flags, which builds it with each flag that -ffast-math implies. It fails if an
// answer is wrong. An error that names the flag is an answer too.

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>

#include <iostream>
#include <random>
#include <vector>

namespace {

using Line = CGAL::Env_line_2<double>;

// Small integers, so that ties are the rule, times a power of two.
bool is_right_at_scale(double scale)
{
  std::mt19937 engine(1);
  const auto draw = [&] { return static_cast<int>(engine() % 7); };
  for (int round = 0; round < 300; ++round) {
    CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<double>> envelope;
    std::vector<std::array<int, 2>> lines{{2, 0}, {2, 6}, {1, 6}, {1, 1}};
    for (int k = 0; k < round % 9; ++k)
      lines.push_back({draw(), draw()});
    for (const auto& [slope, intercept] : lines)
      envelope.insert(Line((64 + slope) * scale, (64 + intercept) * scale));
    for (int x = -7; x <= 7; ++x) {
      int least = 1000;
      for (const auto& [slope, intercept] : lines)
        least = std::min(least, slope * x + intercept);
      const Line best = *envelope.locate(x);
      if ((best.slope() / scale - 64) * x + (best.intercept() / scale - 64) != least)
        return false;
    }
  }
  return true;
}

} // namespace

int main()
{
  try {
    return is_right_at_scale(1) && is_right_at_scale(0x1p+1000) && is_right_at_scale(0x1p-1022) ? 0
                                                                                                : 1;
  } catch (const std::logic_error& error) {
    std::cout << error.what() << '\n';
  }
}
