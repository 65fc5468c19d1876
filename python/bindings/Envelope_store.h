// SPDX-License-Identifier: GPL-3.0-or-later

// The queries that all envelopes share, on top of a Store.
//
// An element may be several curves of the tree, as a polyline that turns back is. Answers speak of
// elements: best() lists each once, and edges() joins neighbours that belong to the same one.

#ifndef DYNAMIC_ENVELOPE_PYTHON_ENVELOPE_STORE_H
#define DYNAMIC_ENVELOPE_PYTHON_ENVELOPE_STORE_H

#include "Store.h"

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>
#include <CGAL/Dynamic_envelope_2/tags.h>

#include <algorithm>
#include <iterator>
#include <limits>
#include <type_traits>
#include <unordered_set>
#include <vector>

namespace dynamic_envelope {

inline constexpr double no_value = std::numeric_limits<double>::quiet_NaN();

template <class Tree>
using Envelope_tree =
    Plain_tree<Tree, typename Tree::X_monotone_curve_2, typename Tree::Curve_handle>;

// `Shape` also provides X, the type of a query. The values are left to a derived class.
template <class Shape, class Interface = Envelope>
class Envelope_store : public Store<Shape, Interface>
{
public:
  using Store<Shape, Interface>::Store;
  using X = typename Shape::X;
  using Tree = typename Shape::Tree;
  using Handle = typename Shape::Handle;

  nb::object locate(nb::handle query) final
  {
    X x{};
    return read_finite(query, x) ? nb::object(nb::int_(this->id_of(this->tree().locate(x))))
                                 : nb::none();
  }

  nb::object locate_each(nb::handle xs) final
  {
    // Most answers are the same few curves. In the index, finding each takes its own number of probes,
    // which the processor cannot predict; so a long call remembers the ids, at one probe each.
    constexpr unsigned bits = 12;
    std::vector<std::pair<Handle, Id>> recent;
    std::size_t calls = 0;
    return answer_each<Id>(xs, [&](const Handle& h, X /*x*/) {
      if (recent.empty()) {
        if (++calls < 1U << bits)
          return this->id_of(h);
        recent.assign(calls, {Handle(), no_id});
      }
      auto& known = recent[scatter(h, bits)];
      if (known.first != h)
        known = {h, this->id_of(h)};
      return known.second;
    });
  }

  nb::object best(nb::handle query, std::size_t k) final
  {
    X x{};
    if (!read_finite(query, x))
      return nb::none();
    k = std::min(k, this->size());
    const bool has_pieces = this->tree().size() > this->size();
    for (std::size_t asked = k;; asked *= 2) {
      const std::vector<Handle> handles = this->query(asked, [x, asked](const Tree& tree) {
        std::vector<Handle> found;
        found.reserve(std::min(asked, tree.size()));
        tree.best_curves(x, asked, std::back_inserter(found));
        return found;
      });
      std::vector<Id> ids;
      ids.reserve(k);
      std::unordered_set<Id> seen;
      for (auto h = handles.begin(); h != handles.end() && ids.size() < k; ++h)
        if (const Id id = this->id_of(*h); !has_pieces || seen.insert(id).second)
          ids.push_back(id);
      if (ids.size() == k || handles.size() < asked)
        return write_array(ids);
    }
  }

  nb::object edges() final
  {
    std::vector<End> starts;
    std::vector<End> stops;
    std::vector<Id> ids;
    for (const Span& span : this->survey(spans_of)) {
      const Id id = this->id_of(span.handle);
      if (span.follows_on && !ids.empty() && ids.back() == id) {
        stops.back() = span.stop;
      } else {
        starts.push_back(span.start);
        stops.push_back(span.stop);
        ids.push_back(id);
      }
    }
    return nb::make_tuple(write_array(starts), write_array(stops), write_array(ids));
  }

protected:
  // Calls visit(k, handle, x) for each of the `xs`, with the library's search for many x at once.
  template <class Visit>
  void visit_each(const Array<X>& xs, const Visit& visit)
  {
    constexpr std::size_t step = 1024;
    const Tree& tree = this->tree();
    const std::size_t count = xs.size();
    std::vector<Handle> handles(std::min(step, count));
    for (std::size_t first = 0; first < count; first += step) {
      if (first != 0)
        take_breath();
      const X* const x = xs.data() + first;
      const std::size_t size = std::min(step, count - first);
      tree.locate(x, x + size, handles.data());
      for (std::size_t k = 0; k < size; ++k)
        visit(first + k, handles[k], x[k]);
    }
  }

  // The array of answer(handle, x).
  template <class T, class Answer>
  nb::object answer_each(nb::handle array, const Answer& answer)
  {
    const Array<X> xs = as_array<X>(array);
    auto result = new_array<T>(xs.size());
    visit_each(xs, [&answer, out = result.second](std::size_t k, const Handle& h, X x) {
      out[k] = answer(h, x);
    });
    return std::move(result.first);
  }

private:
  using End = std::conditional_t<Shape::calls_python, std::int64_t, double>;

  struct Span
  {
    Handle handle;
    End start;
    End stop;
    bool follows_on; // no gap comes before it
  };

  static constexpr auto spans_of = [](const Tree& tree) {
    const auto x_of = [](const auto& end) -> End {
      if constexpr (Shape::calls_python)
        return end.point().x();
      else
        return end.template x_as<double>();
    };
    std::vector<Span> spans;
    for (const auto& edge : tree.edges()) {
      const bool follows_on = edge.left().kind() != CGAL::Envelope_end_kind::GAP;
      const bool shares_x = follows_on && !spans.empty() && !Shape::calls_python;
      spans.push_back({edge.handle(), shares_x ? spans.back().stop : x_of(edge.left()),
                       x_of(edge.right()), follows_on});
    }
    return spans;
  };
};

// An envelope whose values are doubles.
template <class Shape, class Interface = Envelope>
class Float_envelope : public Envelope_store<Shape, Interface>
{
public:
  nb::object value(nb::handle query) final
  {
    double x = 0;
    if (!read_finite(query, x))
      return nb::none();
    const auto& tree = this->tree();
    return nb::float_(height(tree, tree.locate(x), x));
  }

  nb::object values(nb::handle xs) final
  {
    const auto& tree = this->tree();
    return this->template answer_each<double>(
        xs, [&tree](const auto& h, double x) { return height(tree, h, x); });
  }

private:
  static double height(const typename Shape::Tree& tree, const typename Shape::Handle& h, double x)
  {
    return h ? tree.template value_as<double>(h, x) : no_value;
  }
};

template <class Interface, template <class> class Sided>
std::unique_ptr<Interface> make_side(bool is_upper)
{
  if (is_upper)
    return std::make_unique<Sided<CGAL::Upper_envelope_tag>>();
  return std::make_unique<Sided<CGAL::Lower_envelope_tag>>();
}

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_ENVELOPE_STORE_H
