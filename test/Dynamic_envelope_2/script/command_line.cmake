# SPDX-License-Identifier: GPL-3.0-or-later

# Runs the script program, PROGRAM, as a shell would.

function(expect status output error)
  execute_process(COMMAND ${PROGRAM} ${ARGN} INPUT_FILE good.txt
                  RESULT_VARIABLE got_status OUTPUT_VARIABLE got_output ERROR_VARIABLE got_error)
  if(NOT (got_status STREQUAL status AND got_output MATCHES "${output}" AND got_error MATCHES "${error}"))
    message(SEND_ERROR "'${ARGN}' gave status ${got_status}, '${got_output}' and '${got_error}'")
  endif()
endfunction()

set(script "line a<b 1 0\nline c -1 0\nat 2\n")
file(WRITE good.txt "${script}")
file(WRITE bad.txt "at 1\nat 1,5\n")
file(REMOVE good.svg)

expect(0 "^-2 c\n$" "^$" good.txt)
expect(0 "^2 a<b\n$" "^$" --upper - --svg good.svg)
expect(0 "^-2[.]00 c\n$" "^$" --digits 2 good.txt --svg part.svg --view 0,-3,1/2,3)
expect(2 "^$" "--digits needs" good.txt --digits -1)
expect(2 "^$" "--digits needs" good.txt --digits)
expect(2 "^$" "--view needs XMIN" good.txt --svg part.svg --view 0,0,0,1)
expect(0 "^usage:" "^$" --help)
expect(1 "^none\n$" "^bad.txt:2: .*comma" bad.txt --svg good.svg)
expect(1 "^$" "absent.txt: cannot read" absent.txt)
expect(1 "^$" "^[.]:" .)
expect(1 "^-2 c\n$" "absent/good.svg: cannot write" good.txt --svg absent/good.svg)
expect(1 "^$" "would overwrite the script" good.txt --svg ./good.txt)
expect(2 "^$" "unknown option --lower" --lower good.txt)
expect(2 "^$" "--svg needs" good.txt --svg)
expect(2 "^$" "more than one script" good.txt bad.txt)

file(READ good.svg picture)
file(READ good.txt kept)
if(NOT picture MATCHES "a&#60;b.*</svg>" OR NOT kept STREQUAL script)
  message(SEND_ERROR "the picture or the script is not as it should be")
endif()

# Endless scripts, with little more memory than the program needs to start. Long names exhaust it in
# operator new, and long numbers in GMP. Sanitizers and emulators need far more, and are left out.
if(NOT CMAKE_HOST_SYSTEM_NAME STREQUAL Linux)
  return()
endif()
foreach(kilobytes RANGE 6000 30000 2000)
  execute_process(COMMAND sh -c "ulimit -c 0 && ulimit -v ${kilobytes} && exec \"$@\" good.txt" sh ${PROGRAM}
                  RESULT_VARIABLE status OUTPUT_QUIET ERROR_QUIET)
  if(status STREQUAL 0)
    math(EXPR limit "${kilobytes} + 1000")
    set(feed "(echo at 0 && seq 1000000 | sed \"$1\") 2>/dev/null")
    set(PROGRAM sh -c "${feed} | (ulimit -v ${limit} && exec \"$0\" -)" ${PROGRAM})
    string(REPEAT n 1000 long)
    foreach(line "line ${long}& 1 &" "line & 1 &e9999")
      expect(1 "^none\n$" "^[(]standard input[)]:[0-9][0-9]+: there is not enough memory\n$" "s/.*/${line}/")
    endforeach()
    return()
  endif()
endforeach()
message(STATUS "The program does not start with 30 MB, so running out of memory is not tested.")
