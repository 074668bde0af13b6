// A084687: the products that are a multiple of their own digits in ascending order, with no 0.
//
//   ascending TERMS                   up to 18 digits, which hold the first 1950 terms
//
// It tries every numeral whose digits ascend, with each multiplier that keeps its length.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { LONGEST = 18, MOST = 1 << 16, GROUP = 10000 };

static uint64_t found[MOST], tallies[GROUP];
static int count;

// Six bits for each digit but 0. A product with a 0 has too few others.
static uint64_t unit(int digit) { return digit ? (uint64_t)1 << 6 * (digit - 1) : 0; }

static uint64_t tally(uint64_t value) {
  uint64_t sum = 0;
  for (; value; value /= GROUP) sum += tallies[value % GROUP];
  return sum;
}

static void extend(uint64_t value, uint64_t digits, int least, int left, uint64_t limit) {
  for (int digit = least; left && digit <= 9; digit++) extend(10 * value + digit, digits + unit(digit), digit, left - 1, limit);
  for (uint64_t product = 2 * value; !left && product < limit; product += value)
    if (tally(product) == digits && count < MOST) found[count++] = product;
}

static int compare(const void* one, const void* other) {
  return (*(const uint64_t*)one > *(const uint64_t*)other) - (*(const uint64_t*)one < *(const uint64_t*)other);
}

int main(int argc, char** argv) {
  int terms = argc == 2 ? atoi(argv[1]) : 0;
  if (terms < 1) return fputs("usage: ascending TERMS\n", stderr), 2;
  for (int value = 1; value < GROUP; value++) tallies[value] = tallies[value / 10] + unit(value % 10);
  uint64_t limit = 10;
  for (int length = 1; length <= LONGEST && count < terms; length++, limit *= 10) extend(0, 0, 1, length, limit);
  if (count < terms) return fputs("there are not so many terms within 18 digits\n", stderr), 2;
  qsort(found, count, sizeof *found, compare);
  for (int i = 0; i < terms; i++) printf("%llu\n", (unsigned long long)found[i]);
}
