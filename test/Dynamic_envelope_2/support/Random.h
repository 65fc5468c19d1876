// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_RANDOM_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_RANDOM_H

#include <cstddef>
#include <cstdint>
#include <random>
#include <utility>
#include <vector>

namespace test {

// The same numbers with every standard library, which the standard's distributions do not promise.
class Random
{
public:
  explicit Random(int seed) : m_engine(static_cast<std::uint64_t>(seed)) {}

  std::uint64_t bits() { return m_engine(); }
  std::size_t below(std::size_t count) { return bits() % count; }
  int between(int low, int high)
  {
    return low + static_cast<int>(below(static_cast<std::size_t>(high - low) + 1));
  }
  bool one_in(std::size_t count) { return below(count) == 0; }

  template <class T>
  const T& pick(const std::vector<T>& values)
  {
    return values[below(values.size())];
  }

  // Removes a random element and returns it.
  template <class T>
  T take(std::vector<T>& values)
  {
    std::swap(values[below(values.size())], values.back());
    T taken = std::move(values.back());
    values.pop_back();
    return taken;
  }

private:
  std::mt19937_64 m_engine;
};

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_RANDOM_H
