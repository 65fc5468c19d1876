// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_ARCHETYPE_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_ARCHETYPE_H

// The least that the concepts allow: no default constructors, state, and only the required
// functors. Every call and every copy of a curve ticks a Meter, which counts them and can throw.

#include "Shape.h"

#include <CGAL/Arr_enums.h>
#include <CGAL/Arr_tags.h>
#include <CGAL/enum.h>

#include <functional>
#include <optional>
#include <stdexcept>
#include <tuple>
#include <utility>

namespace test {

struct Injected_fault : std::exception
{
};

struct Meter
{
  void tick()
  {
    if (++ticks == fails_at)
      throw Injected_fault();
  }

  long ticks = 0;
  long intersections = 0;
  long fails_at = 0;
  std::optional<Q> blur; // numbers this close compare as equal, as rounded ones may
  std::function<void()> on_intersection = [] {};
};

struct Bare_point
{
  explicit Bare_point(Spot at) : spot(std::move(at)) {}
  Spot spot;
};

// A line, or a part of one. It cannot be moved, only copied.
struct Bare_curve
{
  Bare_curve(const Shape& shape, Meter* owner)
      : slope(shape.c[1]), intercept(shape.c[0]), from(shape.from), to(shape.to), meter(owner)
  {
  }
  Bare_curve(const Bare_curve& c)
      : slope(c.slope), intercept(c.intercept), from(c.from), to(c.to), meter(c.meter)
  {
    meter->tick();
  }
  Bare_curve& operator=(const Bare_curve&) = default;
  ~Bare_curve() = default;

  Bare_point at(const Q& x) const { return Bare_point({x, slope * x + intercept}); }
  bool has(const Q& x) const { return (!from || *from <= x) && (!to || x <= *to); }
  Q crossing(const Bare_curve& c) const { return (c.intercept - intercept) / (slope - c.slope); }

  Q slope;
  Q intercept;
  std::optional<Q> from;
  std::optional<Q> to;
  Meter* meter;
};

// The four functors that all traits need. They throw if their preconditions are broken.
class Bare_traits
{
public:
  using Point_2 = Bare_point;
  using X_monotone_curve_2 = Bare_curve;

  explicit Bare_traits(Meter* meter) : m_meter(meter) {}
  Bare_traits(const Bare_traits&) = delete;
  Bare_traits& operator=(const Bare_traits&) = delete;
  ~Bare_traits() = default;

  auto compare_x_2_object() const
  {
    return [this](const Bare_point& p, const Bare_point& q) { return compare(p.spot.x, q.spot.x); };
  }

  auto compare_y_at_x_2_object() const
  {
    return [this](const Bare_point& p, const Bare_curve& c) {
      require(c.has(p.spot.x));
      return compare(p.spot.y, c.at(p.spot.x).spot.y);
    };
  }

  auto compare_y_at_x_right_2_object() const
  {
    return [this](const Bare_curve& a, const Bare_curve& b, const Bare_point& p) {
      for (const Bare_curve* c : {&a, &b})
        require(c->has(p.spot.x) && c->to != p.spot.x && c->at(p.spot.x).spot.y == p.spot.y);
      return compare(a.slope, b.slope);
    };
  }

  auto intersect_2_object() const
  {
    return [this](const Bare_curve& a, const Bare_curve& b, auto out) {
      m_meter->tick();
      ++m_meter->intersections;
      m_meter->on_intersection();
      if (a.slope != b.slope) {
        if (a.has(a.crossing(b)) && b.has(a.crossing(b)))
          *out++ = std::pair(a.at(a.crossing(b)), 1U);
      } else if (a.intercept == b.intercept) {
        Bare_curve shared = a;
        shared.from = std::max(a.from, b.from);
        shared.to = std::min(a.to, b.to);
        if (!shared.from || shared.from < shared.to)
          *out++ = shared;
        else if (shared.from == shared.to)
          *out++ = std::pair(a.at(*shared.from), 0U);
      }
      return out;
    };
  }

protected:
  CGAL::Comparison_result compare(const Q& x, const Q& y) const
  {
    m_meter->tick();
    if (m_meter->blur && CGAL::abs(x - y) <= *m_meter->blur)
      return CGAL::EQUAL;
    return CGAL::compare(x, y);
  }

  static void require(bool condition)
  {
    if (!condition)
      throw std::logic_error("a functor was called outside its precondition");
  }

  Meter* m_meter;
};

struct Bounded_archetype : Bare_traits
{
  using Bare_traits::Bare_traits;

  auto construct_min_vertex_2_object() const
  {
    return [this](const Bare_curve& c) { return m_meter->tick(), c.at(*c.from); };
  }

  auto construct_max_vertex_2_object() const
  {
    return [this](const Bare_curve& c) { return m_meter->tick(), c.at(*c.to); };
  }
};

struct Unbounded_archetype : Bare_traits
{
  using Bare_traits::Bare_traits;
  using Left_side_category = CGAL::Arr_open_side_tag;
  using Right_side_category = CGAL::Arr_open_side_tag;

  auto compare_y_near_boundary_2_object() const
  {
    return [this](const Bare_curve& a, const Bare_curve& b, CGAL::Arr_curve_end end) {
      return compare_far(a, b, end);
    };
  }

protected:
  CGAL::Comparison_result compare_far(const Bare_curve& a, const Bare_curve& b,
                                      CGAL::Arr_curve_end end) const
  {
    if (a.slope == b.slope)
      return compare(a.intercept, b.intercept);
    return end == CGAL::ARR_MIN_END ? compare(b.slope, a.slope) : compare(a.slope, b.slope);
  }
};

struct Crossing_archetype : Unbounded_archetype
{
  using Unbounded_archetype::Unbounded_archetype;

  struct Compare_crossing_2
  {
    CGAL::Comparison_result operator()(const Bare_curve& a, const Bare_curve& b,
                                       CGAL::Arr_curve_end end) const
    {
      return traits->compare_far(a, b, end);
    }

    CGAL::Comparison_result operator()(const Bare_point& p, const Bare_curve& a,
                                       const Bare_curve& b) const
    {
      require(a.slope != b.slope);
      return traits->compare(p.spot.x, a.crossing(b));
    }

    CGAL::Comparison_result operator()(const Bare_curve& a, const Bare_curve& b,
                                       const Bare_curve& c, const Bare_curve& d) const
    {
      require(a.slope != b.slope && c.slope != d.slope);
      return traits->compare(a.crossing(b), c.crossing(d));
    }

    const Crossing_archetype* traits;
  };

  Compare_crossing_2 compare_crossing_2_object() const { return {this}; }
};

// The family (see family.h) of an archetype. All share one meter.
inline Meter meter;

template <class Traits_>
struct Archetype
{
  using Traits = Traits_;
  using Curve = Bare_curve;
  using Point = Bare_point;
  static constexpr bool is_compared_with_cgal = false;

  static bool can_ask(const Q& /*x*/) { return true; }
  static Point point(const Q& x, const Q& y) { return Point({x, y}); }

  static Curve curve(const Shape& shape)
  {
    if (shape.bends.empty())
      return {shape, &meter};
    const auto& [p, q] = std::tie(shape.bends[0], shape.bends[1]);
    const Q slope = (q.y - p.y) / (q.x - p.x);
    return {Shape::line(slope, p.y - slope * p.x).over(p.x, q.x), &meter};
  }

  Traits traits{&meter};
};

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_ARCHETYPE_H
