// SPDX-License-Identifier: GPL-3.0-or-later

// Queries fall back on the tree where the flat copy has no answer, so only this test sees a copy that
// lacks a piece.

#include "support/catch.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>

#include <algorithm>
#include <random>
#include <vector>

namespace test::flat_copy_tests {

namespace {

using Traits = CGAL::Env_line_traits_2<std::int64_t>;
using Line = Traits::X_monotone_curve_2;

// Tangents of a parabola with so many slopes, each lifted by up to `lift`: copies, parallels and
// lines through one point abound.
template <class Layout>
void churn(int slopes, int lift, std::size_t count)
{
  namespace internal = CGAL::internal::envelope;
  const Traits traits;
  internal::Envelope_tree<Traits, CGAL::Lower_envelope_tag, Layout> tree(
      internal::Traits_holder<Traits>{&traits});
  std::vector<typename decltype(tree)::Curve_handle> handles; // oldest first
  std::mt19937 engine(count);
  const auto below = [&](std::size_t limit) { return static_cast<int>(engine() % limit); };
  int faults = 0;
  for (int step = 0; step < 400; ++step) {
    const int t = below(slopes);
    const Line line(-t, t * t + below(lift + 1));
    if (handles.size() < count && (handles.size() < 2 || below(4) != 0)) {
      handles.push_back(tree.insert(line));
    } else {
      const auto place = handles.begin() + below(handles.size());
      const auto h = *place;
      handles.erase(place);
      if (below(2) == 0) {
        tree.remove(h);
      } else {
        tree.replace(h, line);
        handles.push_back(h);
      }
    }
    // No two lines cross at these x = p / 101. Far out, there are fewer of them.
    for (std::int64_t p = -20200 + 1 + below(100); p < 202 * (slopes + 100); p += 101) {
      if (p < -303 || p > 202 * slopes + 303)
        p += 101 * 30;
      const auto best = *std::min_element(handles.begin(), handles.end(), [&](auto a, auto b) {
        return a->slope() * p + 101 * a->intercept() < b->slope() * p + 101 * b->intercept();
      });
      const auto x = internal::Tight_estimate::of_value(static_cast<double>(p) / 101);
      faults += tree.handle(tree.flat().find(x)) == best ? 0 : 1;
    }
  }
  CHECK(faults == 0);
}

} // namespace

TEMPLATE_TEST_CASE("the flat copy has every piece of a small envelope", "",
                   CGAL::Implicit_layout_tag, CGAL::Explicit_layout_tag, CGAL::Amortized_layout_tag)
{
  churn<TestType>(3, 1, 4);
  churn<TestType>(8, 2, 20);
  churn<TestType>(20, 30, 12);
  churn<TestType>(63, 1, 60);
}

TEST_CASE("the flat copy rests while visible lines come and go, and returns afterwards")
{
  namespace internal = CGAL::internal::envelope;
  const Traits traits;
  internal::Envelope_tree<Traits, CGAL::Lower_envelope_tag, CGAL::Implicit_layout_tag> tree(
      internal::Traits_holder<Traits>{&traits});
  for (int t = 1; t < 40; ++t)
    tree.insert({-2 * t, t * t});
  const auto is_kept_after = [&](int steps, const Line& line) {
    for (int step = 0; step < steps; ++step)
      tree.remove(tree.insert(line));
    return tree.flat().is_kept();
  };
  CHECK(is_kept_after(100, {0, 0}));
  CHECK(!is_kept_after(1000, {0, 0}));
  CHECK(is_kept_after(10000, {-40, 9999}));
}

} // namespace test::flat_copy_tests
