// SPDX-License-Identifier: GPL-3.0-or-later

// What a program for Windows that uses Qt has defined before it includes the package.

#ifndef DYNAMIC_ENVELOPE_2_TEST_PLATFORMS_MACROS_H
#define DYNAMIC_ENVELOPE_2_TEST_PLATFORMS_MACROS_H

// The standard library of MinGW removes min and max when it is first included, and some of its headers
// cannot bear them afterwards. That of MSVC leaves them defined.
#include <bits/stdc++.h>

#include <windows.h>

#undef min
#undef max
#define min(a, b) (((a) < (b)) ? (a) : (b))
#define max(a, b) (((a) > (b)) ? (a) : (b))
#define small char

#define slots
#define signals public
#define emit
#define forever for (;;)
#define foreach(variable, container) for (variable : container)

#endif // DYNAMIC_ENVELOPE_2_TEST_PLATFORMS_MACROS_H
