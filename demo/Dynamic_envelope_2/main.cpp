// SPDX-License-Identifier: GPL-3.0-or-later

#include "Interpreter.h"

#ifdef CGAL_USE_GMP
#include <gmp.h>
#endif

#include <array>
#include <cerrno>
#include <charconv>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <new>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

constexpr const char* usage =
    R"(usage: envelope_script [--upper] [--digits N] [--svg PICTURE [--view BOX]] FILE

Runs an envelope script; the FILE - is standard input.
  --upper        keep the upper envelope, not the lower
  --digits N     print decimals with N digits after the point, correctly rounded
  --svg PICTURE  at the end, draw the curves and their envelope
  --view BOX     draw only the box XMIN,YMIN,XMAX,YMAX

One command a line; # starts a comment. Numbers are exact: -3, 0.1, 2.5e-3, 7/4.
  line NAME SLOPE INTERCEPT    insert a line
  segment NAME X1 Y1 X2 Y2     insert a segment
  polyline NAME X1 Y1 X2 ...   insert the polyline through two or more points
  remove NAME                  remove a curve
  at X                         print VALUE NAME, or none
  best X K                     print VALUE NAME for each of the K best, on one line
  envelope                     print FROM TO NAME for each piece
)";

struct Options
{
  std::optional<std::string> file;
  std::optional<std::string> picture;
  std::optional<std::array<double, 4>> view;
  script::Digits digits;
  bool is_upper = false;
  bool wants_help = false;
};

// The next three throw std::invalid_argument.
int parse_digits(const std::string& word)
{
  int digits = -1;
  const char* const last = word.data() + word.size();
  if (std::from_chars(word.data(), last, digits).ptr != last || digits < 0 ||
      digits > script::max_exponent)
    throw std::invalid_argument("--digits needs an integer from 0 to " +
                                std::to_string(script::max_exponent));
  return digits;
}

std::array<double, 4> parse_view(const std::string& word)
{
  std::vector<double> box;
  std::istringstream parts(word);
  for (std::string part; std::getline(parts, part, ',');)
    box.push_back(CGAL::to_double(script::parse_number(part).value()));
  if (box.size() != 4 || !(box[0] < box[2] && box[1] < box[3]))
    throw std::invalid_argument(
        "--view needs XMIN,YMIN,XMAX,YMAX, with a positive width and height");
  return {box[0], box[1], box[2], box[3]};
}

Options parse_options(const std::vector<std::string>& arguments)
{
  Options options;
  for (auto next = arguments.begin(); next != arguments.end(); ++next) {
    if (*next == "--help" || *next == "-h") {
      options.wants_help = true;
    } else if (*next == "--upper") {
      options.is_upper = true;
    } else if (*next == "--digits") {
      options.digits = parse_digits(++next == arguments.end() ? "" : *next);
    } else if (*next == "--view") {
      options.view = parse_view(++next == arguments.end() ? "" : *next);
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
  if (options.view && !options.picture)
    throw std::invalid_argument("--view needs --svg");
  return options;
}

[[noreturn]] void fail(const std::string& file, const std::string& action)
{
  throw std::runtime_error(file + ": cannot " + action + ": " + std::strerror(errno));
}

// What the message about a lack of memory names.
const char* running_file = nullptr;
const script::Interpreter* running = nullptr;

// It allocates nothing, and does not unwind, which GMP cannot.
[[noreturn]] void end_without_memory()
{
  std::cout.flush();
  std::cerr << running_file << ':' << (running == nullptr ? 1 : running->line_number())
            << ": there is not enough memory\n";
  std::_Exit(1);
}

void watch_memory(const char* file)
{
  running_file = file;
  std::set_new_handler(end_without_memory);
#ifdef CGAL_USE_GMP
  static constexpr auto resize = [](void* block, std::size_t /*old_bytes*/, std::size_t bytes) {
    void* const resized = std::realloc(block, bytes);
    if (resized == nullptr)
      end_without_memory();
    return resized;
  };
  mp_set_memory_functions([](std::size_t bytes) { return resize(nullptr, 0, bytes); }, resize,
                          nullptr);
#endif
}

void run(const Options& options)
{
  const bool is_piped = *options.file == "-";
  const char* const name = is_piped ? "(standard input)" : options.file->c_str();
  watch_memory(name);
  std::error_code absent;
  if (options.picture && std::filesystem::equivalent(is_piped ? "/dev/stdin" : *options.file,
                                                     *options.picture, absent))
    throw std::runtime_error(*options.picture + ": the picture would overwrite the script");
  std::ifstream file;
  if (!is_piped)
    file.open(*options.file, std::ios::binary);
  if (!file)
    fail(*options.file, "read");

  // It is never destroyed, since taking a large envelope apart would only delay the end.
  auto& interpreter = *new script::Interpreter(options.is_upper, options.digits);
  running = &interpreter;
  interpreter.run(is_piped ? std::cin : file, name, std::cout);
  if (!std::cout.flush())
    fail("(standard output)", "write");

  if (options.picture) {
    std::ostringstream text;
    interpreter.draw(text, options.view);
    std::ofstream picture(*options.picture, std::ios::binary);
    if (!(picture << text.str() << std::flush))
      fail(*options.picture, "write");
  }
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
