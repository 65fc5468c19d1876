// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Picture.h"
#include "support/catch.h"
#include "support/kernel_families.h"

#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <boost/archive/iterators/binary_from_base64.hpp>
#include <boost/archive/iterators/transform_width.hpp>
#include <boost/crc.hpp>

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

// The pixels of the picture that its first embedded image covers. Checks the image's checksums.
std::vector<Pixel> covered(const Picture& picture)
{
  const std::string image = picture.text().substr(picture.text().find("<image"));
  const auto value = [&](const std::string& key) {
    const std::size_t start = image.find(key) + key.size();
    return image.substr(start, image.find_first_of("'=", start) - start);
  };
  namespace boost_it = boost::archive::iterators;
  using Bytes = boost_it::transform_width<boost_it::binary_from_base64<const char*>, 8, 6>;
  const std::string digits = value("base64,");
  std::vector<unsigned char> png;
  std::copy_n(Bytes(digits.data()), digits.size() * 6 / 8, std::back_inserter(png));
  const auto number = [&](std::size_t at) {
    return std::size_t{png.at(at)} << 24 | png.at(at + 1) << 16 | png.at(at + 2) << 8 |
           png.at(at + 3);
  };
  std::vector<std::size_t> chunks;
  for (std::size_t at = 8; at != png.size(); at += number(at) + 12) {
    boost::crc_32_type crc;
    crc.process_bytes(&png[at + 4], number(at) + 4);
    REQUIRE(crc.checksum() == number(at + number(at) + 8));
    chunks.push_back(at + 8);
  }
  const double cell = std::stod(value("width='")) / static_cast<double>(number(16));
  const Pixel corner{std::stod(value("x='")), std::stod(value("y='"))};
  std::vector<Pixel> pixels;
  std::array<std::size_t, 2> adler{1, 0};
  std::size_t at = chunks.at(3) + 2;
  for (unsigned y = 0; y < number(20); ++y) {
    const std::size_t length = png[at + 1] | png[at + 2] << 8;
    at += 5;
    for (unsigned k = 0; k < length; ++k, ++at) {
      adler = {adler[0] + png[at], adler[0] + adler[1] + png[at]};
      for (unsigned bit = 0; png[at] != 0 && bit < 8; ++bit)
        if ((png[at] << bit & 0x80) != 0)
          pixels.push_back({corner[0] + (8 * k + bit - 7.5) * cell, corner[1] + (y + 0.5) * cell});
    }
  }
  REQUIRE(number(at) == (adler[1] % 65521 << 16 | adler[0] % 65521));
  return pixels;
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

TEST_CASE("the labels of the axes keep their digits, and have room")
{
  CGAL::Envelope_svg_options<Lines::Curve_handle> options;
  options.view = CGAL::Bbox_2(5400350, -5400351, 5400358, -5400349);
  const Picture picture(Lines(), options);
  CHECK(picture.count(">5400352<") == 1);
  CHECK(picture.count(">-5400350.5<") == 1);
  // Ten characters of 7 pixels, which end 6 pixels before the frame.
  CHECK(picture.count("<text x='73' y='116'") == 1);

  options.view = CGAL::Bbox_2(1.7e18, 0, 1.7e18 + 8e9, 1);
  const Picture stamps(Lines(), options);
  CHECK(stamps.count(">1.700000002e+18<") == 1);
  CHECK(stamps.count(">1.700000001e+18<") == 0);
}

TEST_CASE("too many shapes become an image of the same pixels")
{
  CGAL::Dynamic_convex_hull_2<CGAL::Exact_predicates_inexact_constructions_kernel> hull;
  for (int k = 0; k <= 4096; ++k)
    hull.insert({k / 512.0, 8 - k / 512.0});
  CGAL::Envelope_svg_options<decltype(hull)::Point_handle> options;
  options.view = CGAL::Bbox_2(0, 0, 8, 8);
  const Picture picture(hull, options);
  CHECK(picture.count("<image") == 1);
  CHECK(picture.count("class='point'") == 0);
  CHECK(picture.count("class='vertex'") == 2);
  // The diagonal runs from (72, 32) to (712, 672).
  const std::vector<Pixel> pixels = covered(picture);
  CHECK(std::all_of(pixels.begin(), pixels.end(),
                    [](const Pixel& p) { return std::abs(p[0] - p[1] - 40) < 1.5; }));
  REQUIRE(pixels.size() > 960);
  CHECK(std::abs(pixels.front()[1] - 32) < 1.5);
  CHECK(std::abs(pixels.back()[1] - 672) < 1.5);
}

TEST_CASE("a picture of many edges and names stays under 1 MB")
{
  std::vector<Lines::X_monotone_curve_2> lines;
  for (int k = -4000; k < 4000; ++k)
    lines.emplace_back(2.0 * k, 1.0 * k * k);
  CGAL::Envelope_svg_options<Lines::Curve_handle> options;
  options.name = [](auto h) { return std::to_string(std::lround(h->slope()) % 7); };
  const Picture picture(Lines(lines.begin(), lines.end()), options);
  CHECK(picture.count("<image") == 3);
  CHECK(picture.text().size() < 1000000);
  // Each name is written twice, for its halo, and is not repeated within a quarter of the width.
  CHECK(picture.count(">-6<") > 0);
  CHECK(picture.count(">-6<") <= 8);
}

TEST_CASE("a polyline is outlined once for all of its edges")
{
  // Each outline asks for the traits.
  struct Counted : CGAL::Dynamic_curve_envelope_2<Polylines::Traits>
  {
    auto traits() const
    {
      ++outlines;
      return Dynamic_curve_envelope_2::traits();
    }
    mutable int outlines = 0;
  };
  Counted envelope;
  for (const int sign : {1, -1}) {
    std::vector<Epeck::Point_2> points;
    for (int k = 0; k < 100; ++k)
      points.emplace_back(k, k % 2 == 0 ? sign : -sign);
    envelope.insert(
        Polylines::Traits().construct_x_monotone_curve_2_object()(points.begin(), points.end()));
  }
  const auto edges = Picture(envelope).paths("edge");
  REQUIRE(edges.size() == 100);
  CHECK(edges[50].size() == 3);
  CHECK(envelope.outlines == 6);
}

TEST_CASE("curves beyond the range of double are left out")
{
  const Epeck::FT huge = Epeck::FT(1e200) * 1e200;
  CGAL::Dynamic_pseudo_segment_envelope_2<Linear_objects::Traits> envelope;
  envelope.insert(Epeck::Segment_2({0, 0}, {1, 1}));
  envelope.insert(Epeck::Segment_2({2, huge}, {3, -huge}));
  envelope.insert(Epeck::Segment_2({huge, 5}, {2 * huge, 5}));
  envelope.insert(Epeck::Segment_2({huge, 6}, {2 * huge, 6}));
  CGAL::Envelope_svg_options<decltype(envelope)::Curve_handle> options;
  options.name = [](auto /*h*/) { return "curve"; };
  const Picture picture(envelope, options);
  CHECK(picture.count("class='edge'") == 1);
  CHECK(picture.count("nan") + picture.count("inf") == 0);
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
