// SPDX-License-Identifier: GPL-3.0-or-later

// Prints a digest of the rounded answers of every class. Each answer is the exact one, rounded once,
// so all platforms must print the same. With any argument, it prints each answer too.
//
// The input must not depend on the platform either. So it is made from integers by exact operations,
// and random numbers are drawn in braces, which fix their order.

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <CGAL/Arr_polyline_traits_2.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_halfplane_intersection_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>
#include <CGAL/Env_function_traits_2.h>
#include <CGAL/Env_line_traits_2.h>
#include <CGAL/Env_parabola_traits_2.h>

#include <cmath>
#include <cstring>
#include <deque>
#include <iostream>
#include <random>

namespace {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Point = Kernel::Point_2;
using Segments = CGAL::Arr_segment_traits_2<Kernel>;
using Polylines = CGAL::Arr_polyline_traits_2<Segments>;

enum class Input { ORDINARY, DEGENERATE, DECIMAL, HUGE_NUMBERS, TINY_NUMBERS, MIXED };
constexpr std::array input_names{"ordinary", "degenerate", "decimal", "huge", "tiny", "mixed"};

// One run of one class: its random input, and the digest of its answers.
class Run
{
public:
  Run(Input input, bool is_verbose) : m_input(input), m_is_verbose(is_verbose) {}

  std::int64_t integer(int bits)
  {
    return static_cast<std::int64_t>(m_random() >> (64 - bits)) - (std::int64_t{1} << (bits - 1));
  }

  std::int64_t integer()
  {
    const std::array<std::int64_t, input_names.size()> bits{32, 3, 10, 62, 1, 32 + integer(5)};
    return integer(static_cast<int>(bits.at(static_cast<std::size_t>(m_input))));
  }

  double real()
  {
    if (m_input == Input::DEGENERATE)
      return static_cast<double>(integer(3));
    if (m_input == Input::DECIMAL)
      return static_cast<double>(integer(5)) / 10;
    const auto exponent = static_cast<int>(m_input == Input::HUGE_NUMBERS   ? 505 + integer(4)
                                           : m_input == Input::TINY_NUMBERS ? -530 + integer(4)
                                           : m_input == Input::MIXED        ? integer(9)
                                                                            : 0);
    return std::ldexp(static_cast<double>(integer(53)), exponent - 50);
  }

  Point point() { return {real(), real()}; }

  // Points from left to right.
  template <std::size_t count>
  std::array<Point, count> chain()
  {
    std::array<Point, count> points;
    const auto is_not_left = [](const Point& p, const Point& q) { return p.x() >= q.x(); };
    do {
      std::generate(points.begin(), points.end(), [this] { return point(); });
      std::sort(points.begin(), points.end());
    } while (std::adjacent_find(points.begin(), points.end(), is_not_left) != points.end());
    return points;
  }

  void note(double answer)
  {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &answer, sizeof bits);
    m_digest = (m_digest ^ m_digest >> 29 ^ bits) * 0x9e3779b97f4a7c15;
    ++m_count;
    if (m_is_verbose)
      std::cout << m_count << ' ' << std::hex << bits << std::dec << '\n';
  }

  void note(const Point& p)
  {
    note(p.x());
    note(p.y());
  }

  void print(const char* name) const
  {
    std::cout << name << ", " << input_names.at(static_cast<std::size_t>(m_input)) << ": "
              << m_count << " answers, " << std::hex << m_digest << std::dec << '\n';
  }

private:
  Input m_input;
  bool m_is_verbose;
  std::mt19937_64 m_random;
  std::uint64_t m_digest = 0;
  std::size_t m_count = 0;
};

// Slides a window over new elements, and asks after each step. The window is short at first.
template <class Structure, class Make, class Ask>
void slide(Structure structure, const Make& make, const Ask& ask)
{
  std::deque<decltype(structure.insert(make()))> handles;
  for (std::size_t step = 0; step < 300; ++step) {
    handles.push_back(structure.insert(make()));
    if (handles.size() > 3 + step / 8) {
      structure.remove(handles.front());
      handles.pop_front();
    }
    ask(std::as_const(structure));
  }
}

template <class Envelope, class Make, class Make_x>
void digest_envelope(Run& run, Envelope empty, const Make& make, const Make_x& make_x)
{
  slide(std::move(empty), make, [&](const Envelope& envelope) {
    for (int k = 0; k < 8; ++k)
      if (const auto x = make_x(); envelope.locate(x))
        run.note(envelope.template value_as<double>(x));
    for (const auto& edge : envelope.edges())
      run.note(edge.right().template x_as<double>());
    if constexpr (!CGAL::internal::envelope::is_of_functions<typename Envelope::Traits_2>)
      for (const auto& optimum : {envelope.minimize(), envelope.maximize()})
        if (optimum) {
          run.note(optimum.template x_as<double>());
          run.note(optimum.template value_as<double>());
        }
  });
}

