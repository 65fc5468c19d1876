// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Picture.h"
#include "support/catch.h"
#include "support/kernel_families.h"

#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

namespace test::write_svg_tests {

namespace {

using Lines = CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<double>>;

template <class Envelope, class Family>
Picture picture_of(const std::vector<Shape>& shapes)
{
  Envelope envelope;
  for (const Shape& shape : shapes)
    envelope.insert(Family().curve(shape));
  CGAL::Envelope_svg_options<typename Envelope::Curve_handle> options;
  options.name = [](auto /*h*/) { return "curve"; };
  return Picture(envelope, options);
}

} // namespace

TEST_CASE("lines are drawn where they are")
{
  Lines envelope;
  envelope.insert({1, 0});
  envelope.insert({-1, 8});
  envelope.insert({0, 5});
  CGAL::Envelope_svg_options<Lines::Curve_handle> options;
  options.view = CGAL::Bbox_2(0, 0, 8, 8);
  const Picture picture(envelope, options);
  CHECK(picture.paths("edge") ==
        std::vector<std::vector<Pixel>>{{{72, 672}, {392, 352}}, {{392, 352}, {712, 672}}});
  CHECK(picture.count("class='curve'") == 3);
  CHECK(picture.count("cx='392' cy='352' class='vertex'") == 1);

  options.view = CGAL::Bbox_2(0, 0, 0, 8);
  CHECK_THROWS_AS(Picture(envelope, options), std::invalid_argument);
}

TEST_CASE("names and titles are text, whatever they hold")
{
  Lines envelope;
  envelope.insert({1, 0});
  CGAL::Envelope_svg_options<Lines::Curve_handle> options;
  options.title = "Zürich 東京 \U0001F600 "
                  "\x01\xff\xc0\xaf\xed\xa0\x80\xe0\x80\xaf\xef\xbf\xbf\xf4\x90\x80\x80\xe2\x82";
  options.name = [](auto /*h*/) { return "<b>&'\""; };
  const Picture picture(envelope, options);
  CHECK(picture.count("&#60;b&#62;&#38;&#39;&#34;") > 0);
  CHECK(picture.count("<b>") == 0);
  CHECK(picture.count("Zürich 東京 \U0001F600 &#65533;&#65533;") == 1);
  for (const char* bad : {"\x01", "\xff", "\xc0", "\xed", "\xe2", "\xef", "\xf4"})
    CHECK(picture.count(bad) == 0);
}

TEST_CASE("the default view copes with no line, one line and huge lines")
{
  Lines envelope;
  CHECK(Picture(envelope).count("</svg>") == 1);
  envelope.insert({0, 1e9});
  CHECK(Picture(envelope).count("class='edge'") == 1);
  envelope.insert({1e308, -1e308});
  envelope.insert({-1e-308, 1e308});
  const Picture picture(envelope);
  CHECK(picture.count("nan") + picture.count("inf") == 0);
}

TEST_CASE("segments and rays, with a jump, a gap and a vertical one")
{
  const Picture picture =
      picture_of<CGAL::Dynamic_pseudo_segment_envelope_2<Linear_objects::Traits>, Linear_objects>(
          {Shape::line(0, 3).over(0, 6), Shape::line(0, 1).over(2, 3),
           Shape::polyline({{5, 0}, {5, 9}}), Shape::line(1, -7).over(8, std::nullopt)});
  CHECK(picture.count("class='curve'") == 4);
  CHECK(picture.count("class='edge'") == 5);
  CHECK(picture.count("class='open'") == 4);
}

TEST_CASE("a view cuts off what lies outside it")
{
  CGAL::Dynamic_pseudo_segment_envelope_2<Linear_objects::Traits> envelope;
  envelope.insert(Epeck::Ray_2({4, 2}, Epeck::Direction_2(0, 1)));
  for (const Shape& shape : {Shape::line(0, 4).over(-9, -5), Shape::line(0, 4).over(20, 25),
                             Shape::line(0, 99).over(1, 2), Shape::line(0, 100).over(1, 2),
                             Shape::line(0, -99).over(6, 7), Shape::line(0, -98).over(6, 7)})
    envelope.insert(Linear_objects::curve(shape));
  CGAL::Envelope_svg_options<decltype(envelope)::Curve_handle> options;
  options.view = CGAL::Bbox_2(0, 0, 8, 8);
  options.name = [](auto h) { return h->is_vertical() ? "inside" : "outside"; };
  const Picture picture(envelope, options);
  CHECK(picture.paths("curve") == std::vector<std::vector<Pixel>>{{{392, 512}, {392, 32}}});
  CHECK(picture.count(">inside<") > 0);
  CHECK(picture.count(">outside<") == 0);

  options.view = CGAL::Bbox_2(8, 0, 0, 8);
  CHECK_THROWS_AS(Picture(envelope, options), std::invalid_argument);
}

TEST_CASE("a polyline has its bends, and an arc is round")
{
  const Picture bent = picture_of<CGAL::Dynamic_envelope_2<Polylines::Traits>, Polylines>(
      {Shape::polyline({{0, 1}, {1, 0}, {3, 0}, {4, 3}}), Shape::polyline({{0, 5}, {4, 5}})});
  CHECK(bent.paths("edge").at(0).size() == 4);

  using Upper = CGAL::Dynamic_envelope_2<Circular_arcs::Traits, CGAL::Upper_envelope_tag>;
  const auto arc =
      picture_of<Upper, Circular_arcs>({Shape::semicircle(0, 0, 5).mirrored()}).paths("edge").at(0);
  const double radius = (arc.back()[0] - arc.front()[0]) / 2;
  CHECK(arc.size() > 20);
  for (const Pixel& p : arc) {
    CHECK(std::round(std::hypot(p[0] - arc.front()[0] - radius, p[1] - arc.front()[1]) - radius) ==
          0);
    CHECK(p[1] <= arc.front()[1]);
  }
}

TEST_CASE("a hull is a closed ring")
{
  CGAL::Dynamic_convex_hull_2<CGAL::Exact_predicates_inexact_constructions_kernel> hull;
  CHECK(Picture(hull).count("class='edge'") == 0);
  for (const auto& [x, y] : {std::pair(0, 0), {4, 0}, {1, 1}, {0, 4}})
    hull.insert({x, y});
  CGAL::Envelope_svg_options<decltype(hull)::Point_handle> options;
  options.name = [](auto h) { return h->x() == 1 ? "inner" : ""; };
  const Picture picture(hull, options);
  const auto ring = picture.paths("edge").at(0);
  CHECK((ring.size() == 4 && ring.front() == ring.back()));
  CHECK(picture.count("class='point'") == 4);
  CHECK(picture.count(">inner<") > 0);
}

} // namespace test::write_svg_tests
