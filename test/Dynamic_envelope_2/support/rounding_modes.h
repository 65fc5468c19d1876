// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_ROUNDING_MODES_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_ROUNDING_MODES_H

#include <array>
#include <cfenv>

namespace test {

inline constexpr std::array rounding_modes{FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};

// The processor rounds in this mode while the object lives.
class Rounding_mode
{
public:
  explicit Rounding_mode(int mode) { std::fesetround(mode); }
  Rounding_mode(const Rounding_mode&) = delete;
  Rounding_mode& operator=(const Rounding_mode&) = delete;
  ~Rounding_mode() { std::fesetround(m_before); }

private:
  int m_before = std::fegetround();
};

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_ROUNDING_MODES_H
