// Layers of states in open-addressed tables, for halves.cpp and conditions.cpp.
#pragma once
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

// A key is never 0. Its low bits are a tag, such as the carry, that selects the moves.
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

// Hands every successor of a layer to `use`, some look-ups after `aim` has named its slot.
template <class Slot, class Aim, class Use>
void successors(const Table<Slot>& layer, const std::vector<Move>* moves, u64 tags, Aim aim, Use use) {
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
    for (const Move& move : moves[key & (tags - 1)]) {
      keys[held] = key + move.step, counts[held] = count;
      held += !(key & move.clash);
    }
    if (held >= BATCH) drain();
  }
  drain();
}

inline void print(u128 total) {
  std::string digits;
  do digits.insert(digits.begin(), char('0' + total % 10));
  while (total /= 10);
  puts(digits.c_str());
}
