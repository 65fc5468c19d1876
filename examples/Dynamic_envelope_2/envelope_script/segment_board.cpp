// SPDX-License-Identifier: GPL-3.0-or-later

#include "Named_envelope.h"

#include <CGAL/Arr_linear_traits_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

namespace script {
namespace {

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Traits = With_names<CGAL::Arr_linear_traits_2<Kernel>>;
using FT = Kernel::FT;
using Point = Kernel::Point_2;

template <class Side>
class Segments final
    : public Named_envelope<Segment_board, CGAL::Dynamic_pseudo_segment_envelope_2<Traits, Side>>
{
public:
  void add_line(const std::string& name, const Argument& slope, const Argument& intercept) override
  {
    this->add(name, Kernel::Line_2(FT(slope.value), FT(-1), FT(intercept.value)));
  }

  void add_segment(const std::string& name, const std::array<Number, 4>& coordinates) override
  {
    const auto& [x1, y1, x2, y2] = coordinates;
    if (x1 == x2 && y1 == y2)
      throw std::invalid_argument("the two ends of segment " + in_quotes(name) +
                                  " are the same point");
    this->add(name, {Point(FT(x1), FT(y1)), Point(FT(x2), FT(y2))});
  }

  void print_at(const Argument& x, std::ostream& os) const override
  {
    if (const auto best = this->envelope().locate(Point(FT(x.value), FT(0))))
      os << Reduced{value(*best, x.value)} << ' ' << this->name_of(best) << '\n';
    else
      os << "none\n";
  }

private:
  static Number value(const Traits::X_monotone_curve_2& curve, const Number& x)
  {
    if (curve.is_vertical())
      return CGAL::exact(std::is_same_v<Side, CGAL::Upper_envelope_tag> ? curve.right()
                                                                        : curve.left())
          .y();
    return CGAL::exact(curve.supporting_line()).y_at_x(x);
  }

  Number x_of(const Point& p) const override { return CGAL::exact(p).x(); }
};

} // namespace

std::unique_ptr<Segment_board> make_segment_board(bool is_upper)
{
  if (is_upper)
    return std::make_unique<Segments<CGAL::Upper_envelope_tag>>();
  return std::make_unique<Segments<CGAL::Lower_envelope_tag>>();
}

} // namespace script
