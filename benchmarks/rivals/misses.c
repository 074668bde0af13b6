/* misses BASE N: prints the length and the value of the least number that the hand method misses.
 *
 * It tries the numbers in order. A permutiple is missed if its pairs (product digit, carry in) are
 * not those of the least permutiple with the same digits. It never ends where there is no miss. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST = 15, MOST_SETS = 1 << 20 };

/* The sorted digits of a permutiple, and its sorted pairs. */
typedef struct { int digits[LONGEST], pairs[LONGEST]; } Start;

static Start starts[MOST_SETS];
static int base, n;

static int ascending(const void *one, const void *other) { return *(const int *)one - *(const int *)other; }

static int is_permutiple(unsigned long long number, int length) {
  int surplus[16] = {0}, none[16] = {0};
  for (unsigned long long product = number * n; length-- > 0; number /= base, product /= base) {
    surplus[number % base]++;
    surplus[product % base]--;
  }
  return !memcmp(surplus, none, sizeof surplus);
}

static Start describe(unsigned long long number, int length) {
  Start own = {0};
  for (int j = 0, carry = 0; j < length; j++, number /= base) {
    int total = n * (int)(number % base) + carry;
    own.digits[j] = total % base;
    own.pairs[j] = total % base * n + carry;
    carry = total / base;
  }
  qsort(own.digits, length, sizeof(int), ascending);
  qsort(own.pairs, length, sizeof(int), ascending);
  return own;
}

int main(int argc, char **argv) {
  if (argc != 3 || (base = atoi(argv[1])) > 16 || (n = atoi(argv[2])) < 2) return 2;
  /* Both numerals have one digit sum, so base - 1 divides (n - 1) times the number. */
  int step = 1;
  while (step * (n - 1) % (base - 1)) step++;
  unsigned long long least = 1;
  for (int length = 1; length <= LONGEST; length++, least *= base) {
    int sets = 0;
    for (unsigned long long number = (least + step - 1) / step * step; number * n < least * base; number += step) {
      if (!is_permutiple(number, length)) continue;
      Start own = describe(number, length);
      int k = 0;
      while (k < sets && memcmp(starts[k].digits, own.digits, sizeof own.digits)) k++;
      if (k == MOST_SETS) return 1;
      if (k == sets) starts[sets++] = own;
      if (memcmp(starts[k].pairs, own.pairs, sizeof own.pairs)) {
        printf("%d %llu\n", length, number);
        return 0;
      }
    }
  }
  return 1;
}
