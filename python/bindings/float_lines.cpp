// SPDX-License-Identifier: GPL-3.0-or-later

// LineEnvelope with dtype=float.

#include "Lines.h"

namespace dynamic_envelope {

template <class Side>
using Float_lines = Line_store<Float_envelope<Lines<double, Side>>>;

std::unique_ptr<Envelope> make_float_lines(bool is_upper)
{
  return make_side<Envelope, Float_lines>(is_upper);
}

} // namespace dynamic_envelope
