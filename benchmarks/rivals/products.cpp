// The least decimal number that is an anagram of its quotient by exactly M of 2 to 9.
//
//   products M LONGEST       prints it, or "none" if it has more digits than that
//
// It divides by all eight at once from the leading digit. A divisor is dropped once its quotient
// lacks more of the number's digits than there are places left.
#include <cstdio>
#include <cstdlib>

namespace {

int wanted, length, surplus[10][10], owed[10], rest[10];
char digits[40];

bool search(int at, unsigned alive) {
  if (at == length) {
    for (int n = 2; n < 10; n++) alive &= rest[n] ? ~(1u << n) : ~0u;
    return __builtin_popcount(alive) == wanted;
  }
  for (int p = 0; p < 10; p++) {
    unsigned kept = 0;
    int quotient[10], owedBefore[10], restBefore[10];
    for (int n = 2; n < 10; n++) {
      int q = quotient[n] = (10 * rest[n] + p) / n;
      int growth = p == q ? 0 : (surplus[n][p] >= 0) - (surplus[n][q] > 0);
      kept |= unsigned(owed[n] + growth < length - at && (at > 0 || q > 0)) << n;
    }
    kept &= alive;
    if (__builtin_popcount(kept) < wanted) continue;
    for (int n = 2; n < 10; n++) {
      owedBefore[n] = owed[n], restBefore[n] = rest[n];
      owed[n] += surplus[n][p]++ >= 0;
      owed[n] -= surplus[n][quotient[n]]-- > 0;
      rest[n] = 10 * rest[n] + p - n * quotient[n];
    }
    digits[at] = '0' + p;
    if (search(at + 1, kept)) return true;
    for (int n = 2; n < 10; n++) surplus[n][p]--, surplus[n][quotient[n]]++, owed[n] = owedBefore[n], rest[n] = restBefore[n];
  }
  return false;
}

}  // namespace

int main(int argc, char** argv) {
  int longest = argc == 3 ? atoi(argv[2]) : 0;
  if (longest < 1 || longest > 39 || (wanted = atoi(argv[1])) < 1) return fputs("usage: products M LONGEST\n", stderr), 2;
  for (length = 1; length <= longest; length++)
    if (search(0, 0x3FC)) return puts(digits) < 0;
  puts("none");
}
