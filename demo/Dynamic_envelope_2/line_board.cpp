// SPDX-License-Identifier: GPL-3.0-or-later

// The boards for scripts that have only lines: one for 64-bit integers, and one for rationals.

#include "Named_envelope.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>

namespace script {
namespace {

template <class NT, class Side>
using Line_envelope = CGAL::Dynamic_envelope_2<With_names<CGAL::Env_line_traits_2<NT>>, Side>;

template <class NT, class Side>
class Lines final : public Named_envelope<Lines<NT, Side>, Line_board, Line_envelope<NT, Side>>
{
public:
  void add_line(const std::string& name, const Argument& slope, const Argument& intercept) override
  {
    this->add(name, std::array{CGAL::Env_line_2<NT>(number(slope), number(intercept))});
  }

  void for_each_line(const Board::Line_visitor& visit) const override
  {
    for (const auto h : this->store().curve_handles()) {
      const CGAL::Env_line_2<Number> line(*h);
      visit(*h->data(), Argument(line.slope()), Argument(line.intercept()));
    }
  }

  template <class Use>
  void with_envelope(const Use& use) const
  {
    use(this->store());
  }

  static NT abscissa(const Argument& x) { return number(x); }
  static Number height(const CGAL::Env_line_2<NT>& line, const Argument& x)
  {
    return line.value_at(number(x));
  }
  static Number x_of(const CGAL::Env_line_point_2<Number>& p) { return p.x(); }

private:
  static NT number(const Argument& argument)
  {
    if constexpr (std::is_integral_v<NT>)
      return argument.integer().value();
    else
      return argument.value();
  }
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
