// SPDX-License-Identifier: GPL-3.0-or-later

// Which vehicle is nearest to the depot at each moment of the next hour, as they change course?

#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>
#include <CGAL/Env_parabola_traits_2.h>

#include <cmath>
#include <fstream>
#include <iostream>
#include <map>
#include <string>

//! [curve]
using Envelope = CGAL::Dynamic_curve_envelope_2<CGAL::Env_parabola_traits_2<double>>;

// From minute `start` on, a vehicle is at (x + vx t, y + vy t) km from the depot at minute t.
struct Course
{
  double start, x, y, vx, vy;

  Envelope::X_monotone_curve_2 squared_distance(double stop) const
  {
    return {vx * vx + vy * vy, 2 * (x * vx + y * vy), x * x + y * y, start, stop};
  }
};
//! [curve]

class Fleet
{
public:
  void add(const std::string& name, const Course& course)
  {
    const auto handle = m_envelope.insert(course.squared_distance(60));
    m_vehicles[name] = {course, handle};
    m_names[handle] = name;
  }

  //! [turn]
  // The old course ends at minute t, and the new one starts where the vehicle is then.
  void turn(const std::string& name, double t, double vx, double vy)
  {
    const auto [old, handle] = m_vehicles.at(name);
    m_envelope.replace(handle, old.squared_distance(t));
    add(name, {t, old.x + (old.vx - vx) * t, old.y + (old.vy - vy) * t, vx, vy});
  }
  //! [turn]

  //! [print]
  void print(double now) const
  {
    std::cout << "minute " << now << ", " << std::sqrt(m_envelope.value_as<double>(now)) << " km:";
    for (const auto& edge : m_envelope.edges(now, 60)) {
      const double until = edge.right().x_as<double>();
      std::cout << ' ' << m_names.at(edge.handle()) << " until " << until << ';';
    }
    std::cout << '\n';
  }
  //! [print]

  void draw(std::ostream& os) const
  {
    CGAL::Envelope_svg_options<Envelope::Curve_handle> options;
    options.title = "Squared distance from the depot in km², against the minute";
    options.view = CGAL::Bbox_2(-1, -15, 61, 250);
    options.name = [this](Envelope::Curve_handle h) { return m_names.at(h); };
    CGAL::write_svg(os, m_envelope, options);
  }

private:
  struct Vehicle
  {
    Course course;
    Envelope::Curve_handle handle;
  };

  Envelope m_envelope;
  std::map<std::string, Vehicle> m_vehicles;
  std::map<Envelope::Curve_handle, std::string> m_names;
};

int main()
{
  std::cout.precision(3);
  Fleet fleet;
  fleet.add("van", {0, -6, 4, 0.75, 0});
  fleet.add("bike", {0, 9, -8, 0, 0.25});
  fleet.add("truck", {0, 5, 25, 0, -0.5});
  fleet.print(0);

  fleet.turn("van", 24, -0.75, -0.25);
  fleet.print(24);

  fleet.turn("bike", 32, -0.1875, 0);
  fleet.print(32);

  std::ofstream picture("fleet.svg");
  fleet.draw(picture);
}
