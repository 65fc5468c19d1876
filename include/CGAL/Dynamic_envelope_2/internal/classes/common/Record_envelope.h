// SPDX-License-Identifier: GPL-3.0-or-later

// The public members that only the two classes for curves with any x-ranges have: those that split
// a curve into x-monotone pieces. A curve goes in whole or not at all.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_RECORD_ENVELOPE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_RECORD_ENVELOPE_H

#include <CGAL/Dynamic_envelope_2/internal/classes/common/Queried_envelope.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/common/Record_queries.h>

#include <iterator>
#include <vector>

namespace CGAL::internal::envelope {

template <class Derived, class Structure>
class Record_envelope : public Queried_envelope<Derived, Record_queries<Structure>>
{
  /// \cond
  using Base = Queried_envelope<Derived, Record_queries<Structure>>;

public:
  using Base::Base;
  using typename Base::Curve_handle, typename Base::Traits_2;
  /// \endcond

  /// \name Updates
  /// @{

  /// Inserts a `Curve_2` of the traits, such as a whole circle or a polyline that turns back. The traits'
  /// `Make_x_monotone_2` splits it into pieces, and either all of them are inserted or none, each at
  /// the cost of `insert()`. As in %CGAL's static functions, isolated points are left out.
  /// \returns the handles of the pieces. To remove the curve, remove each of them.
  /// \exception Dynamic_envelope_error as for `insert()`.
  template <class Traits = Traits_2>
  std::vector<Curve_handle> insert_curve(const typename Traits::Curve_2& curve)
  {
    std::vector<Curve_handle> handles;
    insert_curve(curve, std::back_inserter(handles));
    return handles;
  }

  /// Does the same, and writes the handles to `handles`.
  template <class OutputIterator, class Traits = Traits_2>
  OutputIterator insert_curve(const typename Traits::Curve_2& curve, OutputIterator handles)
  {
    const auto pieces = monotone_pieces(*this->traits(), curve);
    return this->insert(pieces.begin(), pieces.end(), handles);
  }

  /// @}

  /// \cond
protected:
  const Structure& structure() const { return this->m_state.structure(); }
  /// \endcond
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_RECORD_ENVELOPE_H
