// The decimal counts by length for the multipliers 2 and 5, modulo the prime 2^61 - 1.
//
//   circuits LAST        one line for each length: the length, and the two counts
//
// It sums the BEST formula over the digits that balance the single circuit, which is the same graph
// for both multipliers. Its two small vertices stand for d mod 2, and its five large ones for d div 2.
#include <cstdio>
#include <cstdlib>
#include <vector>

namespace {

using u64 = unsigned long long;
constexpr u64 PRIME = (1ULL << 61) - 1;

u64 times(u64 x, u64 y) {
  unsigned __int128 product = static_cast<unsigned __int128>(x) * y;
  u64 sum = (u64(product) & PRIME) + u64(product >> 61);
  return sum >= PRIME ? sum - PRIME : sum;
}

std::vector<u64> factorial{1}, inverse{0}, repeats{1}, doubles, quintuples;

void add(const int* m, int length) {
  int small[2] = {m[0] + m[2] + m[4] + m[6] + m[8], m[1] + m[3] + m[5] + m[7] + m[9]};
  if (small[0] == 0 || small[1] == 0) return;  // Then only zeros, or only nines, are joined up.
  u64 trees = 0, orders = times(factorial[small[0] - 1], factorial[small[1] - 1]);
  for (int r = 0; r < 5; r++) {
    int degree = m[2 * r] + m[2 * r + 1];
    trees = (trees + times(u64(m[2 * r]) * m[r + 5], inverse[degree])) % PRIME;
    orders = times(times(orders, factorial[degree]), times(repeats[m[2 * r]], repeats[m[2 * r + 1]]));
  }
  u64 circuits = times(trees, orders);
  doubles[length] = (doubles[length] + times(circuits, m[1] + m[2] + m[3] + m[4])) % PRIME;
  quintuples[length] = (quintuples[length] + times(circuits, m[1])) % PRIME;
}

}  // namespace

int main(int argc, char** argv) {
  int last = argc == 2 ? atoi(argv[1]) : 0;
  if (last < 1 || last > 1000) return fputs("usage: circuits LAST\n", stderr), 2;
  for (int k = 1; k <= last; k++) {
    factorial.push_back(times(factorial.back(), k));
    inverse.push_back(k == 1 ? 1 : times(PRIME - PRIME / k, inverse[PRIME % k]));
    repeats.push_back(times(repeats.back(), times(inverse[k], inverse[k])));
  }
  doubles.resize(last + 1), quintuples.resize(last + 1);
  // Balance leaves five counts free: m1 = m5 = a, m4 = m8 = b, m6 = e, and the zeros and the nines.
  for (int a = 0; a <= last; a++)
    for (int b = (a + 1) / 2; b <= 2 * a; b++)
      for (int e = a > b ? a - b : 0, core; (core = 2 * a + 4 * b + 2 * e) <= last; e++)
        for (int zeros = 0; core + zeros <= last; zeros++)
          for (int nines = 0; core + zeros + nines <= last; nines++) {
            int m[10] = {zeros, a, 2 * a - b, b + e - a, b, a, e, 2 * b - a, b, nines};
            add(m, core + zeros + nines);
          }
  for (int length = 1; length <= last; length++) printf("%d %llu %llu\n", length, doubles[length], quintuples[length]);
}
