/* The least k > 0 that is an anagram of n·k, for each base in a range, by scanning the integers.
 *
 *   scan MULTIPLIER FIRST_BASE LAST_BASE      (prints a b-file)
 *
 * It tries only k with (n − 1)·k divisible by b − 1 and n·k of the same length. Half a numeral's
 * digits are hashed by one table look-up, and a match is then confirmed digit by digit.
 */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { MOST = 64 };

static int is_anagram(uint64_t one, uint64_t other, int base) {
  int surplus[MOST] = {0};
  for (; one; one /= base, other /= base) surplus[one % base]++, surplus[other % base]--;
  for (int d = 0; d < base; d++)
    if (surplus[d]) return 0;
  return 1;
}

static int gcd(int a, int b) { return b ? gcd(b, a % b) : a; }

static uint64_t least(int base, int n) {
  uint64_t step = (base - 1) / gcd(base - 1, n - 1), block = base;
  for (uint64_t first = base;; first *= base) {
    while (block * block < first * base) block *= base;
    uint32_t *hash = malloc(block * sizeof(uint32_t));
    hash[0] = 0;
    for (uint64_t v = 1; v < block; v++) {
      uint32_t mixed = (uint32_t)(v % base) * 2654435761u;
      hash[v] = hash[v / base] + (mixed ^ mixed >> 15) * (mixed | 1);
    }
    uint64_t k = (first + step - 1) / step * step, found = 0;
    uint64_t low = k % block, high = k / block, product_low = n * k % block, product_high = n * k / block;
    for (; n * k < first * base && !found; k += step) {
      if (hash[low] + hash[high] == hash[product_low] + hash[product_high] && is_anagram(k, n * k, base)) found = k;
      for (low += step; low >= block; low -= block) high++;
      for (product_low += n * step; product_low >= block; product_low -= block) product_high++;
    }
    free(hash);
    if (found) return found;
  }
}

int main(int argc, char **argv) {
  int n = argc == 4 ? atoi(argv[1]) : 0;
  if (n < 2 || atoi(argv[2]) <= n || atoi(argv[3]) > MOST) {
    fputs("usage: scan MULTIPLIER FIRST_BASE LAST_BASE\n", stderr);
    return 2;
  }
  for (int base = atoi(argv[2]); base <= atoi(argv[3]); base++) printf("%d %llu\n", base, (unsigned long long)least(base, n));
  return 0;
}
