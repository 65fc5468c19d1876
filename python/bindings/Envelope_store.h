// SPDX-License-Identifier: GPL-3.0-or-later

// The queries that all envelopes share, on top of a Store.
//
// An element may be several curves of the tree, as a polyline that turns back is. Answers speak of
// elements: best() lists each once, and edges() joins neighbours that belong to the same one.

#ifndef DYNAMIC_ENVELOPE_PYTHON_ENVELOPE_STORE_H
#define DYNAMIC_ENVELOPE_PYTHON_ENVELOPE_STORE_H

#include "Store.h"

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>

#include <algorithm>
#include <iterator>
#include <type_traits>
#include <unordered_set>
#include <vector>

namespace dynamic_envelope {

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
    std::vector<Id> ids;
    for (const Handle& h : best_handles(x, k))
      ids.push_back(this->id_of(h));
    return write_array(ids);
  }

  nb::object edges() final
  {
    Spans spans = this->survey(spans_of);
    std::vector<Id> ids = this->ids_of(spans.handles);
    std::size_t count = 0;
    for (std::size_t k = 0; k < ids.size(); ++k) {
      if (k == 0 || ids[k] != ids[count - 1] || spans.follows_gap[k]) {
        spans.starts[count] = spans.starts[k];
        ids[count++] = ids[k];
      }
      spans.stops[count - 1] = spans.stops[k];
    }
    spans.starts.resize(count);
    spans.stops.resize(count);
    ids.resize(count);
    return nb::make_tuple(write_array(spans.starts), write_array(spans.stops), write_array(ids));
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

  // Calls visit(place, handle, x) for the k best elements at each x. Null handles make up the number.
  template <class Visit>
  void visit_best(const Array<X>& xs, std::size_t k, const Visit& visit)
  {
    if (k == 1)
      return visit_each(xs, visit);
    for (std::size_t row = 0, place = 0; row < xs.size() && k != 0; ++row) {
      const X x = xs.data()[row];
      std::vector<Handle> handles = best_handles(x, k);
      handles.resize(k);
      for (const Handle& h : handles) {
        take_breath(place);
        visit(place++, h, x);
      }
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
  // The best piece of each of the k best elements.
  std::vector<Handle> best_handles(X x, std::size_t k)
  {
    k = std::min(k, this->size());
    for (std::size_t asked = k;; asked *= 2) {
      std::vector<Handle> handles = this->query(asked, [x, asked](const Tree& tree) {
        std::vector<Handle> found;
        found.reserve(std::min(asked, tree.size()));
        tree.best_curves(x, asked, std::back_inserter(found));
        return found;
      });
      const bool are_all = handles.size() < asked;
      if (this->tree().size() > this->size()) {
        std::unordered_set<Id> seen;
        const auto is_seen = [&](const Handle& h) { return !seen.insert(this->id_of(h)).second; };
        handles.erase(std::remove_if(handles.begin(), handles.end(), is_seen), handles.end());
      }
      if (handles.size() >= k || are_all) {
        handles.resize(std::min(k, handles.size()));
        return handles;
      }
    }
  }

  using End = std::conditional_t<Shape::calls_python, std::int64_t, double>;

  struct Spans
  {
    std::vector<Handle> handles;
    std::vector<End> starts;
    std::vector<End> stops;
    std::vector<bool> follows_gap;
  };

  static constexpr auto spans_of = [](const Tree& tree) {
    const auto x_of = [](const auto& end) -> End {
      if constexpr (Shape::calls_python)
        return end.point().x();
      else
        return end.template x_as<double>();
    };
    Spans spans;
    for (const auto& edge : tree.edges()) {
      const bool follows_gap = edge.left().kind() == CGAL::Envelope_end_kind::GAP;
      const bool shares_x = !follows_gap && !spans.stops.empty() && !Shape::calls_python;
      spans.handles.push_back(edge.handle());
      spans.starts.push_back(shares_x ? spans.stops.back() : x_of(edge.left()));
      spans.stops.push_back(x_of(edge.right()));
      spans.follows_gap.push_back(follows_gap);
    }
    return spans;
  };
};

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_ENVELOPE_STORE_H
