// SPDX-License-Identifier: GPL-3.0-or-later

// LineEnvelope with dtype=int.

#include "Lines.h"

#include <cmath>
#include <cstdint>

namespace dynamic_envelope {
namespace {

template <class Side>
class Integer_lines : public Line_store<Curve_store<Lines<std::int64_t, Side>>>
{
public:
  // A value can need 127 bits, which Python's integers have.
  nb::object value(nb::handle query) final
  {
    std::int64_t x = 0;
    if (!read_number(query, x))
      return nb::none();
    const auto& line = line_of(this->tree().locate(x));
    const auto size = [](std::int64_t number) { return std::abs(static_cast<double>(number)); };
    if (size(line.slope()) * size(x) + size(line.intercept()) < 0x1p62)
      return nb::int_(line.template value_as<std::int64_t>(x));
    return nb::int_(line.slope()) * nb::int_(x) + nb::int_(line.intercept());
  }

  // If a value does not fit, the answer is its position, for the caller's message.
  nb::object levels(nb::handle array, std::size_t k) final
  {
    const Array<std::int64_t> xs = as_array<std::int64_t>(array);
    auto result = new_array<std::int64_t>(xs.size() * k);
    std::size_t position = 0;
    try {
      this->visit_best(xs, k, [&](std::size_t place, const auto& h, std::int64_t x) {
        position = place;
        result.second[place] = line_of(h).template value_as<std::int64_t>(x);
      });
    } catch (const CGAL::Dynamic_envelope_error&) {
      return nb::int_(position);
    }
    return std::move(result.first);
  }

private:
  template <class Handle>
  static const auto& line_of(const Handle& h)
  {
    if (!h)
      throw nb::value_error("an empty envelope of integers has no value");
    return *h;
  }
};

} // namespace

std::unique_ptr<Envelope> make_integer_lines(bool is_upper)
{
  return make_side<Envelope, Integer_lines>(is_upper);
}

} // namespace dynamic_envelope
