// SPDX-License-Identifier: GPL-3.0-or-later

// A user's curve as a tree stores it, together with the floating-point sketch that filters read.
//
// Moving a stored curve never throws, whatever the curve's own type does. A curve that cannot
// promise this, or cannot be assigned, is kept in a box.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_STORED_CURVE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_STORED_CURVE_H

#include <array>
#include <cstddef>
#include <memory>
#include <new>
#include <type_traits>
#include <utility>

namespace CGAL::internal::envelope {

// For curves of which no filter keeps anything.
struct No_sketch
{
};

// For a curve whose moves may throw.
template <class Curve>
class Heap_box
{
public:
  explicit Heap_box(const Curve& curve) : m_curve(std::make_unique<const Curve>(curve)) {}
  Heap_box(const Heap_box& source) : Heap_box(source.get()) {}
  Heap_box(Heap_box&&) noexcept = default;
  Heap_box& operator=(const Heap_box&) = delete;
  Heap_box& operator=(Heap_box&&) noexcept = default;
  ~Heap_box() = default;

  const Curve& get() const { return *m_curve; }

private:
  std::unique_ptr<const Curve> m_curve;
};

// For a curve that can be moved but not assigned, as a lambda.
template <class Curve>
class Inline_box
{
public:
  explicit Inline_box(const Curve& curve) { new (m_bytes.data()) Curve(curve); }
  Inline_box(const Inline_box& source) : Inline_box(source.get()) {}
  Inline_box(Inline_box&& source) noexcept { new (m_bytes.data()) Curve(std::move(source.own())); }
  Inline_box& operator=(const Inline_box&) = delete;
  ~Inline_box() { own().~Curve(); }

  Inline_box& operator=(Inline_box&& source) noexcept
  {
    if (this != &source) {
      own().~Curve();
      new (m_bytes.data()) Curve(std::move(source.own()));
    }
    return *this;
  }

  const Curve& get() const { return *std::launder(reinterpret_cast<const Curve*>(m_bytes.data())); }

private:
  Curve& own() { return *std::launder(reinterpret_cast<Curve*>(m_bytes.data())); }

  alignas(Curve) std::array<std::byte, sizeof(Curve)> m_bytes;
};

// A curve with what a filter keeps of it. Moving one never throws, which sorting and the strong
// guarantee of replace() rely on.
template <class Curve, class Sketch>
class Stored_curve : private Sketch
{
  static constexpr bool is_bare =
      std::is_nothrow_move_constructible_v<Curve> && std::is_nothrow_move_assignable_v<Curve>;
  using Box = std::conditional_t<std::is_nothrow_move_constructible_v<Curve>, Inline_box<Curve>,
                                 Heap_box<Curve>>;

public:
  using value_type = Curve;

  // By reference: a move may be a second copy
  Stored_curve(const Curve& curve, const Sketch& sketch) : Sketch(sketch), m_curve(curve) {}

  const Sketch& sketch() const { return *this; }

  const Curve& curve() const
  {
    if constexpr (is_bare)
      return m_curve;
    else
      return m_curve.get();
  }

private:
  std::conditional_t<is_bare, Curve, Box> m_curve;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_STORED_CURVE_H
