// SPDX-License-Identifier: GPL-3.0-or-later

// Min-plus convolutions: translates of one cost table in a sliding window, beside a Li Chao tree.
// And functions of a real x, beside a scan of them all.

#include "measure.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_function_traits_2.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numeric>
#include <random>

namespace bench {
namespace {

using Numbers = std::vector<std::int64_t>;

struct Translate
{
  std::int64_t operator()(std::int64_t x) const { return offset + table[x]; }

  const std::int64_t* table; // moved by the translation
  std::int64_t offset;
};

long evaluations = 0;

struct Counted_translate : Translate
{
  std::int64_t operator()(std::int64_t x) const { return ++evaluations, Translate::operator()(x); }
};

// It cannot remove, so a function that is to end is inserted over its own range only.
class Li_chao_tree
{
public:
  // `width` is a power of two, and `worst` is nowhere better than any function.
  Li_chao_tree(std::size_t width, const Translate& worst)
      : m_width(width), m_nodes(2 * width, worst)
  {
  }

  void insert(const Translate& f) { push(f, 1, 0, m_width); }

  void insert(const Translate& f, std::size_t first, std::size_t last)
  {
    for (std::size_t l = first + m_width, r = last + m_width, span = 1; l < r;
         l /= 2, r /= 2, span *= 2) {
      if (l % 2 == 1) {
        push(f, l, l * span - m_width, span);
        ++l;
      }
      if (r % 2 == 1) {
        --r;
        push(f, r, r * span - m_width, span);
      }
    }
  }

  std::int64_t value_at(std::int64_t x) const
  {
    std::int64_t least = std::numeric_limits<std::int64_t>::max();
    for (std::size_t node = static_cast<std::size_t>(x) + m_width; node != 0; node /= 2)
      least = std::min(least, m_nodes[node](x));
    return least;
  }

private:
  void push(Translate f, std::size_t node, std::size_t first, std::size_t span)
  {
    for (auto left = static_cast<std::int64_t>(first),
              right = left + static_cast<std::int64_t>(span) - 1;
         ;) {
      Translate& held = m_nodes[node];
      const bool wins_left = f(left) < held(left);
      if (wins_left == (f(right) < held(right))) {
        held = wins_left ? f : held;
        return;
      }
      const std::int64_t middle = (left + right) / 2;
      const bool wins_middle = f(middle) < held(middle);
      if (wins_middle)
        std::swap(f, held);
      node = 2 * node + (wins_left == wins_middle ? 1 : 0);
      (wins_left == wins_middle ? left : right) = middle + (wins_left == wins_middle ? 1 : 0);
    }
  }

