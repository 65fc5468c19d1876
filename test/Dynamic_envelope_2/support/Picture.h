// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_PICTURE_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_PICTURE_H

#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>

#include <array>
#include <sstream>
#include <string>
#include <vector>

namespace test {

using Pixel = std::array<double, 2>;

// Reads back what write_svg() wrote.
class Picture
{
public:
  template <class Drawn, class... Options>
  explicit Picture(const Drawn& drawn, const Options&... options)
  {
    std::ostringstream text;
    CGAL::write_svg(text, drawn, options...);
    m_text = text.str();
  }

  const std::string& text() const { return m_text; }

  std::size_t count(const std::string& part) const { return places(part).size(); }

  std::vector<std::vector<Pixel>> paths(const std::string& style) const
  {
    std::vector<std::vector<Pixel>> found;
    for (const std::size_t at : places("class='" + style + "'")) {
      std::istringstream data(m_text.substr(m_text.find(" d='", at) + 4));
      found.emplace_back();
      for (Pixel p{}; data.get() != '\'' && data >> p[0] >> p[1];)
        found.back().push_back(p);
    }
    return found;
  }

private:
  std::vector<std::size_t> places(const std::string& part) const
  {
    std::vector<std::size_t> found;
    for (std::size_t at = m_text.find(part); at != std::string::npos;
         at = m_text.find(part, at + 1))
      found.push_back(at);
    return found;
  }

  std::string m_text;
};

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_PICTURE_H
