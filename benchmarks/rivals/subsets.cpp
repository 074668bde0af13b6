// Counts pandigital permutiples, with leading zeros allowed.
//
//   subsets BASE MULTIPLIER           BASE from 4 to 19, in up to 8 GB
//   subsets BASE MULTIPLIER zeroless  each digit but 0 once
//
// Each half of the long multiplication is listed by its set of multiplicand digits and its carry.
// An entry is the set of its product digits. The last layers are never stored: for each set and
// carry, the high half's entries are tallied, and the low half's look up their complements.
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <vector>

namespace {

using Sets = std::vector<uint32_t>;
using Layer = std::vector<Sets>;
int base, n, length;
uint32_t all;

// The low half of base 19 is too large to hold, so each pass takes some of the units digits.
int passes, pass;

bool has(uint32_t digits, int size) { return __builtin_popcount(digits) == size && !(digits & ~all); }

size_t gather(const Layer& layer, uint32_t digits, int carry, bool up, Sets& into) {
  size_t size = 0;
  for (int k = 0; k < base; k++) {
    int x = up ? base * carry + k : n * k + carry;
    if (!(digits >> x / n & all >> x % base & 1)) continue;
    const Sets& from = layer[size_t(digits ^ 1 << x / n) * n + (up ? x % n : x / base)];
    if (into.size() <= size + from.size()) into.resize(2 * (size + from.size()) + 1);
    uint32_t product = 1u << x % base, *out = into.data();
    for (uint32_t set : from) out[size] = set | product, size += !(set & product);
  }
  return size;
}

Layer half(int columns, bool up) {
  Layer layer(size_t(n) << base);
  Sets found;
  layer[0] = {0};
  for (int k = 1; k <= columns; k++)
    for (uint32_t digits = 0; digits < 1u << base; digits++)
      for (int carry = 0; carry < n && has(digits, k); carry++) {
        if (up && k == 1 && __builtin_ctz(digits) % passes != pass) continue;
        size_t size = gather(layer, digits, carry, up, found);
        layer[size_t(digits) * n + carry].assign(found.begin(), found.begin() + size);
      }
  return layer;
}

uint64_t join(const Layer& high, const Layer& low) {
  Sets ways(all + 1), highs, lows;
  uint64_t total = 0;
  for (uint32_t digits = 0; digits <= all; digits++)
    for (int carry = 0; carry < n && has(digits, length / 2); carry++) {
      size_t above = gather(high, digits, carry, false, highs), below = gather(low, all ^ digits, carry, true, lows);
      for (size_t i = 0; i < above; i++) ways[highs[i]]++;
      for (size_t i = 0; i < below; i++) total += ways[all ^ lows[i]];
      for (size_t i = 0; i < above; i++) ways[highs[i]] = 0;
    }
  return total;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc == 3 || argc == 4) base = atoi(argv[1]), n = atoi(argv[2]);
  if (base < 4 || base > 19 || n < 2 || n >= base) return fputs("usage: subsets BASE MULTIPLIER [zeroless]\n", stderr), 2;
  length = argc == 4 ? base - 1 : base;
  all = (1u << base) - (1u << (base - length));
  passes = base == 19 ? 3 : 1;
  Layer high = half(length / 2 - 1, false);
  uint64_t total = 0;
  for (pass = 0; pass < passes; pass++) total += join(high, half((length - 1) / 2, true));
  printf("%llu\n", static_cast<unsigned long long>(total));
}