  std::size_t m_width;
  std::vector<Translate> m_nodes;
};

// The table for i from -n to 2 n. Beyond its ends it goes on straight, and rises by `wall` a step.
Numbers extended(const Numbers& a, std::int64_t wall)
{
  Numbers table(3 * a.size());
  const auto first = table.begin() + static_cast<std::ptrdiff_t>(a.size());
  const auto last = std::copy(a.begin(), a.end(), first);
  for (auto at = last; at != table.end(); ++at)
    *at = at[-1] + last[-1] - last[-2] + wall;
  for (auto at = first; at != table.begin(); --at)
    at[-1] = *at + first[0] - first[1] + wall;
  return table;
}

// Values up to 10^9, or squares.
std::array<Numbers, 2> make_input(const std::string& name, std::size_t n)
{
  std::mt19937_64 engine(8);
  Numbers a(n);
  Numbers b(n);
  const auto steepest = static_cast<std::int64_t>(4'000'000'000 / n);
  for (std::size_t k = 0; k < n; ++k) {
    a[k] = std::uniform_int_distribution<std::int64_t>(-steepest, steepest)(engine);
    b[k] = std::uniform_int_distribution<std::int64_t>(0, 1'000'000'000)(engine);
    if (name == "visible") {
      a[k] = 2 * static_cast<std::int64_t>(k);
      b[k] = static_cast<std::int64_t>(k * k);
    }
  }
  std::sort(a.begin(), a.end());
  if (name == "concave")
    std::reverse(a.begin(), a.end());
  std::partial_sum(a.begin(), a.end(), a.begin());
  return {a, b};
}

// Either each function counts over its own range only, or all stay for good, which a steep convex
// table allows. Both contenders do the same, but only the envelope can take all functions at once.
enum class Stay { IN_WINDOW, FOR_GOOD, LOADED };

template <class Function>
Numbers by_envelope(const Numbers& table, const Numbers& b, Stay stay, double& bytes)
{
  using Traits = CGAL::Env_function_traits_2<Function>;
  const auto n = static_cast<std::int64_t>(b.size());
  const Traits traits(0, 2 * n - 2);
  std::vector<typename CGAL::Dynamic_envelope_2<Traits>::Curve_handle> handles(
      stay == Stay::IN_WINDOW ? b.size() : 0);
  Numbers c(2 * b.size() - 1);
  const double before = heap_bytes();
  CGAL::Dynamic_envelope_2 envelope(&traits);
  const auto translate = [&](std::int64_t k) {
    return Function{Translate{table.data() + n - k, b.begin()[k]}};
  };
  if (stay == Stay::LOADED) {
    std::vector<Function> all;
    all.reserve(b.size());
    for (std::int64_t k = 0; k < n; ++k)
      all.push_back(translate(k));
    envelope.insert(all.begin(), all.end());
  }
  for (std::int64_t x = 0; x < n && stay != Stay::LOADED; ++x) {
    const auto h = envelope.insert(translate(x));
    if (stay == Stay::IN_WINDOW) {
      handles.begin()[x] = h;
      c.begin()[x] = envelope.value_at(x);
    }
  }
  bytes = (heap_bytes() - before) / static_cast<double>(n) - sizeof(Function);
  for (std::int64_t x = stay == Stay::IN_WINDOW ? n : 0; x <= traits.to(); ++x) {
    if (stay == Stay::IN_WINDOW)
      envelope.remove(handles.begin()[x - n]);
    c.begin()[x] = envelope.value_at(x);
  }
  return c;
}

Numbers by_li_chao(const Numbers& table, const Numbers& b, Stay stay)
{
  const std::size_t n = b.size();
  const Numbers zeros(2 * n);
  Li_chao_tree tree(2 * n, {zeros.data(), std::int64_t{1} << 61});
  for (std::size_t k = 0; k < n; ++k) {
    const Translate f{table.data() + n - k, b[k]};
    stay == Stay::IN_WINDOW ? tree.insert(f, k, k + n) : tree.insert(f);
  }
  Numbers c(2 * n - 1);
  for (std::size_t x = 0; x < c.size(); ++x)
    c[x] = tree.value_at(static_cast<std::int64_t>(x));
  return c;
}

Counters convolution(const std::string& name, std::size_t n, Stay stay, std::int64_t wall)
{
  const auto input = make_input(name, n);
  const Numbers& b = input[1];
  const Numbers table = extended(input[0], name == "concave" ? -wall : wall);
  Numbers ours;
  Numbers theirs;
  double bytes = 0;
  const std::vector<double> t = race(
      {[&] { return nanoseconds([&] { ours = by_envelope<Translate>(table, b, stay, bytes); }); },
       [&] { return nanoseconds([&] { theirs = by_li_chao(table, b, stay); }); }});
  evaluations = -static_cast<long>(ours.size()); // those of value_at()
  require(ours == theirs && ours == by_envelope<Counted_translate>(table, b, stay, bytes));
  const std::size_t updates = stay == Stay::IN_WINDOW ? 2 * n - 1 : n;
  return {{"envelope_ns", t[0]},
          {"li_chao_ns", t[1]},
          {"envelope_x", t[0] / t[1]},
          {"evaluations", static_cast<double>(evaluations) / static_cast<double>(updates)},
          {"bytes", bytes}};
}

// Two families of a real x from 0 to 100, each made from a random share. All are on the envelope.
struct Hyperbola
{
  explicit Hyperbola(double share) : place(100 * share) {}
  double operator()(double x) const { return std::sqrt((x - place) * (x - place) + 9); }

  double place;
};

struct Exponentials
{
  explicit Exponentials(double share) : place(100 * share) {}
  double operator()(double x) const
  {
    return std::exp((x - place) / 20) + std::exp((place - x) / 20);
  }

  double place;
};

template <class Function>
struct Counted : Function
{
  using Function::Function;
  double operator()(double x) const { return ++evaluations, Function::operator()(x); }
};

// Each step exchanges a random function for a new one, and asks for the least value at a random x.
struct Steps
{
  explicit Steps(std::size_t n) : start(n), all(std::min<std::size_t>(20'000, 16 * million / n))
  {
    std::mt19937_64 engine(8);
    std::uniform_real_distribution<double> share;
    std::generate(start.begin(), start.end(), [&] { return share(engine); });
    for (Step& step : all)
      step = {engine() % n, share(engine), 100 * share(engine)};
  }

  struct Step
  {
    std::size_t victim;
    double share;
    double x;
  };

  // Both return the time of a step, and leave the sum of the answers.
  template <class Function>
  double by_envelope(double& sum) const
  {
    const CGAL::Env_function_traits_2<Function, double> traits(0, 100);
    CGAL::Dynamic_envelope_2 envelope(&traits);
    std::vector<typename decltype(envelope)::Curve_handle> handles;
    handles.reserve(start.size());
    for (const double share : start)
      handles.push_back(envelope.insert(Function(share)));
    evaluations = -static_cast<long>(all.size()); // those of value_at()
    return run(sum, [&](const Step& step) {
      envelope.remove(handles[step.victim]);
      handles[step.victim] = envelope.insert(Function(step.share));
      return envelope.value_at(step.x);
    });
  }

  template <class Function>
  double by_scan(double& sum) const
  {
    std::vector<Function> functions(start.begin(), start.end());
    return run(sum, [&](const Step& step) {
      functions[step.victim] = Function(step.share);
      double least = std::numeric_limits<double>::infinity();
      for (const Function& f : functions)
        least = std::min(least, f(step.x));
      return least;
    });
  }

  template <class Take>
  double run(double& sum, const Take& take) const
  {
    sum = 0;
    const double time = nanoseconds([&] {
      for (const Step& step : all)
        sum += take(step);
    });
    return time / static_cast<double>(all.size());
  }

  std::vector<double> start;
  std::vector<Step> all;
};

template <class Function>
Counters real_x(std::size_t n)
{
  const Steps steps(n);
  double ours = 0;
  double theirs = 0;
  const std::vector<double> t = race({[&] { return steps.by_envelope<Function>(ours); },
                                      [&] { return steps.by_scan<Function>(theirs); }});
  steps.by_envelope<Counted<Function>>(ours);
  require(std::abs(ours - theirs) <= 1e-12 * theirs);
  return {{"envelope_ns", t[0]},
          {"scan_ns", t[1]},
          {"envelope_x", t[0] / t[1]},
          {"evaluations",
           static_cast<double>(evaluations) / static_cast<double>(2 * steps.all.size())}};
}

} // namespace

void add_functions()
{
  constexpr std::int64_t steep = std::int64_t{1} << 40;
  const auto add_row = [](const std::string& name, const std::string& kind, Stay stay,
                          std::int64_t wall) {
    add("functions/" + name + '/' + kind, million / 2,
        [=](std::size_t n) { return convolution(name, n, stay, wall); });
  };
  for (const std::string name : {"convex", "concave", "visible"})
    add_row(name, "window", Stay::IN_WINDOW, steep);
  for (const std::string name : {"convex", "visible"}) {
    add_row(name, "for_good", Stay::FOR_GOOD, steep);
    add_row(name, "loaded", Stay::LOADED, steep);
  }
  for (const std::string name : {"convex", "concave"})
    add_row(name, "not_steep", Stay::IN_WINDOW, 0);
  for (const std::size_t n : {64U, 256U, 512U, 1024U, 65'536U}) {
    add("functions/real/hyperbolas", n, real_x<Hyperbola>);
    add("functions/real/exponentials", n, real_x<Exponentials>);
  }
}

} // namespace bench
