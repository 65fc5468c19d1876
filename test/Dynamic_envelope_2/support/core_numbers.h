// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_CORE_NUMBERS_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_CORE_NUMBERS_H

// The number types of CGAL's algebraic traits classes.

#include <CGAL/CORE_algebraic_number_traits.h>
#include <CGAL/Cartesian.h>

namespace test {

using Nt_traits = CGAL::CORE_algebraic_number_traits;
using Rational = Nt_traits::Rational;
using Algebraic = Nt_traits::Algebraic;
using Rational_kernel = CGAL::Cartesian<Rational>;
using Algebraic_kernel = CGAL::Cartesian<Algebraic>;

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_CORE_NUMBERS_H
