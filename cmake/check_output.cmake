# SPDX-License-Identifier: GPL-3.0-or-later

# Runs the list COMMAND, with the file INPUT as its standard input if there is one, and fails unless
# it succeeds and prints just what the file EXPECTED holds.

if(EXISTS "${INPUT}")
  set(input INPUT_FILE "${INPUT}")
endif()
execute_process(COMMAND ${COMMAND} ${input} OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
file(READ "${EXPECTED}" expected)
if(NOT output STREQUAL expected)
  message(FATAL_ERROR "The output is\n${output}\nand should be\n${expected}")
endif()
