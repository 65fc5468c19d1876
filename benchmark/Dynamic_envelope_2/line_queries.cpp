// SPDX-License-Identifier: GPL-3.0-or-later

#include "replay.h"

#include <CGAL/Dynamic_envelope_2.h>

#include <boost/iterator/function_output_iterator.hpp>

namespace bench {
namespace {

// The nanoseconds a query of a contender that passes each answer's line to report(), in order.
template <class Contender>
std::function<double()> timed(const std::vector<std::int64_t>& xs, Height expected,
                              const Contender& contender)
{
  return [&xs, expected, contender] {
    Height sum = 0;
    auto x = xs.begin();
    const double time =
        nanoseconds([&] { contender([&](const auto& line) { sum += height(line, *x++); }); });
    require(sum == expected);
    return time / static_cast<double>(xs.size());
  };
}

// The envelope as sorted arrays, which no update could afford.
template <class NT>
struct Arrays
{
  template <class Envelope>
  explicit Arrays(const Envelope& envelope)
  {
    for (const auto& edge : envelope.edges()) {
      lines.push_back(edge.curve());
      if (!edge.right().is_unbounded())
        ends.push_back(CGAL::to_double(edge.right().point().x()));
    }
  }

  const CGAL::Env_line_2<NT>& locate(std::int64_t x) const
  {
    return lines
        .begin()[std::lower_bound(ends.begin(), ends.end(), static_cast<double>(x)) - ends.begin()];
  }

  std::vector<CGAL::Env_line_2<NT>> lines;
  std::vector<double> ends;
};

// All structures are filled by single insertions in the same random order.
template <class NT>
Counters queries(const std::string& name, std::size_t n)
{
  using Traits = CGAL::Env_line_traits_2<NT>;
  const Workload work = make_workload(name, n);
  CGAL::Dynamic_envelope_2<Traits> envelope;
  CGAL::Dynamic_envelope_2<Traits, CGAL::Lower_envelope_tag, CGAL::Explicit_layout_tag>
      explicit_envelope;
  Multiset<NT> set;
  const auto lines = converted<NT>(work.lines);
  for (const auto& line : lines)
    set.insert(line);
  for (const auto& line : lines) {
    envelope.insert(line);
    explicit_envelope.insert(line);
  }
  check_lines(work)(envelope, std::vector<bool>(n, true));

  const Arrays<NT> arrays(envelope);
  const std::vector<std::int64_t> xs = make_queries(work.lines, million / 2);
  std::vector<std::int64_t> sorted = xs;
  std::sort(sorted.begin(), sorted.end());
  Height sum = 0;
  for (const std::int64_t x : xs)
    sum += height(arrays.locate(x), x);

  const auto one_by_one = [&](const std::vector<std::int64_t>& order, const auto& locate) {
    return timed(order, sum, [&order, locate](const auto& report) {
      for (const std::int64_t x : order)
        report(locate(x));
    });
  };
  const auto at_once = [&](const std::vector<std::int64_t>& order) {
    return timed(order, sum, [&](const auto& report) {
      envelope.locate(order.begin(), order.end(),
                      boost::make_function_output_iterator([&](auto h) { report(*h); }));
    });
  };
  const auto in_envelope = [&](std::int64_t x) { return *envelope.locate(x); };
  std::vector<std::function<double()>> contenders{
      one_by_one(xs, in_envelope), one_by_one(xs, [&](std::int64_t x) { return arrays.locate(x); }),
      one_by_one(xs, [&](std::int64_t x) { return *explicit_envelope.locate(x); })};
  if (name == "visible") {
    // The tangent that is lowest at x has the slope -x / 2.
    const auto in_set = [&](std::int64_t x) {
      const std::int64_t t = std::min(x >> 1, static_cast<std::int64_t>(n / 2) - 1);
      return *set.lower_bound({static_cast<NT>(-t), NT{0}});
    };
    contenders.insert(contenders.end(), {one_by_one(xs, in_set), at_once(xs),
                                         one_by_one(sorted, in_envelope), at_once(sorted)});
  }
  const std::vector<double> t = race(contenders);
  Counters counters{{"query_ns", t[0]},
                    {"to_array_x", t[0] / t[1]},
                    {"explicit_ns", t[2]},
                    {"edges", static_cast<double>(arrays.lines.size())}};
  if (name == "visible")
    counters.insert({{"to_multiset_x", t[0] / t[3]},
                     {"batch_gain_x", t[0] / t[4]},
                     {"sorted_query_ns", t[5]},
                     {"sorted_batch_gain_x", t[5] / t[6]}});
  return counters;
}

// The height as a number, on an envelope with few edges. The yardstick locates the line and evaluates
// it in the type of its coefficients, which may round twice or overflow.
template <class NT>
Counters values(std::size_t n)
{
  const Workload work = make_workload("random", n);
  const auto lines = converted<NT>(work.lines);
  const CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<NT>> envelope(lines.begin(), lines.end());
  std::vector<NT> xs;
  for (const std::int64_t x : make_queries(work.lines, million / 8))
    xs.push_back(static_cast<NT>(x));
  for (const NT x : xs) {
    const auto exact =
        static_cast<double>(height(*envelope.locate(x), static_cast<std::int64_t>(x)));
    require(envelope.template value_as<double>(x) == exact);
  }

  const auto each = [&xs](const auto& query) {
    return [&xs, query] {
      const double time = nanoseconds([&] {
        for (const NT x : xs) {
          auto answer = query(x);
          benchmark::DoNotOptimize(answer);
        }
      });
      return time / static_cast<double>(xs.size());
    };
  };
  std::array<typename decltype(envelope)::Curve_handle, 3> best;
  const std::vector<double> t =
      race({each([&](NT x) { return envelope.locate(x); }),
            each([&](NT x) { return envelope.template value_as<NT>(x); }),
            each([&](NT x) { return envelope.value_at(x); }), each([&](NT x) {
              const auto h = envelope.locate(x);
              return h->slope() * x + h->intercept();
            }),
            each([&](NT x) { return envelope.best_curves(x, best.size(), best.begin()); })});
  return {{"locate_ns", t[0]},
          {"value_as_ns", t[1]},
          {"value_as_to_locate_x", t[1] / t[0]},
          {"value_as_to_plain_x", t[1] / t[3]},
          {"value_at_ns", t[2]},
          {"best_three_ns", t[4]}};
}

} // namespace

void add_line_queries()
{
  add("values/int64", 1000, values<std::int64_t>);
  add("values/double", 1000, values<double>);
  for (const std::string name : {"random", "visible"}) {
    for (const std::size_t n : {std::size_t{1} << 10, std::size_t{1} << 15, million})
      add("queries/int64/" + name, n,
          [name](std::size_t size) { return queries<std::int64_t>(name, size); });
    add("queries/double/" + name, million,
        [name](std::size_t n) { return queries<double>(name, n); });
  }
}

} // namespace bench
