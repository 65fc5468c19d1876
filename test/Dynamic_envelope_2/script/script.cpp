// SPDX-License-Identifier: GPL-3.0-or-later

#include "run.h"
#include "support/catch.h"

namespace test::script_tests {

namespace {

std::string value_of(const std::string& number) { return run("line a 0 " + number + "\nat 0"); }

} // namespace

TEST_CASE("a script of lines")
{
  const std::string text =
      "at 0\nenvelope\nline up 1 0\nline down -2 1\nat 1/6\nenvelope\nremove up\nat -1\n";
  CHECK(run(text) == "none\n1/6 up\n-inf 1/3 up\n1/3 inf down\n3 down\n");
  CHECK(run(text, true) == "none\n2/3 down\n-inf 1/3 down\n1/3 inf up\n3 down\n");
  CHECK(run("line a 1 1\nremove a\nline a 2 2\nat 1") == "4 a\n");
}

TEST_CASE("integers stay exact where they outgrow 64 bits")
{
  const std::string text = "line a -9223372036854775808 9223372036854775807\nline twin "
                           "-9223372036854775808 9223372036854775807\n"
                           "at 2\nat 9223372036854775808\nremove a\nat 0";
  CHECK(run(text) == "-9223372036854775809 a\n-85070591730234615856620279821087277057 "
                     "a\n9223372036854775807 twin\n");
}

TEST_CASE("segments join the lines that came before them")
{
  const std::string text = "line old 0 5\nline twin 0 5\nsegment s 4 7 0 3\nsegment post 6 9 6 "
                           "1\nat 6\nenvelope\nremove old\nremove twin\nat 5\n";
  CHECK(run(text) == "1 post\n-inf 0 old\n0 2 s\n2 6 old\n6 6 post\n6 inf old\nnone\n");
  CHECK(run(text, true) == "9 post\n-inf 2 old\n2 4 s\n4 6 old\n6 6 post\n6 inf old\nnone\n");
}

TEST_CASE("numbers are exact")
{
  const std::vector<std::array<std::string, 2>> numbers{
      {"-3", "-3"},
      {"0.1", "1/10"},
      {"2.5e-3", "1/400"},
      {"14/8", "7/4"},
      {"+.5", "1/2"},
      {"010", "10"},
      {"-0", "0"},
      {"5.", "5"},
      {"1E+2", "100"},
      {"-6/3", "-2"},
      {"+9223372036854775807", "9223372036854775807"},
      {"+9223372036854775808", "9223372036854775808"},
      {"-9223372036854775808/1", "-9223372036854775808"},
      {"1e-18", "1/1000000000000000000"},
      {"1e-19", "1/10000000000000000000"},
      {"0e30", "0"},
      {"1e30", '1' + std::string(30, '0')}};
  for (const auto& [text, value] : numbers) {
    CHECK(value_of(text) == value + " a\n");
    // The ends of a segment are kept in another form, which depends on both coordinates.
    for (const std::string x : {"1", "1/3", "9007199254740993/2", "1e-18"})
      CHECK(run(command("segment a", x, text, "-1 0") + command("at", x)) == value + " a\n");
  }
}

TEST_CASE("files as people save them")
{
  CHECK(run("\xef\xbb\xbfLINE\tZürich  1 2 # note\r\n\r\n  \t\r\nAt 1\r\n") == "3 Zürich\n");
  CHECK(run("line 東京 1 2\rat 1") == "3 東京\n");
  CHECK(run("line\u00a0a 1 2\nline A 1 1\nat 0") == "1 A\n");
  CHECK(run("").empty());
}

TEST_CASE("a fault gives the file, the line and the cause, after the answers so far")
{
  const std::vector<std::array<std::string, 2>> faults{
      {"at 1,5", "comma"},
      {"at 1/0", "divides by zero"},
      {"at 1e10001", "limit of 10000"},
      {"at nan", "not a number"},
      {"at 1e", "not a number"},
      {"at 1/2/3", "not a number"},
      {"at 0x10", "not a number"},
      {"at", "expected 'at X'"},
      {"line b 1 2 3", "found 4"},
      {"line a 1 1", "'a' is in use"},
      {"remove b", "no curve is named"},
      {"draw", "unknown command"},
      {"line caf\xe9 1 1", "UTF-8"},
      {"at \x1b", "control"},
      {"segment s 1 1 1 1", "same point"},
      {"at 1/00", "divides by zero"},
      {"at /2", "not a number"},
      {"at 2/", "not a number"},
      {"at .", "not a number"},
      {"best 1", "expected 'best X K'"},
      {"best 1 0", "not a number of curves"},
      {"best 1 -1", "not a number of curves"},
      {"best 1 1.5", "not a number of curves"},
      {"at " + std::string(100001, '1'), "limit of 100000"}};
  for (const auto& [line, cause] : faults) {
    const std::string output = run("line a 0 7\r\nat 0\n\n" + line + "\nat 1\n");
    CAPTURE(output);
    CHECK(output.find("7 a\nf:4: ") == 0);
    CHECK(has(output, cause));
  }
  CHECK(has(run(std::string("a\0t\0", 4)), "f:1: the file is UTF-16 without"));
}

TEST_CASE("UTF-16 with a byte-order mark is read, in either byte order")
{
  for (const int first_shift : {0, 8}) {
    const auto encoded = [first_shift](const std::u16string& text) {
      std::string bytes;
      for (const char16_t unit : u'\ufeff' + text)
        bytes +=
            {static_cast<char>(unit >> first_shift), static_cast<char>(unit >> (8 - first_shift))};
      return bytes;
    };
    CHECK(run(encoded(u"line Zürich東\u0a0d\U0001F600 1 2\r\nat 1\r\n")) ==
          "3 Zürich東\u0a0d\U0001F600\n");
    CHECK(run(encoded(u"")).empty());
    CHECK(run(encoded(u"at 1\nat") + 'x') ==
          "none\nf:2: the file is UTF-16 and ends in the middle of a character");
    for (const char16_t half : {u'\xd800', u'\xdc00'})
      CHECK(has(run(encoded({half, u'a'})), "f:1: the file is UTF-16 and has half"));
  }
}

TEST_CASE("polylines cross as often as they like, and may turn back")
{
  const std::string text =
      "line level 0 1\npolyline w 0 2 1 0 2 2 2 2 3 0 4 0 5 2\nat 7/2\nenvelope\n"
      "POLYLINE hook 0 9 3 -3 0 -3\nat 1\nremove w\nenvelope\nremove hook\nat 1\n";
  CHECK(run(text) == "0 w\n-inf 1/2 level\n1/2 3/2 w\n3/2 5/2 level\n5/2 9/2 w\n9/2 inf level\n"
                     "-3 hook\n-inf 0 level\n0 3 hook\n3 inf level\n1 level\n");
  CHECK(has(run("polyline p 0 0 1 1 2"), "f:1: expected 'polyline"));
  CHECK(has(run("polyline p 0 0"), "f:1: expected 'polyline"));
  CHECK(has(run("polyline p 1 1 1 1 1 1"), "same point"));
}

TEST_CASE("decimals are correctly rounded, and a tie goes to the even digit")
{
  const std::vector<std::tuple<std::string, int, std::string>> numbers{
      {"2/3", 3, "0.667"},
      {"-2/3", 0, "-1"},
      {"0.125", 2, "0.12"},
      {"0.375", 2, "0.38"},
      {"-0.004", 2, "0.00"},
      {"9.995", 2, "10.00"},
      {"5/2", 0, "2"},
      {"7", 1, "7.0"},
      {"0.12500000000000000000000001", 2, "0.13"},
      {"1/3", 25, "0." + std::string(25, '3')}};
  for (const auto& [text, digits, value] : numbers)
    CHECK(run("line a 0 " + text + "\nat 0", false, digits) == value + " a\n");
  CHECK(run("line a 0 0\nsegment s 0 1 1 -2\nenvelope", false, 1) ==
        "-inf 0.3 a\n0.3 1.0 s\n1.0 inf a\n");
}

TEST_CASE("a line may be very long, up to a limit")
{
  // Most of the bytes are in the numbers, as in a measured series.
  std::string series = "polyline series";
  for (int x = 0; x < 1000; ++x)
    series += ' ' + std::to_string(x) + '.' + std::string(200, '0') + ' ' + std::to_string(x % 7);
  CHECK(run(series + "\nat 997.5") == "7/2 series\n");

  script::Limits limits;
  CHECK(limits.line_bytes >= 64000000);
  limits.line_bytes = series.size();
  CHECK(run(series + "\r\nat 1", false, {}, limits) == "1 series\n");
  CHECK(has(run("\n" + series + " \nat 1", false, {}, limits), "f:2: the line is longer than"));
}

TEST_CASE("best prints the runners-up, and each name once")
{
  const std::string lines = "best 0 2\nline a 1 0\nline b 0 2\nline c -1 5\n";
  CHECK(run(lines + "best 1 2\nBEST 7/2 3\nbest 1 1\nbest 1 1e30") ==
        "none\n1 a 2 b\n3/2 c 2 b 7/2 a\n1 a\n1 a 2 b 4 c\n");
  CHECK(run(lines + "best 1/3 2", true, 1) == "none\n4.7 c 2.0 b\n");

  const std::string curves = "polyline coil 0 0 4 0 0 1 4 1 0 2 4 2 0 3\nsegment post 2 9 2 5\n"
                             "segment top 0 7 3 7\nbest 2 2\nbest 2 5\nbest 4 2\nbest 5 2\n";
  CHECK(run(curves) == "0 coil 5 post\n0 coil 5 post 7 top\n0 coil\nnone\n");
  CHECK(run(curves, true) == "9 post 7 top\n9 post 7 top 5/2 coil\n2 coil\nnone\n");
}

TEST_CASE("stored scripts keep the names that they print in ties")
{
  CHECK(run("line a -1 0\nline b 1 0\nline c 1.0 0\nat 0\nremove b\nat 0") == "0 b\n0 c\n");
  CHECK(run("segment a 0 0 2 2\nsegment b 0 1 2 1\nsegment c 0 2 2 0\nsegment post 1 1 1 5\nat 1\n"
            "remove a\nat 1\nline d 0 1\nat 1") == "1 a\n1 c\n1 d\n");
}

} // namespace test::script_tests
