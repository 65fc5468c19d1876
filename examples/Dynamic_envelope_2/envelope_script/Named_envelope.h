// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_EXAMPLES_ENVELOPE_SCRIPT_NAMED_ENVELOPE_H
#define DYNAMIC_ENVELOPE_2_EXAMPLES_ENVELOPE_SCRIPT_NAMED_ENVELOPE_H

#include "Board.h"
#include "Reader.h"

#include <CGAL/Arr_curve_data_traits_2.h>
#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>

#include <boost/container/small_vector.hpp>

#include <stdexcept>
#include <string>
#include <unordered_map>

namespace script {

// Each curve carries its name.
template <class Traits>
using With_names = CGAL::Arr_curve_data_traits_2<Traits, const std::string*>;

// What the boards share. A name stands for one curve, or for the segments of a polyline.
template <class Interface, class Envelope>
class Named_envelope : public Interface
{
public:
  void remove(const std::string& name) final
  {
    const auto found = m_handles.find(name);
    if (found == m_handles.end())
      throw std::invalid_argument("no curve is named " + in_quotes(name));
    for (const Handle h : found->second)
      m_envelope.remove(h);
    m_handles.erase(found);
  }

  void print_envelope(const Digits& digits, std::ostream& os) const final
  {
    const auto print = [&](const auto& end, const char* infinity) {
      (end.is_unbounded() ? os << infinity : os << Written{x_of(end.point()), digits}) << ' ';
    };
    const auto edges = m_envelope.edges();
    for (auto edge = edges.begin(); edge != edges.end(); ++edge) {
      print(edge->left(), "-inf");
      while (edge->right().kind() == CGAL::Envelope_end_kind::VERTEX &&
             edge[1].curve().data() == edge->curve().data())
        ++edge;
      print(edge->right(), "inf");
      os << name_of(edge->handle()) << '\n';
    }
  }

  void draw(std::ostream& os, const std::optional<std::array<double, 4>>& view) const final
  {
    CGAL::Envelope_svg_options<Handle> options;
    options.name = name_of;
    if (view)
      options.view = CGAL::Bbox_2((*view)[0], (*view)[1], (*view)[2], (*view)[3]);
    CGAL::write_svg(os, m_envelope, options);
  }

protected:
  using Handle = typename Envelope::Curve_handle;
  using Curve = typename Envelope::Traits_2::Base_x_monotone_curve_2;

  virtual Number x_of(const typename Envelope::Edge::End::Point_2& p) const = 0;

  const Envelope& envelope() const { return m_envelope; }
  static const std::string& name_of(Handle h) { return *h->data(); }

  template <class Curves>
  void add(const std::string& name, const Curves& curves)
  {
    const auto [entry, is_new] = m_handles.try_emplace(name);
    if (!is_new)
      throw std::invalid_argument("the name " + in_quotes(name) +
                                  " is in use: remove that curve first");
    for (const Curve& curve : curves)
      entry->second.push_back(m_envelope.insert({curve, &entry->first}));
  }

private:
  Envelope m_envelope;
  std::unordered_map<std::string, boost::container::small_vector<Handle, 1>> m_handles;
};

} // namespace script

#endif // DYNAMIC_ENVELOPE_2_EXAMPLES_ENVELOPE_SCRIPT_NAMED_ENVELOPE_H
