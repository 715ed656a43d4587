#pragma once

// Exact numbers of any size. GMP supplies them wherever it can be had. Debian has no GMP for WebAssembly, so that
// build takes Boost's, which are slower but need only headers.

#include <cmath>
#include <cstdint>
#include <limits>
#include <string>

#ifdef RESCHECK_BOOST_NUMBERS
#include <boost/multiprecision/cpp_int.hpp>
#else
#include <gmpxx.h>
#endif

namespace rescheck::ulang {

#ifdef RESCHECK_BOOST_NUMBERS

using Integer = boost::multiprecision::cpp_int;
using Exact = boost::multiprecision::cpp_rational;

inline Exact in_lowest_terms(const Integer& above, const Integer& below) { return {above, below}; }
inline std::string to_text(const Exact& exact) { return exact.str(); }
inline std::int64_t to_int64(const Integer& small) { return small.convert_to<std::int64_t>(); }

inline double round_down(const Exact& positive) {
  double near = std::min(positive.convert_to<double>(), std::numeric_limits<double>::max());
  while (Exact(near) > positive) near = std::nextafter(near, 0.0);
  return near;
}

#else

using Integer = mpz_class;
using Exact = mpq_class;

inline const Integer& numerator(const Exact& exact) { return exact.get_num(); }
inline const Integer& denominator(const Exact& exact) { return exact.get_den(); }

inline Exact in_lowest_terms(const Integer& above, const Integer& below) {
  Exact exact(above, below);
  exact.canonicalize();
  return exact;
}

inline std::string to_text(const Exact& exact) { return exact.get_str(); }
inline std::int64_t to_int64(const Integer& small) { return small.get_si(); }
inline double round_down(const Exact& positive) { return positive.get_d(); }

#endif

template <class Fixed>
bool fits(const Integer& whole) {
  return whole >= std::numeric_limits<Fixed>::min() && whole <= std::numeric_limits<Fixed>::max();
}

}  // namespace rescheck::ulang
