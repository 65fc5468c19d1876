// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_EXAMPLES_ENVELOPE_SCRIPT_NAMED_ENVELOPE_H
#define DYNAMIC_ENVELOPE_2_EXAMPLES_ENVELOPE_SCRIPT_NAMED_ENVELOPE_H

#include "Board.h"
#include "Reader.h"

#include <CGAL/Arr_curve_data_traits_2.h>
#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>

#include <stdexcept>
#include <string>
#include <unordered_map>

namespace script {

// Each curve carries its name.
template <class Traits>
using With_names = CGAL::Arr_curve_data_traits_2<Traits, const std::string*>;

// What the boards share.
template <class Interface, class Envelope>
class Named_envelope : public Interface
{
public:
  void remove(const std::string& name) final
  {
    const auto found = m_handles.find(name);
    if (found == m_handles.end())
      throw std::invalid_argument("no curve is named " + in_quotes(name));
    m_envelope.remove(found->second);

    m_handles.erase(found);
  }

  void print_envelope(std::ostream& os) const final
  {
    const auto print = [&](const auto& end, const char* infinity) {
      (end.is_unbounded() ? os << infinity : os << Reduced{x_of(end.point())}) << ' ';
    };
    for (const auto& edge : m_envelope.edges()) {
      print(edge.left(), "-inf");
      print(edge.right(), "inf");
      os << name_of(edge.handle()) << '\n';
    }
  }

  void draw(std::ostream& os) const final
  {
    CGAL::Envelope_svg_options<Handle> options;
    options.name = name_of;
    CGAL::write_svg(os, m_envelope, options);
  }

protected:
  using Handle = typename Envelope::Curve_handle;

  virtual Number x_of(const typename Envelope::Edge::End::Point_2& p) const = 0;

  const Envelope& envelope() const { return m_envelope; }
  static const std::string& name_of(Handle h) { return *h->data(); }

  void add(const std::string& name,
           const typename Envelope::Traits_2::Base_x_monotone_curve_2& curve)
  {
    const auto [entry, is_new] = m_handles.try_emplace(name);
    if (!is_new)
      throw std::invalid_argument("the name " + in_quotes(name) +
                                  " is in use: remove that curve first");
    entry->second = m_envelope.insert({curve, &entry->first});
  }

private:
  Envelope m_envelope;
  std::unordered_map<std::string, Handle> m_handles;
};

} // namespace script

#endif // DYNAMIC_ENVELOPE_2_EXAMPLES_ENVELOPE_SCRIPT_NAMED_ENVELOPE_H
