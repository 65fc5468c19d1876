// SPDX-License-Identifier: GPL-3.0-or-later

#include "Named_envelope.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>

namespace script {
namespace {

using Traits = CGAL::Env_line_traits_2<Number>;

template <class Side>
class Lines final : public Named_envelope<Line_board, CGAL::Dynamic_envelope_2<Traits, Side>>
{
public:
  void add_line(const std::string& name, const Number& slope, const Number& intercept) override
  {
    this->add(name, {slope, intercept});
  }

  void print_at(const Number& x, std::ostream& os) const override
  {
    if (const auto best = this->envelope().locate(x))
      os << to_text(best->value_at(x)) << ' ' << this->name_of(best) << '\n';
    else
      os << "none\n";
  }

  void for_each_line(const Board::Line_visitor& visit) const override
  {
    for (const auto h : this->envelope().curve_handles())
      visit(this->name_of(h), h->slope(), h->intercept());
  }

private:
  Number x_of(const Traits::Point_2& p) const override { return p.x(); }
};

} // namespace

std::unique_ptr<Line_board> make_line_board(bool is_upper)
{
  if (is_upper)
    return std::make_unique<Lines<CGAL::Upper_envelope_tag>>();
  return std::make_unique<Lines<CGAL::Lower_envelope_tag>>();
}

} // namespace script
