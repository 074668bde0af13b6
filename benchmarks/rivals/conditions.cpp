// halves.cpp in base 10, extended to a bound and a divisor, with leading zeros barred.
//
//   conditions MULTIPLIER DIVISOR LENGTH        multiplicands of that length
//   conditions MULTIPLIER DIVISOR to BOUND      multiplicands up to the bound
//
// A state's tag is its carry and its remainder. The bound is one extra path: each numeral that
// follows it and then falls below it joins the high half's layer, or probes a low one.
#include <cstring>

#include "tables.h"

namespace {

constexpr u64 TAGS = 256, START = u64(3) << 61;
int n, divisor;

u128 count(int length, const char* bound) {
  if (length == 1) return 0;
  std::vector<u64> weight(10, 0);
  std::vector<int> power(length, 1 % divisor);
  for (int d = 1; d < 10; d++) weight[d] = d == 1 ? TAGS : weight[d - 1] * (2 * length + 1);
  for (int j = 1; j < length; j++) power[j] = power[j - 1] * 10 % divisor;
  auto step = [&](int x, int j, int tag, bool up) {
    int next = (up ? x / 10 : x % n) + n * ((tag / n + x / n * power[j]) % divisor);
    return weight[x / n] - weight[x % 10] + next - tag;
  };
  auto moves = [&](int j, bool up, int only) {
    std::vector<std::vector<Move>> all(TAGS);
    for (int x = 0; x < 10 * n; x++)
      for (int r = 0; r < divisor && (j < length - 1 || x >= n); r++) {
        int tag = (up ? x % n : x / 10) + n * r;
        if (only < 0 || only == (up ? x / 10 : x % n)) all[tag].push_back({step(x, j, tag, up), 0});
      }
    return all;
  };
  auto grow = [&](const Table<Wide>& layer, int j, bool up, double growth, int only = -1) {
    Table<Wide> next(layer.size * growth * 1.25 + 64);
    successors(
        layer, moves(j, up, only).data(), TAGS, [&](u64 key) { return next.slots + next.home(key); },
        [&](u64 key, u64 times) { next.add(key, times); });
    return next;
  };
  std::vector<u64> opposite(TAGS);
  for (int tag = 0; tag < n * divisor; tag++) opposite[tag] = tag + tag % n + n * ((divisor - tag / n) % divisor);
  auto partner = [&](u64 key) { return 2 * START - key + opposite[key % TAGS]; };

  int middle = length / 2;
  std::vector<Table<Wide>> low{Table<Wide>(16)};
  low[0].add(START, 1);
  auto rate = [&](int j) { return j ? double(low[j].size) / low[j - 1].size : 10; };
  for (int j = 0; j + 1 < middle; j++) {
    low.push_back(grow(low[j], j, true, rate(j)));
    if (!bound) low[j].release(), low[j].capacity = 0;
  }

  u128 total = 0;
  Table<Wide> high(16);
  std::vector<u64> tight, probes;
  if (bound) tight.push_back(START); else high.add(START, 1);
  double growth = 10;
  for (int j = length - 1; j >= 0; j--) {
    if (j > middle) {
      Table<Wide> next = grow(high, j, false, growth);
      growth = high.size > 20 ? double(next.size) / high.size : 10;
      high.release(), high = next;
    }
    std::vector<u64> still;
    for (u64 key : tight)
      for (int tag = key % TAGS, x = tag % n * 10; x < tag % n * 10 + 10; x++) {
        int most = bound[length - 1 - j] - '0';
        u64 next = key + step(x, j, tag, false);
        if (x / n > most || (j == length - 1 && x < n)) continue;
        if (x / n == most && j > 0) still.push_back(next);
        else if (j > middle) high.add(next, 1);
        else if (j == middle) probes.push_back(next);
        else total += low[j].find(partner(next)).count();
      }
    tight = still;
  }
  // The halves meet one carry at a time, so that the largest layer is never whole in memory.
  for (int carry = 0; carry < n; carry++) {
    Table<Wide> other = grow(low.back(), middle - 1, true, rate(middle - 1) / n, carry);
    successors(
        high, moves(middle, false, carry).data(), TAGS, [&](u64 key) { return other.slots + other.home(partner(key)); },
        [&](u64 key, u64 times) { total += u128(times) * other.find(partner(key)).count(); });
    for (u64 key : probes) total += other.find(partner(key)).count();
    other.release();
  }
  high.release();
  for (Table<Wide>& layer : low) layer.release();
  return total;
}

}  // namespace

int main(int argc, char** argv) {
  int length = argc == 4 ? atoi(argv[3]) : argc == 5 ? strlen(argv[4]) : 0;
  if (length) n = atoi(argv[1]), divisor = atoi(argv[2]);
  if (length < 1 || length > 26 || n < 2 || n > 9 || divisor < 1 || u64(n) * divisor > TAGS) {
    fputs("usage: conditions MULTIPLIER DIVISOR (LENGTH | to BOUND), to 26 digits and 256 tags\n", stderr);
    return 2;
  }
  u128 total = count(length, argc == 5 ? argv[4] : nullptr);
  for (int shorter = 1; argc == 5 && shorter < length; shorter++) total += count(shorter, nullptr);
  print(total);
}
