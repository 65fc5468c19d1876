// SPDX-License-Identifier: GPL-3.0-or-later

// Evaluates a predicate in the cheapest number type that is exact for its input.
//
// A predicate is written once, as a generic function of a "stage", which names the type to compute in
// and takes signs. For doubles it runs in Wrapped_dyadic, and again in Long_dyadic if a sign was not
// certain. Any other input goes to the kernel's exact field. A caller whose own filter cannot see a
// zero may try intervals first.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_EXACT_STAGES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_EXACT_STAGES_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/kernel_numbers.h>

#include <CGAL/Interval_nt.h>

#include <optional>

namespace CGAL::internal::envelope {

// What a predicate is called with: the type to compute in, and the way to take its signs.
template <class NT>
struct Exact_stage
{
  using Number = NT;
  static Sign sign(const NT& x) { return sign_of(x); }
};

struct Wrapped_stage
{
  using Number = Wrapped_dyadic;
  BOOST_FORCEINLINE Sign sign(const Number& x) const
  {
    const std::optional<Sign> found = x.sign();
    *is_certain = *is_certain && found;
    return found.value_or(ZERO);
  }

  bool* is_certain;
};

struct Interval_stage
{
  using Number = Interval_nt_advanced;
  Sign sign(const Number& x) const
  {
    const Uncertain<Sign> found = CGAL::sign(x);
    *is_certain = *is_certain && found.is_certain();
    return found.inf();
  }

  bool* is_certain;
};

// Returns predicate(stage) if intervals decide it. Unlike an estimate with an error bound, they can
// show that a number is zero, as long as no operation on the way to it has rounded.
template <class Predicate>
std::optional<Sign> sign_by_intervals(const Predicate& predicate)
{
  const Protect_FPU_rounding<true> upwards;
  bool is_certain = true;
  const Sign sign = predicate(Interval_stage{&is_certain});
  return is_certain ? std::optional(sign) : std::nullopt;
}

// Returns predicate(stage), for a predicate that reads only doubles.
template <class Predicate>
BOOST_FORCEINLINE Sign sign_of_doubles(const Predicate& predicate)
{
  bool is_certain = true;
  const Sign sign = predicate(Wrapped_stage{&is_certain});
  return is_certain ? sign : predicate(Exact_stage<Long_dyadic>());
}

// The sign of formula(convert), a polynomial of degree at most six in numbers of type NT.
template <class NT, class Formula>
Sign sign_of_formula(const Formula& formula)
{
  if constexpr (is_machine_number<NT>)
    return sign_of_doubles([&](auto stage) {
      return stage.sign(formula(Convert_to<typename decltype(stage)::Number>()));
    });
  else
    return CGAL::sign(formula(Convert_to<Ring_of<NT>>()));
}

// Returns predicate(stage). It may add, subtract and multiply, and `is_plain` says that it reads
// only doubles.
template <class Kernel, class Predicate>
Sign exact_sign([[maybe_unused]] bool is_plain, const Predicate& predicate)
{
  if constexpr (!is_floating<Kernel>)
    if (!is_lazy<Kernel> || !is_plain)
      return predicate(Exact_stage<Exact_field<Kernel>>());
  if constexpr (has_plain_numbers<Kernel>)
    return sign_of_doubles(predicate);
  return ZERO;
}

// As sign_of_formula(), for any mixture of machine numbers, if floating point has not been tried yet.
template <class Formula>
Sign filtered_sign(const Formula& formula)
{
  const Sign rough = formula([](auto x) { return enclose(x); }).compare_roughly({});
  return rough != ZERO ? rough : sign_of_formula<double>(formula);
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_EXACT_STAGES_H