template <class Envelope, class Make>
void digest_envelope(Run& run, const Make& make)
{
  digest_envelope(run, Envelope(), make, [&] { return run.real(); });
}

void double_lines(Run& run)
{
  digest_envelope<CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<double>>>(run, [&] {
    return CGAL::Env_line_2<double>{run.real(), run.real()};
  });
}

void integer_lines(Run& run)
{
  digest_envelope(
      run,
      CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<std::int64_t>, CGAL::Upper_envelope_tag,
                               CGAL::Amortized_layout_tag>(),
      [&] {
        return CGAL::Env_line_2<std::int64_t>{run.integer(), run.integer()};
      },
      [&] { return run.integer(); });
}

void parabolas(Run& run)
{
  digest_envelope<CGAL::Dynamic_curve_envelope_2<CGAL::Env_parabola_traits_2<double>>>(run, [&] {
    return CGAL::Env_parabola_2<double>{run.real(), run.real(), run.real()};
  });
}

void segments(Run& run)
{
  digest_envelope<CGAL::Dynamic_pseudo_segment_envelope_2<Segments>>(run, [&] {
    const auto [p, q] = run.chain<2>();
    return Segments::X_monotone_curve_2(p, q);
  });
}

void polylines(Run& run)
{
  const Polylines traits;
  digest_envelope<CGAL::Dynamic_curve_envelope_2<Polylines>>(run, [&] {
    const auto points = run.chain<3>();
    return traits.construct_x_monotone_curve_2_object()(points.begin(), points.end());
  });
}

struct Distance
{
  std::int64_t operator()(std::int64_t x) const { return std::abs(x - centre) + height; }

  std::int64_t centre;
  std::int64_t height;
};

void functions(Run& run)
{
  using Traits = CGAL::Env_function_traits_2<Distance>;
  const Traits traits(-(std::int64_t{1} << 61), std::int64_t{1} << 61);
  digest_envelope(
      run, CGAL::Dynamic_envelope_2<Traits>(&traits),
      [&] {
        return Distance{run.integer(), run.integer()};
      },
      [&] { return run.integer(); });
}

// One subtraction and one absolute value give no compiler anything to fuse.
struct Real_distance
{
  double operator()(double x) const { return std::abs(x - centre); }

  double centre;
};

void real_functions(Run& run)
{
  using Traits = CGAL::Env_function_traits_2<Real_distance, double>;
  const auto x = [&] { return std::clamp(run.real(), -4.0, 4.0); };
  const Traits traits(-4, 4);
  digest_envelope(
      run, CGAL::Dynamic_envelope_2<Traits>(&traits), [&] { return Real_distance{x()}; }, x);
}

void hull(Run& run)
{
  using Hull = CGAL::Dynamic_convex_hull_2<Kernel>;
  slide(
      Hull(), [&] { return run.point(); },
      [&](const Hull& hull) {
        const Point p = run.point();
        run.note(hull.area());
        run.note(hull.perimeter());
        run.note(int{hull.bounded_side(p)});
        run.note(hull.nearest_point(p).value());
        run.note(hull.diameter());
        run.note(hull.width());
        for (const auto& corner : hull.min_rectangle())
          run.note(corner);
        if (hull.lower_chain().edge_at(p.x()))
          run.note(hull.lower_chain().value_at(p.x()));
      });
}

void halfplanes(Run& run)
{
  using Region = CGAL::Dynamic_halfplane_intersection_2<Kernel>;
  slide(
      Region(),
      [&] {
        const auto [p, q] = run.chain<2>();
        return Kernel::Line_2(p.y(), q.y() == 0 ? 1 : q.y(), std::abs(p.x()));
      },
      [&](const Region& region) {
        const Point p = run.point();
        for (const Point& vertex : region.vertices())
          run.note(vertex);
        if (region.is_bounded())
          run.note(region.area());
        run.note(region.nearest_point(p).value());
        if (const auto optimum = region.maximize(p - CGAL::ORIGIN)) {
          run.note(optimum.point());
          run.note(optimum.value());
        }
      });
}

} // namespace

int main(int argc, char* /*argv*/[])
{
  const std::pair<const char*, void (*)(Run&)> classes[] = {
      {"double lines", double_lines},     {"integer lines", integer_lines},
      {"parabolas", parabolas},           {"segments", segments},
      {"polylines", polylines},           {"functions", functions},
      {"real functions", real_functions}, {"hull", hull},
      {"half-planes", halfplanes}};
  for (const auto& [name, digest] : classes) {
    for (std::size_t input = 0; input < input_names.size(); ++input) {
      Run run(static_cast<Input>(input), argc > 1);
      digest(run);
      run.print(name);
    }
  }
}
