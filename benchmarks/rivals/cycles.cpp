// The least k > 0 that is an anagram of n·k, for each base in a range, by joining digit cycles.
//
//   cycles MULTIPLIER FIRST_BASE LAST_BASE      (prints "base digit digit …", leading digit first)
//
// It double-checks the tool's results. The columns of a permutiple are a union of simple cycles of
// the digit graph, so it tries every multiset of cycles of each total length in every order.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <vector>

namespace {

using Columns = std::vector<int>;  // a column is n·q + carry in = b·carry out + p

int base, multiplier;
std::vector<Columns> cycles;  // by ascending length
std::vector<int> excess;
Columns chosen, order, least;

void find_cycles(int start, int digit, size_t length) {
  for (int column = digit * multiplier; column < (digit + 1) * multiplier; column++) {
    int next = column % base;
    bool fresh = std::none_of(chosen.begin(), chosen.end(), [&](int x) { return x % base == next; });
    chosen.push_back(column);
    if (chosen.size() == length && next == start) cycles.push_back(chosen);
    if (chosen.size() < length && next > start && fresh) find_cycles(start, next, length);
    chosen.pop_back();
  }
}

void arrange(int carry, unsigned used) {
  if (order.size() == chosen.size() && carry == 0 && (least.empty() || order < least)) least = order;
  for (size_t i = 0; i < chosen.size(); i++) {
    if (used >> i & 1 || chosen[i] / base != carry || (order.empty() && chosen[i] < multiplier)) continue;
    order.push_back(chosen[i]);
    arrange(chosen[i] % multiplier, used | 1u << i);
    order.pop_back();
  }
}

void join(size_t first, int left) {
  int unmatched = 0;
  for (int surplus : excess) unmatched += std::max(surplus, 0);
  if (unmatched > left) return;
  if (left == 0) arrange(0, 0);
  for (size_t c = first; c < cycles.size() && int(cycles[c].size()) <= left; c++) {
    for (int column : cycles[c]) chosen.push_back(column), excess[column / base]++, excess[column % multiplier]--;
    join(c, left - cycles[c].size());
    for (int column : cycles[c]) chosen.pop_back(), excess[column / base]--, excess[column % multiplier]++;
  }
}

}  // namespace

int main(int argc, char** argv) {
  multiplier = argc == 4 ? atoi(argv[1]) : 0;
  if (multiplier < 2 || atoi(argv[2]) <= multiplier) {
    fputs("usage: cycles MULTIPLIER FIRST_BASE LAST_BASE\n", stderr);
    return 2;
  }
  excess.assign(multiplier, 0);
  for (base = atoi(argv[2]); base <= atoi(argv[3]); base++) {
    cycles.clear();
    least.clear();
    for (int length = 1; least.empty(); length++) {
      for (int start = 0; start < base; start++) find_cycles(start, start, length);
      join(0, length);
    }
    printf("%d", base);
    for (int column : least) printf(" %d", column / multiplier);
    puts("");
  }
}
