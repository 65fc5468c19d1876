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
using Curve = CGAL::Arr_linear_traits_2<Kernel>::X_monotone_curve_2;

// A double takes less room than a fraction.
FT number(const Argument& argument)
{
  const auto [low, high] = CGAL::to_interval(argument.value);
  return low == high ? FT(low) : FT(argument.value);
}

template <class Side>
class Segments final
    : public Named_envelope<Segment_board, CGAL::Dynamic_pseudo_segment_envelope_2<Traits, Side>>
{
public:
  void add_line(const std::string& name, const Argument& slope, const Argument& intercept) override
  {
    this->add(name, std::array{Curve(Kernel::Line_2(number(slope), FT(-1), number(intercept)))});
  }

  void add_polyline(const std::string& name, const std::vector<Argument>& coordinates) override
  {
    std::vector<Curve> segments;
    Point last(number(coordinates[0]), number(coordinates[1]));
    for (std::size_t k = 2; k < coordinates.size(); k += 2) {
      const Point next(number(coordinates[k]), number(coordinates[k + 1]));
      if (next != last)
        segments.emplace_back(std::exchange(last, next), next);
    }
    if (segments.empty())
      throw std::invalid_argument(
          (coordinates.size() == 4 ? "the two ends of segment " : "all points of polyline ") +
          in_quotes(name) + " are the same point");
    this->add(name, segments);
  }

  void print_at(const Argument& x, const Digits& digits, std::ostream& os) const override
  {
    if (const auto best = this->envelope().locate(number(x)))
      os << Written{value(*best, x.value), digits} << ' ' << this->name_of(best) << '\n';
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
