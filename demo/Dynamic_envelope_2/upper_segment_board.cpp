// SPDX-License-Identifier: GPL-3.0-or-later

// Each side has a file of its own, so that the two compile in parallel.

#include "Segments.h"

namespace script {

std::unique_ptr<Segment_board> make_upper_segment_board(std::size_t few)
{
  return std::make_unique<Segments<CGAL::Upper_envelope_tag>>(few);
}

} // namespace script
