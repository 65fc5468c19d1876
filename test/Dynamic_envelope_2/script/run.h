// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SCRIPT_RUN_H
#define DYNAMIC_ENVELOPE_2_TEST_SCRIPT_RUN_H

#include "Interpreter.h"

#include <sstream>
#include <stdexcept>
#include <string>

namespace test::script_tests {

// The answers, and after them the error if there is one.
inline std::string run(script::Interpreter& interpreter, const std::string& text)
{
  std::istringstream input(text);
  std::ostringstream answers;
  try {
    interpreter.run(input, "f", answers);
  } catch (const std::runtime_error& error) {
    answers << error.what();
  }
  return answers.str();
}

inline std::string run(const std::string& text, bool is_upper = false, script::Digits digits = {},
                       const script::Limits& limits = {})
{
  script::Interpreter interpreter(is_upper, digits, limits);
  return run(interpreter, text);
}

inline script::Limits with_few_segments(std::size_t few)
{
  script::Limits limits;
  limits.few_segments = few;
  return limits;
}

// One line of a script.
template <class... Words>
std::string command(const Words&... words)
{
  std::ostringstream line;
  ((line << words << ' '), ...);
  return line.str() + '\n';
}

inline bool has(const std::string& text, const std::string& part)
{
  return text.find(part) != std::string::npos;
}

} // namespace test::script_tests

#endif // DYNAMIC_ENVELOPE_2_TEST_SCRIPT_RUN_H
