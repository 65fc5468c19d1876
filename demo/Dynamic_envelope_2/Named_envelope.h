// SPDX-License-Identifier: GPL-3.0-or-later

// What all boards share: the names, and the printing of answers. A name stands for one curve, or for
// the segments of a polyline. Each curve in the envelope points to its name in the table of names.

#ifndef DYNAMIC_ENVELOPE_2_DEMO_NAMED_ENVELOPE_H
#define DYNAMIC_ENVELOPE_2_DEMO_NAMED_ENVELOPE_H

#include "Board.h"
#include "Reader.h"

#include <CGAL/Arr_curve_data_traits_2.h>
#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>

#include <boost/container/small_vector.hpp>

#include <iterator>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

namespace script {

// Each curve carries its name.
template <class Traits>
using With_names = CGAL::Arr_curve_data_traits_2<Traits, const std::string*>;

// `Own` is the class derived from this one. It provides
//   with_envelope(use)   calls use(envelope) with the package's envelope that holds the curves now
//   abscissa(argument)   an x, as that envelope takes it
//   height(curve, argument), x_of(point)
// `Store` is that envelope, or another class with its insert(), remove() and Curve_handle.
template <class Own, class Interface, class Store>
class Named_envelope : public Interface
{
public:
  Named_envelope() = default;
  explicit Named_envelope(Store store) : m_store(std::move(store)) {}

  void remove(const std::string& name) final
  {
    const auto found = m_handles.find(name);
    if (found == m_handles.end())
      throw std::invalid_argument("no curve is named " + in_quotes(name));
    for (const Handle h : found->second)
      m_store.remove(h);
    m_handles.erase(found);
  }

  void print_best(const Argument& x, std::size_t count, const Digits& digits,
                  std::ostream& os) final
  {
    own().with_envelope([&](const auto& envelope) {
      const char* gap = "";
      for (const auto h : best_names(envelope, Own::abscissa(x), count))
        os << std::exchange(gap, " ") << Written{Own::height(*h, x), digits} << ' ' << *h->data();
      os << (*gap == 0 ? "none\n" : "\n");
    });
  }

  void print_envelope(const Digits& digits, std::ostream& os) final
  {
    const auto print = [&](const auto& end, const char* infinity) {
      (end.is_unbounded() ? os << infinity : os << Written{Own::x_of(end.point()), digits}) << ' ';
    };
    own().with_envelope([&](const auto& envelope) {
      const auto edges = envelope.edges();
      for (auto edge = edges.begin(); edge != edges.end(); ++edge) {
        print(edge->left(), "-inf");
        while (edge->right().kind() == CGAL::Envelope_end_kind::VERTEX &&
               edge[1].curve().data() == edge->curve().data())
          ++edge;
        print(edge->right(), "inf");
        os << *edge->curve().data() << '\n';
      }
    });
  }

  void draw(std::ostream& os, const std::optional<std::array<double, 4>>& view) final
  {
    own().with_envelope([&](const auto& envelope) {
      CGAL::Envelope_svg_options<Handle_of<decltype(envelope)>> options;
      options.name = [](auto h) { return *h->data(); };
      if (view)
        options.view = CGAL::Bbox_2((*view)[0], (*view)[1], (*view)[2], (*view)[3]);
      CGAL::write_svg(os, envelope, options);
    });
  }

protected:
  Store& store() { return m_store; }
  const Store& store() const { return m_store; }

  template <class Curves>
  void add(const std::string& name, const Curves& curves)
  {
    const auto [entry, is_new] = m_handles.try_emplace(name);
    if (!is_new)
      throw std::invalid_argument("the name " + in_quotes(name) +
                                  " is in use: remove that curve first");
    entry->second.reserve(curves.size());
    for (const auto& curve : curves)
      entry->second.push_back(m_store.insert({curve, &entry->first}));
  }

private:
  template <class Envelope>
  using Handle_of = typename std::decay_t<Envelope>::Curve_handle;
  using Handle = Handle_of<Store>;

  Own& own() { return static_cast<Own&>(*this); }

  // The best curve of each of the `count` best names at x. A polyline can have many segments there,
  // so this asks for twice as many curves until it has enough names.
  template <class Envelope, class X>
  static auto best_names(const Envelope& envelope, const X& x, std::size_t count)
  {
    boost::container::small_vector<Handle_of<Envelope>, 1> best;
    if (const auto first = envelope.locate(x))
      best.push_back(first);
    if (best.empty() || count == 1)
      return best;
    std::unordered_set<const std::string*> names{best.front()->data()};
    for (std::size_t k = count;; k *= 2) {
      std::vector<Handle_of<Envelope>> curves;
      envelope.best_curves(x, k, std::back_inserter(curves));
      for (const auto h : curves)
        if (best.size() < count && names.insert(h->data()).second)
          best.push_back(h);
      if (best.size() == count || curves.size() < k)
        return best;
    }
  }

  Store m_store;
  std::unordered_map<std::string, boost::container::small_vector<Handle, 1>> m_handles;
};

} // namespace script

#endif // DYNAMIC_ENVELOPE_2_DEMO_NAMED_ENVELOPE_H
