// For each σ of some length that moves the leading digit, the least n with a permutiple in any base.
//
//   sigmas LENGTH          prints each least n, and how many σ have it
//
// Fix σ, n and the carries. A cycle of k positions then has the digit (b·A − B)/(nᵏ − 1), where A and
// B are the carries that it passes on and receives, as numerals in base n. So each cycle asks that b
// lie in one residue class. The search fills in the carries cycle by cycle, and meets those classes.
// Every success is multiplied out in a base of its class.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <numeric>
#include <vector>

namespace {

using Big = __int128;
constexpr int LONGEST = 10, OPEN = -1;

int length, n, sigma[LONGEST], carry[LONGEST + 1];
std::vector<std::vector<int>> cycles;

// The bases residue + modulus·t.
struct Bases {
  long residue, modulus;
};

struct Shares {
  long passed = 0, received = 0, whole = 0;  // A, B and nᵏ − 1
};

Shares shares(int start) {
  Shares sum;
  long power = 1;
  int j = start;
  do sum.passed += power * carry[j + 1], sum.received += power * carry[j], power *= n, j = sigma[j];
  while (j != start);
  sum.whole = power - 1;
  return sum;
}

long inverse(long a, long modulus) { return a <= 1 ? a : modulus - long(Big(inverse(modulus % a, a)) * modulus / a); }

// Keeps the bases in which a cycle's digits are whole, and lie from 0 to b − 1 once b is large.
bool narrow(Bases& bases, Shares cycle) {
  auto [A, B, M] = cycle;
  if ((A == 0 && B != 0) || (A == M && B == 0)) return false;
  long step = Big(A) * bases.modulus % M, gap = ((B - Big(A) * bases.residue) % M + M) % M;
  long common = std::gcd(step, M);
  if (gap % common) return false;
  M /= common;
  bases.residue += bases.modulus * long(Big(gap / common) * inverse(step / common, M) % M);
  bases.modulus *= M;
  return true;
}

void multiplyOut(Bases bases) {
  Big base = bases.residue + Big(bases.modulus) * (Big(1e13) / bases.modulus + 1), digit[LONGEST] = {}, passed = 0;
  for (int j = 0; j < length; j++) {
    Shares cycle = shares(j);
    digit[j] = (base * cycle.passed - cycle.received) / cycle.whole;
  }
  bool holds = digit[sigma[length - 1]] > 0;
  for (int j = 0; j < length; j++) {
    Big total = n * digit[sigma[j]] + passed;
    holds &= digit[j] >= 0 && total % base == digit[j];
    passed = total / base;
  }
  if (!holds || passed) fputs("sigmas: a solution does not multiply out\n", stderr), exit(1);
}

bool search(size_t done, Bases bases) {
  if (done == cycles.size()) return multiplyOut(bases), true;
  bool leads = false;
  for (int j : cycles[done]) {
    leads |= j == length - 1;
    for (int* open : {carry + j, carry + j + 1}) {
      if (*open != OPEN) continue;
      for (*open = 0; *open < n; ++*open)
        if (search(done, bases)) return true;
      *open = OPEN;
      return false;
    }
  }
  Shares cycle = shares(cycles[done][0]);
  return !(leads && cycle.passed == 0) && narrow(bases, cycle) && search(done + 1, bases);
}

int leastMultiplier() {
  cycles.clear();
  std::vector<bool> seen(length);
  for (int start = length - 1; start >= 0; start--) {
    if (!seen[start]) cycles.emplace_back();
    for (int j = start; !seen[j]; j = sigma[j]) seen[j] = true, cycles.back().push_back(j);
  }
  std::stable_sort(cycles.begin(), cycles.end(), [](auto& one, auto& other) { return one.size() < other.size(); });
  for (n = 2;; n++) {
    std::fill(carry, carry + length, OPEN);
    carry[0] = carry[length] = 0;
    if (search(0, {0, 1})) return n;
  }
}

}  // namespace

int main(int argc, char** argv) {
  if (argc == 2) length = atoi(argv[1]);
  if (length < 2 || length > LONGEST) return fputs("usage: sigmas LENGTH\n", stderr), 2;
  std::map<int, long> tally;
  std::iota(sigma, sigma + length, 0);
  do
    if (sigma[length - 1] != length - 1) tally[leastMultiplier()]++;
  while (std::next_permutation(sigma, sigma + length));
  for (auto [least, count] : tally) printf("%d %ld\n", least, count);
}
