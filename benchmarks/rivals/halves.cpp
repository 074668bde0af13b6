// Counts permutiples by meeting in the middle, with leading zeros allowed.
//
//   halves BASE MULTIPLIER            pandigital, BASE at most 16
//   halves BASE MULTIPLIER LENGTH     any digits
//
// Each half is built a column at a time, merging equal states (the carry, and the digits used or
// each digit's surplus) in one open-addressed table. Look-ups are prefetched in batches, tables
// lie on huge pages, and the high half's last layer is never stored: it only probes the low half.
#include <sys/mman.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <utility>
#include <vector>

using u64 = uint64_t;
using u128 = unsigned __int128;

namespace {

int base, multiplier, length;

// A key is 16 × (what the digits add up to) + carry, and never 0.
struct Wide {
  u64 held, times;
  u64 key() const { return held; }
  u64 count() const { return times; }
  void add(u64 key, u64 count) { held = key, times += count; }
};

// A pandigital key has 37 bits, and half a numeral has at most 8! orders.
struct Packed {
  u64 word;
  u64 key() const { return word >> 24; }
  u64 count() const { return word & 0xFFFFFF; }
  void add(u64 key, u64 count) { word = (word | key << 24) + count; }
};

template <class Slot>
struct Table {
  Slot* slots;
  size_t capacity, size = 0;

  explicit Table(size_t room) : capacity(room) {
    slots = static_cast<Slot*>(mmap(nullptr, room * sizeof(Slot), PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
    if (slots == MAP_FAILED) perror("halves"), exit(3);
    madvise(slots, room * sizeof(Slot), MADV_HUGEPAGE);
  }
  void release() { munmap(slots, capacity * sizeof(Slot)); }
  size_t home(u64 key) const { return u128(key * 0x9E3779B97F4A7C15u) * capacity >> 64; }
  Slot& find(u64 key) const {
    size_t at = home(key);
    while (slots[at].key() && slots[at].key() != key) at = at + 1 == capacity ? 0 : at + 1;
    return slots[at];
  }
  void add(u64 key, u64 count) {
    Slot& slot = find(key);
    size += !slot.key();
    slot.add(key, count);
    if (size > capacity * 0.85) {
      Table larger(2 * capacity);
      for (size_t i = 0; i < capacity; i++)
        if (slots[i].key()) larger.add(slots[i].key(), slots[i].count());
      release();
      *this = larger;
    }
  }
};

struct Move {
  u64 step, clash;
};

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

// Hands every successor of a layer to `use`, some look-ups after `aim` has named its slot.
template <class Slot, class Aim, class Use>
void successors(const Table<Slot>& layer, const std::vector<Move>* moves, Aim aim, Use use) {
  constexpr int BATCH = 256, AHEAD = 24;
  u64 keys[BATCH + 64], counts[BATCH + 64];
  int held = 0;
  auto drain = [&] {
    for (int i = 0; i < held + AHEAD; i++) {
      if (i < held) __builtin_prefetch(aim(keys[i]));
      if (i >= AHEAD) use(keys[i - AHEAD], counts[i - AHEAD]);
    }
    held = 0;
  };
  for (size_t i = 0; i < layer.capacity; i++) {
    u64 key = layer.slots[i].key(), count = layer.slots[i].count();
    if (!key) continue;
    for (const Move& move : moves[key & 15]) {
      keys[held] = key + move.step, counts[held] = count;
      held += !(key & move.clash);
    }
    if (held >= BATCH) drain();
  }
  drain();
}

template <class Slot>
Table<Slot> half(const Code& code, int side, int columns) {
  Table<Slot> layer(16);
  layer.add(code.start, 1);
  double growth = base;
  for (int k = 0; k < columns; k++) {
    Table<Slot> next(layer.size * growth * 1.25 + 64);
    successors(
        layer, code.moves[side], [&](u64 key) { return next.slots + next.home(key); },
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
      high, code.moves[1], [&](u64 key) { return low.slots + low.home(partner(key)); },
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
  u128 total = pandigital ? count<Packed>(code) : count<Wide>(code);
  std::string digits;
  do digits.insert(digits.begin(), char('0' + total % 10));
  while (total /= 10);
  puts(digits.c_str());
}
