// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_EXERCISE_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_EXERCISE_H

#include "Random.h"
#include "Subject.h"

namespace test {

// Curves that a lower envelope can hold together.
using Stock = std::vector<Shape>;

struct Effort
{
  int rounds;          // for each side, each with a stock of its own
  int updates;         // in a round
  std::size_t size;    // that the envelope grows to before it shrinks again
  bool mirrors = true; // the stock, for an upper envelope
};

// Gives all subjects the same random updates with curves from a stock, repeats included. After
// each, every query must agree with the oracle, and the subjects with each other. Returns how often
// an envelope of three or more curves was also held against CGAL's static one.
int exercise(const std::function<Subjects(Side)>& make_subjects,
             const std::function<Stock(Random&)>& make_stock, const Effort& effort);

// Holds a lower envelope against the oracle on each pair of a stock, with each curve run in either
// direction. With a `stride`, it tries only one in so many of these.
void exhaust(std::unique_ptr<Subject> subject, const Stock& stock, std::size_t stride = 1);

// The same for both sides. The upper envelope gets about a third as many of the pairs.
void exhaust(const std::function<Subjects(Side)>& make_subjects, const Stock& stock,
             std::size_t stride = 1);

// Lets hundreds of different curves come and go in a lower envelope, so that the traits' caches fill
// with dead ones and addresses are used again.
void churn(std::unique_ptr<Subject> subject, Shape (*fresh)(int));

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_EXERCISE_H
