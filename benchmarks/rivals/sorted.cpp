// Counts decimal permutiples of one length, with leading zeros barred.
//
//   sorted MULTIPLIER LENGTH          LENGTH from 2 to 36
//
// A layer has, for each carry, a sorted array of imbalances with the number of halves that leave
// each. An imbalance is packed so that a column adds a constant, which keeps an array sorted. So
// the next layer is a merge of shifted arrays, and the two halves are joined by one more merge.
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <vector>

namespace {

struct State { int64_t imbalance; uint64_t ways; };
struct Run { const State *begin, *end; int64_t shift; };
using Layer = std::vector<std::vector<State>>;
int n;

// Six bits for each digit but 0, whose surplus follows from the others.
int64_t unit(int digit) { return digit ? int64_t(1) << 6 * (digit - 1) : 0; }

State* merge(Run a, Run b, State* out) {
  while (a.begin < a.end && b.begin < b.end) {
    int64_t x = a.begin->imbalance + a.shift, y = b.begin->imbalance + b.shift;
    uint64_t takesA = x <= y, takesB = y <= x;
    *out++ = {x < y ? x : y, (a.begin->ways & -takesA) + (b.begin->ways & -takesB)};
    a.begin += takesA, b.begin += takesB;
  }
  for (Run rest : {a, b})
    for (; rest.begin < rest.end; rest.begin++) *out++ = {rest.begin->imbalance + rest.shift, rest.begin->ways};
  return out;
}

// Merges runs in pairs, back and forth between two buffers that it keeps.
struct Merger {
  std::unique_ptr<State[]> buffers[2];
  size_t room = 0;

  Run all(std::vector<Run> runs) {
    size_t total = 0;
    for (Run run : runs) total += run.end - run.begin;
    if (total > room) {
      room = 2 * total;
      for (auto& buffer : buffers) buffer.reset(new State[room]);
    }
    for (int round = 0; round == 0 || runs.size() > 1; round++) {
      std::vector<Run> merged;
      State* out = buffers[round % 2].get();
      runs.resize(runs.size() / 2 * 2 + 2 * (runs.size() % 2 || runs.empty()));
      for (size_t i = 0; i < runs.size(); i += 2) {
        State* end = merge(runs[i], runs[i + 1], out);
        merged.push_back({out, end, 0});
        out = end;
      }
      runs = merged;
    }
    return runs[0];
  }
};

// The high half counts its imbalances with the opposite sign, so that partners are equal.
std::vector<Run> arriving(const Layer& layer, int carry, bool up, bool leading) {
  std::vector<Run> runs;
  for (int k = leading; k < 10; k++) {
    int x = up ? 10 * carry + k : n * k + carry;
    const std::vector<State>& from = layer[up ? x % n : x / 10];
    runs.push_back({from.data(), from.data() + from.size(), (up ? 1 : -1) * (unit(x / n) - unit(x % 10))});
  }
  return runs;
}

Layer half(int columns, bool up, Merger& merger) {
  Layer layer(n);
  layer[0] = {{0, 1}};
  for (int k = 0; k < columns; k++) {
    Layer next(n);
    for (int carry = 0; carry < n; carry++) {
      Run run = merger.all(arriving(layer, carry, up, !up && k == 0));
      next[carry].assign(run.begin, run.end);
    }
    layer.swap(next);
  }
  return layer;
}

void print(unsigned __int128 number) {
  if (number > 9) print(number / 10);
  putchar('0' + int(number % 10));
}

}  // namespace

int main(int argc, char** argv) {
  int length = 0;
  if (argc == 3) n = atoi(argv[1]), length = atoi(argv[2]);
  if (n < 2 || n > 9 || length < 2 || length > 36) return fputs("usage: sorted MULTIPLIER LENGTH\n", stderr), 2;
  Merger below, above;
  Layer low = half(length / 2 - 1, true, below), high = half((length - 1) / 2, false, above);
  unsigned __int128 total = 0;
  for (int carry = 0; carry < n; carry++) {
    Run a = below.all(arriving(low, carry, true, false)), b = above.all(arriving(high, carry, false, length == 2));
    while (a.begin < a.end && b.begin < b.end) {
      int64_t x = a.begin->imbalance, y = b.begin->imbalance;
      if (x == y) total += static_cast<unsigned __int128>(a.begin->ways) * b.begin->ways;
      a.begin += x <= y, b.begin += y <= x;
    }
  }
  print(total);
  putchar('\n');
}
