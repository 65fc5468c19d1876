// SPDX-License-Identifier: GPL-3.0-or-later

// The min-plus convolution c[x] = min a[x - k] + b[k], where a is convex or concave. Reads "N M", then
// N integers a and M integers b from standard input, and prints c.

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_function_traits_2.h>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <numeric>
#include <queue>
#include <vector>

using Numbers = std::vector<std::int64_t>;

//! [convolution]
Numbers convolution(const Numbers& a, const Numbers& b, bool is_convex)
{
  const auto n = static_cast<std::int64_t>(a.size());
  const auto m = static_cast<std::int64_t>(b.size());
  // A function needs a value at every x, so extend the table at both ends with a very steep slope.
  const std::int64_t steep = is_convex ? 10'000'000'000 : -10'000'000'000;
  const auto cost = [&a, n, steep](std::int64_t i) {
    const std::int64_t near = std::clamp<std::int64_t>(i, 0, n - 1);
    return a.begin()[near] + steep * std::abs(i - near);
  };
  const auto translate = [&](std::int64_t k) {
    return [&cost, k, offset = b.begin()[k]](std::int64_t x) { return offset + cost(x - k); };
  };

  const CGAL::Env_function_traits_2<decltype(translate(0))> traits(0, n + m - 2);
  CGAL::Dynamic_envelope_2 envelope(&traits);
  std::queue<decltype(envelope)::Curve_handle> window; // the k with 0 <= x - k < n
  Numbers c;
  for (std::int64_t x = 0; x <= traits.to(); ++x) {
    if (x < m)
      window.push(envelope.insert(translate(x)));
    if (x >= n) {
      envelope.remove(window.front());
      window.pop();
    }
    c.push_back(envelope.value_at(x));
  }
  return c;
}
//! [convolution]

int main()
{
  std::ios::sync_with_stdio(false);
  constexpr std::int64_t limit = 2'000'000'000; // of values, so that nothing overflows
  constexpr std::int64_t longest = 400'000'000;
  Numbers input;
  for (std::int64_t next = 0; std::cin >> next && -limit <= next && next <= limit;)
    input.push_back(next);
  if (!std::cin.eof() || !std::cin.fail() || input.size() < 4 || std::min(input[0], input[1]) < 1 ||
      std::max(input[0], input[1]) > longest ||
      input[0] + input[1] + 2 != static_cast<std::int64_t>(input.size())) {
    std::cerr << "expected N and M from 1 to " << longest << ", and then N + M integers within "
              << limit << " of zero\n";
    return 1;
  }
  const Numbers a(input.begin() + 2, input.end() - input[1]);
  Numbers slopes(a.size());
  std::adjacent_difference(a.begin(), a.end(), slopes.begin());
  const bool is_convex = std::is_sorted(slopes.begin() + 1, slopes.end());
  if (!is_convex && !std::is_sorted(slopes.rbegin(), slopes.rend() - 1)) {
    std::cerr << "a is neither convex nor concave\n";
    return 1;
  }
  for (const std::int64_t value : convolution(a, {input.end() - input[1], input.end()}, is_convex))
    std::cout << value << '\n';
}
