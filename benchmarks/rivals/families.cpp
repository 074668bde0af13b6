// The families of one multiplier and length, by trying every list of carries with every permutation.
//
//   families N L       their number, and then each class of bases that has one, as "modulus residue"
//
// Position j's product digit is the multiplicand's digit at next[j]. Going round a cycle of k
// positions gives q[j] = (b * A - B) / (n^k - 1), where A spells the carries out and B the carries in.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <numeric>
#include <set>
#include <vector>

using namespace std;

struct Bases {
  long modulus = 1, residue = 0;

  // Keeps those for which m divides b * a - c; false if none is left.
  bool require(long a, long c, long m) {
    long step = modulus * a % m, rest = ((residue * a - c) % m + m) % m, common = gcd(step, m);
    if (rest % common) return false;
    for (; rest; rest = (rest + step) % m) residue += modulus;
    modulus *= m / common;
    return true;
  }
};

int main(int argc, char** argv) {
  if (argc != 3) return fputs("usage: families N L\n", stderr), 2;
  const int n = atoi(argv[1]), length = atoi(argv[2]);
  long lists = 1, denominator = 1;
  for (long k = 1, power = n; k <= length; k++, power *= n) denominator = lcm(denominator, power - 1), lists = power / n;
  long count = 0;
  set<pair<long, long>> classes;
  vector<int> carry(length + 1), next(length);
  for (long list = 0; list < lists; list++) {
    for (long j = 1, rest = list; j < length; j++, rest /= n) carry[j] = rest % n;
    // A family is its digits as functions of b, so two permutations may give the same one.
    set<vector<long>> families;
    iota(next.begin(), next.end(), 0);
    do {
      vector<long> digits;
      Bases bases;
      bool holds = true;
      for (int j = length - 1; holds && j >= 0; j--) {
        long out = 0, in = 0, m = 0;
        for (int at = j; m == 0 || at != j; at = next[at]) out = out * n + carry[at + 1], in = in * n + carry[at], m = m * n + n - 1;
        bool isDigit = (out > 0 || in == 0) && (out < m || in == m);
        holds = isDigit && (out > 0 || j < length - 1) && bases.require(out, in, m);
        digits.insert(digits.end(), {out * (denominator / m), in * (denominator / m)});
      }
      if (holds && families.insert(digits).second) classes.insert({bases.modulus, bases.residue});
    } while (next_permutation(next.begin(), next.end()));
    count += families.size();
  }
  printf("%ld\n", count);
  for (auto [modulus, residue] : classes) printf("%ld %ld\n", modulus, residue);
}
