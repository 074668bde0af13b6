// The least decimal number that is an anagram of its quotient by exactly M of 2 to 9.
//
//   products M LONGEST       prints it, or "none" if it has more digits than that
//
// For each set of M divisors, a number is cut into a head and a tail, which share only the head's
// remainder modulo the divisors' lcm. Each digit of each quotient has a random weight, so the head
// and the tail of an anagram have opposite sums. Every such pair is then divided out exactly.
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <numeric>
#include <random>
#include <string>
#include <unordered_map>
#include <vector>

namespace {

using Word = uint64_t;
using Wide = unsigned __int128;

struct Piece {
  Word sum, value;
};

Word power(int exponent) { return exponent ? 10 * power(exponent - 1) : 1; }

std::string spelt(Wide number) { return (number > 9 ? spelt(number / 10) : "") + char('0' + number % 10); }

int anagramDivisors(Wide number) {
  std::string own = spelt(number);
  int count = 0;
  for (int n = 2; n < 10; n++) {
    std::string quotient = spelt(number / n);
    count += number % n == 0 && std::is_permutation(own.begin(), own.end(), quotient.begin(), quotient.end());
  }
  return count;
}

// Sums in a row of bits. It may hold one that was never put in, but never loses one.
struct Filter {
  int shift;
  std::vector<Word> words;
  explicit Filter(double size) : shift(64 - std::max(6, int(std::log2(size + 1)))), words(Word(1) << (64 - shift)) {}
  static Word bits(Word sum) { return Word(1) << (sum & 63) | Word(1) << (sum >> 6 & 63) | Word(1) << (sum >> 12 & 63) | Word(1) << (sum >> 18 & 63); }
  void put(Word sum) { words[sum >> shift] |= bits(sum); }
  bool has(Word sum) const { return !(bits(sum) & ~words[sum >> shift]); }
  void clear() { std::fill(words.begin(), words.end(), 0); }
};

// The numbers of one length that a set of divisors divides.
struct Division {
  int modulus = 1, head, tail, first, last;
  std::vector<Word> step;                         // the sum that a digit adds, by 10 × remainder + digit
  std::vector<std::vector<Piece>> starts, ends;  // the first digits by their remainder; the last by the one they need

  Division(const std::vector<int>& divisors, int length) : head(length - length / 2), tail(length / 2), first(std::min(head, 7)), last(std::min(tail, 6)) {
    for (int n : divisors) modulus = std::lcm(modulus, n);
    std::mt19937_64 random(length);
    step.resize(10 * modulus);
    for (int n : divisors) {
      Word weight[10];
      std::generate_n(weight, 10, std::ref(random));
      for (int x = 0; x < 10 * modulus; x++) step[x] += weight[x % 10] - weight[x % (10 * n) / n];
    }
    starts.resize(modulus), ends.resize(modulus);
    // No quotient may start with 0.
    for (Word x = divisors.back() * power(first - 1); x < power(first); x++) starts[x % modulus].push_back({sum(0, x, first), x});
    for (int rest = 0; rest < modulus; rest++)
      for (Word x = (modulus - rest * power(last) % modulus) % modulus; x < power(last); x += modulus) ends[rest].push_back({sum(rest, x, last), x});
  }

  Word sum(int rest, Word value, int digits) const {
    Word total = 0;
    for (Word unit = power(digits) / 10; unit; unit /= 10) {
      int x = 10 * rest + value / unit % 10;
      total += step[x], rest = x % modulus;
    }
    return total;
  }

  template <class Sink>
  void heads(int rest, int left, Piece below, Word unit, Sink sink) const {
    if (!left)
      for (Piece start : starts[rest]) sink(start.sum + below.sum, start.value * unit + below.value);
    else
      for (int x = rest; x < 10 * modulus; x += modulus) heads(x / 10, left - 1, {below.sum + step[x], below.value + x % 10 * unit}, 10 * unit, sink);
  }

  template <class Sink>
  void tails(int rest, int left, Piece above, Word unit, Sink sink) const {
    if (!left)
      for (Piece end : ends[rest]) sink(above.sum + end.sum, above.value * unit + end.value);
    else
      for (int x = 10 * rest; x < 10 * rest + 10; x++) tails(x % modulus, left - 1, {above.sum + step[x], 10 * above.value + x % 10}, unit, sink);
  }

  template <class Sink>
  void candidates(Sink sink) const {
    Filter filter(double(starts[0].size() + 1) * power(head - first));
    for (int rest = 0; rest < modulus; rest++) {
      std::unordered_multimap<Word, Word> wanted;
      filter.clear();
      heads(rest, head - first, {}, 1, [&](Word sum, Word) { filter.put(sum); });
      tails(rest, tail - last, {}, power(last), [&](Word sum, Word value) {
        if (filter.has(-sum)) wanted.emplace(-sum, value);
      });
      filter.clear();
      for (auto entry : wanted) filter.put(entry.first);
      heads(rest, head - first, {}, 1, [&](Word sum, Word value) {
        if (!filter.has(sum)) return;
        for (auto [at, end] = wanted.equal_range(sum); at != end; ++at) sink(Wide(value) * power(tail) + at->second);
      });
    }
  }
};

}  // namespace

int main(int argc, char** argv) {
  int wanted = argc == 3 ? atoi(argv[1]) : 0, longest = argc == 3 ? atoi(argv[2]) : 0;
  if (wanted < 1 || longest < 1 || longest > 24) return fputs("usage: products M LONGEST\n", stderr), 2;
  for (int length = 1; length <= longest; length++) {
    Wide least = 0;
    for (unsigned set = 0; set < 256; set++) {
      std::vector<int> divisors;
      for (int n = 2; n < 10; n++)
        if (set >> (n - 2) & 1) divisors.push_back(n);
      if (int(divisors.size()) != wanted) continue;
      Division(divisors, length).candidates([&](Wide number) {
        if ((!least || number < least) && anagramDivisors(number) == wanted) least = number;
      });
    }
    if (least) return puts(spelt(least).c_str()) < 0;
  }
  puts("none");
}
