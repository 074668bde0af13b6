// Two questions about reversals, by walking both ends of the multiplication inwards.
//
//   reversals divisible LENGTH     how many decimal numbers of that length their reversal divides (A222809)
//   reversals multipliers LAST     for each base from 3 on, how many multipliers have a reversal (A222819)
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <numeric>
#include <set>
#include <utility>
#include <vector>

namespace {

using i64 = long long;

// The numerals y of so many digits with d * reverse(y) = a * y, given the carries at both ends.
i64 ways(i64 a, i64 d, int digits, i64 above, i64 below, int least) {
  if (digits == 0) return above == below;
  i64 total = 0;
  for (int low = least; low < 10; low++) {
    if (digits == 1) total += (a - d) * low + below == 10 * above;
    for (int high = least; digits > 1 && high < 10; high++) {
      i64 expected = 10 * above + d * low - a * high, passed = a * low - d * high + below;
      if (expected <= -d) break;
      if (expected < a && passed % 10 == 0) total += ways(a, d, digits - 2, expected, passed / 10, 0);
    }
  }
  return total;
}

// The numerals y that neither start nor end with 0, for which reverse(y) / y has denominator d.
i64 cores(int digits, i64 d) {
  __int128 end = 1;
  for (int j = 0; j < digits; j++) end *= 10;
  i64 total = 0;
  if (d == 1) {
    total = 9;
    for (int j = 2; j < digits; j += 2) total *= 10;
  }
  if (end / d > 40 * d || d == 1) {
    for (i64 a = d / 10 + 1; a < 10 * d; a++)
      if (i64 found = a == d ? 0 : ways(a, d, digits, 0, 0, 1)) total += std::gcd(a, d) == 1 ? found : 0;
    return total;
  }
  for (i64 k = (end / 10 + d - 1) / d; k * d < end; k++) {
    i64 reversed = 0;
    for (i64 y = k * d; y > 0; y /= 10) reversed = 10 * reversed + y % 10;
    total += reversed % k == 0 && k * d % 10 != 0 && std::gcd(reversed / k, d) == 1;
  }
  return total;
}

// The number is a core and z zeros, so the denominator divides 10^z. A palindrome alone does not count.
i64 divisible(int length) {
  i64 palindromes = 9, total = 0;
  for (int j = 2; j < length; j += 2) palindromes *= 10;
  for (int z = 0; z < length; z++) {
    total += cores(length - z, 1);
    for (i64 prime : {2, 5})
      for (i64 i = 0, d = prime; i < z; i++, d *= prime) total += cores(length - z, d);
  }
  return total - palindromes;
}

bool has_reversal(int b, int n) {
  std::set<std::pair<int, int>> seen;
  std::vector<std::pair<int, int>> waiting{{0, 0}};
  for (size_t at = 0; at < waiting.size(); at++) {
    auto [above, below] = waiting[at];
    int gap = b * above - below;
    if (at > 0 && (above == below || (gap >= 0 && gap % (n - 1) == 0 && gap / (n - 1) < b))) return true;
    for (int low = 0; low < b; low++) {
      int high = (b * above + low) / n;
      std::pair next{(b * above + low) % n, (n * low + below) / b};
      if ((n * low + below) % b == high && (at > 0 || high > 0) && seen.insert(next).second) waiting.push_back(next);
    }
  }
  return false;
}

}  // namespace

int main(int argc, char** argv) {
  int size = argc == 3 ? atoi(argv[2]) : 0;
  if (size > 0 && size <= 26 && !strcmp(argv[1], "divisible")) return printf("%lld\n", divisible(size)) < 0;
  if (size < 3 || size > 10000 || strcmp(argv[1], "multipliers"))
    return fputs("usage: reversals (divisible LENGTH | multipliers LAST)\n", stderr), 2;
  for (int b = 3; b <= size; b++) {
    int count = 0;
    for (int n = 2; n < b; n++) count += has_reversal(b, n);
    printf("%d %d\n", b, count);
  }
}
