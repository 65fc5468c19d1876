// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_EXAMPLES_ENVELOPE_SCRIPT_NAMED_ENVELOPE_H
#define DYNAMIC_ENVELOPE_2_EXAMPLES_ENVELOPE_SCRIPT_NAMED_ENVELOPE_H

#include "Board.h"
#include "Reader.h"

#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>

#include <stdexcept>
#include <string>
#include <unordered_map>

namespace script {

// What the two boards share.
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
    m_names.erase(found->second);
    m_handles.erase(found);
  }

  void print_envelope(std::ostream& os) const final
  {
    for (const auto& edge : m_envelope.edges())
      os << (edge.left().is_unbounded() ? "-inf" : to_text(x_of(edge.left().point()))) << ' '
         << (edge.right().is_unbounded() ? "inf" : to_text(x_of(edge.right().point()))) << ' '
         << name_of(edge.handle()) << '\n';
  }

  void draw(std::ostream& os) const final
  {
    CGAL::Envelope_svg_options<Handle> options;
    options.name = [this](Handle h) { return name_of(h); };
    CGAL::write_svg(os, m_envelope, options);
  }

protected:
  using Handle = typename Envelope::Curve_handle;

  virtual Number x_of(const typename Envelope::Point_2& p) const = 0;

  const Envelope& envelope() const { return m_envelope; }
  const std::string& name_of(Handle h) const { return *m_names.at(h); }

  void add(const std::string& name, const typename Envelope::X_monotone_curve_2& curve)
  {
    const auto [entry, is_new] = m_handles.try_emplace(name);
    if (!is_new)
      throw std::invalid_argument("the name " + in_quotes(name) +
                                  " is in use: remove that curve first");
    entry->second = m_envelope.insert(curve);
    m_names.emplace(entry->second, &entry->first);
  }

private:
  Envelope m_envelope;
  std::unordered_map<std::string, Handle> m_handles;
  std::unordered_map<Handle, const std::string*> m_names;
};

} // namespace script

#endif // DYNAMIC_ENVELOPE_2_EXAMPLES_ENVELOPE_SCRIPT_NAMED_ENVELOPE_H
