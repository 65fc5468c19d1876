// SPDX-License-Identifier: GPL-3.0-or-later

#include "Named_envelope.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>

namespace script {
namespace {

template <class NT, class Side>
class Lines final
    : public Named_envelope<Line_board,
                            CGAL::Dynamic_envelope_2<With_names<CGAL::Env_line_traits_2<NT>>, Side>>
{
public:
  void add_line(const std::string& name, const Argument& slope, const Argument& intercept) override
  {
    this->add(name, std::array{CGAL::Env_line_2<NT>(number(slope), number(intercept))});
  }

  void print_at(const Argument& x, const Digits& digits, std::ostream& os) const override
  {
    if (const auto best = this->envelope().locate(number(x)))
      os << Written{best->value_at(number(x)), digits} << ' ' << this->name_of(best) << '\n';
    else
      os << "none\n";
  }

  void for_each_line(const Board::Line_visitor& visit) const override
  {
    for (const auto h : this->envelope().curve_handles()) {
      const CGAL::Env_line_2<Number> line(*h);
      visit(this->name_of(h), {line.slope(), std::nullopt}, {line.intercept(), std::nullopt});
    }
  }

private:
  static const NT& number(const Argument& argument)
  {
    if constexpr (std::is_integral_v<NT>)
      return argument.integer.value();
    else
      return argument.value;
  }

  Number x_of(const CGAL::Env_line_point_2<Number>& p) const override { return p.x(); }
};

template <class NT>
std::unique_ptr<Line_board> make_board(bool is_upper)
{
  if (is_upper)
    return std::make_unique<Lines<NT, CGAL::Upper_envelope_tag>>();
  return std::make_unique<Lines<NT, CGAL::Lower_envelope_tag>>();
}

} // namespace

std::unique_ptr<Line_board> make_integer_board(bool is_upper)
{
  return make_board<std::int64_t>(is_upper);
}
std::unique_ptr<Line_board> make_rational_board(bool is_upper)
{
  return make_board<Number>(is_upper);
}

} // namespace script
