// Counts permutiples by meeting in the middle, with leading zeros allowed.
//
//   halves BASE MULTIPLIER            pandigital, BASE at most 16
//   halves BASE MULTIPLIER LENGTH     any digits
//
// Each half is built a column at a time, merging equal states (the carry, and the digits used or
// each digit's surplus) in one open-addressed table. Look-ups are prefetched in batches, tables
// lie on huge pages, and the high half's last layer is never stored: it only probes the low half.
#include "tables.h"

namespace {

int base, multiplier, length;

struct Code {
  u64 start, whole;
  std::vector<Move> moves[2][16];  // upwards and downwards, by carry
};

Code encode(bool pandigital) {
  Code code;
  code.start = pandigital ? u64(1) << 36 : u64(3) << 61;
  code.whole = 2 * code.start + (pandigital ? ((u64(1) << 2 * base) - 1) << 4 : 0);
  std::vector<u64> weight(base, 0);
  for (int d = 1; d < base; d++) weight[d] = d == 1 ? 16 : weight[d - 1] * ((length + 1) / 2 * 2 + 1);
  for (int column = 0; column < base * multiplier; column++) {
    int q = column / multiplier, in = column % multiplier, p = column % base, out = column / base;
    u64 used = pandigital ? u64(16) << q | u64(16) << (base + p) : 0;
    u64 step = pandigital ? used : weight[q] - weight[p];
    code.moves[0][in].push_back({step + out - in, used});
    code.moves[1][out].push_back({step + in - out, used});
  }
  return code;
}

template <class Slot>
Table<Slot> half(const Code& code, int side, int columns) {
  Table<Slot> layer(16);
  layer.add(code.start, 1);
  double growth = base;
  for (int k = 0; k < columns; k++) {
    Table<Slot> next(layer.size * growth * 1.25 + 64);
    successors(
        layer, code.moves[side], 16, [&](u64 key) { return next.slots + next.home(key); },
        [&](u64 key, u64 count) { next.add(key, count); });
    growth = double(next.size) / std::max<size_t>(1, layer.size);
    layer.release();
    layer = next;
  }
  return layer;
}

template <class Slot>
u128 count(const Code& code) {
  Table<Slot> low = half<Slot>(code, 0, length / 2), high = half<Slot>(code, 1, (length - 1) / 2);
  auto partner = [&](u64 key) { return code.whole - key + 2 * (key & 15); };
  u128 total = 0;
  successors(
      high, code.moves[1], 16, [&](u64 key) { return low.slots + low.home(partner(key)); },
      [&](u64 key, u64 count) { total += u128(count) * low.find(partner(key)).count(); });
  return total;
}

}  // namespace

int main(int argc, char** argv) {
  bool pandigital = argc == 3;
  if (argc == 3 || argc == 4) base = atoi(argv[1]), multiplier = atoi(argv[2]), length = atoi(argv[pandigital ? 1 : 3]);
  bool fits = pandigital || ((base - 1) * std::log2(length + 2) < 56 && (length + 1) / 2 * std::log2(base) < 64);
  if (base > 16 || multiplier < 2 || multiplier >= base || length < 2 || !fits) {
    fputs("usage: halves BASE MULTIPLIER [LENGTH], for states that fit a machine word\n", stderr);
    return 2;
  }
  Code code = encode(pandigital);
  print(pandigital ? count<Packed>(code) : count<Wide>(code));
}
