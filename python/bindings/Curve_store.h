// SPDX-License-Identifier: GPL-3.0-or-later

// The envelopes whose curves the library can compute with: lines, polylines and parabolas.

#ifndef DYNAMIC_ENVELOPE_PYTHON_CURVE_STORE_H
#define DYNAMIC_ENVELOPE_PYTHON_CURVE_STORE_H

#include "Envelope_store.h"

#include <CGAL/Dynamic_envelope_2/Optimum_status.h>
#include <CGAL/Dynamic_envelope_2/tags.h>

#include <limits>
#include <memory>
#include <optional>

namespace dynamic_envelope {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

// A closed range of x. An empty end is unbounded.
template <class X>
struct Range
{
  // False unless the ends are plain numbers, and have an x between them.
  bool read(nb::handle start, nb::handle stop)
  {
    return read_end(start, -infinity, from) && read_end(stop, infinity, to) &&
           (!from || !to || *from <= *to);
  }

  static bool read_end(nb::handle object, double unbounded, std::optional<X>& end)
  {
    if (double x = 0; read_number(object, x) && x == unbounded)
      return true;
    return read_finite(object, end.emplace());
  }

  std::optional<X> from;
  std::optional<X> to;
};

// `Shape` also says whether its tree has_quick_optimum, without a walk along the edges.
template <class Shape, class Interface = Envelope>
class Curve_store : public Envelope_store<Shape, Interface>
{
public:
  using Envelope_store<Shape, Interface>::Envelope_store;

  nb::object optimize(nb::handle start, nb::handle stop, bool is_maximum) final
  {
    Range<typename Shape::X> range;
    if (!range.read(start, stop))
      return nb::none();
    const auto find = [range, is_maximum](const typename Shape::Tree& tree) {
      return is_maximum ? tree.maximize(range.from, range.to) : tree.minimize(range.from, range.to);
    };
    const auto best = Shape::has_quick_optimum ? find(this->tree()) : this->survey(find);
    if (best)
      return nb::make_tuple("optimal", best.template x_as<double>(),
                            best.template value_as<double>(), this->id_of(best.handle()),
                            best.is_attained());
    const bool is_unbounded = best.status() == CGAL::Optimum_status::UNBOUNDED;
    return nb::make_tuple(is_unbounded ? "unbounded" : "infeasible", nb::none(), nb::none(), no_id,
                          false);
  }
};

// An envelope whose values are doubles.
template <class Shape, class Interface = Envelope>
class Float_envelope : public Curve_store<Shape, Interface>
{
public:
  using Curve_store<Shape, Interface>::Curve_store;

  nb::object value(nb::handle query) final
  {
    double x = 0;
    if (!read_finite(query, x))
      return nb::none();
    const auto& tree = this->tree();
    return nb::float_(height(tree, tree.locate(x), x));
  }

  nb::object levels(nb::handle array, std::size_t k) final
  {
    const Array<double> xs = as_array<double>(array);
    auto result = new_array<double>(xs.size() * k);
    this->visit_best(
        xs, k,
        [&tree = this->tree(), out = result.second](std::size_t place, const auto& h, double x) {
          out[place] = height(tree, h, x);
        });
    return std::move(result.first);
  }

private:
  static double height(const typename Shape::Tree& tree, const typename Shape::Handle& h, double x)
  {
    return h ? tree.template value_as<double>(h, x) : no_value;
  }
};

template <class Interface, template <class> class Sided, class... Arguments>
std::unique_ptr<Interface> make_side(bool is_upper, Arguments... arguments)
{
  if (is_upper)
    return std::make_unique<Sided<CGAL::Upper_envelope_tag>>(arguments...);
  return std::make_unique<Sided<CGAL::Lower_envelope_tag>>(arguments...);
}

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_CURVE_STORE_H
