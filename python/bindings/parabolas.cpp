// SPDX-License-Identifier: GPL-3.0-or-later

// ParabolaEnvelope. An element is (a, b, c, start, stop).

#include "Curve_store.h"

#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Env_parabola_traits_2.h>

namespace dynamic_envelope {
namespace {

template <class Side>
struct Parabolas
    : Numeric_elements<5>,
      Envelope_tree<CGAL::Dynamic_curve_envelope_2<CGAL::Env_parabola_traits_2<double>, Side>>
{
  using X = double;
  static constexpr bool has_quick_optimum = false;

  static bool read(nb::handle row, Row<5>& p)
  {
    return Numeric_elements::read(row, p, 3) && p[3] <= p[4] && p[3] < infinity && p[4] > -infinity;
  }

  template <class Pieces>
  static void split(const Row<5>& p, Pieces& pieces)
  {
    pieces.emplace_back(p[0], p[1], p[2], p[3], p[4]);
  }
};

template <class Side>
using Parabola_envelope = Float_envelope<Parabolas<Side>>;

} // namespace

std::unique_ptr<Envelope> make_parabolas(bool is_upper)
{
  return make_side<Envelope, Parabola_envelope>(is_upper);
}

} // namespace dynamic_envelope
