// SPDX-License-Identifier: GPL-3.0-or-later

#include "Interpreter.h"

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

constexpr const char* usage = R"(usage: envelope_script [--upper] [--svg PICTURE] FILE

Runs an envelope script; the FILE - is standard input.
  --upper        keep the upper envelope, not the lower
  --svg PICTURE  at the end, draw the curves and their envelope

One command a line; # starts a comment. Numbers are exact: -3, 0.1, 2.5e-3, 7/4.
  line NAME SLOPE INTERCEPT    insert a line
  segment NAME X1 Y1 X2 Y2     insert a segment
  remove NAME                  remove a curve
  at X                         print VALUE NAME, or none
  envelope                     print FROM TO NAME for each piece
)";

struct Options
{
  std::optional<std::string> file;
  std::optional<std::string> picture;
  bool is_upper = false;
  bool wants_help = false;
};

// Throws std::invalid_argument.
Options parse_options(const std::vector<std::string>& arguments)
{
  Options options;
  for (auto next = arguments.begin(); next != arguments.end(); ++next) {
    if (*next == "--help" || *next == "-h") {
      options.wants_help = true;
    } else if (*next == "--upper") {
      options.is_upper = true;
    } else if (*next == "--svg") {
      if (++next == arguments.end() || next->empty() || next->front() == '-')
        throw std::invalid_argument("--svg needs the name of a file");
      options.picture = *next;
    } else if (next->size() > 1 && next->front() == '-') {
      throw std::invalid_argument("unknown option " + *next);
    } else if (options.file) {
      throw std::invalid_argument("more than one script: " + *options.file + " and " + *next);
    } else {
      options.file = *next;
    }
  }
  if (!options.file && !options.wants_help)
    throw std::invalid_argument("no script given");
  return options;
}

[[noreturn]] void fail(const std::string& file, const std::string& action)
{
  throw std::runtime_error(file + ": cannot " + action + ": " + std::strerror(errno));
}

void run(const Options& options)
{
  const bool is_piped = *options.file == "-";
  std::error_code absent;
  if (options.picture && std::filesystem::equivalent(is_piped ? "/dev/stdin" : *options.file,
                                                     *options.picture, absent))
    throw std::runtime_error(*options.picture + ": the picture would overwrite the script");
  std::ifstream file;
  if (!is_piped)
    file.open(*options.file, std::ios::binary);
  if (!file)
    fail(*options.file, "read");

  script::Interpreter interpreter(options.is_upper);
  interpreter.run(is_piped ? std::cin : file, is_piped ? "(standard input)" : *options.file,
                  std::cout);
  if (!std::cout.flush())
    fail("(standard output)", "write");

  if (options.picture) {
    std::ostringstream text;
    interpreter.draw(text);
    std::ofstream picture(*options.picture, std::ios::binary);
    if (!(picture << text.str() << std::flush))
      fail(*options.picture, "write");
  }
  std::exit(0); // without taking the envelope apart first
}

} // namespace

int main(int argc, char* argv[])
{
  std::ios::sync_with_stdio(false);
  try {
    const Options options = parse_options({argv + 1, argv + argc});
    if (options.wants_help)
      std::cout << usage;
    else
      run(options);
    return 0;
  } catch (const std::invalid_argument& error) {
    std::cerr << error.what() << "\n\n" << usage;
    return 2;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
