// SPDX-License-Identifier: GPL-3.0-or-later

// Splits a curve into x-monotone pieces with the traits' Make_x_monotone_2. Isolated points are
// left out. Traits whose cache is keyed by addresses get a fresh object for each curve, since a new
// curve may have the address of a dead one.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_MONOTONE_PIECES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_MONOTONE_PIECES_H

#include <CGAL/Dynamic_envelope_2/internal/traits/Curve_adaptor.h>

#include <type_traits>
#include <vector>

namespace CGAL::internal::envelope {

template <class Traits>
std::vector<typename Traits::X_monotone_curve_2>
monotone_pieces(const Traits& traits, const typename Traits::Curve_2& curve)
{
  std::vector<typename Traits::X_monotone_curve_2> pieces;
  const auto take = [&]([[maybe_unused]] const auto& piece) {
    if constexpr (!std::is_same_v<std::decay_t<decltype(piece)>, typename Traits::Point_2>)
      pieces.push_back(piece);
  };
  if constexpr (Calls_for<Traits>::keys_caches_by_address &&
                std::is_default_constructible_v<Traits>)
    Traits().make_x_monotone_2_object()(curve, unwrapping(take));
  else
    traits.make_x_monotone_2_object()(curve, unwrapping(take));
  return pieces;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_MONOTONE_PIECES_H
