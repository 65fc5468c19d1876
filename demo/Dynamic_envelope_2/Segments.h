// SPDX-License-Identifier: GPL-3.0-or-later

// The board for scripts with segments or polylines, and any lines among them.

#ifndef DYNAMIC_ENVELOPE_2_DEMO_SEGMENTS_H
#define DYNAMIC_ENVELOPE_2_DEMO_SEGMENTS_H

#include "Named_envelope.h"
#include "Switching_envelope.h"
#include "kernel_objects.h"

namespace script {

template <class Side>
using Segment_envelope = Switching_envelope<With_names<Linear_traits>, Side>;

template <class Side>
class Segments final : public Named_envelope<Segments<Side>, Segment_board, Segment_envelope<Side>>
{
public:
  explicit Segments(std::size_t few) : Segments::Named_envelope(Segment_envelope<Side>(few)) {}

  void add_line(const std::string& name, const Argument& slope, const Argument& intercept) override
  {
    this->add(name, std::array{make_line(slope, intercept)});
  }

  void add_polyline(const std::string& name, const std::vector<Argument>& coordinates) override
  {
    const std::vector<Linear_curve> segments = make_segments(coordinates);
    if (segments.empty())
      throw std::invalid_argument(
          (coordinates.size() == 4 ? "the two ends of segment " : "all points of polyline ") +
          in_quotes(name) + " are the same point");
    this->add(name, segments);
  }

  Work work() const override { return this->store().work(); }

  template <class Use>
  void with_envelope(const Use& use)
  {
    this->store().visit(use);
  }

  static Kernel::Point_2 abscissa(const Argument& x)
  {
    return make_point(x, Argument(Argument::Fraction{0, 1}));
  }

  static Number height(const Linear_curve& curve, const Argument& x)
  {
    constexpr bool is_upper = std::is_same_v<Side, CGAL::Upper_envelope_tag>;
    if (curve.is_vertical())
      return CGAL::exact(is_upper ? curve.right() : curve.left()).y();
    return CGAL::exact(curve.supporting_line()).y_at_x(x.value());
  }

  static Number x_of(const Kernel::Point_2& p) { return CGAL::exact(p).x(); }
};

} // namespace script

#endif // DYNAMIC_ENVELOPE_2_DEMO_SEGMENTS_H
