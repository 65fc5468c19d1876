// SPDX-License-Identifier: GPL-3.0-or-later

// The Shape (see Linked_table.h) of lines whose slope and intercept are of type T, and their graph.

#ifndef DYNAMIC_ENVELOPE_PYTHON_LINES_H
#define DYNAMIC_ENVELOPE_PYTHON_LINES_H

#include "Curve_store.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>

#include <vector>

namespace dynamic_envelope {

template <class T, class Side>
struct Lines : Numeric_elements<2, T>,
               Envelope_tree<CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<T>, Side>>
{
  using X = T;
  static constexpr bool has_quick_optimum = true;

  template <class Pieces>
  static void split(const Row<2, T>& line, Pieces& pieces)
  {
    pieces.emplace_back(line[0], line[1]);
  }
};

// `Base` is a Curve_store of Lines.
template <class Base>
class Line_store : public Base
{
public:
  nb::object graph(nb::handle start, nb::handle stop) final
  {
    Range<typename Base::X> range;
    if (!range.read(start, stop))
      return nb::none();
    const Graph found = this->survey([range](const auto& tree) {
      Graph graph;
      for (const auto& edge : tree.edges(range.from, range.to)) {
        if (graph.xs.empty())
          graph.add(edge, edge.left());
        else
          graph.add(edge.handle(), graph.xs.back(), graph.ys.back());
        graph.add(edge, edge.right());
      }
      return graph;
    });
    return nb::make_tuple(write_array(found.xs), write_array(found.ys),
                          write_array(this->ids_of(found.handles)));
  }

private:
  struct Graph
  {
    void add(typename Base::Handle h, double x, double y)
    {
      handles.push_back(h);
      xs.push_back(x);
      ys.push_back(y);
    }

    // An unbounded end has the limit of the height.
    template <class Edge>
    void add(const Edge& edge, const typename Edge::End& end)
    {
      const auto x = end.template x_as<double>();
      const auto slope = static_cast<double>(edge.curve().slope());
      if (end.is_unbounded())
        add(edge.handle(), x,
            slope == 0 ? static_cast<double>(edge.curve().intercept()) : slope * x);
      else
        add(edge.handle(), x,
            xs.empty() ? edge.template source_y_as<double>() : edge.template target_y_as<double>());
    }

    std::vector<typename Base::Handle> handles;
    std::vector<double> xs;
    std::vector<double> ys;
  };
};

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_LINES_H
