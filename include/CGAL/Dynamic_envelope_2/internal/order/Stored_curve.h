// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDER_STORED_CURVE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDER_STORED_CURVE_H

#include <memory>
#include <type_traits>
#include <utility>

namespace CGAL::internal::envelope {

// For curves of which no filter keeps anything.
struct No_sketch
{
};

// A curve with what a filter keeps of it. Moving one never throws, which sorting and the strong
// guarantee of replace() rely on: a curve whose own moves may throw is kept on the heap.
template <class Curve, class Sketch>
class Stored_curve : private Sketch
{
  class Box
  {
  public:
    explicit Box(const Curve& curve) : m_curve(std::make_unique<const Curve>(curve)) {}
    Box(const Box& source) : Box(source.get()) {}
    Box(Box&&) noexcept = default;
    Box& operator=(const Box&) = delete;
    Box& operator=(Box&&) noexcept = default;
    ~Box() = default;
    const Curve& get() const { return *m_curve; }

  private:
    std::unique_ptr<const Curve> m_curve;
  };

  static constexpr bool is_inline =
      std::is_nothrow_move_constructible_v<Curve> && std::is_nothrow_move_assignable_v<Curve>;

public:
  using value_type = Curve;

  // By reference: a move may be a second copy
  Stored_curve(const Curve& curve, const Sketch& sketch) : Sketch(sketch), m_curve(curve) {}

  const Sketch& sketch() const { return *this; }

  const Curve& curve() const
  {
    if constexpr (is_inline)
      return m_curve;
    else
      return m_curve.get();
  }

private:
  std::conditional_t<is_inline, Curve, Box> m_curve;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDER_STORED_CURVE_H
