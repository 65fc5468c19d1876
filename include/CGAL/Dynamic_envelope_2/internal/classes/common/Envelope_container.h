// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_ENVELOPE_CONTAINER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_ENVELOPE_CONTAINER_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/common/Container.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/Shared_range.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Handle.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/abscissae.h>

#include <CGAL/Iterator_range.h>

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <vector>

namespace CGAL::internal::envelope {

// What the envelope classes have alike. `State` also provides Traits, Side, Curve_handle, traits(),
// and first(), the Position of its first curve.
template <class Derived, class State>
class Envelope_container : public Container<Derived, State>
{
public:
  /// \name Types
  /// @{

#ifdef DOXYGEN_RUNNING
  using Traits_2 = Traits;                               ///< The traits class.
  using Side_tag = Side;                                 ///< Which envelope is kept.
  using Point_2 = Traits::Point_2;                       ///< The point type.
  using X_monotone_curve_2 = Traits::X_monotone_curve_2; ///< The curve type.
  /// Refers to a curve in the envelope: `*h` and `h->` give the curve, read-only. It is null, and
  /// converts to `false`, when default-constructed. It has `==`, `<` and `std::hash`, and is valid
  /// until its curve is removed, also across a move or swap of the envelope. After that it can
  /// still be compared and hashed.
  using Curve_handle = unspecified_type;
  /// A forward iterator over curves that converts to `Curve_handle`. Any update invalidates it.
  using Curve_iterator = unspecified_type;
  /// A forward iterator over handles. Any update invalidates it.
  using Handle_iterator = unspecified_type;
  /// A random-access range of `Edge`, with `size()`, `[]`, `front()` and `back()`. The edges live as
  /// long as the range or one of its iterators.
  using Edge_range = unspecified_type;
#else
  using Traits_2 = typename State::Traits;
  using Side_tag = typename State::Side;
  using Point_2 = typename Traits_2::Point_2;
  using X_monotone_curve_2 = typename Traits_2::X_monotone_curve_2;
  using Curve_handle = typename State::Curve_handle;
  using Curve_iterator = envelope::Curve_iterator<typename State::Position, Curve_handle, false>;
  using Handle_iterator = envelope::Curve_iterator<typename State::Position, Curve_handle, true>;
  using Edge_range = Shared_range<Dynamic_envelope_edge_2<Traits_2, Curve_handle>>;
#endif
  using Edge = CGAL::Dynamic_envelope_edge_2<Traits_2, Curve_handle>; ///< A piece of the envelope.
  using size_type = std::size_t;                                      ///< The type of `size()`.

  /// @}
  /// \name Queries with a plain x
  /// For `Env_line_traits_2`, `Env_function_traits_2`, and the segments, lines and polylines of a
  /// kernel. Each throws `Dynamic_envelope_error` if the traits' number type cannot hold the x
  /// exactly. If that is a built-in integer type, a floating-point x does not compile.
  /// @{

  /// As with a point at `x`.
  template <class Number CGAL_DYNAMIC_ENVELOPE_2_IF(is_abscissa<Traits_2, Number>)>
  Curve_handle locate(const Number& x) const
  {
    return self().locate(point_at<Traits_2>(x));
  }

  /// As with a point at `x`.
  template <class Number,
            class OutputIterator CGAL_DYNAMIC_ENVELOPE_2_IF(is_abscissa<Traits_2, Number>)>
  OutputIterator locate_all(const Number& x, OutputIterator out) const
  {
    return self().locate_all(point_at<Traits_2>(x), out);
  }

  /// As with points at `from` and `to`. A clipped end has the point (x, 0).
  template <class From, class To CGAL_DYNAMIC_ENVELOPE_2_IF(
                            is_abscissa<Traits_2, From>&& is_abscissa<Traits_2, To>)>
  Edge_range edges(const From& from, const To& to) const
  {
    return self().edges(point_at<Traits_2>(from), point_at<Traits_2>(to));
  }

  /// @}
  /// \name Access
  /// @{

  /// The traits object in use.
  const Traits_2* traits() const noexcept { return &this->m_state.traits(); }

  /// All curves, hidden ones too. The class's description gives their order. A pass takes O(n).
  Iterator_range<Curve_iterator> curves() const
  {
    return {Curve_iterator(this->m_state.first()), Curve_iterator()};
  }

  /// The handles of `curves()`.
  Iterator_range<Handle_iterator> curve_handles() const
  {
    return {Handle_iterator(this->m_state.first()), Handle_iterator()};
  }

  /// @}

  /// \cond
protected:
  explicit Envelope_container(const Traits_holder<Traits_2>& traits)
      : Container<Derived, State>(traits)
  {
  }

  // The point of a query, as the package computes with it.
  static decltype(auto) inward(const Point_2& p) { return State::Adaptor::Calls::inward(p); }

  // The same for an element of a range, which may be a plain x.
  struct Inward
  {
    template <class Query>
    typename State::Adaptor::Point operator()(const Query& q) const
    {
      if constexpr (is_abscissa<Traits_2, Query>)
        return inward(point_at<Traits_2>(q));
      else
        return inward(q);
    }
  };

  template <class OutputIterator>
  static OutputIterator write(const std::vector<Curve_handle>& handles, OutputIterator out)
  {
    return std::copy(handles.begin(), handles.end(), out);
  }

  template <class Asked>
  static void require_side()
  {
    static_assert(std::is_same_v<Side_tag, Asked>,
                  "a lower envelope has curves_below(), and an upper one curves_above()");
  }

private:
  const Derived& self() const { return static_cast<const Derived&>(*this); }
  /// \endcond
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_ENVELOPE_CONTAINER_H
