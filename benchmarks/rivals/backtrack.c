/* Pandigital permutiples by long division from the leading digit, over bit sets of the digits left.
 *
 *   backtrack count|list BASE MULTIPLIER      (BASE at most 30; leading zeros allowed)
 *
 * One table look-up gives the product digits whose quotient is still free, and the digit sum fixes
 * the sum of the carries, which prunes the last levels. Rows are in the tool's plain format.
 */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST = 30, ROW = 96 };

static int base, multiplier, width, multiplicand_at;
static uint8_t quotient[MOST][MOST], remainder_of[MOST][MOST], first_quotient[MOST];
static uint32_t *allowed[MOST], window[MOST];
static char row[ROW], buffer[1 << 16];
static size_t filled;
static const char letters[] = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

static inline uint32_t options(int carry, uint32_t products, uint32_t quotients) {
  return products & allowed[carry][(quotients >> first_quotient[carry]) & window[carry]];
}

/* `owed` is the sum of the carries still to come; the last of them is 0. */
static uint64_t count(int left, int carry, uint32_t products, uint32_t quotients, int owed, uint32_t next) {
  uint64_t total = 0;
  for (; next; next &= next - 1) {
    int p = __builtin_ctz(next), c = remainder_of[carry][p];
    if ((unsigned)(owed - c) > (unsigned)((left - 2) * (multiplier - 1))) continue;
    uint32_t ps = products ^ 1u << p, qs = quotients ^ 1u << quotient[carry][p];
    uint32_t onward = options(c, ps, qs);
    if (!onward) continue;
    total += left == 2 ? remainder_of[c][__builtin_ctz(onward)] == 0 : count(left - 1, c, ps, qs, owed - c, onward);
  }
  return total;
}

static inline void place(int left, int carry, int p) {
  row[base - left] = letters[p];
  row[multiplicand_at + base - left] = letters[quotient[carry][p]];
}

static void list(int left, int carry, uint32_t products, uint32_t quotients, int owed, uint32_t next) {
  for (; next; next &= next - 1) {
    int p = __builtin_ctz(next), c = remainder_of[carry][p];
    if ((unsigned)(owed - c) > (unsigned)((left - 2) * (multiplier - 1))) continue;
    uint32_t ps = products ^ 1u << p, qs = quotients ^ 1u << quotient[carry][p];
    uint32_t onward = options(c, ps, qs);
    if (!onward) continue;
    place(left, carry, p);
    if (left > 2) {
      list(left - 1, c, ps, qs, owed - c, onward);
    } else if (remainder_of[c][__builtin_ctz(onward)] == 0) {
      place(1, c, __builtin_ctz(onward));
      if (filled + ROW > sizeof buffer) fwrite(buffer, 1, filled, stdout), filled = 0;
      memcpy(buffer + filled, row, ROW);
      filled += width;
    }
  }
}

static void prepare(void) {
  for (int c = 0; c < multiplier; c++) {
    for (int p = 0; p < base; p++) {
      quotient[c][p] = (c * base + p) / multiplier;
      remainder_of[c][p] = (c * base + p) % multiplier;
    }
    first_quotient[c] = quotient[c][0];
    window[c] = (2u << (quotient[c][base - 1] - quotient[c][0])) - 1;
    allowed[c] = calloc(window[c] + 1, sizeof(uint32_t));
    for (uint32_t free_set = 0; free_set <= window[c]; free_set++)
      for (int p = 0; p < base; p++)
        allowed[c][free_set] |= (free_set >> (quotient[c][p] - first_quotient[c]) & 1) << p;
  }
  char suffix[16] = "";
  if (base != 10) sprintf(suffix, "_%d", base);
  multiplicand_at = sprintf(row, "%*s%s = %d * ", base, "", suffix, multiplier);
  width = multiplicand_at + sprintf(row + multiplicand_at, "%*s%s\n", base, "", suffix);
}

int main(int argc, char **argv) {
  if (argc == 4) base = atoi(argv[2]), multiplier = atoi(argv[3]);
  if (base > MOST || multiplier < 2 || multiplier >= base) {
    fputs("usage: backtrack count|list BASE MULTIPLIER\n", stderr);
    return 2;
  }
  prepare();
  uint32_t all = (1u << base) - 1;
  int scaled = (multiplier - 1) * base;
  uint32_t first = scaled % 2 ? 0 : all;
  if (strcmp(argv[1], "list") == 0) {
    list(base, 0, all, all, scaled / 2, first);
    fwrite(buffer, 1, filled, stdout);
  } else {
    printf("%llu\n", (unsigned long long)count(base, 0, all, all, scaled / 2, first));
  }
  return 0;
}
